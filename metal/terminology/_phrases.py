"""Inflects a noun term of several words: its head declines, and the adjectives before the head agree with it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from metal.lexicons._source import Reading, key
from metal.notation._entries import WordEntry
from metal.terminology._drafts import Drafter, possible_lemmas


class NounPhrases:
    def __init__(self, drafter: Drafter) -> None:
        self._drafter = drafter
        self._lexicon = drafter.lexicon
        self._inventory = drafter.inventory
        self._adjective = next(iter(drafter.language.setting("agreeing")), "")
        self._agreeing: dict[str, dict[str, int]] = {}

    def head(self, words: Sequence[str]) -> int | None:
        """The last of the first run of words with capitals: "rote Taste", "USB Kabel", "Stand der Technik"."""
        capital = [not word.islower() and any(map(str.isalpha, word)) for word in words]
        index = next((index for index, is_capital in enumerate(capital) if is_capital), None)
        if index == 0 and words[1].islower() and all(map(self._is_adjective, words[:2])):
            index = next((index for index in range(2, len(words)) if capital[index]), 0)
        while index is not None and index + 1 < len(words) and capital[index + 1] and words[index + 1][1:].islower():
            index += 1
        return index

    def _is_adjective(self, word: str) -> bool:
        categories = {reading.category.name for reading in self._lexicon.readings(word)}
        return self._adjective in categories or (word.islower() and not categories)

    def readings(
        self, words: Sequence[str], head: int, entries: Sequence[WordEntry], term: WordEntry
    ) -> Iterator[Reading]:
        """`entries` are those of the head. Each reading has `term` as its entry."""
        joint = self._inventory.joint
        beginnings = {"": joint}
        for word in words[:head]:
            forms = self._forms(word, listed_only=not word.islower()) or {word: joint}
            if word in forms and word.istitle() and self._is_adjective(word.lower()) and word.lower() in self._lexicon:
                forms = forms | {word.lower(): joint}  # a list's capital on an adjective that does not agree
            beginnings = {
                f"{beginning}{form} ": both
                for beginning, mask in beginnings.items()
                for form, bits in forms.items()
                if (both := mask & bits)
            }
        ending = "".join(f" {word}" for word in words[head + 1 :])
        for entry in entries:
            for text in self._drafter.inflector.spellings(entry.table, entry.lemma, entry.stems):
                for noun in self._lexicon.readings_of(entry, key(text)):
                    for beginning, mask in beginnings.items():
                        if noun.category.name == term.category and noun.bits & mask:
                            form = beginning + noun.form + ending
                            yield Reading(term, noun.category, noun.bits & (mask | ~joint), form, "")

    def _forms(self, word: str, listed_only: bool) -> dict[str, int]:
        """The forms that differ from the word only in agreement, each with the combinations that it agrees with."""
        identity = word.lower() if listed_only else word.upper()
        if identity not in self._agreeing:
            small = word.lower()
            entries = [r.entry for r in self._lexicon.readings(small) if r.category.name == self._adjective]
            if not listed_only and small not in self._lexicon:
                lemmas = possible_lemmas(small, self._drafter.language)
                entries = [entry for lemma in lemmas for entry in self._drafter.drafts(lemma, self._adjective)]
            self._agreeing[identity] = next(filter(None, (self._like(entry, small) for entry in entries)), {})
        return self._agreeing[identity]

    def _like(self, entry: WordEntry, word: str) -> dict[str, int]:
        kinds: dict[object, dict[str, int]] = {}
        for form in self._lexicon.forms(entry):
            category = form.category.name if form.category else entry.category
            if category == self._adjective and any(feature.dimension for feature in form.description):
                kind = frozenset(item for item in form.description.items() if not item[0].dimension)
                forms = kinds.setdefault(kind, {})
                joint = self._inventory.for_analysis(form.description) & self._inventory.joint
                forms[form.text] = forms.get(form.text, 0) | joint
        return next((forms for forms in kinds.values() if word in forms), {})
