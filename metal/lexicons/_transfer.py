"""A transfer lexicon: the entries for a word, strongest and most specific first."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from metal._memo import Memo
from metal.lexicons._entry_rules import rule_of
from metal.lexicons._shelves import Shelves, by_word
from metal.notation._entries import TransferEntry
from metal.notation._equivalences import FORWARD, Rule, Specificity
from metal.notation._files import GENERAL, File

Index = Shelves[str, list[TransferEntry]]  # by lemma; the entries of a module by its name in parentheses
Rank = tuple[int, bool, Specificity]  # the layer, whether the subject field is a chosen one, and the specificity


class Ranked(NamedTuple):
    entry: TransferEntry
    rule: Rule
    rank: Rank


# Given a lemma, its category, a module and the entries so far, returns the entries that are to count.
Revision = Callable[[str, str, str, list[Ranked]], list[Ranked]]


def ranked_at(layer: int, entry: TransferEntry) -> Ranked:
    rule = rule_of(entry)
    return Ranked(entry, rule, (layer, False, rule.specificity))


def _key(module: str) -> str:
    return f"({module})\n"  # no lemma has a line break


def build_index(entries: list[TransferEntry]) -> Index:
    index: dict[str, list[TransferEntry]] = {}
    for entry in entries:
        if entry.operator in FORWARD:
            index.setdefault(_key(entry.module) if entry.module else entry.lemma, []).append(entry)
    return Shelves(index, by_word)


class TransferLexicon:
    def __init__(self, layers: Sequence[tuple[File, Index]], subjects: Sequence[str] = ()) -> None:
        self.layers = layers
        self.revisions: list[Revision] = []  # by a glossary, or an imported dictionary
        self._subjects = subjects
        self._ranked: Memo[tuple[str, str, str], list[Ranked]] = Memo()
        self._having: Memo[str, list[tuple[File, dict[str, list[TransferEntry]]]]] = Memo()

    def forget(self) -> None:
        self._ranked.clear()

    def entries(self) -> Iterator[TransferEntry]:
        """The entries that translate, without those of the modules that run before them."""
        return (e for _, index in self.layers for entries in index.scan() for e in entries if not e.module)

    def module(self, name: str) -> list[TransferEntry]:
        return [entry for _, index in self.layers for entry in index.get(_key(name), ())]

    def candidates(self, lemma: str, category: str) -> list[TransferEntry]:
        return [ranked.entry for ranked in self.ranked(lemma, category)]

    def ranked(self, lemma: str, category: str, module: str = "") -> list[Ranked]:
        found = self.listed(lemma, category, module)
        for revise in self.revisions:
            found = revise(lemma, category, module, found)
        return found

    def _shelves(self, name: str) -> list[tuple[File, dict[str, list[TransferEntry]]]]:
        if name not in self._having:
            self._having[name] = [(file, shelf) for file, index in self.layers if (shelf := index.shelf(name))]
        return self._having[name]

    def listed(self, lemma: str, category: str, module: str = "") -> list[Ranked]:
        """Of entries with equal rank, those of the general vocabulary come first, and then the earlier ones."""
        if (lemma, category, module) not in self._ranked:
            found = []
            key = _key(module) if module else lemma
            for file, shelf in self._shelves(by_word(key)):
                for entry in shelf.get(key, ()):
                    if entry.category == category and entry.lemma == lemma:
                        rule = rule_of(entry)
                        rank = (file.layer, file.subject in self._subjects, rule.specificity)
                        found.append((Ranked(entry, rule, rank), file.subject == GENERAL))
            found.sort(key=lambda pair: (pair[0].rank, pair[1]), reverse=True)
            self._ranked[lemma, category, module] = [ranked for ranked, _ in found]
        return self._ranked[lemma, category, module]
