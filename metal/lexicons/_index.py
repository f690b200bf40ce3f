"""The matching engine of set-based transfer: rules in a tree of shared prefixes, matched against a set of terms.

The set may be a sentence's tree (`transfer/_sentence.py`) or a plain list (`transfer/_term_list.py`).
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple, Protocol

from metal._errors import Place
from metal.notation._equivalences import Argument, Goal, Kind, Rule

Values = dict[Argument, Any]  # what each variable stands for
Found = tuple[Hashable, Sequence[Any]]  # what identifies a term, and its label and arguments


class Terms(Protocol):
    def find(self, goal: Goal, values: Values) -> Iterable[Found]:
        """The terms whose predicate fits the goal. Those whose arguments contradict `values` may be left out."""

    def holds(self, goal: Goal, arguments: list[Any], place: Place) -> bool:
        """Answer a goal about a property, scope or function. `place` is that of a rule which asks."""


class Match(NamedTuple):
    number: int  # of the rule
    values: Values
    consumed: tuple[Hashable, ...]  # in the order of the rule's source terms


class _Branch:
    __slots__ = ("following", "numbers", "place")

    def __init__(self, place: Place) -> None:
        self.following: dict[Goal, _Branch] = {}
        self.numbers: list[int] = []  # of the rules that end here
        self.place = place


class RuleIndex:
    """`rules` come best first, with their variables renumbered. A prefix that they share is matched only once."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self._first: dict[Goal, _Branch] = {}
        for number, rule in enumerate(rules):
            following = self._first
            for goal in rule.source + rule.conditions:
                branch = following.setdefault(goal, _Branch(rule.place))
                following = branch.following
            branch.numbers.append(number)

    def matches(self, start: Found, terms: Terms) -> list[Match]:
        """One match for each rule that fits with `start` as its first term, best first."""
        found: dict[int, Match] = {}
        for goal, branch in self._first.items():
            values = _unified(goal.arguments, start[1], {})
            if values is not None:
                _follow(branch, values, (start[0],), terms, found)
        return sorted(found.values())


def _follow(branch: _Branch, values: Values, used: tuple[Hashable, ...], terms: Terms, found: dict[int, Match]) -> None:
    for number in branch.numbers:
        if number not in found:
            found[number] = Match(number, values, used)
    for goal, next_branch in branch.following.items():
        if goal.kind is not Kind.TERM:
            if _holds(goal, values, terms, next_branch.place):
                _follow(next_branch, values, used, terms, found)
            continue
        for key, arguments in terms.find(goal, values):
            if goal.consumed and key in used:
                continue
            extended = _unified(goal.arguments, arguments, values)
            if extended is not None:
                _follow(next_branch, extended, (*used, key) if goal.consumed else used, terms, found)


def _holds(goal: Goal, values: Values, terms: Terms, place: Place) -> bool:
    if goal.kind is Kind.NOT:
        return not _can_meet(goal.inner, values, terms, place)
    return terms.holds(goal, [values.get(argument, argument) for argument in goal.arguments], place)


def _can_meet(goals: tuple[Goal, ...], values: Values, terms: Terms, place: Place) -> bool:
    if not goals:
        return True
    goal, rest = goals[0], goals[1:]
    if goal.kind is not Kind.TERM:
        return _holds(goal, values, terms, place) and _can_meet(rest, values, terms, place)
    for _, arguments in terms.find(goal, values):
        extended = _unified(goal.arguments, arguments, values)
        if extended is not None and _can_meet(rest, extended, terms, place):
            return True
    return False


def _unified(pattern: tuple[Argument, ...], ground: Sequence[Any], values: Values) -> Values | None:
    """Terms hold no variables, so matching is all that it takes."""
    if len(pattern) != len(ground):
        return None
    values = values.copy()
    for argument, value in zip(pattern, ground, strict=False):
        if (values.setdefault(argument, value) if type(argument) is int else argument) != value:
            return None
    return values
