"""The file of a person's judgements: a version line, then one JSON object for each judged translation."""

from __future__ import annotations

import json
import os
from pathlib import Path

from metal._errors import MetalError
from metal.documents._decoding import decode
from metal.documents._files import about, read_bytes

VERSION = 1
_FORMAT = "metal-judgements"
_FIELDS = {"source": str, "target": str, "translation": str, "acceptable": bool}

Judgements = dict[tuple[str, str], dict[str, bool]]  # by source and target code, then by translation


def holds_judgements(path: Path) -> bool:
    with about(path), path.open("rb") as file:
        return _FORMAT.encode() in file.readline(200)


def read(path: Path) -> Judgements:
    """A later judgement of the same translation replaces an earlier one."""
    with about(path):
        first, *lines = decode(read_bytes(path)).split("\n")
    header = _object(first)
    if header.get("format") != _FORMAT:
        raise MetalError(f"{path}: not a file of judgements; `metal judge` writes those")
    if header.get("version") != VERSION:
        raise MetalError(f"{path}: judgements of version {header.get('version')}; this metal reads version {VERSION}")
    judgements: Judgements = {}
    for number, line in enumerate(lines, 2):
        if line.strip():
            record = _object(line)
            if not all(isinstance(record.get(name), kind) for name, kind in _FIELDS.items()):
                raise MetalError(f"{path}:{number}: expected a JSON object with {', '.join(_FIELDS)}")
            judged = judgements.setdefault((str(record["source"]), str(record["target"])), {})
            judged[str(record["translation"])] = bool(record["acceptable"])
    return judgements


def _object(line: str) -> dict[str, object]:
    try:
        value = json.loads(line)
    except (ValueError, RecursionError):
        return {}
    return value if isinstance(value, dict) else {}


def append(path: Path, source: str, target: str, translation: str, acceptable: bool) -> None:
    record = json.dumps(dict(zip(_FIELDS, (source, target, translation, acceptable), strict=True)), ensure_ascii=False)
    with about(path), path.open("a+b") as file:
        if file.tell():
            file.seek(-1, os.SEEK_END)
            before = "" if file.read(1) == b"\n" else "\n"
        else:
            before = json.dumps({"format": _FORMAT, "version": VERSION}) + "\n"
        file.write(f"{before}{record}\n".encode("utf-8", "replace"))
