"""Runs a rule's TEST and CONSTR on the features of its sons, before there is any tree."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from typing import Any

from metal.analysis._as_python import function
from metal.analysis._operations import Bits, Operation, Writer, assign, every, meets, regardless, score, son_of, weigh
from metal.notation._features import Inventory
from metal.notation._instructions import walk
from metal.notation._model import Instruction, Rule


class Match:
    """`bits[0]` is the father. `links` are the agreement dimensions that the father has from each son."""

    __slots__ = ("bits", "links", "score")

    def __init__(self, sons: Sequence[int]) -> None:
        self.bits = [0, *sons]
        self.score = 0.0
        self.links: tuple[tuple[int, int], ...] = ()


Step = Callable[[Match], bool]
Weigh = Callable[[Rule], tuple[float, list[list[tuple[int, float]]]]]  # see AnalysisWeights.of_rule
Quick = Callable[..., tuple[Any, float] | None]  # from the sons' bits to the father's bits and the score


def _last_son(instruction: Instruction) -> int:
    paths = (argument for inner in walk([instruction]) for argument in inner.arguments if type(argument) is tuple)
    return max(map(son_of, paths), default=0)


def _variables(first: int, last: int) -> str:
    return "".join(f"b{number}, " for number in range(first, last + 1))


class Matcher:
    """One rule. Its functions are compiled when they are first needed."""

    def __init__(self, rule: Rule, inventory: Inventory, weigh: Weigh | None = None) -> None:
        self.rule = rule
        self._weight, self._son_weights = weigh(rule) if weigh else (0.0, [])
        self._inventory = inventory
        self._sons = _variables(1, len(rule.sons))
        self._head_first = sorted(range(1, len(rule.sons) + 1), key=lambda son: son != rule.head)

    def whole(self, links: bool = False) -> Operation:
        rule, inventory = self.rule, self._inventory
        writer, category = Writer(inventory, links), rule.category
        father: Bits = category.bit | inventory.joint
        if rule.head:
            head = f"b{rule.head}"
            father = ("|", ("|", category.bit, ("&", head, category.mask)), ("spread", head, category.dimensions))
        return every(
            [
                score(rule.score + self._weight),
                *(writer.link(rule.head, category.dimensions) if rule.head else []),
                *[writer.write(test) for test in rule.test],
                assign("b0", father),
                *[regardless(writer.write(step)) for step in rule.construction],
                *[weigh(f"b{son}", weights) for son, weights in enumerate(self._son_weights, 1) if weights],
                meets("b0", inventory.joint or -1),
            ]
        )

    def tests_up_to(self, count: int) -> Operation:
        """The tests that concern only so many sons."""
        writer = Writer(self._inventory, False)
        return every([writer.write(test) for test in self.rule.test if _last_son(test) <= count])

    @functools.cached_property
    def quick(self) -> Quick:
        quick: Quick = function(self._inventory, self.whole(), self._sons, "b0, s")
        return quick

    def first_sons(self, count: int) -> Quick:
        """A function that tests the first sons. It gives their bits in the father's place."""
        passes = function(self._inventory, self.tests_up_to(count), _variables(1, count), "True")
        return lambda *sons: passes(*sons) and (sons, 0.0)

    @functools.cached_property
    def _detailed(self) -> Any:
        return function(self._inventory, self.whole(links=True), self._sons, f"[b0, {self._sons}], s, k")

    @functools.cached_property
    def _narrowing(self) -> Any:
        tests = self.tests_up_to(len(self.rule.sons))
        narrows = tests.changes - {"s"}
        return function(self._inventory, tests if narrows else every([]), self._sons, f"[0, {self._sons}]")

    def admits(self, sons: Sequence[int]) -> bool:
        """Whether the first sons pass the tests that concern only them."""
        match = Match(sons)
        return all(step(match) for _, last, step in self.tests if last <= len(sons))

    def apply(self, sons: Sequence[int]) -> Match | None:
        found = self._detailed(*sons)
        if found is None:
            return None
        match = Match(())
        match.bits, match.score, match.links = found
        return match

    def narrow(self, sons: Sequence[int], father: int) -> list[int]:
        """The sons' bits, with one agreement combination each that suits the father's and the tests."""
        inventory, found = self._inventory, self._detailed(*sons)
        if found is None or not inventory.joint:
            return list(sons)
        plain, bits = ~inventory.joint, found[0]
        for son, dimensions in found[2]:
            narrowed = bits[son] & (plain | inventory.spread(father, dimensions))
            bits[son] = narrowed if narrowed & inventory.joint else bits[son]
        for son in self._head_first:
            bits = self._narrowing(*bits[1:]) or bits
            joint, dimensions = bits[son] & inventory.joint, inventory.category_of(bits[son]).dimensions
            bits[son] = bits[son] & plain | inventory.spread(joint & -joint, dimensions)
        return list(bits[1:])

    @functools.cached_property
    def tests(self) -> list[tuple[Instruction, int, Step]]:
        """Each test on its own, with the last son that it looks at, for explaining why a rule failed."""
        return [(test, _last_son(test), self.compile(test)) for test in self.rule.test]

    def compile(self, instruction: Instruction) -> Step:
        """A step that fails leaves the match as it was."""
        count = len(self.rule.sons)
        operation, variables = Writer(self._inventory, True).write(instruction), _variables(0, count)
        run = function(self._inventory, operation, f"s, k, {variables}", f"s, k, [{variables}]")

        def step(match: Match) -> bool:
            found = run(match.score, match.links, *match.bits, *[0] * (count + 1 - len(match.bits)))
            if found:
                match.score, match.links, bits = found
                match.bits[:] = bits[: len(match.bits)]
            return bool(found)

        return step
