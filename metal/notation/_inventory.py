"""Reads the declarations of features, categories, agreement and flags."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import TypeVar

from metal._errors import Fault
from metal.notation._features import Category, Feature, Inventory, union
from metal.notation._model import Conventions
from metal.notation._syntax import Declaration, Item, Line, nth

KEYWORDS = ("feature", "agreement", "category", "flag")
_MAX_COMBINATIONS = 5000
T = TypeVar("T")


def attempt_each(things: Iterable[T], read: Callable[[T], object], faults: list[Fault]) -> None:
    """Read all the things, collecting the faults instead of stopping at the first."""
    for thing in things:
        try:
            read(thing)
        except Fault as fault:
            faults.append(fault)


def named(declaration: Declaration) -> tuple[str, Line]:
    """The name in `keyword name: ...` and the rest of that line."""
    header = declaration.header
    name = nth(header, 1, "a name").expect("a name")
    return name, header[3:] if len(header) > 2 and header[2].kind == "mark" else header[2:]


def contents(declaration: Declaration) -> Line:
    return named(declaration)[1] + tuple(item for line in declaration.body for item in line)


def number(item: Item) -> float:
    try:
        value = float(item.expect("a number"))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise Fault(item.place, f"expected a number, found {item}")
    return value


def read_inventory(declarations: list[Declaration], faults: list[Fault]) -> Inventory:
    """A feature or category that is declared again gains the new values or features."""
    inventory = Inventory()

    def each(keyword: str, read: Callable[[Inventory, Declaration], None]) -> None:
        attempt_each((d for d in declarations if d.keyword == keyword), lambda d: read(inventory, d), faults)

    each("feature", _feature)
    for declaration in [d for d in declarations if d.keyword == "agreement"][-1:]:
        attempt_each([declaration], lambda d: _agreement(inventory, d), faults)
    each("category", _category)
    each("flag", _flag)
    return inventory


def _feature(inventory: Inventory, declaration: Declaration) -> None:
    name = named(declaration)[0]
    feature = inventory.features.setdefault(name, Feature(name, declaration.place))

    def value(item: Item) -> int:
        if item.kind == "(" and len(item.parts) > 1:
            bits = union(map(value, item.parts[1:]))
            feature.groups[item.parts[0].expect("the name of a group of values")] = bits
            return bits
        if item.expect("a value") not in feature.values:
            feature.values[item.text] = inventory.new_bit()
        return feature.values[item.text]

    feature.mask |= union(map(value, contents(declaration)))


def _agreement(inventory: Inventory, declaration: Declaration) -> None:
    features = list(dict.fromkeys(inventory.feature(item) for item in declaration.header[1:]))
    if not 0 < math.prod(len(feature.values) for feature in features) <= _MAX_COMBINATIONS:
        raise Fault(declaration.place, f"the agreement features must have 1 to {_MAX_COMBINATIONS} combinations")
    inventory.join(features)


def _category(inventory: Inventory, declaration: Declaration) -> None:
    name = named(declaration)[0]
    if name not in inventory.categories:
        inventory.categories[name] = Category(name, declaration.place, inventory.new_bit())
    category = inventory.categories[name]
    inventory.category_mask |= category.bit
    for item in contents(declaration):
        like = inventory.categories.get(item.text) if item.text not in inventory.features else None
        for feature in list(like.features.values()) if like else [inventory.feature(item)]:
            category.features[feature.name] = feature
            category.dimensions |= feature.dimension
            category.mask |= 0 if feature.dimension else feature.mask


def _flag(inventory: Inventory, declaration: Declaration) -> None:
    inventory.flags[named(declaration)[0]] = inventory.describe(contents(declaration))


def conventions(inventory: Inventory) -> Conventions:
    """What `grammars/engine.rules` declares for the engine."""
    features, categories = inventory.features, inventory.categories
    return Conventions(
        role=features["ROL"],
        deep_role=features["DEEP"],
        partner=features["DEEP"].values["PARTNER"],
        position=features["POS"],
        glue=features["GLUE"],
        capitals=features["CAPS"],
        polarity=features["POL"],
        word=categories["TOKEN"],
        marked_phrase=categories["PP"],
        marker=categories["PREP"],
        complement=features["ROL"].values["OBJ"],
        governed=features["ROL"].values["POBJ"],
        article=features["WEIGHT"].values["LIGHT"],
        aside=features["ROL"].values["ASIDE"],
    )
