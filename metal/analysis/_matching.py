"""Runs a rule's TEST and CONSTR on the features of its sons, before there is any tree."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from metal.notation._features import Feature, Inventory, union
from metal.notation._instructions import walk
from metal.notation._model import Instruction, Reference, Rule


class Match:
    """`bits[0]` is the father. `links` are the agreement dimensions that the father has from each son."""

    __slots__ = ("bits", "links", "score")

    def __init__(self, sons: Sequence[int]) -> None:
        self.bits = [0, *sons]
        self.score = 0.0
        self.links: tuple[tuple[int, int], ...] = ()


Step = Callable[[Match], bool]


def _index(path: Reference) -> int:
    return path[0] if path and isinstance(path[0], int) else 0


def _last_son(instruction: Instruction) -> int:
    paths = (argument for inner in walk([instruction]) for argument in inner.arguments if type(argument) is tuple)
    return max(map(_index, paths), default=0)


class Matcher:
    """One rule, compiled."""

    def __init__(self, rule: Rule, inventory: Inventory) -> None:
        self.rule = rule
        self._inventory = inventory
        self._plain = ~inventory.joint
        self._all = union(feature.dimension for feature in inventory.features.values())
        self.tests = [(instruction, _last_son(instruction), self.compile(instruction)) for instruction in rule.test]
        self._construction = [self.compile(instruction) for instruction in rule.construction]

    def admits(self, sons: Sequence[int]) -> bool:
        """Whether the first sons pass the tests that concern only them."""
        match = Match(sons)
        return all(step(match) for _, last, step in self.tests if last <= len(sons))

    def apply(self, sons: Sequence[int]) -> Match | None:
        match = Match(sons)
        for _, _, step in self.tests:
            if not step(match):
                return None
        rule, inventory, bits = self.rule, self._inventory, match.bits
        category = rule.category
        if rule.head:
            head = bits[rule.head]
            bits[0] = category.bit | head & category.mask | inventory.spread(head, category.dimensions)
            match.links = ((rule.head, category.dimensions),)
        else:
            bits[0] = category.bit | inventory.joint
        for step in self._construction:
            step(match)
        match.score += rule.score
        return match if bits[0] & inventory.joint or not inventory.joint else None

    def narrow(self, sons: Sequence[int], father: int) -> list[int]:
        """The sons' bits, with one agreement combination each that suits the father's and the tests."""
        match = self.apply(sons)
        if match is None or not self._inventory.joint:
            return list(sons)
        inventory, plain, bits = self._inventory, self._plain, match.bits
        for son, dimensions in match.links:
            narrowed = bits[son] & (plain | inventory.spread(father, dimensions))
            bits[son] = narrowed if narrowed & inventory.joint else bits[son]
        order = sorted(range(1, len(bits)), key=lambda son: son != self.rule.head)
        for son in order:
            trial = Match(bits[1:])
            if all(step(trial) for _, _, step in self.tests):
                bits = trial.bits
            joint = bits[son] & inventory.joint
            bits[son] = bits[son] & plain | inventory.spread(
                joint & -joint, inventory.category_of(bits[son]).dimensions
            )
        return bits[1:]

    def compile(self, instruction: Instruction) -> Step:
        name, arguments = instruction.name, instruction.arguments
        if name in ("AND", "OR", "NOT", "IF", "MACRO"):
            return _control(name, [self.compile(inner) for inner in arguments])
        if name == "SCORE":
            return _scorer(arguments[0])
        son = _index(arguments[0])
        if name == "CAT":
            return _tester(son, arguments[1])
        if name in ("INT", "REQ"):
            return self._value_test(son, arguments[1], arguments[2] or arguments[1].mask, narrows=name == "REQ")
        if name in ("AGR", "MATCH"):
            return self._agreement(son, _index(arguments[1]), arguments[2:], narrows=name == "AGR")
        if name in ("CPY", "JOIN"):
            return self._copy(son, arguments[1:], replaces=name == "CPY")
        return self._change(name, arguments[1], arguments[2])

    def _value_test(self, son: int, feature: Feature, values: int, narrows: bool) -> Step:
        mask = self._inventory.joint_of(values) if feature.dimension else values
        if not (narrows and feature.dimension):
            return _tester(son, mask)
        keep = self._plain | mask

        def require(match: Match) -> bool:
            if match.bits[son] & mask:
                match.bits[son] &= keep
                return True
            return False

        return require

    def _agreement(self, one: int, other: int, features: Sequence[Feature], narrows: bool) -> Step:
        masks = [feature.mask for feature in features if not feature.dimension]
        dimensions = union(feature.dimension for feature in features)
        spread, plain = self._inventory.spread, self._plain

        def agree(match: Match) -> bool:
            bits = match.bits
            first, second = bits[one], bits[other]
            for mask in masks:
                if not first & second & mask:
                    return False
            if dimensions:
                common = spread(first, dimensions) & spread(second, dimensions)
                if not common:
                    return False
                if narrows:
                    bits[one], bits[other] = first & (plain | common), second & (plain | common)
            return True

        return agree

    def _release(self, match: Match, dimensions: int) -> None:
        """Let the father have any value in these dimensions again."""
        father = match.bits[0]
        match.bits[0] = father & self._plain | self._inventory.spread(father, self._all & ~dimensions)
        match.links = tuple((son, linked & ~dimensions) for son, linked in match.links)

    def _copy(self, son: int, features: Sequence[Feature], replaces: bool) -> Step:
        mask = union(feature.mask for feature in features if not feature.dimension)
        dimensions = union(feature.dimension for feature in features)
        keep = ~mask if replaces else -1

        def copy(match: Match) -> bool:
            bits = match.bits
            bits[0] = bits[0] & keep | bits[son] & mask
            if dimensions:
                if replaces:
                    self._release(match, dimensions)
                bits[0] &= self._plain | self._inventory.spread(bits[son], dimensions)
                match.links += ((son, dimensions),)
            return True

        return copy

    def _change(self, name: str, feature: Feature, values: int) -> Step:
        if not feature.dimension:
            keep = {"PUT": ~feature.mask, "ADD": -1, "DEL": ~(values or feature.mask)}[name]
            added = 0 if name == "DEL" else values

            def change(match: Match) -> bool:
                match.bits[0] = match.bits[0] & keep | added
                return True

            return change

        def change_jointly(match: Match) -> bool:
            had = union(bit for bit in feature.values.values() if self._inventory.joint_of(bit) & match.bits[0])
            wanted = {"PUT": values or feature.mask, "ADD": had | values, "DEL": had & ~values}[name]
            self._release(match, feature.dimension)
            match.bits[0] &= self._plain | self._inventory.joint_of(wanted)
            return True

        return change_jointly


def _tester(son: int, mask: int) -> Step:
    return lambda match: match.bits[son] & mask != 0


def _scorer(amount: float) -> Step:
    def score(match: Match) -> bool:
        match.score += amount
        return True

    return score


def _control(name: str, steps: list[Step]) -> Step:
    """A branch that fails leaves no trace in the match."""

    def attempt(step: Step, match: Match) -> bool:
        saved = match.bits[:], match.score, match.links
        if step(match):
            return True
        match.bits[:], match.score, match.links = saved
        return False

    def every(match: Match) -> bool:
        for step in steps:
            if not step(match):
                return False
        return True

    def first(match: Match) -> bool:
        for step in steps:
            if attempt(step, match):
                return True
        return False

    def none(match: Match) -> bool:
        return not every(_copied(match))

    def conditional(match: Match) -> bool:
        return not steps or not attempt(steps[0], match) or all([step(match) for step in rest])

    rest = steps[1:]
    return {"AND": every, "MACRO": every, "OR": first, "NOT": none, "IF": conditional}[name]


def _copied(match: Match) -> Match:
    copy = Match(())
    copy.bits = match.bits[:]
    return copy
