"""Finds text that is not in the source language, by what the lingware knows of both languages."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from pathlib import Path

from metal._engine import Engine
from metal.analysis._tokens import Token, normal

Range = tuple[int, int]

_WORD = re.compile(r"[^\W\d_]{2,}")
_QUOTED = re.compile(r"""(?<!\w)(?:[„“"»«‚›]([^„“”"»«‹›]+)[“”"«»‘‹]|\(([^()]+)\))""")
_ENDING, _SHORTEST_STEM = 3, 4  # an inflected form differs from its lemma by about so many last letters
# How strongly a word speaks for the foreign language or, if negative, for the source language.
_COMMON, _FOREIGN, _LIKELY_NATIVE, _NATIVE = 2, 1, -1, -4


class ForeignText:
    """The languages to look for are those that the source language's `foreign` setting names."""

    def __init__(self, engine: Engine) -> None:
        lingware = engine.lingware
        self._engine = engine
        self._language = lingware.grammar.languages[lingware.grammar.source]
        self._codes = [code for code in self._language.setting("foreign") if code in lingware.target_codes]
        languages = [lingware.grammar.languages[code] for code in self._codes]
        self._common = {word for language in languages for word in language.setting("common-words")}
        self._function_categories = {name for language in languages for name in language.setting("minor")}

    @functools.cached_property
    def _vocabulary(self) -> set[str]:
        return self._engine.lingware.derived(Path(__file__).read_text("utf-8"), self._collect_vocabulary)

    def _collect_vocabulary(self) -> set[str]:
        words = set(self._common)
        whole = set(self._language.setting("word-categories"))
        for target in map(self._engine.lingware.target, self._codes):
            lemmas = [entry.target for entry in target.transfers.entries() if entry.category in whole]
            for entry in target.lexicon.entries.values():
                lemmas += [entry.lemma, *(form for _, form in entry.stems)]
            words.update(_WORD.findall(" ".join(lemmas).lower()))
        return words

    def prepare(self) -> None:
        """Do now what the first unknown word would have to wait for."""
        self._is_known("")

    def find(self, text: str, protected: Sequence[Range], phrases: Sequence[Range] = ()) -> tuple[list[Range], bool]:
        """The foreign sentences, quotations, brackets and `phrases` of a text, and whether they are all of it."""
        if not self._codes or not self._is_doubtful(_WORD.findall(text), 0):
            return [], False
        ahead = sorted(
            [*phrases, *(found.span(found.lastindex or 0) for found in _QUOTED.finditer(text))], reverse=True
        )
        phrases = []
        ranges: list[Range] = []
        everything = True
        for sentence in self._engine.analyser.tokeniser.sentences(text, protected):
            words = [token for token in sentence if not token.pattern and _WORD.search(token.text)]
            phrases = [phrase for phrase in phrases if phrase[1] > sentence[0].start]
            while ahead and ahead[-1][0] < sentence[-1].end:
                phrases.append(ahead.pop())
            if self._is_foreign(words):
                last = next(token for token in reversed(sentence) if token.pattern or token is words[-1])
                ranges.append((sentence[0].start, last.end))
                continue
            everything = everything and not words
            for start, end in phrases:
                inside = [word for word in words if start <= word.start and word.end <= end]
                if len(inside) > 1 and self._is_foreign(inside):
                    ranges.append((inside[0].start, inside[-1].end))
        return ranges, everything and bool(ranges)

    def _is_listed(self, word: str) -> bool:
        """Whether the source language has the word as it is written: a small "not" is not the noun "Not"."""
        if word not in self._engine.lingware.lexicon:
            return word.lower() in self._language.contractions
        readings = self._engine.analyser.words.listed(word) if word.islower() else []
        return not readings or not all(reading.capitalised for reading in readings)

    def _all_common(self, words: Sequence[str]) -> bool:
        return len(words) > 1 and all(word.lower() in self._common for word in words)

    def _is_doubtful(self, words: Sequence[str], share: float) -> bool:
        """A quick test that most text passes: more than this share of the words is not in the source lexicon."""
        return sum(not self._is_listed(word) for word in words) > share * len(words) or self._all_common(words)

    def _is_known(self, word: str) -> bool:
        stems = (word[:-cut] for cut in range(1, _ENDING + 1) if len(word) - cut >= _SHORTEST_STEM)
        return word in self._vocabulary or any(stem in self._vocabulary for stem in stems)

    def _evidence(self, word: str) -> int:
        """A word with a capital says little, since names and borrowed terms occur in any language."""
        small = word.lower()
        if small in self._common:
            return 0 if self._is_listed(word) else _COMMON
        if self._is_listed(word):
            if small not in self._vocabulary:
                return _LIKELY_NATIVE if self._is_known(small) else _NATIVE
            readings = self._engine.lingware.lexicon.readings(word)
            return _LIKELY_NATIVE * 2 * any(r.category.name in self._function_categories for r in readings)
        parts = _WORD.findall(word)
        if parts != [word]:
            return min(map(self._evidence, parts), default=0)
        if self._is_known(small):
            return _FOREIGN * word.islower()
        composed = any(reading.capitalised is not None for reading in self._engine.analyser.words.unlisted(word))
        return _LIKELY_NATIVE * (composed + (not word.isascii()))

    def _is_foreign(self, tokens: Sequence[Token]) -> bool:
        words = [normal(token.text) for token in tokens]
        if not self._is_doubtful(words, 0.2):
            return False
        evidence = [self._evidence(word) for word in words]
        if any(evidence):
            return sum(evidence) > (0 if min(evidence) >= 0 else 1)
        known = [word for word in words if word in self._vocabulary]
        return self._all_common(words) or (len(known) > 1 and all(map(str.islower, words)))
