"""A recogniser's word graph, and how it is cut down to what is worth parsing."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

_BEAM = 15.0  # how far a path may be behind the recogniser's best, in the grammar's points
_RIVAL_LINKS = 30  # kept beside those of the best path
_MAX_HISTORIES = 12  # ways of reaching one vertex that are told apart


class Link(NamedTuple):
    """`start` is below `end`. `score` is a logarithm: higher is better. An empty word takes time but says nothing."""

    start: int
    end: int
    word: str
    score: float = 0.0


class Lattice(NamedTuple):
    links: Sequence[Link]
    start: int
    end: int
    name: str = ""


_Subset = tuple[tuple[int, float], ...]  # the vertices that some words lead to, each with its lag behind the best


def best_path(lattice: Lattice) -> list[Link]:
    """The recogniser's first choice; empty if no path reaches the end."""
    return _path(_forward(lattice), lattice.end, lambda link: link.start)[::-1]


def simplified(lattice: Lattice, spelling: Callable[[str], str], weight: float = 1.0) -> Lattice:
    """The good paths, each row of words once, without empty words and dead ends. The vertices count up from 0.

    `spelling` gives the word that a link stands for, or the empty string. `weight` multiplies the scores.
    """
    links = [Link(start, end, spelling(word), score * weight) for start, end, word, score in lattice.links]
    links = _pruned(_distinct(lattice._replace(links=links)))
    links = _with_shared_endings(links)
    numbers = {vertex: n for n, vertex in enumerate(sorted({0, *(link.end for link in links)}))}
    links = [Link(numbers[start], numbers[end], word, score) for start, end, word, score in links]
    return Lattice(sorted(links, key=lambda link: (link.end, link)), 0, len(numbers) - 1, lattice.name)


_Best = dict[int, tuple[float, Link | None]]


def _forward(lattice: Lattice) -> _Best:
    best: _Best = {lattice.start: (0.0, None)}
    for link in sorted(lattice.links):
        if link.start in best and (link.end not in best or best[link.start][0] + link.score > best[link.end][0]):
            best[link.end] = (best[link.start][0] + link.score, link)
    return best


def _backward(lattice: Lattice) -> _Best:
    best: _Best = {lattice.end: (0.0, None)}
    for link in sorted(lattice.links, reverse=True):
        if link.end in best and (link.start not in best or best[link.end][0] + link.score > best[link.start][0]):
            best[link.start] = (best[link.end][0] + link.score, link)
    return best


def _path(best: _Best, vertex: int, step: Callable[[Link], int]) -> list[Link]:
    path = []
    while vertex in best and (link := best[vertex][1]):
        path.append(link)
        vertex = step(link)
    return path


def _distinct(lattice: Lattice) -> Lattice:
    """Weighted determinisation under the beam. Recognisers offer the same words again with other boundaries."""
    ahead = {vertex: score for vertex, (score, _) in _backward(lattice).items()}
    if lattice.start not in ahead:
        return Lattice([], 0, 0)
    leaving: dict[int, list[Link]] = {}
    for link in sorted(lattice.links):
        if link.end in ahead:
            leaving.setdefault(link.start, []).append(link)
    floor = ahead[lattice.start] - _BEAM
    waiting: dict[int, dict[_Subset, float]] = {lattice.start: {((lattice.start, 0.0),): 0.0}}  # by first vertex
    numbers: dict[_Subset, int] = {}
    steps: list[tuple[int, _Subset, str, float]] = []
    endings: dict[_Subset, float] = {}
    for vertex in sorted(ahead):
        found = waiting.pop(vertex, {})
        promise = {subset: score + max(lag + ahead[v] for v, lag in subset) for subset, score in found.items()}
        for subset in sorted(found, key=lambda subset: -promise[subset])[:_MAX_HISTORIES]:
            if numbers and promise[subset] < floor:
                break
            numbers[subset] = len(numbers)
            reached = _through_silence(subset, leaving)
            if lattice.end in reached:
                endings[subset] = reached[lattice.end]
            for word, score, following in _steps(reached, leaving):
                steps.append((numbers[subset], following, word, score))
                rivals = waiting.setdefault(following[0][0], {})
                rivals[following] = max(rivals.get(following, -math.inf), found[subset] + score)
    end = len(numbers)
    links = [Link(start, numbers[to], word, score) for start, to, word, score in steps if to in numbers]
    links += [Link(start, end, word, score + endings[to]) for start, to, word, score in steps if to in endings]
    silence = endings.get(((lattice.start, 0.0),), -math.inf)
    spoken = Lattice(links, 0, end)
    return spoken if _forward(spoken).get(end, (-math.inf,))[0] >= silence else Lattice([], 0, 0)


def _through_silence(subset: _Subset, leaving: dict[int, list[Link]]) -> dict[int, float]:
    reached, pending = dict(subset), {vertex for vertex, _ in subset}
    while pending:
        vertex = min(pending)
        pending.remove(vertex)
        for link in leaving.get(vertex, ()):
            if not link.word and reached[vertex] + link.score > reached.get(link.end, -math.inf):
                reached[link.end] = reached[vertex] + link.score
                pending.add(link.end)
    return reached


def _steps(reached: dict[int, float], leaving: dict[int, list[Link]]) -> Iterable[tuple[str, float, _Subset]]:
    by_word: dict[str, dict[int, float]] = {}
    for vertex, lag in reached.items():
        for link in leaving.get(vertex, ()):
            if link.word:
                ends = by_word.setdefault(link.word, {})
                ends[link.end] = max(ends.get(link.end, -math.inf), lag + link.score)
    for word, ends in by_word.items():
        best = max(ends.values())
        yield word, best, tuple(sorted((end, round(score - best, 4)) for end, score in ends.items()))


def _pruned(lattice: Lattice) -> list[Link]:
    """Links are admitted best first, each with its best path, until the beam or their number says stop."""
    before, after = _forward(lattice), _backward(lattice)
    live = [link for link in lattice.links if link.start in before and link.end in after]
    through = {link: before[link.start][0] + link.score + after[link.end][0] for link in live}
    kept = set(best_path(lattice))
    limit = len(kept) + _RIVAL_LINKS
    for link in sorted(live, key=lambda link: -through[link]):
        if len(kept) >= limit or through[link] < after[lattice.start][0] - _BEAM:
            break
        if link not in kept:
            kept.update([link], _path(before, link.start, lambda x: x.start), _path(after, link.end, lambda x: x.end))
    return sorted(kept)


def _with_shared_endings(links: Sequence[Link]) -> list[Link]:
    """Vertices with the same future become one, so that the hypotheses of a list share their last words too."""
    leaving: dict[int, list[Link]] = {}
    for link in links:
        leaving.setdefault(link.start, []).append(link)
    same: dict[int, int] = {}
    futures: dict[frozenset[tuple[int, str, float]], int] = {}
    for vertex in sorted(leaving, reverse=True):
        future = frozenset((same.get(end, end), word, score) for _, end, word, score in leaving[vertex])
        same[vertex] = futures.setdefault(future, vertex)
    return [Link(vertex, *step) for future, vertex in futures.items() for step in future]
