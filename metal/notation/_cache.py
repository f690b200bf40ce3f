"""Keeps compiled lingware in the user's cache folder, by content. Any trouble with it just means compiling again."""

from __future__ import annotations

import contextlib
import functools
import gc
import hashlib
import os
import pickle
import sys
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar, cast

from metal._errors import Fault

T = TypeVar("T")
_MAX_FILES = 1000
_MAX_BYTES = 200 * 2**20
_CHECK = 4  # bytes of checksum at the head of a file


def _folder() -> Path | None:
    for base in (os.environ.get("XDG_CACHE_HOME"), os.environ.get("LOCALAPPDATA"), os.path.expanduser("~/.cache")):
        if base and os.path.isabs(base):
            return Path(base, "metal")
    return None


@functools.cache
def _compiler_digest() -> str:
    package = Path(__file__).parent.parent
    sources = [package / "_errors.py", *sorted(package.glob("notation/*.py")), *sorted(package.glob("lexicons/*.py"))]
    return hashlib.sha256(sys.version.encode() + b"".join(path.read_bytes() for path in sources)).hexdigest()


def cached(key: str, make: Callable[[], T], faults: list[Fault]) -> T:
    """What `make` returns. The result is stored only if making it added no faults."""
    folder = _folder()
    if folder is None:
        return make()
    path = folder / hashlib.sha256((_compiler_digest() + key).encode("utf-8", "surrogatepass")).hexdigest()[:32]
    collecting = gc.isenabled()
    gc.disable()  # these objects all live on, and searching them for garbage doubles the time
    try:
        with contextlib.suppress(Exception):  # unpickling can raise anything
            return cast(T, pickle.loads(_read(path)))
        before = len(faults)
        result = make()
        if len(faults) == before:
            with contextlib.suppress(OSError, RecursionError):
                _store(path, pickle.dumps(result))
                _evict(folder)
        return result
    finally:
        if collecting:
            gc.enable()


def _checksum(path: Path, data: bytes | memoryview) -> bytes:
    return zlib.crc32(data, zlib.crc32(path.name.encode())).to_bytes(_CHECK)


def _read(path: Path) -> memoryview:
    """Unpickling runs code, so a file that belongs to another user is never trusted."""
    with path.open("rb") as file:
        if hasattr(os, "geteuid") and os.fstat(file.fileno()).st_uid not in (0, os.geteuid()):
            raise PermissionError(path)
        stored = memoryview(file.read())
    if _checksum(path, stored[_CHECK:]) != stored[:_CHECK]:
        raise ValueError(path)
    with contextlib.suppress(OSError):
        os.utime(path)
    return stored[_CHECK:]


def _store(path: Path, data: bytes) -> None:
    """A reader sees the whole file or none, however many processes write it at once."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.urandom(6).hex()}")
    try:
        with open(draft, "xb", opener=functools.partial(os.open, mode=0o644)) as file:
            file.write(_checksum(path, data) + data)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _evict(folder: Path) -> None:
    """Those files go that have not been used for the longest."""
    files = sorted(((entry.stat(), entry.path) for entry in os.scandir(folder)), key=lambda file: -file[0].st_mtime)
    size = 0
    for count, (status, path) in enumerate(files, 1):
        size += status.st_size
        if count > _MAX_FILES or size > _MAX_BYTES:
            os.unlink(path)
