"""The other translations of a segment: by other analyses, and by deciding open choices in another way."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from metal._engine import Engine, Sentence
from metal.analysis._edges import Edge
from metal.analysis._rivals import rivals
from metal.integration._discourse import Discourse
from metal.preferences._choosing import Choice, Key
from metal.transfer._run import Run

_MARGIN = 4.0  # how far behind the best analysis another may be
_TRIES_PER_CANDIDATE = 6

Rival = tuple[int, Edge]  # the number of a sentence, and another analysis of it


class Candidate(NamedTuple):
    """The score is that of the analysis, less what each choice loses against its best option."""

    translation: str
    score: float
    edges: list[Edge]
    choices: list[Choice]


class Candidates:
    def __init__(
        self, engine: Engine, text: str, sentences: Sequence[Sentence], target: str, discourse: Discourse | None = None
    ) -> None:
        self._engine = engine
        self._text = text
        self._sentences = sentences
        self._target = target
        self._discourse = discourse or Discourse()

    def make(self, rival: Rival | None = None, forced: Mapping[Key, int] | None = None) -> Candidate:
        sentences = list(self._sentences)
        if rival is not None:
            tokens, analysis = sentences[rival[0]]
            sentences[rival[0]] = (tokens, analysis._replace(edges=[rival[1]]))
        run = Run(self._engine.program(self._target), self._discourse.copy())
        choices: list[Choice] = []
        run.chooser.made, run.chooser.forced = choices, forced or {}
        translation = self._engine.render(self._text, sentences, run, self._target).translation
        edges = [edge for _, analysis in sentences for edge in analysis.edges]
        score = sum(edge[0] for edge in edges) + sum(c.scores[c.taken] - max(c.scores) for c in choices)
        return Candidate(translation, score, edges, choices)

    def rivals(self, count: int) -> list[Rival]:
        """The analyses that lose least."""
        found = [
            (analysis.edges[0][0] - edge[0], number, edge)
            for number, (_, analysis) in enumerate(self._sentences)
            for edge in itertools.islice(rivals(analysis, _MARGIN), count)
        ]
        return [(number, edge) for _, number, edge in sorted(found, key=lambda rival: rival[0])[:count]]

    def best(self, count: int) -> list[Candidate]:
        """Distinct translations, best first. Only those near the top are ever unpacked."""
        rankings = [self._ranked(rival) for rival in (None, *self.rivals(count * 2))]
        found: dict[str, Candidate] = {}
        merged = heapq.merge(*rankings, key=lambda candidate: -candidate.score)
        for candidate in itertools.islice(merged, count * _TRIES_PER_CANDIDATE):
            found.setdefault(candidate.translation, candidate)
            if len(found) == count:
                break
        return sorted(found.values(), key=lambda candidate: -candidate.score)

    def _ranked(self, rival: Rival | None) -> Iterator[Candidate]:
        """The translations of one analysis: sets of changed choices, in the order of what they lose together."""
        first = self.make(rival)
        yield first
        changes = sorted(
            (choice.scores[choice.taken] - score, choice.key, option)
            for choice in first.choices
            for option, score in enumerate(choice.scores)
            if option != choice.taken
        )
        waiting: list[tuple[float, tuple[int, ...]]] = [(changes[0][0], (0,))] if changes else []
        while waiting:
            loss, chosen = heapq.heappop(waiting)
            forced = {changes[index][1]: changes[index][2] for index in chosen}
            last, valid = chosen[-1], len(forced) == len(chosen)
            if last + 1 < len(changes):
                heapq.heappush(waiting, (loss - changes[last][0] + changes[last + 1][0], (*chosen[:-1], last + 1)))
                if valid:
                    heapq.heappush(waiting, (loss + changes[last + 1][0], (*chosen, last + 1)))
            if valid:
                yield self.make(rival, forced)
