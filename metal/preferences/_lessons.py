"""Turns judged translations, or translations with a reference, into what the learners work on."""

from __future__ import annotations

import itertools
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
_LETTERS = 4  # in a run
_WORD_SHARE, _LETTER_SHARE = 0.5, 0.25  # what a shared run is worth
_PER_WORD, _PER_LETTER = 0.08, 0.025  # what any run costs, so that saying more is not better by itself
_TELLING = 0.3  # a smaller difference comes from the length of the words alone
_JUDGED_GAIN = 3.0  # what an acceptable translation is worth, on the scale of similarity
_WORD = re.compile(r"\w+|[^\w\s]")

Feature = tuple[bool, str, str]  # whether it belongs to analysis; the option; the cue


class Option(NamedTuple):
    prior: float  # its score before learning
    features: tuple[Feature, ...]
    quality: float


Contest = list[Option]  # the first is what the system would choose untrained
Lesson = list[Contest]  # all the contests of one segment


class Reference:
    """Says how like it a translation is, by the runs of words and the runs of letters that the two share."""

    def __init__(self, text: str) -> None:
        self._words, self._letters = _runs(text)

    def similarity(self, translation: str) -> float:
        words, letters = _runs(translation)
        cost = _PER_WORD * words.total() + _PER_LETTER * letters.total()
        return _WORD_SHARE * (words & self._words).total() + _LETTER_SHARE * (letters & self._letters).total() - cost


def _runs(text: str) -> tuple[Counter[object], Counter[str]]:
    text = text[:1].lower() + text[1:]
    words, letters = _WORD.findall(text), text.replace(" ", "")
    runs: Counter[object] = Counter([*words, *itertools.pairwise(words)])
    return runs, Counter([letters[index : index + _LETTERS] for index in range(len(letters) - _LETTERS + 1)])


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
        candidates, wanted = self._candidates(source), Reference(reference)
        first = candidates.make()
        quality = wanted.similarity(first.translation)
        lesson = []
        for choice in first.choices:
            others = (candidates.make(forced={choice.key: option}) for option in range(1, len(choice.options)))
            qualities = [quality, *(wanted.similarity(other.translation) for other in others)]
            features = [_of_option(choice, option) for option in range(len(choice.options))]
            lesson.append(list(map(Option, choice.scores, features, qualities)))
        if self._analysis:
            rivals = [first, *map(candidates.make, candidates.rivals(_RIVALS))]
            distinct = {rival.translation: rival for rival in reversed(rivals)}
            judged = {rival.translation: wanted.similarity(rival.translation) for rival in rivals}
            lesson.append(self._contest([distinct[text] for text in judged], judged, choices=False))
        return [c for c in lesson if max(o.quality for o in c) - min(o.quality for o in c) >= _TELLING]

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
