"""Keeps the workbench's own files from taking the place of anyone else's."""

from __future__ import annotations

from pathlib import Path

from metal._errors import MetalError
from metal.documents._files import about


def check_replaceable(path: Path, mark: str) -> None:
    """Only a file that has the mark near its beginning, because the same command wrote it, may be replaced."""
    with about(path):
        if path.is_file() or path.is_dir():
            with path.open("rb") as file:
                beginning = file.read(400)
            if beginning and mark.encode() not in beginning:
                raise MetalError(f"{path}: this exists and was not written by this command; choose another name")
