"""Transfer rules over sets of labelled terms, after Dorna and Emele. Both notations for them are read into this."""

from __future__ import annotations

import enum
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from metal._errors import Place

Argument = int | str  # the number of a variable, or a constant
Specificity = tuple[int, ...]

FORWARD, BACKWARD = ("=", "->", "<->"), ("<-", "<->")
MAX_TERMS = 50  # with conditions, on one side of a rule
_WORDS_IN_A_SORT = 1000  # a sort or feature value is taken to be wider than any list of words
_ALL_WORDS = 1000 * _WORDS_IN_A_SORT


class Kind(enum.IntEnum):
    TERM = enum.auto()  # there is a term; its label is the first argument
    PROPERTY = enum.auto()  # the argument has one of the values
    SCOPE = enum.auto()  # the first label is subordinate to the second
    CALL = enum.auto()  # a registered function holds
    NOT = enum.auto()  # the inner goals cannot all be met


class Goal(NamedTuple):
    """A pattern for one term, or another test.

    A term fits if its predicate is among `names`, or by `values`: a bit mask of sorts for a word, and of roles for a
    relation. With neither, any predicate fits.
    """

    kind: Kind
    names: tuple[str, ...] = ()
    values: int = 0
    arguments: tuple[Argument, ...] = ()
    consumed: bool = False
    inner: tuple[Goal, ...] = ()

    @property
    def breadth(self) -> int:
        """A measure that is smaller for a goal that another subsumes."""
        if self.kind is Kind.NOT:
            return _ALL_WORDS
        return len(self.names) + _WORDS_IN_A_SORT * self.values.bit_count() or _ALL_WORDS


class Rule(NamedTuple):
    """One direction of an equivalence. The first goal of `source` is the one that the rule is filed under."""

    source: tuple[Goal, ...]
    conditions: tuple[Goal, ...]
    target: tuple[Goal, ...]
    place: Place
    text: str = ""

    @property
    def specificity(self) -> Specificity:
        """More terms, then more instantiated terms; then more conditions, then more instantiated conditions."""
        source, conditions = self.source, tuple(flattened(self.conditions))
        return (
            len(source),
            _instantiation(source),
            -sum(goal.breadth for goal in source),
            len(conditions),
            _instantiation(source + conditions),
            -sum(goal.breadth for goal in self.conditions),
        )


def flattened(goals: Iterable[Goal]) -> Iterator[Goal]:
    for goal in goals:
        yield from flattened(goal.inner) if goal.kind is Kind.NOT else (goal,)


def variables(goals: Iterable[Goal]) -> list[int]:
    """In the order in which they first stand."""
    return list(dict.fromkeys(a for goal in flattened(goals) for a in goal.arguments if isinstance(a, int)))


def _instantiation(goals: tuple[Goal, ...]) -> int:
    """The places that hold a constant or repeat a variable."""
    return sum(len(goal.arguments) for goal in goals) - len(variables(goals))


def renumbered(rule: Rule) -> Rule:
    """The rule with its variables numbered as they come, so that rules which begin alike have equal first goals."""
    numbers = {old: new for new, old in enumerate(variables(rule.source + rule.conditions + rule.target))}

    def each(goals: tuple[Goal, ...]) -> tuple[Goal, ...]:
        return tuple(
            goal._replace(
                arguments=tuple(numbers[a] if isinstance(a, int) else a for a in goal.arguments), inner=each(goal.inner)
            )
            for goal in goals
        )

    return rule._replace(source=each(rule.source), conditions=each(rule.conditions), target=each(rule.target))
