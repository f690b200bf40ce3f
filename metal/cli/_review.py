"""What `metal translate` tells its user: progress, errors, the summary and the report."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from metal.documents._files import write_bytes
from metal.documents._jobs import Job, Outcome, print_bytes
from metal.documents._segments import Segment
from metal.documents._summary import Summary, counted

_BAR_DELAY = 1.0  # seconds of work before the bar appears


def _size(job: Job) -> int:
    return os.path.getsize(job.source) if job.format and job.source and os.path.isfile(job.source) else 0


class Review:
    """Takes the jobs in turn, each between `begin` and `end`."""

    def __init__(self, jobs: Sequence[Job], report: Path | None, source: str, quiet: bool) -> None:
        self.errors: list[str] = []
        self.progress: Callable[[float], None] | None = None
        self._jobs = jobs
        self._report = report
        self._source = source
        self._quiet = quiet
        self._summaries = {target: Summary() for target in jobs[0].outputs}
        self._documents: list[tuple[str, list[Segment]]] = []
        self._name = ""  # of the present job
        self._bar: Any = None
        self._weight = self._left = 0.0

    def __enter__(self) -> Review:
        if not self._quiet and sys.stderr.isatty():
            from tqdm import tqdm

            self._bar = tqdm(
                total=sum(_size(job) + 1 for job in self._jobs),
                bar_format="{desc} {percentage:3.0f}% |{bar}| {elapsed}<{remaining}",
                delay=_BAR_DELAY,
                leave=False,
                dynamic_ncols=True,
            )
            self.progress = self._advance
        return self

    def _advance(self, share: float) -> None:
        step = min(share * self._weight, self._left)
        self._left -= step
        self._bar.update(step)

    def begin(self, job: Job) -> None:
        self._name = job.name
        if self._report:
            self._documents.append((job.name, []))
        if self._bar is not None:
            self._weight = self._left = _size(job) + 1
            self._bar.set_description_str(job.name[-40:], refresh=False)

    def add(self, segments: Sequence[Segment]) -> None:
        for segment in segments:
            self._summaries[segment.record["target"]].add([segment])
            for warning in segment.warnings:
                if self._bar is not None:
                    self._bar.clear()
                print(f"metal: warning: {self._name}: {warning}", file=sys.stderr)
        if self._report:
            self._documents[-1][1].extend(segments)

    def end(self, outcome: Outcome) -> None:
        self.add(outcome.segments)
        if self._bar is not None:
            self._advance(1.0)
            if outcome.printed or outcome.error:
                self._bar.clear()
        print_bytes(outcome.printed)
        if outcome.error:
            self.errors.append(outcome.error)
            print(f"metal: {outcome.error}", file=sys.stderr)

    def __exit__(self, error: type[BaseException] | None, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()
        if error or len(self.errors) == len(self._jobs):
            return
        if not self._quiet:
            for target, summary in self._summaries.items():
                print(f"{self._source}-{target}: {summary}", file=sys.stderr)
            if self.errors:
                print(f"{len(self.errors)} of {counted(len(self._jobs), 'file')} failed", file=sys.stderr)
        if self._report:
            from metal.documents._report import render

            write_bytes(self._report, render(self._documents, self.errors, self._source).encode("utf-8", "replace"))
