"""Many files: a small one is one task, and a large one is cut up. Only the main process reads and writes."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable, Sequence

from metal._engine import Engine
from metal._errors import MetalError
from metal.documents._files import read_bytes
from metal.documents._jobs import Job, Outcome, Translation, run_job, translate_document
from metal.parallel._stretches import SHORTEST_STRETCH, translate_in_stretches
from metal.parallel._workers import Wait, Workers

_AHEAD = 8  # files for each worker that are read before the first is written


def _size(job: Job) -> int | None:
    """None for what is only copied or can be read only once."""
    with contextlib.suppress(OSError):
        if job.format and job.source and job.source.is_file():
            return job.source.stat().st_size
    return None


class FileBatches:
    """`run` must be given the jobs in their order."""

    def __init__(self, workers: Workers, jobs: Sequence[Job]) -> None:
        self._workers = workers
        sizes = [_size(job) for job in jobs]
        largest = max(sum(filter(None, sizes)) // (2 * workers.size), 2 * SHORTEST_STRETCH)
        self._small = (job for job, size in zip(jobs, sizes, strict=True) if size is not None and size <= largest)
        self._started: dict[int, tuple[bytes, Wait[Translation]]] = {}  # by the identity of the job

    def run(self, job: Job, progress: Callable[[float], object] | None) -> Outcome:
        while len(self._started) < self._workers.size * _AHEAD and (small := next(self._small, None)):
            assert small.source and small.format
            with contextlib.suppress(OSError, MetalError):  # it is reported when the job's turn comes
                data = read_bytes(small.source)
                wait = self._workers.submit(translate_document, data, small.format, [*small.outputs], small.encoding)
                self._started[id(small)] = data, wait
        translate = functools.partial(self._translate, self._started.pop(id(job), None))
        return run_job(self._workers.engine, job, progress, translate)

    def _translate(
        self,
        started: tuple[bytes, Wait[Translation]] | None,
        engine: Engine,
        data: bytes,
        format: str,
        targets: Sequence[str],
        encoding: str | None,
        progress: Callable[[float], object] | None,
    ) -> Translation:
        if started and started[0] == data:
            return started[1]()
        return translate_in_stretches(self._workers, data, format, targets, encoding, progress)
