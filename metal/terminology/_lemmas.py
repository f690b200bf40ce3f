"""Guesses the entry behind an inflected form that the lexicon lacks."""

from __future__ import annotations

import functools
import re
from collections.abc import Mapping, Sequence

from metal.lexicons._source import key
from metal.notation._entries import WordEntry
from metal.notation._features import union
from metal.terminology._drafts import Drafter

WORDS_BEFORE = 3  # that can tell something about a noun
_ENOUGH = 50  # occurrences of a form


class Lemmatiser:
    def __init__(self, drafter: Drafter) -> None:
        self._drafter = drafter
        self._lexicon = drafter.lexicon
        self._rewrites = [(re.compile(r.pattern), r.replacement) for r in drafter.language.spellings.get("lemmas", ())]
        self._agreeing = drafter.language.setting("agreeing")
        self._marker = drafter.marker
        self._plural = drafter.inventory.for_analysis(drafter.plural) if drafter.plural else 0
        self._demand = functools.cache(self._read_demand)

    def entry(self, form: str, seen: Mapping[str, Sequence[Sequence[str]]]) -> WordEntry | None:
        """`seen` has all the unlisted forms of the text, each with the words that stood before it each time.

        The best entry explains the most of those forms, and agrees most often with the words before them.
        """
        lemmas = [pattern.sub(new, form) for pattern, new in self._rewrites if pattern.search(form)]
        best: tuple[tuple[int, int, float], WordEntry] | None = None
        for lemma in dict.fromkeys([*lemmas, form]):
            for entry in self._drafter.drafts(lemma):
                forms = self._drafter.inflector.spellings(entry.table, entry.lemma, entry.stems)
                met = {text: bits for text in forms if text in seen and (bits := self._bits(entry, text))}
                if form in met:
                    agreement = sum(self._agreement(entry, text, bits, seen[text]) for text, bits in met.items())
                    merit = (len(met), self._drafter.head_length(lemma), agreement)
                    if best is None or merit > best[0]:
                        best = (merit, entry)
        return best[1] if best else None

    def _bits(self, entry: WordEntry, form: str) -> int:
        readings = self._lexicon.readings_of(entry, key(form))
        return union(r.bits for r in readings if r.form == form and r.category.name in self._drafter.whole)

    def _agreement(self, entry: WordEntry, form: str, bits: int, contexts: Sequence[Sequence[str]]) -> float:
        """A plural that looks like the lemma fits any gender, so it counts for less."""
        if entry.category != self._drafter.noun:
            return 0.0
        fitting = [both for words in contexts[:_ENOUGH] if (both := bits & self._demand(tuple(words)))]
        return sum(1.0 if form != entry.lemma or both & ~self._plural else 0.5 for both in fitting)

    def _read_demand(self, words: tuple[str, ...]) -> int:
        """The combinations that the determiner, adjectives and preposition among the last words allow; 0 if none."""
        contractions, joint = self._drafter.language.contractions, self._drafter.inventory.joint
        demand = 0
        for word in reversed([part for text in words for part in contractions.get(text.lower(), [(text,)])[0]]):
            readings = self._lexicon.readings(word)
            marker = union(reading.bits for reading in readings if reading.category.name == self._marker)
            bits = marker or union(reading.bits for reading in readings if reading.category.name in self._agreeing)
            if not (demand if marker else demand or joint) & bits:
                break
            demand = (demand or joint) & bits
            if marker:
                break
        return demand
