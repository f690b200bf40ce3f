"""What the work sees of those who do it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Concatenate, ParamSpec, Protocol, TypeVar

from metal._engine import Engine

P = ParamSpec("P")
T = TypeVar("T")

Task = Callable[[Engine], Any]  # it must be fit for pickling, and so must its result
Wait = Callable[[], T]


class Lost(Exception):
    """The task will get no result from the pool. The message says why."""


class Pool(Protocol):
    size: int  # how many tasks run at once

    def submit(self, task: Task) -> Wait[Any]:
        """Waiting returns the task's result, or raises the task's error or `Lost`."""

    def close(self) -> None: ...


class _Call:
    def __init__(self, function: Callable[..., Any], arguments: tuple[Any, ...], keywords: dict[str, Any]) -> None:
        self._call = function, arguments, keywords

    def __call__(self, engine: Engine) -> Any:
        function, arguments, keywords = self._call
        return function(engine, *arguments, **keywords)


class Workers:
    """What the pool loses is done by this process's own engine, so a worker's death costs time and nothing else."""

    def __init__(self, pool: Pool, engine: Engine, warn: Callable[[str], object]) -> None:
        self.engine = engine
        self.size = pool.size
        self._pool = pool
        self._warn = warn
        self._warned = False

    def submit(self, function: Callable[Concatenate[Engine, P], T], /, *args: P.args, **kwargs: P.kwargs) -> Wait[T]:
        """Start `function(engine, ...)`, which must be a module's own function."""
        task = _Call(function, args, kwargs)
        wait: Wait[T] = self._pool.submit(task)

        def result() -> T:
            try:
                return wait()
            except Lost as lost:
                if not self._warned:
                    self._warned = True
                    self._warn(f"{lost}; this process does the work that was lost")
            return function(self.engine, *args, **kwargs)

        return result
