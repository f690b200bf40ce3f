"""Lines in batches. They owe nothing to each other, so only their order has to be kept."""

from __future__ import annotations

import collections
import select
from collections.abc import Callable, Iterator, Sequence
from io import BufferedIOBase

from metal._engine import Engine
from metal._errors import MetalError
from metal.documents._lines import translate_line
from metal.documents._segments import Segment
from metal.parallel._workers import Wait, Workers

_BATCH = 4000  # characters
_AHEAD = 4  # batches for each worker that are read before the first is written


def _translated(engine: Engine, lines: Sequence[str], targets: Sequence[str]) -> list[list[Segment]]:
    return [translate_line(engine, line, targets) for line in lines]


class LineBatches:
    def __init__(self, workers: Workers, targets: Sequence[str], deliver: Callable[[list[Segment]], None]) -> None:
        self._workers = workers
        self._targets = targets
        self._deliver = deliver
        self._lines: list[str] = []
        self._length = 0
        self._running: collections.deque[Wait[list[list[Segment]]]] = collections.deque()

    def run(self, stream: BufferedIOBase, read: Callable[[BufferedIOBase], Iterator[str]]) -> None:
        """As in one process, the lines before a bad one are still answered."""
        lines = read(_Unblocking(stream, lambda: self._send(0)))
        while True:
            try:
                line = next(lines)
            except StopIteration:
                return self._send(0)
            except MetalError:
                self._send(0)
                raise
            self._lines.append(line)
            self._length += len(line) + 1
            if self._length >= _BATCH:
                self._send(self._workers.size * _AHEAD)

    def _send(self, left_running: int) -> None:
        if self._lines:
            self._running.append(self._workers.submit(_translated, self._lines, self._targets))
            self._lines, self._length = [], 0
        while len(self._running) > left_running:
            for segments in self._running.popleft()():
                self._deliver(segments)


class _Unblocking(BufferedIOBase):
    """Answers before it waits for input, since whoever writes the lines may be waiting for the answers."""

    def __init__(self, stream: BufferedIOBase, flush: Callable[[], None]) -> None:
        self._stream = stream
        self._answer = flush

    def _is_ready(self) -> bool:
        try:
            return self._stream.seekable() or bool(select.select([self._stream], [], [], 0)[0])
        except (OSError, ValueError):
            return False

    def read1(self, size: int = -1, /) -> bytes:
        if not self._is_ready():
            self._answer()
        return self._stream.read1(size)
