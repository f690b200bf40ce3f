"""A transfer lexicon: the entries for a word, strongest and most specific first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from metal.notation._entries import TransferEntry
from metal.notation._files import GENERAL, File

Index = dict[str, list[TransferEntry]]


def build_index(entries: list[TransferEntry]) -> Index:
    index: Index = {}
    for entry in entries:
        index.setdefault(entry.lemma, []).append(entry)
    return index


class TransferLexicon:
    def __init__(self, layers: Sequence[tuple[File, Index]], subjects: Sequence[str] = ()) -> None:
        self.layers = layers
        self._subjects = subjects
        self._ranked: dict[tuple[str, str], list[TransferEntry]] = {}

    def entries(self) -> Iterator[TransferEntry]:
        return (entry for _, index in self.layers for entries in index.values() for entry in entries)

    def candidates(self, lemma: str, category: str) -> list[TransferEntry]:
        if (lemma, category) not in self._ranked:
            found = [
                ((file.layer, file.subject in self._subjects, entry.specificity, file.subject == GENERAL), entry)
                for file, index in self.layers
                for entry in index.get(lemma, ())
                if entry.category == category
            ]
            found.sort(key=lambda pair: pair[0], reverse=True)
            self._ranked[lemma, category] = [entry for _, entry in found]
        return self._ranked[lemma, category]
