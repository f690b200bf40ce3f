"""Keeps compiled lingware in the user's cache folder, by content. Any trouble with it just means compiling again."""

from __future__ import annotations

import contextlib
import functools
import gc
import hashlib
import os
import pickle
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar, cast

from metal._errors import Fault

T = TypeVar("T")
_MAX_FILES = 600


def _folder() -> Path:
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    return Path(base) / "metal"


@functools.cache
def _compiler_digest() -> str:
    package = Path(__file__).parent.parent
    sources = [package / "_errors.py", *sorted(package.glob("notation/*.py")), *sorted(package.glob("lexicons/*.py"))]
    return hashlib.sha256(sys.version.encode() + b"".join(path.read_bytes() for path in sources)).hexdigest()


def cached(key: str, make: Callable[[], T], faults: list[Fault]) -> T:
    """What `make` returns. The result is stored only if making it added no faults."""
    path = _folder() / hashlib.sha256((_compiler_digest() + key).encode()).hexdigest()[:32]
    collecting = gc.isenabled()
    gc.disable()  # these objects all live on, and searching them for garbage doubles the time
    try:
        with contextlib.suppress(OSError):
            stored = path.read_bytes()
            if hashlib.sha256(stored[32:]).digest() == stored[:32]:
                with contextlib.suppress(OSError):
                    path.touch()
                return cast(T, pickle.loads(stored[32:]))
        before = len(faults)
        result = make()
        if len(faults) == before:
            with contextlib.suppress(OSError):
                _store(path, pickle.dumps(result))
        return result
    finally:
        if collecting:
            gc.enable()


def _store(path: Path, data: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
        file.write(hashlib.sha256(data).digest() + data)
    os.replace(file.name, path)
    for old in sorted(path.parent.iterdir(), key=os.path.getmtime)[:-_MAX_FILES]:
        old.unlink()
