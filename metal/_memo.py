"""A cache for what is keyed by the words of the input, of which there is no end."""

from __future__ import annotations

from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")
_MAX_ENTRIES = 20_000


class Memo(dict[K, V]):
    """A dictionary that starts afresh when it is full. Reading from it costs no more than from a plain one."""

    def __setitem__(self, key: K, value: V) -> None:
        if len(self) >= _MAX_ENTRIES:
            self.clear()
        super().__setitem__(key, value)
