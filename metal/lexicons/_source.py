"""The source lexicon: from a form to all its readings."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from metal._memo import Memo
from metal.lexicons._inflection import Form, Inflector
from metal.lexicons._shelves import BEGINNING, Shelves, by_number, by_word
from metal.notation._entries import WordEntry
from metal.notation._features import Category, union
from metal.notation._model import Grammar


class Reading(NamedTuple):
    entry: WordEntry
    category: Category
    bits: int
    form: str  # as the lexicon spells it
    particle: str  # the part of the lemma that must stand elsewhere in the sentence


class Index(NamedTuple):
    """One file's entries. A form leads to its entries, which are inflected again when the form is met."""

    entries: Shelves[int, WordEntry]
    forms: Shelves[str, tuple[int, ...]]
    phrases: dict[str, int]  # the first word of a form of several words or with a full stop: the most characters


class Supplement(Protocol):
    """Words from outside the lingware: a glossary's, or an imported dictionary's. Forms are given as `key` has them."""

    def __contains__(self, form: str) -> bool: ...

    def readings(self, form: str, found: list[Reading]) -> list[Reading]:
        """All the readings of the form, given those found so far."""


_PIECE = re.compile(r"\w+|\S")


def key(text: str) -> str:
    """Forms are looked up without case, and without the spaces that follow full stops."""
    return text.lower().replace(". ", ".")


def first_piece(text: str) -> str:
    found = _PIECE.search(text)
    return found[0].lower() if found else ""


def build_index(entries: list[WordEntry], inflector: Inflector) -> Index:
    forms: dict[str, tuple[int, ...]] = {}
    phrases: dict[str, int] = {}
    for number, entry in enumerate(entries):
        alone = (number,)
        for form in {key(text) for text in inflector.spellings(entry.table, entry.lemma, entry.stems)}:
            forms[form] = forms[form] + alone if form in forms else alone
            if " " in form or "." in form:
                first = first_piece(form)
                phrases[first] = max(phrases.get(first, 0), len(form))
    return Index(Shelves(dict(enumerate(entries)), by_number), Shelves(forms, by_word), phrases)


class _Forms(dict[str, frozenset[str]]):
    """The forms of all files, by their beginning."""

    def __init__(self, indexes: Sequence[Index]) -> None:
        self._indexes = indexes
        self._beginnings = {name for index in indexes for name in index.forms.names()}

    def __missing__(self, beginning: str) -> frozenset[str]:
        if beginning not in self._beginnings:
            return frozenset()
        self[beginning] = frozenset().union(*(index.forms.shelf(beginning) for index in self._indexes))
        return self[beginning]


class SourceLexicon:
    def __init__(self, grammar: Grammar, layers: Sequence[tuple[int, Index]]) -> None:
        self._inventory = grammar.inventory
        self._language = grammar.languages[grammar.source]
        self._inflector = Inflector(self._language)
        self._layers = layers
        self._listed: Memo[str, list[Reading]] = Memo()
        self._having: dict[str, list[tuple[int, Index, dict[str, tuple[int, ...]]]]] = {}
        self._known = _Forms([index for _, index in layers])
        self._strongest = {
            (e.lemma, e.category): layer for layer, index in layers if layer for e in index.entries.scan()
        }
        self.supplements: list[Supplement] = []
        self.phrases: dict[str, int] = {}
        for _, index in layers:
            for first, length in index.phrases.items():
                self.phrases[first] = max(self.phrases.get(first, 0), length)

    def __contains__(self, text: str) -> bool:
        form = key(text)
        return form in self._known[form[:BEGINNING]] or (
            bool(self.supplements) and any(form in more for more in self.supplements)
        )

    def entries(self) -> Iterator[WordEntry]:
        """All entries but those that a stronger layer replaces."""
        return (entry for layer, index in self._layers for entry in index.entries.scan() if self._stands(entry, layer))

    def _stands(self, entry: WordEntry, layer: int) -> bool:
        return layer >= self._strongest.get((entry.lemma, entry.category), 0)

    def readings(self, text: str) -> list[Reading]:
        form = key(text)
        found = self.listed(form)
        for supplement in self.supplements:
            found = supplement.readings(form, found)
        return found

    def add_phrase(self, form: str) -> None:
        """Announce a supplement's form of several tokens."""
        first = first_piece(form)
        self.phrases[first] = max(self.phrases.get(first, 0), len(form))

    def listed(self, form: str) -> list[Reading]:
        """The readings that the lingware itself has."""
        beginning = form[:BEGINNING]
        if form not in self._known[beginning]:
            return []
        if form not in self._listed:
            self._listed[form] = [
                reading
                for layer, index, shelf in self._shelves(beginning)
                for number in shelf.get(form, ())
                if self._stands(index.entries[number], layer)
                for reading in self.readings_of(index.entries[number], form)
            ]
        return self._listed[form][:]

    def _shelves(self, beginning: str) -> list[tuple[int, Index, dict[str, tuple[int, ...]]]]:
        if beginning not in self._having:
            shelves = [(layer, index, index.forms.shelf(beginning)) for layer, index in self._layers]
            self._having[beginning] = [found for found in shelves if found[2]]
        return self._having[beginning]

    def forms(self, entry: WordEntry) -> list[Form]:
        return list(self._inflector.forms(entry.table, entry.lemma, entry.stems))

    def readings_of(self, entry: WordEntry, wanted: str) -> list[Reading]:
        """Rows with the same form that differ only in agreement become one reading."""
        inventory = self._inventory
        own = {inventory.features[name]: bits for name, bits in entry.values}
        merged: dict[tuple[Category, int, str, str], int] = {}
        for form in self._inflector.forms(entry.table, entry.lemma, entry.stems, near=wanted):
            if key(form.text) != wanted:
                continue
            category = form.category or inventory.categories[entry.category]
            description = dict(own)
            for feature, bits in form.description.items():
                description[feature] = bits & own.get(feature, bits) if feature.dimension else bits
            bits = inventory.for_analysis(description) | self._particle_bits(form)
            if inventory.joint and not bits & inventory.joint:
                continue
            identity = (category, bits & category.mask, form.text, form.particle or "")
            merged[identity] = merged.get(identity, 0) | inventory.spread(bits, category.dimensions)
        return [
            Reading(entry, category, union((category.bit, plain, joint)), text, particle)
            for (category, plain, text, particle), joint in merged.items()
        ]

    def _particle_bits(self, form: Form) -> int:
        setting = self._language.setting("particle")
        if form.particle is None or not setting:
            return 0
        return self._inventory.features[setting[1]].values[form.particle or setting[2]]
