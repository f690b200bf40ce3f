"""Finds text that is not in the source language, by what the lexicons know."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

from metal._engine import Engine
from metal.analysis._tokens import Token, normal

Range = tuple[int, int]

_WORD = re.compile(r"[^\W\d_]{2,}")
_QUOTED = re.compile(r"""(?<!\w)(?:[„“"»«‚›]([^„“”"»«‹›]+)[“”"«»‘‹]|\(([^()]+)\))""")
_OUTWEIGHS = 4  # foreign words for each word that only the source language has
_ENDING, _SHORTEST_STEM = 3, 4  # an inflected form differs from its lemma by about so many last letters


class _Vocabulary(NamedTuple):
    words: frozenset[str]
    function_words: frozenset[str]

    def knows(self, word: str) -> bool:
        stems = (word[:-cut] for cut in range(1, _ENDING + 1) if len(word) - cut >= _SHORTEST_STEM)
        return word in self.words or any(stem in self.words for stem in stems)


class ForeignText:
    """The languages to look for are those that the source language's `foreign` setting names."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._language = engine.lingware.grammar.languages[engine.lingware.grammar.source]

    @functools.cached_property
    def _vocabulary(self) -> _Vocabulary:
        lingware = self._engine.lingware
        words: set[str] = set()
        function_words: set[str] = set()
        for code in self._language.setting("foreign"):
            if code in lingware.target_codes:
                target = lingware.target(code)
                minor = target.language.setting("minor")
                words.update(_WORD.findall(" ".join(entry.target for entry in target.transfers.entries()).lower()))
                function_words.update(lemma for lemma, category in target.lexicon.entries if category in minor)
                words.update(lemma.lower() for lemma, _ in target.lexicon.entries)
                words.update(form for entry in target.lexicon.entries.values() for _, form in entry.stems)
                words.update(row.template for table in target.language.tables.values() for row in table.rows)
        return _Vocabulary(frozenset(words), frozenset(function_words))

    def find(self, text: str, protected: Sequence[Range], phrases: Sequence[Range] = ()) -> tuple[list[Range], bool]:
        """The foreign sentences, quotations, brackets and `phrases` of a text, and whether they are all of it."""
        if all(map(self._is_native, _WORD.findall(text))):
            return [], False
        phrases = [*phrases, *(found.span(found.lastindex or 0) for found in _QUOTED.finditer(text))]
        ranges: list[Range] = []
        everything = True
        for sentence in self._engine.analyser.tokeniser.sentences(text, protected):
            words = [token for token in sentence if not token.pattern and _WORD.search(token.text)]
            if self._is_foreign(words):
                last = next(token for token in reversed(sentence) if token.pattern or token is words[-1])
                ranges.append((sentence[0].start, last.end))
                continue
            everything = everything and not words
            for start, end in phrases:
                if start < sentence[-1].end and end > sentence[0].start:
                    inside = [word for word in words if start <= word.start and word.end <= end]
                    if len(inside) > 1 and self._is_foreign(inside):
                        ranges.append((inside[0].start, inside[-1].end))
        return ranges, everything and bool(ranges)

    def _is_native(self, word: str) -> bool:
        """Whether the source language has the word as it is written: a small "not" is not the noun "Not"."""
        if word not in self._engine.lingware.lexicon:
            return word.lower() in self._language.contractions
        readings = self._engine.analyser.words.listed(word) if word.islower() else []
        return not readings or not all(reading.capitalised for reading in readings)

    def _is_foreign(self, words: Sequence[Token]) -> bool:
        """A word with a capital says little, since names and borrowed terms occur in any language."""
        texts = [normal(word.text) for word in words]
        others = [text for text in texts if not self._is_native(text)]
        if len(others) * 4 < len(texts) or not others:
            return False
        vocabulary = self._vocabulary
        foreign = sum(
            2 if text.lower() in vocabulary.function_words else text.islower() and vocabulary.knows(text)
            for text in others
        )
        strange = [text for text in texts if not vocabulary.knows(text.lower())]
        native = sum(self._is_native(text) or not text.isascii() for text in strange)
        return foreign > 0 and foreign >= native * _OUTWEIGHS and (foreign > 1 or all(map(str.islower, strange)))
