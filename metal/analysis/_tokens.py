"""Cuts text into tokens and sentences, by the patterns and abbreviations of the lingware."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from metal.lexicons._source import SourceLexicon, first_piece
from metal.notation._model import Grammar, Pattern

_INVISIBLE = dict.fromkeys(map(ord, "\xad\u200b\u2060\ufeff"))
_MAX_TOKENS = 400  # in one sentence; a longer run of text is analysed in stretches
_MAX_KEPT = 2000  # characters
_PIECE = re.compile(r"\w+|\S")


class Token(NamedTuple):
    text: str
    start: int
    end: int
    pattern: Pattern | None = None  # if its shape says what it is; otherwise it is looked up


def normal(text: str) -> str:
    """The text as the lexicon would spell it: composed, with single spaces and no invisible characters."""
    if text.isalpha() and (text.isascii() or unicodedata.is_normalized("NFC", text)):
        return text
    return " ".join(unicodedata.normalize("NFC", text).translate(_INVISIBLE).split()) or text


class Tokeniser:
    def __init__(self, grammar: Grammar, lexicon: SourceLexicon) -> None:
        language = grammar.languages[grammar.source]
        self._lexicon = lexicon
        self._patterns = {f"t{number}": pattern for number, pattern in enumerate(language.tokens)}
        shapes = [f"(?P<{name}>{pattern.pattern})" for name, pattern in self._patterns.items()]
        self._next = re.compile("(?=\\S)(?:" + "|".join([*shapes, language.single("word") or r"\w+", r"\S"]) + ")")
        category = grammar.inventory.categories.get(language.single("protected"), grammar.conventions.word)
        self._protected = Pattern("", category, {}, None, 0.0, category.place)
        self._ends = frozenset(language.setting("sentence-end"))
        self._closing = frozenset(language.setting("closing"))
        self._capitalised = frozenset(language.setting("capitalised"))
        self._kept: tuple[str, tuple[tuple[int, int], ...], list[Token]] = "", (), []

    def tokens(self, text: str, protected: Sequence[tuple[int, int]] = ()) -> Iterator[Token]:
        """Each protected range of the text becomes one token that is never translated."""
        position = 0
        for start, end in sorted(protected):
            yield from self._stretch(text, position, start)
            yield Token(text[start:end], start, end, self._protected)
            position = end
        yield from self._stretch(text, position, len(text))

    def _stretch(self, text: str, position: int, limit: int) -> Iterator[Token]:
        while found := self._next.search(text, position, limit):
            start, end = found.span()
            end = max(end, start + 1)
            longer = self._abbreviation(text, start, end, limit) if "." in text[start : end + 1] else 0
            position = longer or end
            pattern = None if longer else self._patterns.get(found.lastgroup or "")
            yield Token(text[start:position], start, position, pattern)

    def _abbreviation(self, text: str, start: int, end: int, limit: int) -> int:
        """Where the longest listed word with a full stop ends, if it covers the token; otherwise 0."""
        longest = self._lexicon.phrases.get(first_piece(text[start:end]))
        if not longest:
            return 0
        stops = [piece.end() for piece in _PIECE.finditer(text, start, min(limit, start + longest + 4))]
        for stop in reversed(stops):
            if stop >= end and text[stop - 1] == "." and normal(text[start:stop]) in self._lexicon:
                return stop
        return 0

    def sentences(self, text: str, protected: Sequence[tuple[int, int]] = ()) -> Iterator[list[Token]]:
        sentence: list[Token] = []
        for token in self._kept_tokens(text, protected):
            if sentence and (len(sentence) >= _MAX_TOKENS or self._begins(token, sentence)):
                yield sentence
                sentence = []
            sentence.append(token)
        if sentence:
            yield sentence

    def _kept_tokens(self, text: str, protected: Sequence[tuple[int, int]]) -> Iterable[Token]:
        """A segment is cut up twice in a row: to find its language, and to translate it."""
        if len(text) > _MAX_KEPT:
            return self.tokens(text, protected)
        if self._kept[:2] != (text, tuple(protected)):
            self._kept = text, tuple(protected), list(self.tokens(text, protected))
        return self._kept[2]

    def _begins(self, token: Token, before: list[Token]) -> bool:
        if token.start == before[-1].end:
            return False
        last = before[-1].text
        if last in self._closing:
            last = next((t.text for t in reversed(before) if t.text not in self._closing), "")
        if last in self._ends:
            return token.text not in self._ends and not (
                token.text[0].islower() and normal(token.text) in self._lexicon
            )
        if last[-1:] not in self._ends or not token.text.istitle() or before[-1].pattern:
            return False
        readings = self._lexicon.readings(normal(token.text))  # after an abbreviation, only a telling capital counts
        return bool(readings) and all(r.form.islower() and r.category.name not in self._capitalised for r in readings)
