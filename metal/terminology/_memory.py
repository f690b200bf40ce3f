"""A translation memory: the exact matches that need no analysis."""

from __future__ import annotations

from collections.abc import Iterable

from metal.analysis._tokens import normal
from metal.generation._text import Piece


class Memory:
    """Texts match if they differ only in spaces, invisible characters and Unicode composition. A later pair wins."""

    def __init__(self, pairs: Iterable[tuple[str, str]] = ()) -> None:
        self._translations = {normal(source): target for source, target in pairs}

    def segment(self, text: str) -> list[Piece]:
        """The translation of a whole text with the space around it, or nothing."""
        start, end = len(text) - len(text.lstrip()), len(text.rstrip())
        piece = self.piece(text, start, end, text[:start])
        return [piece, Piece("", len(text), len(text), text[end:])][: 1 + (end < len(text))] if piece else []

    def piece(self, text: str, start: int, end: int, space: str) -> Piece | None:
        """The translation of a range of the text, with `space` before it."""
        found = self._translations.get(normal(text[start:end])) if self._translations else None
        if found is None:
            return None
        return Piece(" ".join(line.strip() for line in found.splitlines()), start, end, space)
