"""A plain list of labelled terms, with what is known of its markers and labels."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from metal._errors import Fault, Place
from metal._functions import Functions, call
from metal.lexicons._index import Found, Values
from metal.notation._equivalences import Goal, Kind
from metal.notation._inventory import attempt_each
from metal.notation._syntax import Item
from metal.notation._term_rules import term_parts, word
from metal.notation._term_syntax import quoted, shown

ROLE = "ROL"
_SUBORDINATE = "<"
_MAX_STEPS = 2_000_000

Plain = tuple[str, ...]  # the label, or "" for none; the predicate; the arguments


class Meaning(NamedTuple):
    """One input or result. `facts`, such as `sort(i1)=person` and `l2<l1`, can be tested but are not rewritten."""

    terms: tuple[Plain, ...]
    facts: tuple[Plain, ...]
    place: Place

    def __str__(self) -> str:
        facts = [
            f"{quoted(one)}<{quoted(other)}"
            if name == _SUBORDINATE
            else f"{quoted(name)}({quoted(one)})={quoted(other)}"
            for _, name, one, other in self.facts
        ]
        return f"[{', '.join([*map(spelt, self.terms), *facts])}]"


def spelt(term: Plain) -> str:
    label, predicate, *arguments = map(quoted, term)
    return (f"{label}:" if term[0] else "") + predicate + (f"({','.join(arguments)})" if arguments else "")


def as_set(terms: Iterable[Plain]) -> tuple[Plain, ...]:
    """Without repeats, in one order however they were given: l2 before l10, and terms without a label last."""
    return tuple(sorted(set(terms), key=lambda term: (not term[0], re.sub(r"\d+", _padded, term[0]), term)))


def _padded(digits: re.Match[str]) -> str:
    return digits[0].zfill(12)


def read_meanings(clauses: Sequence[list[Item]], faults: list[Fault]) -> list[Meaning]:
    """Each list is one input. So are the terms of a clause that has no brackets."""
    meanings = []
    for clause in clauses:
        for items in clause if clause[0].kind == "[" else [Item("[", "", tuple(clause), clause[0].place)]:
            attempt_each([items], lambda found: meanings.append(_meaning(found)), faults)
    return meanings


def _meaning(items: Item) -> Meaning:
    if items.kind != "[":
        raise Fault(items.place, f"expected a list of terms in square brackets, found {shown(items)}")
    terms: list[Plain] = []
    facts: list[Plain] = []
    for item in items.parts:
        if item.kind == _SUBORDINATE:
            facts.append(("", _SUBORDINATE, *map(word, item.parts)))
        elif item.kind in ("=", "=<") and item.parts[0].kind == "(" and len(item.parts[0].parts) == 1:
            facts.append(("", item.parts[0].text, word(item.parts[0].parts[0]), word(item.parts[1])))
        else:
            label, predicate, arguments = term_parts(item)
            terms.append(("" if label is None else word(label), predicate, *map(word, arguments)))
    return Meaning(as_set(terms), as_set(facts), items.place)


class TermList:
    """Answers the matching engine. Conditions see every term, but a rule can consume only those not yet `consumed`."""

    def __init__(self, meaning: Meaning, bits: dict[tuple[str, str], int], functions: Functions) -> None:
        self.consumed: set[Plain] = set()
        self._meaning = meaning
        self._bits = bits
        self._functions = functions
        self._steps = 0
        self._filed: dict[str, list[Plain]] = {}
        self._about: dict[str, list[Plain]] = {}
        for term in meaning.terms:
            self._filed.setdefault(term[1], []).append(term)
            for constant in {term[0], *term[2:]}:
                self._about.setdefault(constant, []).append(term)
        self._properties: dict[str, int] = {}
        self._above: dict[str, list[str]] = {}
        for _, name, subject, value in meaning.facts:
            if name == _SUBORDINATE:
                self._above.setdefault(subject, []).append(value)
            else:
                found = bits.get((name, ""), 0) | bits.get((name, value), 0)
                self._properties[subject] = self._properties.get(subject, 0) | found

    def find(self, goal: Goal, values: Values) -> Iterator[Found]:
        choices = [self._about.get(values[argument], []) for argument in goal.arguments if argument in values]
        if goal.names and not goal.values:
            choices.append([term for name in goal.names for term in self._filed.get(name, ())])
        for term in min(choices, key=len, default=self._meaning.terms):
            self._steps += 1
            if self._steps > _MAX_STEPS:
                raise Fault(
                    self._meaning.place, "these terms match the rules in too many ways; let more variables link"
                )
            if self._fits(term, goal) and not (goal.consumed and term in self.consumed):
                yield found_of(term)

    def _fits(self, term: Plain, goal: Goal) -> bool:
        if term[1] in goal.names or not (goal.names or goal.values):
            return True
        own = self._properties.get(term[2], 0) if len(term) == 3 else self._bits.get((ROLE, term[1]), 0)
        return own & goal.values != 0

    def holds(self, goal: Goal, arguments: list[str], place: Place) -> bool:
        """Where the list itself does not settle a question of scope, the function `scope` is asked, if there is one."""
        if goal.kind is Kind.PROPERTY:
            return self._properties.get(arguments[0], 0) & goal.values != 0
        if goal.kind is Kind.SCOPE:
            if self._is_under(arguments[0], arguments[1]):
                return True
            if self._is_under(arguments[1], arguments[0]) or goal.names[0] not in self._functions:
                return False
        return call(self._functions, goal.names[0], self._meaning.terms + self._meaning.facts, arguments, place)

    def _is_under(self, label: str, other: str) -> bool:
        reached, pending = {label}, [label]
        while pending:
            new = set(self._above.get(pending.pop(), ())) - reached
            reached |= new
            pending += new
        return other in reached


def found_of(term: Plain) -> Found:
    return term, (term[0], *term[2:])
