"""An imported dictionary, the weakest layer. It stays on disk, and is asked only for what the lexicon lacks."""

from __future__ import annotations

import functools
import json
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from metal._errors import MetalError, Place
from metal.lexicons._source import Reading
from metal.lexicons._transfer import Ranked, ranked_at
from metal.notation._entries import WordEntry
from metal.notation._features import union
from metal.terminology._writing import TransferMaker

if TYPE_CHECKING:
    import sqlite3

    from metal._lingware import Lingware

VERSION = 1  # of the stored format
_SUFFIX = ".sqlite3"
_LAYER = -1
_SCORE = -0.7  # less than a word of the lexicon, but more than a compound of two
_SPLIT_SCORE = -2.0  # for a verb without its particle, which could be a preposition
_SHORTEST_FORM = 4  # shorter ones would be found inside too many words


def _folder() -> Path:
    base = os.environ.get("XDG_DATA_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.local/share")
    return Path(base, "metal", "dictionaries")


def path_of(name: str) -> Path:
    return _folder() / f"{name}{_SUFFIX}"


def installed() -> list[Store]:
    try:
        return [Store(path) for path in sorted(_folder().glob(f"[!.]*{_SUFFIX}"))]
    except OSError:
        return []


class Store:
    """Each process opens the file for itself."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.name = path.stem
        self._connections: dict[int, sqlite3.Connection] = {}

    def rows(self, query: str, *arguments: object) -> list[Any]:
        import sqlite3

        try:
            if os.getpid() not in self._connections:
                address = f"{self.path.resolve().as_uri()}?mode=ro&immutable=1"
                self._connections[os.getpid()] = sqlite3.connect(address, uri=True, check_same_thread=False)
            return self._connections[os.getpid()].execute(query, arguments).fetchall()
        except UnicodeError:
            return []
        except sqlite3.Error as error:
            raise self._unusable(str(error)) from None

    def about(self) -> tuple[str, str, str, int]:
        """The source and target language, the file that it was made from, and the number of words."""
        if self.rows("PRAGMA user_version") != [(VERSION,)]:
            raise self._unusable("this version of metal did not write it")
        source, target, origin, words = self.rows("SELECT source, target, origin, words FROM about")[0]
        return source, target, origin, words

    def _unusable(self, cause: str) -> MetalError:
        return MetalError(f"{self.path}: {cause}; import it again, or run `metal lexicon remove {self.name}`")


class Dictionary:
    def __init__(self, store: Store, lingware: Lingware) -> None:
        self._store = store
        self._lexicon = lingware.lexicon
        self._inventory = lingware.grammar.inventory
        self._tables = lingware.grammar.languages[lingware.grammar.source].tables
        self._maker = TransferMaker(lingware.grammar)
        self._entries = functools.lru_cache(maxsize=2**16)(self._look_up)

    def __contains__(self, form: str) -> bool:
        return len(form) >= _SHORTEST_FORM and bool(self._entries(form))

    def readings(self, form: str, found: list[Reading]) -> list[Reading]:
        """A noun may join a verb that is spelt the same, or a verb a noun; so may a verb with another particle."""
        if form not in self:
            return found
        lemmas = {reading.entry.lemma for reading in found}
        taken = {reading.entry.lemma.islower() for reading in found if not reading.particle}
        more = [
            reading._replace(entry=entry._replace(score=_SPLIT_SCORE)) if reading.particle else reading
            for entry in self._entries(form)
            if entry.lemma not in lemmas
            for reading in self._lexicon.readings_of(entry, form)
            if reading.particle or entry.lemma.islower() not in taken
        ]
        return found + more

    def _look_up(self, form: str) -> list[WordEntry]:
        """An entry that names what the lingware no longer declares is passed over."""
        query = "SELECT lemma, category, inflection, features, stems, line FROM forms JOIN words ON word = number"
        entries, features = [], self._inventory.features
        for lemma, category, table, values, stems, line in self._store.rows(f"{query} WHERE form = ?", form):
            try:
                bits = tuple(
                    (name, union(features[name].values[value] for value in names))
                    for name, names in json.loads(values).items()
                )
            except KeyError:
                continue
            if category in self._inventory.categories and (table is None or table in self._tables):
                given = tuple((name, stem) for name, stem in json.loads(stems))
                entries.append(WordEntry(lemma, category, table, bits, given, _SCORE, Place(self._store.name, line)))
        return entries

    def revise(self, lemma: str, category: str, module: str, found: list[Ranked]) -> list[Ranked]:
        if found or module:
            return found
        query = "SELECT source_terms, target, target_terms, line FROM transfers WHERE lemma = ? AND category = ?"
        entries = (
            self._maker.entry(lemma, category, target, Place(self._store.name, line), left, right)
            for left, target, right, line in self._store.rows(query, lemma, category)
        )
        return sorted((ranked_at(_LAYER, entry) for entry in entries if entry), key=lambda r: r.rank, reverse=True)
