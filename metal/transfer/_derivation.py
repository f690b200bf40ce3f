"""Rewrites a plain list of terms, module after module. Each input has exactly one derivation."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Sequence
from typing import NamedTuple, cast

from metal._errors import LingwareError
from metal._functions import Functions, unregistered
from metal.lexicons._index import Match, RuleIndex
from metal.notation._equivalences import Kind, Rule, flattened
from metal.notation._term_rules import RuleSet
from metal.transfer._term_list import ROLE, Meaning, Plain, TermList, as_set, found_of


class Step(NamedTuple):
    """One rule at work or, with no rule, the metarule, which passes on what no rule mentions."""

    module: str
    rule: Rule | None
    consumed: tuple[Plain, ...]
    produced: tuple[Plain, ...]
    blocked: tuple[Rule, ...] = ()  # rules that also fitted, and wanted some of the same terms


class _Module:
    def __init__(self, name: str, rules: Sequence[Rule]) -> None:
        self.name = name
        self.rules = sorted(rules, key=lambda rule: rule.specificity, reverse=True)
        self._numbers: dict[str, list[int]] = {}
        for number, rule in enumerate(self.rules):
            for predicate in rule.source[0].names:
                self._numbers.setdefault(predicate, []).append(number)
        self._indexes: dict[str, RuleIndex] = {}

    def matches(self, term: Plain, terms: TermList) -> list[Match]:
        numbers = self._numbers.get(term[1], [])
        if term[1] not in self._indexes:
            self._indexes[term[1]] = RuleIndex([self.rules[number] for number in numbers])
        found = self._indexes[term[1]].matches(found_of(term), terms)
        return [match._replace(number=numbers[match.number]) for match in found]


class Rewriter:
    """Of equally specific rules, the one that comes first in `rules` wins."""

    def __init__(self, rules: RuleSet, functions: Functions) -> None:
        self._modules = [_Module(name, members) for name, members in rules.modules]
        self._bits = rules.bits
        self._functions = functions
        missing = [
            unregistered(goal.names[0], rule.place, functions)
            for module in self._modules
            for rule in module.rules
            for goal in flattened(rule.conditions)
            if goal.kind is Kind.CALL and goal.names[0] not in functions
        ]
        if missing:
            raise LingwareError(missing)

    def rewrite(self, meaning: Meaning) -> tuple[Meaning, list[Step]]:
        steps: list[Step] = []
        taken = {constant for term in meaning.terms + meaning.facts for constant in term}
        for module in self._modules:
            taken |= {a for rule in module.rules for goal in rule.target for a in goal.arguments if isinstance(a, str)}
        names = _NewNames(taken)
        for module in self._modules:
            own = self._derivation(module, meaning, names)
            meaning = meaning._replace(terms=as_set(term for step in own for term in step.produced))
            steps += own
        return meaning, steps

    def _derivation(self, module: _Module, meaning: Meaning, names: _NewNames) -> list[Step]:
        """The most specific rule that fits anywhere goes first. A rule never sees what another has produced."""
        terms = TermList(meaning, self._bits, self._functions)
        pending = [(m.number, at, m) for at, term in enumerate(meaning.terms) for m in module.matches(term, terms)]
        heapq.heapify(pending)
        steps: list[Step] = []
        winners: dict[object, int] = {}  # by term, the step that consumed it
        while pending:
            number, at, match = heapq.heappop(pending)
            rule, start = module.rules[number], meaning.terms[at]
            rivals = {winners[term] for term in match.consumed if term in winners}
            if not rivals:
                consumed = cast(tuple[Plain, ...], match.consumed)
                terms.consumed.update(consumed)
                winners |= dict.fromkeys(consumed, len(steps))
                steps.append(Step(module.name, rule, consumed, self._produced(rule, match, names)))
                continue
            again = [] if start in winners else [m for m in module.matches(start, terms) if m.number == number]
            if again:
                heapq.heappush(pending, (number, at, again[0]))
                continue
            for rival in rivals:
                step = steps[rival]
                if rule is not step.rule and rule not in step.blocked:
                    steps[rival] = step._replace(blocked=(*step.blocked, rule))
        rest = tuple(term for term in meaning.terms if term not in winners)
        return steps + [Step(module.name, None, rest, rest)] * bool(rest)

    def _produced(self, rule: Rule, match: Match, names: _NewNames) -> tuple[Plain, ...]:
        """A variable that only the target side has becomes a new label or marker."""
        values = dict(match.values)
        labels = {goal.arguments[0] for goal in rule.target}
        produced = []
        for goal in rule.target:
            for argument in goal.arguments:
                if isinstance(argument, int) and argument not in values:
                    values[argument] = names.new("l" if argument in labels else "i")
            label, *arguments = (values.get(argument, argument) for argument in goal.arguments)
            roles = (name for (feature, name), bit in self._bits.items() if feature == ROLE and bit & goal.values)
            produced.append((label, goal.names[0] if goal.names else next(roles), *arguments))
        return tuple(produced)


class _NewNames:
    def __init__(self, taken: set[str]) -> None:
        self._taken = taken
        self._numbers = {"l": itertools.count(1), "i": itertools.count(1)}

    def new(self, letter: str) -> str:
        return next(name for number in self._numbers[letter] if (name := f"{letter}{number}") not in self._taken)
