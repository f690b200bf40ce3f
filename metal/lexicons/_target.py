"""A target lexicon: what is irregular about a word, and its inflected forms."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Iterable, Mapping, Sequence

from metal._errors import Place
from metal.lexicons._inflection import Inflector
from metal.lexicons._shelves import Shelves, by_lemma
from metal.notation._entries import WordEntry
from metal.notation._features import Change, union
from metal.notation._model import Grammar, Language, Row

HEAD_MARK = "^"

Index = Shelves[tuple[str, str], WordEntry]  # one file's entries, by lemma and category


def build_index(entries: Iterable[WordEntry]) -> Index:
    return Shelves({(entry.lemma, entry.category): entry for entry in entries}, by_lemma)


class TargetWord:
    """A lemma of one or more words, of which those at `heads` inflect."""

    __slots__ = ("category", "change", "heads", "lemma", "place", "words")

    def __init__(self, words: list[str], heads: list[int], category: str, change: Change, place: Place | None) -> None:
        self.words = words
        self.heads = heads
        self.lemma = " ".join(words)
        self.category = category
        self.change = change
        self.place = place


class TargetLexicon:
    def __init__(self, grammar: Grammar, language: Language, indexes: Sequence[Index]) -> None:
        """Of two entries for one word, that of the later index counts."""
        self._inventory = grammar.inventory
        self._language = language
        self._inflector = Inflector(language)
        self.entries: Mapping[tuple[str, str], WordEntry] = ChainMap(*reversed(indexes))  # type: ignore[arg-type]
        self._heads = {line[0]: line[1:] for line in language.settings.get("head", ())}
        self._words: dict[tuple[str, str], TargetWord] = {}
        self._forms: dict[tuple[str, str, int], tuple[str, Row | None]] = {}
        self._inflecting = union(
            bits for table in language.tables.values() for row in table.rows for bits in row.description.values()
        )

    def remembered(self) -> int:
        return len(self._words) + len(self._forms)

    def forget(self) -> None:
        self._words.clear()
        self._forms.clear()

    def word(self, lemma: str, category: str) -> TargetWord:
        """A lemma that has no entry takes the features of its head word."""
        if (lemma, category) not in self._words:
            marked = lemma.split(" ")
            words = [word.removeprefix(HEAD_MARK) or word for word in marked]
            heads = [index for index, word in enumerate(marked) if word != words[index]]
            heads = heads or self._default_heads(words, category)
            whole = " ".join(words)
            entry = self.entry(whole if (whole, category) in self.entries else words[heads[0]], category)
            description = {self._inventory.features[name]: bits for name, bits in entry.values} if entry else {}
            word = TargetWord(words, heads, category, Change(description), entry.place if entry else None)
            self._words[lemma, category] = word
        return self._words[lemma, category]

    def _default_heads(self, words: list[str], category: str) -> list[int]:
        side, *stops = self._heads.get(category, ("last",))
        if side == "until":
            return list(range(next((i for i, word in enumerate(words) if i and word in stops), len(words))))
        return [0 if side == "first" else len(words) - 1]

    def entry(self, word: str, category: str) -> WordEntry | None:
        """The word's entry, with what it leaves open filled in by the first guess that fits."""
        listed = self.entries.get((word, category))
        for guess in self._language.guesses:
            if guess.category.name == category and re.search(guess.pattern, word):
                values = {feature.name: bits for feature, bits in guess.description.items()}
                if listed is None:
                    return WordEntry(word, category, guess.table, tuple(values.items()), (), 0.0, guess.place)
                values.update(listed.values)
                return listed._replace(table=listed.table or guess.table, values=tuple(values.items()))
        return listed

    def inflect(self, word: TargetWord, bits: int) -> str:
        if len(word.words) == 1 and word.heads:
            return self.form(word.lemma, word.category, bits)[0]
        return " ".join(
            self.form(text, word.category, bits)[0] if index in word.heads else text
            for index, text in enumerate(word.words)
        )

    def form(self, word: str, category: str, bits: int) -> tuple[str, Row | None]:
        """The form that the first fitting row of the word's table gives, and that row."""
        key = (word, category, bits & self._inflecting)
        return self._forms.get(key) or self._forms.setdefault(key, self._new_form(word, category, bits))

    def _new_form(self, word: str, category: str, bits: int) -> tuple[str, Row | None]:
        entry = self.entry(word, category)
        if entry and entry.table:
            table = self._language.tables[entry.table]
            for row in table.rows:
                if all(map(bits.__and__, row.description.values())):
                    return self._inflector.fill(row.template, self._inflector.stems(table, word, entry.stems)), row
        return word, None
