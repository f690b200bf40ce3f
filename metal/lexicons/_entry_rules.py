"""Spells a transfer entry out as a rule over terms.

`bestehen aus:X = consist of:X` is `[L:bestehen(E), M:aus(E,X)] -> [L:consist(E), M:of(E,X)]`.
"""

from __future__ import annotations

from metal.notation._entries import Term, TransferEntry
from metal.notation._equivalences import Goal, Kind, Rule, renumbered

_LABEL, _WORD = 0, 1


def source_terms(entry: TransferEntry) -> list[Term]:
    """The terms that an entry rewrites, in the order in which its rule has them."""
    return sorted(term for term in entry.terms if not term.tested)


def is_reversible(entry: TransferEntry) -> bool:
    """Whether there is something to match on the right, and each phrase on the left has one word to be written."""
    consumed = (term for term in entry.terms if term.consumed)
    return bool(entry.target) and all(len(term.lemmas) == 1 and not term.classes for term in consumed)


def rule_of(entry: TransferEntry, reverse: bool = False) -> Rule:
    """In reverse the conditions belong to the target side, where they are not tested."""
    rule = _Speller(entry).rule(reverse)
    return renumbered(rule) if entry.terms or entry.results else rule  # which has only the first two variables


class _Speller:
    def __init__(self, entry: TransferEntry) -> None:
        self._entry = entry
        self._numbers: dict[object, int] = {"label": _LABEL, "": _WORD}

    def _number(self, name: object = None) -> int:
        """The variable of that name, or a new one."""
        return self._numbers.setdefault(len(self._numbers) if name is None else name, len(self._numbers))

    def rule(self, reverse: bool) -> Rule:
        entry = self._entry
        source = [Goal(Kind.TERM, (entry.lemma,), 0, (_LABEL, _WORD), consumed=True)]
        source += [goal for term in source_terms(entry) for goal in self._goals(term)]
        target = [Goal(Kind.TERM, (entry.target,), 0, (_LABEL, _WORD), consumed=True)] if entry.target else []
        target += [goal for term in sorted(entry.results) for goal in self._goals(term)]
        if reverse:
            return Rule(tuple(target), (), tuple(source), entry.place)
        conditions = []
        for values, wanted in sorted(entry.conditions):
            conditions += _signed([Goal(Kind.PROPERTY, (), values, (_WORD,))], negated=not wanted)
        tested = [term for term in entry.terms if term.tested]
        independent = sorted(term for term in tested if not (term.variable or term.owner or term.call))
        for term in independent + [term for term in tested if term not in independent]:
            conditions += _signed(self._goals(term), term.negated)
        return Rule(tuple(source), tuple(conditions), tuple(target), entry.place)

    def _goals(self, term: Term) -> list[Goal]:
        owner, consumed = self._number(term.owner), not term.tested
        if term.call:
            return [Goal(Kind.CALL, term.call[:1], 0, (owner, *map(self._number, term.call[1:])))]
        if not term.role and not term.marker:
            return [Goal(Kind.TERM, term.lemmas, term.classes, (self._number(), owner))]
        label = self._number(("label", term.variable) if consumed and term.variable else None)
        filler = self._number(term.variable or None)
        ends = (filler, owner) if term.upward else (owner, filler)
        goals = [Goal(Kind.TERM, () if term.role else (term.marker,), term.role, (label, *ends), consumed)]
        if term.consumed or term.lemmas or term.classes:
            goals.append(Goal(Kind.TERM, term.lemmas, term.classes, (self._number(), filler), consumed))
        return goals


def _signed(goals: list[Goal], negated: bool) -> list[Goal]:
    return [Goal(Kind.NOT, inner=tuple(goals))] if negated else goals
