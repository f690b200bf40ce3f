"""Runs a rule's TEST and CONSTR on the features of its sons, before there is any tree."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from typing import Any

from metal.analysis._expressions import Writer, every, son_of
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
Weigh = Callable[[Rule], tuple[float, int, list[dict[int, float]]]]  # see AnalysisWeights.of_rule
Quick = Callable[..., tuple[Any, float] | None]  # from the sons' bits to the father's bits and the score


def _last_son(instruction: Instruction) -> int:
    paths = (argument for inner in walk([instruction]) for argument in inner.arguments if type(argument) is tuple)
    return max(map(son_of, paths), default=0)


def _function(writer: Writer, parameters: str, *lines: str) -> Any:
    names = dict(writer.names)
    exec(f"def function({parameters}):\n" + "".join(f" {line}\n" for line in lines), names)
    return names["function"]


def _variables(first: int, last: int) -> str:
    return "".join(f"b{number}, " for number in range(first, last + 1))


class Matcher:
    """One rule. Its functions are compiled when they are first needed."""

    def __init__(self, rule: Rule, inventory: Inventory, weigh: Weigh | None = None) -> None:
        self.rule = rule
        self._weight, self._cues, self._son_weights = weigh(rule) if weigh else (0.0, 0, [])
        self._inventory = inventory
        self._sons = _variables(1, len(rule.sons))

    def _whole(self, links: bool, result: str) -> Any:
        rule, inventory = self.rule, self._inventory
        writer, category = Writer(inventory, links), rule.category
        if rule.head:
            head = f"b{rule.head}"
            inherited = f"{head} & {category.mask:#x} | {writer.spread(head, category.dimensions)}"
        else:
            inherited = hex(inventory.joint)
        writer.names |= {f"w{son}": weights for son, weights in enumerate(self._son_weights, 1)}
        return _function(
            writer,
            self._sons,
            f"s, b0 = {float(rule.score + self._weight)!r}, 0",
            f"k = {((rule.head, category.dimensions),) if rule.head else ()}",
            f"if not {every([writer.write(test) for test in rule.test]).text}: return None",
            f"b0 = {category.bit:#x} | {inherited}",
            *[writer.write(step).text for step in rule.construction],
            *[f"s += w{son}[b{son} & {self._cues:#x}]" for son in range(1, len(self._son_weights) + 1)],
            f"if b0 & {inventory.joint or -1:#x}: return {result}",
        )

    @functools.cached_property
    def quick(self) -> Quick:
        function: Quick = self._whole(False, "b0, s")
        return function

    @functools.cached_property
    def _detailed(self) -> Any:
        return self._whole(True, f"[b0, {self._sons}], s, k")

    def _tests_up_to(self, count: int, result: str) -> Any:
        writer = Writer(self._inventory, False)
        tests = every([writer.write(test) for test in self.rule.test if _last_son(test) <= count])
        sons = _variables(1, count)
        return _function(writer, sons, f"s, b0, given = 0.0, 0, ({sons})", f"if {tests.text}: return {result}")

    def first_sons(self, count: int) -> Quick:
        """A function that runs the tests which concern only so many sons. It gives their bits in the father's place."""
        function: Quick = self._tests_up_to(count, "given, 0.0")
        return function

    @functools.cached_property
    def _narrowing(self) -> Any:
        return self._tests_up_to(len(self.rule.sons), f"[0, {self._sons}]")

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
        for son in sorted(range(1, len(bits)), key=lambda son: son != self.rule.head):
            bits = self._narrowing(*bits[1:]) or bits
            joint, dimensions = bits[son] & inventory.joint, inventory.category_of(bits[son]).dimensions
            bits[son] = bits[son] & plain | inventory.spread(joint & -joint, dimensions)
        return list(bits[1:])

    @functools.cached_property
    def tests(self) -> list[tuple[Instruction, int, Step]]:
        """Each test on its own, with the last son that it looks at, for explaining why a rule failed."""
        return [(test, _last_son(test), self.compile(test)) for test in self.rule.test]

    def compile(self, instruction: Instruction) -> Step:
        writer, count = Writer(self._inventory, True), len(self.rule.sons)
        text, variables = writer.write(instruction).text, _variables(0, count)
        function = _function(writer, f"s, k, {variables}", f"return {text}, s, k, [{variables}]")

        def step(match: Match) -> bool:
            missing = [0] * (count + 1 - len(match.bits))
            held, match.score, match.links, bits = function(match.score, match.links, *match.bits, *missing)
            match.bits[:] = bits[: len(match.bits)]
            return bool(held)

        return step
