"""Guesses the entry behind an inflected form that the lexicon lacks."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from metal.lexicons._source import key
from metal.notation._entries import WordEntry
from metal.notation._features import union
from metal.terminology._drafts import Drafter


class Lemmatiser:
    def __init__(self, drafter: Drafter) -> None:
        self._drafter = drafter
        self._lexicon = drafter.lexicon
        self._rewrites = [(re.compile(r.pattern), r.replacement) for r in drafter.language.spellings.get("lemmas", ())]
        self._agreeing = drafter.language.setting("agreeing")

    def entry(self, form: str, seen: Mapping[str, Sequence[str]]) -> WordEntry | None:
        """`seen` has all the unlisted forms of the text, each with the words that stood before it.

        The best entry explains the most of those forms, and agrees most often with the words before them.
        """
        lemmas = [pattern.sub(new, form) for pattern, new in self._rewrites if pattern.search(form)]
        best: tuple[tuple[int, bool, int], WordEntry] | None = None
        for lemma in dict.fromkeys([*lemmas, form]):
            for entry in self._drafter.drafts(lemma):
                forms = self._drafter.inflector.spellings(entry.table, entry.lemma, entry.stems)
                if form in forms:
                    met = [text for text in forms if text in seen and self._bits(entry, text)]
                    agreeing = sum(self._agrees(word, entry, text) for text in met for word in seen[text])
                    merit = (len(met), self._drafter.ends_in_word(lemma), agreeing)
                    if form in met and (best is None or merit > best[0]):
                        best = (merit, entry)
        return best[1] if best else None

    def _bits(self, entry: WordEntry, form: str) -> int:
        readings = self._lexicon.readings_of(entry, key(form))
        return union(reading.bits for reading in readings if reading.category.name in self._drafter.categories)

    def _agrees(self, before: str, entry: WordEntry, form: str) -> bool:
        word = self._drafter.language.contractions.get(before.lower(), [(before,)])[0][-1]
        bits = union(r.bits for r in self._lexicon.readings(word) if r.category.name in self._agreeing)
        return entry.category == self._drafter.noun and bool(
            bits & self._bits(entry, form) & self._drafter.inventory.joint
        )
