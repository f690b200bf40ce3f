"""A pool of processes on this machine.

Each worker has a pipe of its own. The standard pools share one, and can hang if a worker dies while it writes.
"""

from __future__ import annotations

import collections
import contextlib
import multiprocessing
import signal
import sys
from collections.abc import Sequence
from multiprocessing.connection import Connection, wait
from typing import Any

from metal._engine import Engine
from metal._errors import MetalError
from metal.parallel._recipe import Recipe
from metal.parallel._workers import Lost, Task, Wait

Slot = list[tuple[Any, Exception | None]]  # empty until the task has its result or its error
_FORKS = sys.platform == "linux"  # a forked worker shares the loaded lingware; elsewhere forking is unsafe


def _serve(connection: Connection, given: Engine | Recipe, inherited: Sequence[Connection]) -> None:
    """Interruptions are the main process's business, and its death closes the pipe."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for other in inherited:
        other.close()
    with contextlib.suppress(EOFError, OSError, MetalError, MemoryError):
        engine = given.engine() if isinstance(given, Recipe) else given
        while True:
            task = connection.recv()
            try:
                connection.send((task(engine), None))
            except MetalError as error:
                connection.send((None, error))


class Processes:
    def __init__(self, size: int, engine: Engine, recipe: Recipe) -> None:
        self.size = size
        self._idle: list[Connection] = []
        self._busy: dict[Any, Slot] = {}  # by connection
        self._queue: collections.deque[tuple[Task, Slot]] = collections.deque()
        self._processes = []
        context: Any = multiprocessing.get_context("fork" if _FORKS else "spawn")
        with contextlib.suppress(OSError):  # fewer workers will do
            for _ in range(size):
                ours, theirs = context.Pipe()
                with theirs:
                    arguments = (theirs, engine, [*self._idle, ours]) if _FORKS else (theirs, recipe, [])
                    process = context.Process(target=_serve, args=arguments, daemon=True)
                    process.start()
                self._processes.append(process)
                self._idle.append(ours)

    def submit(self, task: Task) -> Wait[Any]:
        slot: Slot = []
        self._queue.append((task, slot))
        self._exchange(0)
        return lambda: self._result(slot)

    def _result(self, slot: Slot) -> Any:
        while not slot:
            self._exchange(None)
        result, error = slot[0]
        if error:
            raise error
        return result

    def _exchange(self, timeout: float | None) -> None:
        """Take the results that are ready, and give work to whoever has none."""
        ready: list[Any] = wait(self._busy, timeout) if self._busy else []
        for connection in ready:
            slot = self._busy.pop(connection)
            try:
                slot.append(connection.recv())
                self._idle.append(connection)
            except (EOFError, OSError):
                slot.append((None, Lost("a worker has died")))
        while self._queue and (self._idle or not self._busy):
            task, slot = self._queue.popleft()
            try:
                connection = self._idle.pop()
                connection.send(task)
                self._busy[connection] = slot
            except (IndexError, OSError):
                slot.append((None, Lost("a worker has died, or could not start")))

    def close(self) -> None:
        for process in self._processes:
            process.kill()
            process.join()
        for connection in (*self._idle, *self._busy):
            connection.close()
