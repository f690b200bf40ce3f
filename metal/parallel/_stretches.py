"""One document in stretches, though each segment depends on what those before it have mentioned.

A first pass lists the segments. A worker begins a little before its stretch, and reports what the discourse held
where the stretch begins and where it ends. Its results count only if it began with what the stretch before ended
with. Otherwise the main process does that stretch itself. So the output never depends on where the cuts fall.
"""

from __future__ import annotations

import bisect
import collections
import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from metal._engine import Context, Engine
from metal.documents._formats import translate_bytes
from metal.documents._jobs import Translation, translate_document
from metal.documents._segments import Answer, Request, Segment, Segments, translate_segment
from metal.generation._text import Piece
from metal.parallel._workers import Wait, Workers

SHORTEST_STRETCH, _LONGEST_STRETCH = 12_000, 150_000  # characters
_RUN_UP = 3_500  # characters before a stretch, in which the discourse nearly always forgets what came earlier
_AHEAD = 3  # stretches for each worker


class _Stretch(NamedTuple):
    """As numbers of segments."""

    run_up: int
    start: int
    end: int


class _Done(NamedTuple):
    before: object
    answers: list[Answer]
    after: object


class _Unforeseen(Exception):
    """The format asks for other segments now that it sees real translations."""


def _gist(context: Context) -> object:
    return {target: discourse.gist() for target, discourse in context.items()}


def _answer(engine: Engine, request: Request, context: Context) -> Answer:
    text, targets, protected, phrases = request
    return [
        (segment, [Piece(piece.text, piece.start, piece.end, piece.space) for piece in pieces])
        for segment, pieces in translate_segment(engine, text, targets, context, protected, phrases)
    ]


def _work(engine: Engine, run_up: Sequence[Request], requests: Sequence[Request], context: Context) -> _Done:
    for request in run_up:
        _answer(engine, request, context)
    before = _gist(context)
    return _Done(before, [_answer(engine, request, context) for request in requests], _gist(context))


def _cut(requests: Sequence[Request], workers: int) -> list[_Stretch]:
    """Stretches of equal length, and as many for one worker as for another."""
    ends = [0, *itertools.accumulate(len(request.text) for request in requests)]
    count = min(workers * -(-ends[-1] // (workers * _LONGEST_STRETCH)), ends[-1] // SHORTEST_STRETCH)
    cuts = sorted({0, len(requests), *(bisect.bisect_left(ends, ends[-1] * n // count) for n in range(1, count))})
    return [
        _Stretch(max(bisect.bisect_right(ends, ends[start] - _RUN_UP) - 1, 0), start, end)
        for start, end in itertools.pairwise(cuts)
    ]


def _answers(workers: Workers, requests: Sequence[Request], stretches: Sequence[_Stretch]) -> Iterator[Answer]:
    starting = (workers.submit(_work, requests[a:b], requests[b:c], {}) for a, b, c in stretches)
    running: collections.deque[Wait[_Done]] = collections.deque()
    expected = _gist({})
    context: Context = {}  # translating from `reached` on with this context leads to the true discourse
    reached = 0
    for run_up, start, end in stretches:
        running += itertools.islice(starting, workers.size * _AHEAD - len(running))
        done = running.popleft()()
        if done.before == expected:
            context, reached = {}, run_up
        else:
            done = _work(workers.engine, requests[reached:start], requests[start:end], context)
            reached = end
        expected = done.after
        yield from done.answers


class _Listing(Segments):
    """Translates nothing, and notes what the format asks for."""

    def __init__(self, engine: Engine, targets: Sequence[str]) -> None:
        super().__init__(engine, targets)
        self.requests: list[Request] = []
        self.joins: dict[tuple[str, str], bool] = {}

    def answer(self, request: Request) -> Answer:
        self.requests.append(request)
        return [(Segment({}), [Piece(request.text, 0, len(request.text), "")]) for _ in request.targets]

    def runs_on(self, line: str, rest: str) -> bool:
        if (line, rest) not in self.joins:
            self.joins[line, rest] = super().runs_on(line, rest)
        return self.joins[line, rest]


class _Replay(Segments):
    def __init__(
        self, workers: Workers, targets: Sequence[str], listing: _Listing, progress: Callable[[float], object] | None
    ) -> None:
        requests = listing.requests
        total = max(sum(len(request.text) for request in requests), 1)
        super().__init__(workers.engine, targets, (lambda length: progress(length / total)) if progress else None)
        self._joins = listing.joins
        self._answers = zip(requests, _answers(workers, requests, _cut(requests, workers.size)), strict=True)

    def answer(self, request: Request) -> Answer:
        foreseen, answer = next(self._answers, (None, []))
        if foreseen != request:
            raise _Unforeseen
        return answer

    def runs_on(self, line: str, rest: str) -> bool:
        return self._joins[line, rest] if (line, rest) in self._joins else super().runs_on(line, rest)


def _through(data: bytes, format: str, encoding: str | None, targets: Sequence[str], segments: Segments) -> list[bytes]:
    documents = []
    for segments.target in targets:
        documents.append(translate_bytes(data, format, encoding, segments))
    return documents


def translate_in_stretches(
    workers: Workers,
    data: bytes,
    format: str,
    targets: Sequence[str],
    encoding: str | None,
    progress: Callable[[float], object] | None,
) -> Translation:
    listing = _Listing(workers.engine, targets)
    _through(data, format, encoding, targets, listing)
    replay = _Replay(workers, targets, listing, progress)
    try:
        return _through(data, format, encoding, targets, replay), replay.done
    except _Unforeseen:
        return translate_document(workers.engine, data, format, targets, encoding, progress)
