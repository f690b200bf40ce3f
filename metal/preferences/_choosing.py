"""Decides the open choices of transfer. Each is scored where it arises, so choices are never multiplied out."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from metal._tree import Node
from metal.notation._entries import TransferEntry
from metal.notation._files import GENERAL
from metal.preferences._cues import Cues
from metal.preferences._file import SUBJECT, TRUST, Weights

if TYPE_CHECKING:
    from metal.transfer._lexical import EntryMatch

HEAD_START = 1.0  # of the option that the lingware would take by itself
_KEPT_VOTES = 0.7  # from one sentence to the next
_FEWEST_VOTES = 0.3
_MAX_TOPIC = 12
_GRAIN = 1 / 64  # votes are rounded down, so that old ones leave no trace and a document can be done in stretches

Key = tuple[int, str]  # where in the source a choice arises, and its first option


class Choice(NamedTuple):
    """`baseline` is the option that has no weights of its own: the others are weighed against it."""

    key: Key
    options: list[str]
    baseline: int
    cues: list[str]
    scores: list[float]
    taken: int


class Chooser:
    """`forced` overrides some choices, and `made`, if it is a list, collects them all."""

    def __init__(self, cues: Cues, weights: Weights, subject_of: Mapping[str, str], named: Collection[str]) -> None:
        self.weights = weights
        self.forced: Mapping[Key, int] = {}
        self.made: list[Choice] | None = None
        self.cues = cues
        self._subject_of = subject_of
        self._named = named
        self.subjects: list[str] = []
        self.topic: list[str] = []  # cues for the sentence's words that are listed under a subject field
        self._trust = 1.0

    def notice(self, trees: Iterable[Node], votes: dict[str, float]) -> None:
        """Unless the user names a subject field, take the one that most words of the recent text are listed under."""
        topic: dict[str, None] = {}
        for subject, count in list(votes.items()):
            votes[subject] = math.floor(count * _KEPT_VOTES / _GRAIN) * _GRAIN
            if not votes[subject]:
                del votes[subject]
        for tree in trees:
            for node in tree.walk():
                if node.lexeme is not None and node.lexeme.place is not None:
                    subject = self._subject_of.get(node.lexeme.place.file, GENERAL)
                    if subject != GENERAL:
                        votes[subject] = votes.get(subject, 0.0) + 1
                        topic[f"near {node.lexeme.lemma}"] = None
        most = max([_FEWEST_VOTES, *votes.values()])
        self.subjects = sorted(self._named or (subject for subject, count in votes.items() if count >= most))
        self.topic = list(topic)[:_MAX_TOPIC]
        trust = self.weights.get(TRUST)
        self._trust = max(trust.get(cue, 0.0) for cue in self._subject_cues()) if trust else 1.0

    def _subject_cues(self) -> list[str]:
        return [f"{SUBJECT} {subject}" for subject in self.subjects or [GENERAL]]

    def _subject(self, entry: TransferEntry) -> str:
        return self._subject_of.get(entry.place.file, GENERAL)

    def entry(self, word: Node, matches: Sequence[EntryMatch]) -> EntryMatch:
        """The best of the strongest and most specific entries. Another field's sense counts only if none is left."""
        fitting = [match for match in matches if self._suits(match, matches[0])] or matches
        best = fitting[0]
        if best.rank[1]:  # a named field's plain sense does not break up a phrase that another entry knows
            best = next((m for m in fitting if m.rank[0] == best.rank[0] and _names_words(m.entry)), best)
        rivals = [match for match in fitting if match.rank == best.rank]
        if len(rivals) == 1:
            return best
        rivals.sort(key=lambda match: self._subject(match.entry) not in self.subjects)
        options: dict[str, EntryMatch] = {}
        for match in rivals:
            options.setdefault(_option(match.entry), match)
        names = list(options)
        topic = self.topic if any(self._subject(match.entry) != GENERAL for match in rivals) else []
        taken = self._decide(word, names, names.index(_option(best.entry)), topic) if len(names) > 1 else 0
        return options[names[taken]]

    def _suits(self, match: EntryMatch, strongest: EntryMatch) -> bool:
        if match.rank[0] != strongest.rank[0]:
            return False
        subject = self._subject(match.entry)
        return subject == GENERAL or subject in self.subjects or _names_words(match.entry)

    def prefers(self, name: str, node: Node) -> bool:
        return self._decide(node, [f"not {name}", name], 0, self.cues.own(node.word)) == 1

    def _decide(self, node: Node, options: list[str], baseline: int, more: list[str]) -> int:
        weights = [None if index == baseline else self.weights.get(option) for index, option in enumerate(options)]
        if self.made is None and not self.forced and not any(weights):
            return 0
        cues = self.cues.around(node.word) + self._subject_cues() + more
        scores = [self._trust * sum(filter(None, map(known.get, cues))) if known else 0.0 for known in weights]
        scores[0] += HEAD_START
        key = (node.word.start, options[0])
        taken = min(self.forced.get(key, scores.index(max(scores))), len(options) - 1)
        if self.made is not None:
            self.made.append(Choice(key, options, baseline, cues, scores, taken))
        return taken

    def explained(self, choice: Choice) -> str:
        """Each option's score, with its parts."""
        texts = []
        for index, (option, score) in enumerate(zip(choice.options, choice.scores, strict=True)):
            known = {} if index == choice.baseline else self.weights.get(option, {})
            parts = [f"{HEAD_START:+.2f} listed first"] * (index == 0)
            parts += [f"{self._trust * known[cue]:+.2f} {cue}" for cue in choice.cues if cue in known]
            texts.append(f"{option}: {score:.2f}" + (f" ({', '.join(parts)})" if parts else ""))
        return "; ".join([texts.pop(choice.taken), *texts])


def _names_words(entry: TransferEntry) -> bool:
    return any(term.lemmas and not term.negated for term in entry.terms)


def _option(entry: TransferEntry) -> str:
    name = f"{entry.category} {entry.lemma} = {entry.target}"
    for result in entry.results:
        name += f" {result.marker}:{result.variable}" if result.marker else ""
    return name.rstrip()
