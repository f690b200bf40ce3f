"""Compiles the Ding dictionary into the user's data folder."""

from __future__ import annotations

import contextlib
import json
import os
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

from metal._lingware import Lingware
from metal.documents._decoding import decode, with_newlines
from metal.documents._files import BadInput, about, read_bytes
from metal.lexicons._source import key
from metal.notation._entries import WordEntry
from metal.terminology import _dictionary
from metal.terminology._ding import SIDES, DingReader, Sense, by_word
from metal.terminology._drafts import Drafter, values_of
from metal.terminology._files import about_terms
from metal.terminology._targets import TargetTerms

Progress = Callable[[Any, str], Iterable[Any]]  # shows how far the work on a collection is, under a name
_SCHEMA = f"""
PRAGMA journal_mode = OFF;
PRAGMA user_version = {_dictionary.VERSION};
CREATE TABLE about (source, target, origin, words);
CREATE TABLE words (number INTEGER PRIMARY KEY, lemma, category, inflection, features, stems, line);
CREATE TABLE forms (form, word, PRIMARY KEY (form, word)) WITHOUT ROWID;
CREATE TABLE transfers (
    lemma, category, rank, source_terms, target, target_terms, line, PRIMARY KEY (lemma, category, rank)
) WITHOUT ROWID;
"""


def import_ding(path: Path, progress: Progress) -> int:
    """Returns the number of words. An earlier import stays until the new one is complete."""
    with about_terms(path):
        lines = with_newlines(decode(read_bytes(path))).split("\n")
        lingware = Lingware([], "de", ["en"])
        drafter = Drafter(lingware)
        targets = TargetTerms(lingware, "en")
        reader = DingReader(drafter, targets)
        numbered = enumerate(progress(lines, "reading"), 1)
        words = by_word(sense for number, line in numbered for sense in reader.senses(line, number))
        if not words:
            raise BadInput(f"this is no Ding dictionary: no line is like `Welle {{f}}{SIDES}shaft`")
    with _database(_dictionary.path_of("ding")) as database:
        database.execute("INSERT INTO about VALUES ('de', 'en', ?, ?)", (_shown(path), len(words)))
        forms: list[tuple[str, int]] = []
        for senses in progress(words.values(), "inflecting"):
            forms += _add_word(database, senses, drafter)
        native = [form for form in forms if form[0] not in targets.known]  # an English word in a manual is English
        database.executemany("INSERT INTO forms VALUES (?, ?)", sorted(native))
    return len(words)


def _shown(path: Path) -> str:
    return os.fsencode(path.resolve()).decode("utf-8", "replace")


@contextlib.contextmanager
def _database(path: Path) -> Iterator[sqlite3.Connection]:
    draft = path.with_name(f".{path.stem}-{os.getpid()}.tmp")
    with about(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.unlink(missing_ok=True)
            with contextlib.closing(sqlite3.connect(draft)) as database:
                database.executescript(_SCHEMA)
                yield database
                database.commit()
            draft.replace(path)
        except sqlite3.Error as error:
            raise BadInput(str(error)) from None
        finally:
            draft.unlink(missing_ok=True)


def _add_word(database: sqlite3.Connection, senses: list[Sense], drafter: Drafter) -> Iterator[tuple[str, int]]:
    """Store the word's entries and its best sense for each frame, and yield its forms."""
    entries = _entries(senses, drafter)
    features = drafter.inventory.features
    listed = {(entry.lemma, entry.category) for entry in drafter.listed.get(senses[0].lemma.lower(), ())}
    for entry in (entry for entry in entries if (entry.lemma, entry.category) not in listed):
        values = json.dumps({name: features[name].names(bits) for name, bits in entry.values}, separators=(",", ":"))
        row = (entry.lemma, entry.category, entry.table, values, json.dumps(entry.stems), senses[0].line)
        number = database.execute("INSERT INTO words VALUES (NULL, ?, ?, ?, ?, ?, ?)", row).lastrowid or 0
        spellings = drafter.inflector.spellings(entry.table, entry.lemma, entry.stems)
        yield from ((form, number) for form in {key(text) for text in spellings} if " " not in form)
    best = {sense.left: sense for sense in reversed(senses)}
    best.setdefault("", senses[0]._replace(left="", right=""))
    for lemma in {entry.lemma for entry in entries}:
        rows = [(lemma, s.category, rank, s.left, s.target, s.right, s.line) for rank, s in enumerate(best.values())]
        database.executemany("INSERT OR IGNORE INTO transfers VALUES (?, ?, ?, ?, ?, ?, ?)", rows)


def _entries(senses: list[Sense], drafter: Drafter) -> list[WordEntry]:
    """A verb has one entry with the frames of all its senses. Other words have one for each gender and plural."""
    first = senses[0]
    if first.category == drafter.verb:
        frame = dict(first.given)
        for feature, bits in (item for sense in senses for item in sense.given.items()):
            frame[feature] = frame.get(feature, 0) | bits
        verb = drafter.fitted(first.lemma, first.category, {}, next((s.attested for s in senses if s.attested), ()))
        return [verb._replace(values=values_of(frame))] if verb else []
    inflected = [sense.given for sense in senses if sense.attested]
    kinds = [sense for sense in senses if sense.attested or sense.given not in inflected]
    entries = (drafter.fitted(sense.lemma, sense.category, sense.given, sense.attested) for sense in kinds)
    return list({entry[:5]: entry for entry in entries if entry}.values())
