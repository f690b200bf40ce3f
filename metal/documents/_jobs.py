"""The work for one file. A job and its outcome are plain data, so another process can do the work."""

from __future__ import annotations

import json
import shutil
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from metal._engine import Engine
from metal._errors import MetalError
from metal.documents._files import about, read_bytes, read_stream, write_bytes, writing
from metal.documents._formats import translate_bytes
from metal.documents._segments import Counting, Segment, Segments

Translation = tuple[list[bytes], list[Segment]]  # the document in each target, and its segments


@dataclass(frozen=True)
class Job:
    source: Path | None  # None for standard input
    format: str | None  # None for a file that is only copied
    outputs: dict[str, Path | None]  # by target; None for standard output
    encoding: str | None = None
    as_json: bool = False  # the records of all targets go to the first output

    @property
    def name(self) -> str:
        return "standard input" if self.source is None else str(self.source)


@dataclass
class Outcome:
    segments: list[Segment] = field(default_factory=list)
    printed: bytes = b""  # for standard output
    error: str = ""


def json_lines(segments: Iterable[Segment]) -> str:
    text = "".join([json.dumps(segment.record, ensure_ascii=False) + "\n" for segment in segments])
    return text.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029").replace("\x85", "\\u0085")


def print_bytes(data: bytes) -> None:
    with about("standard output"):
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()


def translate_document(
    engine: Engine,
    data: bytes,
    format: str,
    targets: Sequence[str],
    encoding: str | None = None,
    progress: Callable[[float], object] | None = None,
) -> Translation:
    """`progress` is told each further share of the work done."""
    total = 1
    if progress:
        counting = Counting(engine, targets)
        translate_bytes(data, format, encoding, counting)
        total = max(counting.length, 1)
    segments = Segments(engine, targets, (lambda length: progress(length / total)) if progress else None)
    documents = []
    for target in targets:
        segments.target = target
        documents.append(translate_bytes(data, format, encoding, segments))
    return documents, segments.done


def run_job(
    engine: Engine,
    job: Job,
    progress: Callable[[float], object] | None = None,
    translate: Callable[..., Translation] = translate_document,
) -> Outcome:
    """Read, translate and write one file. What is wrong with the file is told in the outcome, not raised."""
    outcome = Outcome()
    try:
        with about(job.name):
            if job.format is None:
                _copy(job)
                return outcome
            data = read_bytes(job.source) if job.source else read_stream(sys.stdin.buffer)
            documents, segments = translate(engine, data, job.format, [*job.outputs], job.encoding, progress)
        if job.as_json:
            documents = [json_lines(segments).encode("utf-8", "replace")]
        for path, document in zip(job.outputs.values(), documents, strict=False):
            if path is None:
                outcome.printed += document
            else:
                write_bytes(path, document)
        outcome.segments = segments
    except MetalError as error:
        outcome.error = str(error)
    return outcome


def _copy(job: Job) -> None:
    for path in job.outputs.values():
        if job.source and path:
            with job.source.open("rb") as source, about(path), writing(path) as copy:
                shutil.copyfileobj(source, copy)
