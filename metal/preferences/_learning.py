"""Two ways from contests to weights, and the experiment that compares a trained choice with other ways to choose."""

from __future__ import annotations

import itertools
import math
import random
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from metal.preferences._file import ALWAYS, SUBJECT, TRUST
from metal.preferences._lessons import Feature, Lesson

_OWN_SHARE, _CUE_SHARE, _ANALYSIS_SHARE = 1.0, 0.15, 0.1  # of a discriminant in a score
_PASSES = 6
_RATE, _ANALYSIS_RATE = 0.28, 0.12
_CAUTION = 2.0  # keeps the first steps of a rare feature small
_DECAY = 0.06  # of a weight, each time that it is used
_GREATEST_GAIN = 4.0  # so that one loose pair of sentences cannot outweigh many good ones
_SMALLEST = 0.06  # weight that is kept
_CONTESTS_PER_USE = 25_000  # the larger the course, the more often a feature must occur to be kept
_FULLY_TRUSTED = 0.4  # the share of the contests from which on a subject field counts as well known
_FOLDS, _TOP = 5, 5


class Row(NamedTuple):
    """An option, with its features as numbers."""

    prior: float
    features: tuple[int, ...]
    quality: float


Rows = list[Row]
Learner = Callable[[Sequence[Rows], Sequence[Feature]], list[float]]


class Course:
    """All the lessons, stored compactly."""

    def __init__(self, lessons: Iterable[Lesson]) -> None:
        numbers: dict[Feature, int] = {}
        self.lessons = [
            [
                [
                    Row(o.prior, tuple([numbers.setdefault(f, len(numbers)) for f in o.features]), o.quality)
                    for o in contest
                ]
                for contest in lesson
            ]
            for lesson in lessons
            if lesson
        ]
        self.features = list(numbers)

    def learn(self, learner: Learner) -> dict[Feature, float]:
        contests = [contest for lesson in self.lessons for contest in lesson]
        weights = _kept(learner(contests, self.features), contests)
        learnt = {feature: weight for feature, weight in zip(self.features, weights, strict=True) if weight}
        return learnt | self._trust(contests)

    def _trust(self, contests: Sequence[Rows]) -> dict[Feature, float]:
        """What was learnt from one kind of text is a poor guide to another, so it counts by how common each was."""
        subjects = {number: cue for number, (_, _, cue) in enumerate(self.features) if cue.startswith(f"{SUBJECT} ")}
        met = [{subjects[n] for row in contest for n in row.features if n in subjects} for contest in contests]
        counts, total = Counter(cue for cues in met for cue in cues), sum(map(bool, met))
        shares = {cue: min(1.0, count / total / _FULLY_TRUSTED) for cue, count in counts.items()}
        return {(False, TRUST, cue): round(share, 2) for cue, share in shares.items()}


def _kept(weights: list[float], contests: Sequence[Rows]) -> list[float]:
    uses = Counter(number for contest in contests for number in {n for row in contest for n in row.features})
    fewest = min(3, len(contests) // _CONTESTS_PER_USE + 1)
    return [round(w, 2) if abs(w) >= _SMALLEST and uses[number] >= fewest else 0.0 for number, w in enumerate(weights)]


def discriminant(good: int, bad: int) -> float:
    return math.copysign(math.log2(2 * (min(good, bad) + 1) / (good + bad + 2)), good - bad)


def discriminants(contests: Sequence[Rows], features: Sequence[Feature]) -> list[float]:
    """Counts, over all pairs of an acceptable and another option, the features that only one of the two has."""
    good: Counter[int] = Counter()
    bad: Counter[int] = Counter()
    for contest in contests:
        best = max(row.quality for row in contest)
        for winner, loser in itertools.permutations(contest, 2):
            if winner.quality == best > loser.quality:
                good.update(set(winner.features) - set(loser.features))
                bad.update(set(loser.features) - set(winner.features))
    return [
        discriminant(good[number], bad[number])
        * (_ANALYSIS_SHARE if analysis else _OWN_SHARE if cue == ALWAYS else _CUE_SHARE)
        for number, (analysis, _, cue) in enumerate(features)
    ]


def gradient(contests: Sequence[Rows], features: Sequence[Feature]) -> list[float]:
    """Raises the expected quality of a choice drawn by score, with steps that shrink as a feature is met (AdaGrad)."""
    weights, seen = [0.0] * len(features), [_CAUTION] * len(features)
    rates = [_ANALYSIS_RATE if analysis else _RATE for analysis, _, _ in features]
    order, shuffler = list(contests), random.Random(0)
    for _ in range(_PASSES):
        shuffler.shuffle(order)
        for contest in order:
            scores = [row.prior + sum([weights[number] for number in row.features]) for row in contest]
            top, best = max(scores), max(row.quality for row in contest)
            odds = [math.exp(score - top) for score in scores]
            gains = [max(row.quality - best, -_GREATEST_GAIN) for row in contest]
            total = sum(odds)
            expected = sum(odd * gain for odd, gain in zip(odds, gains, strict=True)) / total
            for row, odd, gain in zip(contest, odds, gains, strict=True):
                slope = odd / total * (gain - expected)
                for number in row.features:
                    step = slope - _DECAY * weights[number]
                    seen[number] += step * step
                    weights[number] += rates[number] * step / math.sqrt(seen[number])
    return weights


LEARNERS: dict[str, Learner] = {"gradient": gradient, "discriminants": discriminants}


class Experiment(NamedTuple):
    """How often, in percent, each way of choosing picks an acceptable candidate from the top five."""

    segments: int
    trained: float
    untrained: float
    random: float


def cross_validation(course: Course, learner: Learner) -> Experiment | None:
    """A candidate differs from the untrained translation in one contest, and is acceptable if none is better."""
    picks: list[tuple[float, float, float]] = []
    for fold in range(_FOLDS):
        rest = [contest for i, lesson in enumerate(course.lessons) if i % _FOLDS != fold for contest in lesson]
        weights = _kept(learner(rest, course.features), rest)
        for lesson in course.lessons[fold::_FOLDS]:
            candidates = [(0.0, 0.0)]  # the score and quality of each, relative to the untrained translation
            for first, *others in lesson:
                base = first.prior + sum(weights[number] for number in first.features)
                candidates += [
                    (row.prior + sum(weights[number] for number in row.features) - base, row.quality - first.quality)
                    for row in others
                ]
            top = [quality for _, quality in sorted(candidates, key=lambda pair: -pair[0])[:_TOP]]
            if min(top) < (best := max(top)):
                picks.append((top[0] == best, best <= 0, top.count(best) / len(top)))
    return Experiment(len(picks), *(100 * sum(way) / len(picks) for way in zip(*picks, strict=True))) if picks else None
