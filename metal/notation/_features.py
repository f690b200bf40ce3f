"""Typed features as bit masks.

All that is known of a word or phrase is one integer: a bit for its category and a bit for each feature value.
During analysis the agreement features share a field with one bit per combination of their values, so that
agreement is one `&`. `settle` picks a combination and writes it into the features' own fields.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from metal._errors import Fault, Place, suggestion
from metal.notation._syntax import Item


@dataclass(eq=False)
class Feature:
    name: str
    place: Place
    values: dict[str, int] = field(default_factory=dict)
    groups: dict[str, int] = field(default_factory=dict)
    mask: int = 0
    dimension: int = 0  # one bit among the agreement features, or 0

    def value(self, item: Item) -> int:
        name = item.expect(f"a value of {self.name}")
        bits = self.values.get(name) or self.groups.get(name)
        if not bits:
            raise Fault(item.place, f"{self.name} has no value {name}{suggestion(name, self.values | self.groups)}")
        return bits

    def names(self, bits: int) -> list[str]:
        return [name for name, bit in self.values.items() if bit & bits]


@dataclass(eq=False)
class Category:
    name: str
    place: Place
    bit: int
    features: dict[str, Feature] = field(default_factory=dict)
    mask: int = 0  # its features that do not agree jointly
    dimensions: int = 0


Description = dict[Feature, int]


class _Spread(dict[int, int]):
    groups: list[int]  # the combinations that are alike in the dimensions that matter

    def __missing__(self, joint: int) -> int:
        self[joint] = union(group for group in self.groups if group & joint)
        return self[joint]


class Inventory:
    """The declared features and categories, and the arithmetic on them."""

    def __init__(self) -> None:
        self.features: dict[str, Feature] = {}
        self.categories: dict[str, Category] = {}
        self.flags: dict[str, Description] = {}
        self.category_mask = 0
        self.joint = 0
        self.dimensions = 0
        self.width = 0  # bits in all
        self._agreeing: list[Feature] = []
        self._combinations: dict[int, int] = {}  # a bit of the joint field: the values that it stands for
        self._spreaders: dict[int, _Spread] = {}
        self._by_bit: dict[int, Category] = {}
        self._joint_of: dict[int, int] = {}

    def new_bit(self) -> int:
        self.width += 1
        return 1 << self.width - 1

    def join(self, features: Sequence[Feature]) -> None:
        """Lay out the joint field. Earlier values of earlier features get the lower, preferred bits."""
        self._agreeing = list(features)
        for number, feature in enumerate(features):
            feature.dimension = 1 << number
            self.dimensions |= feature.dimension
        for combination in itertools.product(*(feature.values.values() for feature in features)):
            bit = self.new_bit()
            self._combinations[bit] = sum(combination)
            self.joint |= bit

    def feature(self, item: Item, owners: Sequence[Category] = ()) -> Feature:
        name = item.expect("a feature")
        if owners and not any(name in owner.features for owner in owners):
            known = [feature for owner in owners for feature in owner.features]
            raise Fault(item.place, f"{owners[0].name} has no feature {name}{suggestion(name, known)}")
        if name not in self.features:
            raise Fault(item.place, f"there is no feature {name}{suggestion(name, self.features)}")
        return self.features[name]

    def category(self, item: Item) -> Category:
        name = item.expect("a category")
        if name not in self.categories:
            raise Fault(item.place, f"there is no category {name}{suggestion(name, self.categories)}")
        return self.categories[name]

    def category_of(self, bits: int) -> Category:
        bit = bits & self.category_mask
        if bit not in self._by_bit:
            self._by_bit[bit] = next(category for category in self.categories.values() if category.bit & bit)
        return self._by_bit[bit]

    def describe(self, items: Iterable[Item], owner: Category | None = None) -> Description:
        """Read `FEATURE=VALUE/VALUE`, flags, and bare values that only one feature of `owner` has."""
        description: Description = {}
        for item in items:
            if item.kind == "=":
                feature = self.feature(item.parts[0], [owner] if owner else [])
                found = {feature: union(map(feature.value, item.parts[1].choices))}
            else:
                found = self.flags.get(item.expect("a feature value")) or self._bare(item, owner)
            for feature, bits in found.items():
                description[feature] = description.get(feature, 0) | bits
        return description

    def _bare(self, item: Item, owner: Category | None) -> Description:
        features = (owner.features if owner else self.features).values()
        having = [feature for feature in features if item.text in feature.values or item.text in feature.groups]
        if len(having) > 1:
            ways = " or ".join(f"{feature.name}={item.text}" for feature in having)
            raise Fault(item.place, f"{item.text} is ambiguous; write {ways}")
        if not having:
            known = [*self.flags, *(value for feature in features for value in feature.values)]
            what = f"{owner.name} has" if owner else "there is"
            raise Fault(item.place, f"{what} no flag or value {item.text}{suggestion(item.text, known)}")
        return {having[0]: having[0].value(item)}

    def joint_of(self, values: int) -> int:
        """The combinations that have one of these values of one agreement feature."""
        if values not in self._joint_of:
            self._joint_of[values] = union(bit for bit, meant in self._combinations.items() if meant & values)
        return self._joint_of[values]

    def for_analysis(self, description: Description) -> int:
        """A description as bits. Agreement features that it leaves out can have any value."""
        plain, joint = 0, self.joint
        for feature, bits in description.items():
            if feature.dimension:
                joint &= self.joint_of(bits)
            else:
                plain |= bits
        return plain | joint

    def spreader(self, dimensions: int) -> _Spread:
        """A mapping from a joint field to that field, constrained in the given dimensions only."""
        if dimensions not in self._spreaders:
            kept = union(feature.mask for feature in self._agreeing if feature.dimension & dimensions)
            groups: dict[int, int] = {}
            for bit, meant in self._combinations.items():
                groups[meant & kept] = groups.get(meant & kept, 0) | bit
            self._spreaders[dimensions] = _Spread()
            self._spreaders[dimensions].groups = list(groups.values())
        return self._spreaders[dimensions]

    def spread(self, bits: int, dimensions: int) -> int:
        return self.spreader(dimensions)[bits & self.joint]

    def settle(self, bits: int) -> int:
        joint = bits & self.joint
        return bits ^ joint | self._combinations.get(joint & -joint, 0)

    def values(self, bits: int, feature: Feature) -> list[str]:
        """The values of a feature, whether or not the bits are settled."""
        if feature.dimension and bits & self.joint:
            return [name for name, bit in feature.values.items() if self.joint_of(bit) & bits]
        return feature.names(bits)

    def show(self, bits: int, category: Category | None = None) -> dict[str, list[str]]:
        features = (category.features if category else self.features).values()
        return {feature.name: names for feature in features if (names := self.values(bits, feature))}


def union(masks: Iterable[int]) -> int:
    result = 0
    for mask in masks:
        result |= mask
    return result


class Change:
    """A description, compiled for overwriting or testing settled bits."""

    __slots__ = ("keep", "masks", "values")

    def __init__(self, description: Description) -> None:
        self.keep = ~union(feature.mask for feature in description)
        self.masks = tuple(description.values())
        self.values = union(self.masks)

    def apply(self, bits: int) -> int:
        return bits & self.keep | self.values

    def holds(self, bits: int) -> bool:
        return all(bits & mask for mask in self.masks)
