"""A mapping that is cached in small packed parts, so that a short run unpacks only the few that it needs."""

from __future__ import annotations

import pickle
from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Any, TypeVar

K = TypeVar("K")
V = TypeVar("V")

BEGINNING = 3  # letters that the words of one shelf share
_NUMBERS = 16  # on one shelf


def by_word(word: str) -> str:
    return word[:BEGINNING]


def by_lemma(key: tuple[str, str]) -> str:
    return key[0][:BEGINNING]


def by_number(number: int) -> int:
    return number // _NUMBERS


class Shelves(Mapping[K, V]):
    """`shelf_of` names the shelf for a key. It is cached with the rest, so it must be a module's own function."""

    def __init__(self, items: Mapping[K, V], shelf_of: Callable[[K], Hashable]) -> None:
        shelves: dict[Hashable, dict[K, V]] = {}
        for key, value in items.items():
            shelves.setdefault(shelf_of(key), {})[key] = value
        self._shelf_of = shelf_of
        self._length = len(items)
        self._shelves: dict[Any, bytes | dict[K, V]] = {name: pickle.dumps(shelf) for name, shelf in shelves.items()}

    def names(self) -> Iterator[Any]:
        return iter(self._shelves)

    def shelf(self, name: Hashable) -> dict[K, V]:
        shelf = self._shelves.get(name)
        if isinstance(shelf, bytes):
            unpacked: dict[K, V] = pickle.loads(shelf)
            self._shelves[name] = unpacked
            return unpacked
        return shelf or {}

    def peek(self, name: Hashable) -> dict[K, V]:
        """The shelf, without keeping it unpacked."""
        shelf = self._shelves.get(name)
        return pickle.loads(shelf) if isinstance(shelf, bytes) else shelf or {}

    def scan(self) -> Iterator[V]:
        """All the values, at no lasting cost in memory."""
        return (value for name in self._shelves for value in self.peek(name).values())

    def __getitem__(self, key: K) -> V:
        return self.shelf(self._shelf_of(key))[key]

    def __contains__(self, key: Any) -> bool:
        return key in self.shelf(self._shelf_of(key))

    def __iter__(self) -> Iterator[K]:
        return (key for name in self._shelves for key in self.shelf(name))

    def __len__(self) -> int:
        return self._length
