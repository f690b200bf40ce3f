"""Reads files within the size limit, and writes them whole or not at all."""

from __future__ import annotations

import contextlib
import os
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from metal._errors import MetalError

MAX_BYTES = 100 * 2**20
MAX_UNPACKED_BYTES = 500 * 2**20
MAX_DEPTH = 200  # of markup within markup


class BadInput(MetalError):
    """A fault in a file's content. `about` adds the file's name."""


@contextlib.contextmanager
def about(name: object) -> Iterator[None]:
    """Turn what goes wrong with a file into an error that names it."""
    try:
        yield
    except BadInput as error:
        raise MetalError(f"{name}: {error}") from None
    except BrokenPipeError:
        raise
    except OSError as error:
        raise MetalError(f"{name}: {error.strerror or error}") from None


def too_large(limit: int, what: str = "the file") -> BadInput:
    return BadInput(f"{what} is larger than the limit of {limit // 2**20} MiB; split it up")


def too_deep() -> BadInput:
    return BadInput(f"the markup is nested deeper than the limit of {MAX_DEPTH} levels")


def read_stream(stream: BinaryIO) -> bytes:
    data = bytearray()
    while chunk := stream.read(2**20):
        data += chunk
        if len(data) > MAX_BYTES:
            raise too_large(MAX_BYTES)
    return bytes(data)


def read_bytes(path: Path) -> bytes:
    if path.stat().st_size > MAX_BYTES:
        raise too_large(MAX_BYTES)
    with path.open("rb") as stream:
        return read_stream(stream)


@contextlib.contextmanager
def writing(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content takes the place of the file when it is complete. A device or pipe is written directly."""
    if path.exists() and not path.is_file():
        with path.open("wb") as stream:
            yield stream
        return
    path = Path(os.path.realpath(path))
    if not path.parent.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".metal-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as stream:
            yield stream
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def write_bytes(path: Path, data: bytes) -> None:
    with about(path), writing(path) as stream:
        stream.write(data)
