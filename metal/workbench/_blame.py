"""Finds the part of a rule's TEST that a row of sons fails, and the values that it fails on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from metal.analysis._edges import Edge
from metal.analysis._matching import Match
from metal.notation._features import Feature, Inventory
from metal.notation._instructions import walk
from metal.notation._model import Instruction, Rule
from metal.workbench._parses import Parse
from metal.workbench._show import shortened, where

_SEQUENCES = ("AND", "MACRO")
_NOTABLE_COST = -3.0


class Failure(NamedTuple):
    test: Instruction
    reason: str

    def __str__(self) -> str:
        return f"{shortened(self.test.text, 90)} fails  [{where(self.test.place)}]\n  {self.reason}"


class Blame:
    """`passed` and `failed` are the rule's tests, each with the sons' bits as the tests before it left them."""

    def __init__(self, inventory: Inventory, parse: Parse, rule: Rule, sons: Sequence[Edge]) -> None:
        self.rule = rule
        self.sons = sons
        self.passed: list[tuple[Instruction, list[int], float]] = []
        self.failed: list[tuple[Instruction, list[int]]] = []
        self._inventory = inventory
        self._parse = parse
        bits = [parse.bits(son) for son in sons]
        for test, step in parse.steps(rule):
            match = Match(bits)
            if step(match):
                self.passed.append((test, bits, match.score))
                bits = match.bits[1:]
            else:
                self.failed.append((test, bits))

    def failures(self) -> list[Failure]:
        return [failure for test, bits in self.failed for failure in self._explain(test, bits)]

    def lacks_agreement(self) -> bool:
        return all(_is_agreement(test) for test, _ in self.failed) and _is_agreement(self.failures()[0].test)

    def tolerated(self) -> Iterator[tuple[Failure, float]]:
        """The agreement that is wanting, where the rule asks a high price in place of failing."""
        for test, bits, cost in self.passed:
            if cost <= _NOTABLE_COST and test.name == "OR" and _is_agreement(test.arguments[0]):
                yield from ((failure, cost) for failure in self._explain(test.arguments[0], bits))

    def _run(self, test: Instruction, bits: list[int]) -> list[int] | None:
        match = Match(bits)
        return match.bits[1:] if self._parse.table.matcher(self.rule).compile(test)(match) else None

    def _explain(self, test: Instruction, bits: list[int]) -> Iterator[Failure]:
        if self._run(test, bits) is not None:
            return
        if test.name in (*_SEQUENCES, "IF"):
            for inner in test.arguments:
                narrowed = self._run(inner, bits)
                if narrowed is None:
                    yield from self._explain(inner, bits)
                    return
                bits = narrowed
        elif test.name == "OR":
            for inner in test.arguments:
                yield from self._explain(inner, bits)
        elif test.name == "NOT":
            found = [self._found(inner, bits) for inner in walk(test.arguments) if _sons_of(inner)]
            yield Failure(test, "; ".join(dict.fromkeys(found)))
        else:
            yield Failure(test, self._found(test, bits))

    def _found(self, test: Instruction, bits: list[int]) -> str:
        sons = _sons_of(test)
        names = [self._parse.label(self.sons[son]) for son in sons]
        features = [argument for argument in test.arguments if isinstance(argument, Feature)]
        if not features:
            return f"son {sons[0] + 1} is {names[0]}"

        def has(son: int, feature: Feature) -> list[str]:
            return self._inventory.values(bits[son], feature)

        if len(sons) == 1:
            shown = "/".join(has(sons[0], features[0])) or "no value"
            wanted = "/".join(features[0].names(test.arguments[2]))
            return f"{features[0].name}: {names[0]} has {shown}" + f", and the test names {wanted}" * bool(wanted)
        clashing = [f for f in features if not set(has(sons[0], f)) & set(has(sons[1], f))]
        if not clashing and self._run(test, bits) is None:
            joint = [feature for feature in features if feature.dimension]
            sides = (f"{n} can be {self._combinations(bits[s], joint)}" for s, n in zip(sons, names, strict=True))
            return f"{' '.join(feature.name for feature in joint)} together: {', but '.join(sides)}"
        return "; ".join(
            f"{feature.name}: "
            + (", but " if clashing else ", and ").join(
                f"{name} has {'/'.join(has(son, feature)) or 'no value'}" for son, name in zip(sons, names, strict=True)
            )
            for feature in clashing or features
        )

    def _combinations(self, bits: int, features: Sequence[Feature]) -> str:
        joint = bits & self._inventory.joint
        each = (self._inventory.settle(1 << bit) for bit in range(joint.bit_length()) if joint >> bit & 1)
        return " or ".join(dict.fromkeys(" ".join(f.names(one)[0] for f in features) for one in each))


def _sons_of(test: Instruction) -> list[int]:
    return [argument[0] - 1 for argument in test.arguments if type(argument) is tuple and argument]


def _is_agreement(test: Instruction) -> bool:
    return any(inner.name in ("AGR", "REQ") for inner in walk([test]))
