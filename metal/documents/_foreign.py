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

    @functools.cached_property
    def _vocabulary(self) -> _Vocabulary:
        lingware = self._engine.lingware
        words: set[str] = set()
        function_words: set[str] = set()
        for code in lingware.grammar.languages[lingware.grammar.source].setting("foreign"):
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
        lexicon = self._engine.lingware.lexicon
        if all(word in lexicon for word in _WORD.findall(text)):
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

    def _is_foreign(self, words: Sequence[Token]) -> bool:
        """A word with a capital says little, since names and borrowed terms occur in any language."""
        lexicon = self._engine.lingware.lexicon
        texts = [normal(word.text) for word in words]
        listed = [text.lower() for text in texts if text in lexicon]
        others = [text for text in texts if text not in lexicon]
        if len(others) * 4 < len(texts) or not others:
            return False
        vocabulary = self._vocabulary
        foreign = sum(
            2 if text.lower() in vocabulary.function_words else text.islower() and vocabulary.knows(text)
            for text in others
        )
        native = sum(not vocabulary.knows(text) for text in listed) + sum(
            not vocabulary.knows(text.lower()) and not text.isascii() for text in others
        )
        if not foreign or foreign < native * _OUTWEIGHS:
            return False
        return foreign > 1 or all(vocabulary.knows(text.lower()) for text in others)
