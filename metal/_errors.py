"""The errors that users see, and the places that they point at."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple


class MetalError(Exception):
    """Bad input or bad lingware. The message names the cause and is fit to show to a user."""


class Place(NamedTuple):
    """A position in a lingware file. Bundled files are named relative to the bundle."""

    file: str
    line: int
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"

    @property
    def path(self) -> Path:
        return bundle() / self.file


def bundle() -> Path:
    """The folder with the bundled lingware: inside the package when installed, else beside it."""
    package = Path(__file__).resolve().parent
    return package / "_bundle" if (package / "_bundle").is_dir() else package.parent


class Fault(MetalError):
    """One mistake in lingware."""

    def __init__(self, place: Place, message: str) -> None:
        super().__init__(place, message)
        self.place = place
        self.message = message

    def __str__(self) -> str:
        head = f"{self.place}:{self.place.column}: {self.message}"
        try:
            line = self.place.path.read_text("utf-8-sig").split("\n")[self.place.line - 1]
        except (OSError, ValueError, IndexError):
            return head
        return f"{head}\n    {line.expandtabs(1)}\n    {' ' * (self.place.column - 1)}^"


class LingwareError(MetalError):
    """All the mistakes found in one pass over the lingware."""

    def __init__(self, faults: Sequence[Fault]) -> None:
        super().__init__(faults)
        distinct = {(fault.place, fault.message): fault for fault in faults}
        self.faults = [distinct[key] for key in sorted(distinct)]

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def suggestion(word: str, known: Iterable[str]) -> str:
    """The tail of a message that proposes the nearest known name, if one is near."""
    by_lower = {name.lower(): name for name in known}
    close = difflib.get_close_matches(word.lower(), sorted(by_lower), 1, 0.5)
    return f"; did you mean {by_lower[close[0]]}?" if close else ""
