"""Turns judged translations, or translations with a reference, into what the learners work on."""

from __future__ import annotations

import re
import sys
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from metal._engine import Engine
from metal.preferences._candidates import Candidate, Candidates
from metal.preferences._choosing import Choice

_RIVALS = 6  # analyses that are tried for a sentence
_JUDGED_REACH = 40  # candidates among which a judged translation is looked for
_ORDERS = (1, 2, 3)
_PER_WORD = 0.6  # what each word of a translation costs, so that saying more is not better by itself
_JUDGED_GAIN = 3.0  # what an acceptable translation is worth, in matching n-grams
_WORD = re.compile(r"\w+|[^\w\s]")

Feature = tuple[bool, str, str]  # whether it belongs to analysis; the option; the cue


class Option(NamedTuple):
    prior: float  # its score before learning
    features: tuple[Feature, ...]
    quality: float


Contest = list[Option]  # the first is what the system would choose untrained
Lesson = list[Contest]  # all the contests of one segment


def _ngrams(text: str) -> Counter[tuple[str, ...]]:
    words = _WORD.findall(text[:1].lower() + text[1:])
    return Counter(tuple(words[i : i + order]) for order in _ORDERS for i in range(len(words) - order + 1))


def similarity(translation: str, reference: Counter[tuple[str, ...]]) -> float:
    own = _ngrams(translation)
    return (own & reference).total() - _PER_WORD * sum(count for ngram, count in own.items() if len(ngram) == 1)


class Teacher:
    """The engine must have no weights for what is to be learnt. With `analysis`, analyses are ranked too."""

    def __init__(self, engine: Engine, target: str, analysis: bool) -> None:
        self._engine = engine
        self._target = target
        self._analysis = analysis

    def _candidates(self, source: str) -> Candidates:
        return Candidates(self._engine, source, self._engine.analyse(source), self._target)

    def from_reference(self, source: str, reference: str) -> Lesson:
        """Each open choice is a contest of its own, and so is the choice among analyses."""
        candidates, wanted = self._candidates(source), _ngrams(reference)
        first = candidates.make()
        quality = similarity(first.translation, wanted)
        lesson = []
        for choice in first.choices:
            others = (candidates.make(forced={choice.key: option}) for option in range(1, len(choice.options)))
            qualities = [quality, *(similarity(other.translation, wanted) for other in others)]
            features = [_of_option(choice, option) for option in range(len(choice.options))]
            lesson.append(list(map(Option, choice.scores, features, qualities)))
        if self._analysis:
            rivals = [first, *map(candidates.make, candidates.rivals(_RIVALS))]
            distinct = {rival.translation: rival for rival in reversed(rivals)}
            judged = {rival.translation: similarity(rival.translation, wanted) for rival in rivals}
            lesson.append(self._contest([distinct[text] for text in judged], judged, choices=False))
        return [contest for contest in lesson if len({option.quality for option in contest}) > 1]

    def from_judgements(self, source: str, acceptable: Mapping[str, bool]) -> Lesson:
        """A judged translation that the lingware no longer makes is left out."""
        judged = [c for c in self._candidates(source).best(_JUDGED_REACH) if c.translation in acceptable]
        if len({acceptable[candidate.translation] for candidate in judged}) < 2:
            return []
        return [self._contest(judged, {text: _JUDGED_GAIN * good for text, good in acceptable.items()}, choices=True)]

    def _contest(self, candidates: list[Candidate], quality: Mapping[str, float], choices: bool) -> Contest:
        """Features that all the candidates have decide nothing, and are left out."""
        bags = [Counter(self._features(candidate, choices)) for candidate in candidates]
        common = bags[0].copy()
        for bag in bags:
            common &= bag
        return [
            Option(candidate.score, tuple((bag - common).elements()), quality[candidate.translation])
            for candidate, bag in zip(candidates, bags, strict=True)
        ]

    def _features(self, candidate: Candidate, choices: bool) -> Iterable[Feature]:
        analyser = self._engine.analyser
        for edge in candidate.edges if self._analysis else ():
            yield from (
                (True, sys.intern(option), cue) for option, cue in analyser.weights.features(edge, analyser.states)
            )
        for choice in candidate.choices if choices else ():
            yield from _of_option(choice, choice.taken)


def _of_option(choice: Choice, option: int) -> tuple[Feature, ...]:
    return () if option == choice.baseline else tuple((False, choice.options[option], cue) for cue in choice.cues)
