"""The Python interface."""

from __future__ import annotations

import functools
import os
import threading
from collections.abc import Iterable
from pathlib import Path

from metal._engine import Context, Engine
from metal._lingware import Lingware
from metal.documents import _plain


class Translator:
    """Loads the lingware once, for any number of texts.

    `lingware` names folders whose files are loaded over the bundled ones. Bad lingware raises `MetalError`.
    """

    def __init__(
        self,
        to: str = "en",
        *,
        source: str = "de",
        lingware: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
    ) -> None:
        folders = [lingware] if isinstance(lingware, str | os.PathLike) else lingware
        self._target = to
        self._engine = Engine(Lingware([Path(folder) for folder in folders], source, [to]))
        self._lock = threading.Lock()

    def translate(self, text: str) -> str:
        """Translate plain text, and keep its layout."""
        context: Context = {}
        with self._lock:
            return _plain.translate(text, lambda segment: self._engine.translate(segment, [self._target], context)[0])


@functools.cache
def _translator(to: str) -> Translator:
    return Translator(to)


def translate(text: str, to: str = "en") -> str:
    """Translate German plain text with the bundled lingware."""
    return _translator(to).translate(text)
