"""The Python interface to incremental translation."""

from __future__ import annotations

import math
import operator

from metal._api import Translator
from metal._errors import MetalError
from metal.documents._segments import foreign_text
from metal.streaming._lattice import Link
from metal.streaming._pace import remembered
from metal.streaming._stream import GraphStream, TextStream


class IncrementalTranslator:
    """Takes words, or the edges of a word graph, one at a time, and has a translation ready at any moment.

    `translator` is a target's code, or a `Translator` whose lingware and terminology are to be used.
    """

    def __init__(self, translator: Translator | str = "en") -> None:
        self._translator = Translator(translator) if isinstance(translator, str) else translator
        self._engine, self._target = self._translator._engine, self._translator._target
        self._stream: TextStream | GraphStream | None = None

    def add(self, word: str) -> None:
        """Add the next word or words, after a space."""
        _check_word(word)
        with self._translator._lock:
            stream = self._stream = self._stream or TextStream(self._engine, self._target)
            if not isinstance(stream, TextStream):
                raise MetalError("words cannot follow edges; call finish() first")
            stream.update(" ".join([stream.text, *word.split()]).lstrip())

    def add_edge(self, start: int, end: int, word: str, score: float = 0.0) -> None:
        """Add a recogniser's hypothesis between two points in time, such as frame numbers.

        `score` is a natural logarithm: higher is better. An empty word is silence.
        """
        _check_word(word)
        link = Link(operator.index(start), operator.index(end), word, float(score))
        if link.start >= link.end:
            raise MetalError(f"the edge {word!r} must end after it starts, but runs from {start} to {end}")
        if not math.isfinite(link.score):
            raise MetalError(f"the score of the edge {word!r} must be a finite number, not {score}")
        with self._translator._lock:
            stream = self._stream = self._stream or GraphStream(self._engine, self._target)
            if not isinstance(stream, GraphStream):
                raise MetalError("edges cannot follow words; call finish() first")
            stream.links.append(link)

    def best(self) -> str:
        """The best translation of all that has been added. Later input may change any part of its last sentence."""
        with self._translator._lock:
            return self._stream.best().translation if self._stream else ""

    def finish(self) -> str:
        """The translation of the whole, as if it had been given at once. The next word or edge begins a new text."""
        with self._translator._lock:
            stream, self._stream = self._stream, None
            if stream is None:
                return ""
            if isinstance(stream, GraphStream):
                return remembered(self._engine, stream.finish()).translation
            if not foreign_text(self._engine).find(stream.text, ())[0]:
                return stream.finish().translation
        return self._translator.translate(stream.text)


def _check_word(word: object) -> None:
    if not isinstance(word, str):
        raise TypeError(f"the word must be a str, not {type(word).__name__}")
