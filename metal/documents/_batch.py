"""From the files and folders that a user names to jobs, none of which writes over an input or another's output."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from metal._errors import MetalError
from metal.documents._formats import format_of
from metal.documents._jobs import Job


def plan(
    inputs: Sequence[str],
    output: str | None,
    targets: Sequence[str],
    format: str | None = None,
    encoding: str | None = None,
    as_json: bool = False,
    as_lines: bool = False,
) -> list[Job]:
    """Several targets get a folder each, or their code before the extension; lines and records share one file."""
    out = None if output in (None, "-") else Path(output or "")
    several = len(inputs) > 1 or any(map(os.path.isdir, inputs))
    into_folder = out is not None and (several or os.path.isdir(out) or (output or "").endswith(("/", os.sep)))
    if out and into_folder and os.path.exists(out) and not os.path.isdir(out):
        raise MetalError(f"{out}: this is a file, but several translations need a folder")
    apart = len(targets) > 1 and not (as_json or as_lines)

    def destination(relative: Path, target: str) -> Path | None:
        if out is None:
            return None
        if into_folder:
            return out / (target if apart else "") / (f"{relative}.jsonl" if as_json else relative)
        return out.with_name(f"{out.stem}.{target}{out.suffix}") if apart else out

    jobs = []
    for name in dict.fromkeys(inputs or ["-"]):
        found: Iterable[tuple[Path | None, Path, str | None]]
        if name == "-":
            found = [(None, Path("stdin"), format or "text")]
        elif os.path.isdir(name):
            top = Path(Path(name).resolve().name if len(inputs) > 1 else "")
            found = [(path, top / path.relative_to(name), format or format_of(path)) for path in _walk(name, out)]
        else:
            found = [(Path(name), Path(Path(name).name), format or format_of(Path(name)) or "text")]
        for source, relative, kind in found:
            if kind or (out and not (as_json or as_lines)):
                jobs.append(Job(source, kind, {t: destination(relative, t) for t in targets}, encoding, as_json))
    return jobs


def _walk(folder: str, output: Path | None) -> Iterator[Path]:
    """Hidden files and the output folder are left out. A folder that cannot be read is yielded, so its job fails."""
    unreadable: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=unreadable.append):
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith(".") and not (output and _identity(Path(parent, name)) == _identity(output))
        )
        paths = (Path(parent, name) for name in sorted(files) if not name.startswith((".", "~$")))
        yield from (path for path in paths if os.path.isfile(path) or not os.path.exists(path))
    yield from (Path(error.filename) for error in unreadable)


def _identity(path: Path | None) -> object:
    """The same for all the names of one file. None stands for standard input."""
    try:
        status = os.stat(0 if path is None else path)
    except (OSError, ValueError):
        return os.path.realpath(path) if path else None
    return status.st_dev, status.st_ino


def check_outputs(jobs: Sequence[Job], also_read: Iterable[Path] = (), also_written: Iterable[Path] = ()) -> None:
    read = {_identity(path) for path in [*(job.source for job in jobs), *also_read]}
    written: dict[object, str] = {}
    outputs = [(job.name, path) for job in jobs for path in dict.fromkeys(job.outputs.values()) if path]
    for name, path in [*outputs, *(("the report", path) for path in also_written)]:
        if os.path.exists(path) and not os.path.isfile(path):
            continue
        identity = _identity(path)
        if identity in read:
            raise MetalError(f"{path}: the output would overwrite an input; choose another name")
        if identity in written:
            raise MetalError(f"{path}: both {written[identity]} and {name} would be written there")
        written[identity] = name
