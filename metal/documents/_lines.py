"""Line by line: each line is answered as it arrives, and owes nothing to the lines before it."""

from __future__ import annotations

import contextlib
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from io import BufferedIOBase
from typing import TYPE_CHECKING, cast

from metal._engine import Engine
from metal._errors import MetalError
from metal.documents._decoding import stream_lines
from metal.documents._files import about, writing
from metal.documents._jobs import Job, Outcome, json_lines, print_bytes
from metal.documents._segments import Segment, translate_segment

if TYPE_CHECKING:
    from metal.parallel._workers import Workers


def translate_line(engine: Engine, line: str, targets: Sequence[str]) -> list[Segment]:
    return [segment for segment, _ in translate_segment(engine, line, targets)]


def answer(segments: Sequence[Segment], as_json: bool) -> bytes:
    """Several targets share one line, with tabs between them."""
    if as_json:
        return json_lines(segments).encode("utf-8", "replace")
    texts = [" ".join(segment.record["translation"].splitlines()) for segment in segments]
    line = texts[0] if len(texts) == 1 else "\t".join(text.replace("\t", " ") for text in texts)
    return f"{line}\n".encode("utf-8", "replace")


def _read(stream: BufferedIOBase, job: Job) -> Iterator[str]:
    with about(job.name):
        yield from stream_lines(stream, job.encoding)


def run_lines(
    engine: Engine,
    job: Job,
    note: Callable[[Sequence[Segment]], object],
    progress: Callable[[float], object] | None = None,
    workers: Workers | None = None,
) -> Outcome:
    """`note` is given each line's segments, which are not kept."""
    path = next(iter(job.outputs.values()))
    try:
        with contextlib.ExitStack() as stack:
            with about(job.name):
                stream = stack.enter_context(job.source.open("rb")) if job.source else sys.stdin.buffer
                size = os.path.getsize(job.source) if job.source and (path or not sys.stdout.isatty()) else 0
            stack.enter_context(about(path or "standard output"))
            write = stack.enter_context(writing(path)).write if path else print_bytes

            def deliver(segments: Sequence[Segment]) -> None:
                with about(path or "standard output"):
                    write(answer(segments, job.as_json))
                note(segments)
                if progress and size:
                    progress((len(segments[0].record["source"]) + 1) / size)

            source = cast(BufferedIOBase, stream)
            if workers:
                from metal.parallel._lines import LineBatches

                LineBatches(workers, [*job.outputs], deliver).run(source, lambda watched: _read(watched, job))
            else:
                for line in _read(source, job):
                    deliver(translate_line(engine, line, [*job.outputs]))
        return Outcome()
    except MetalError as error:
        return Outcome(error=str(error))
