"""What a format sees of the engine: the segments of one document, translated in their order."""

from __future__ import annotations

import collections
import functools
import itertools
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from metal._engine import Context, Engine, Result
from metal.analysis._tokens import normal
from metal.documents._foreign import ForeignText, Range
from metal.documents._guard import guarded
from metal.generation._text import Piece, text_of

_NO_BREAK_SPACES = ("\xa0", "\u202f")
_MAX_TRIED = 400  # characters of a text that is analysed just to see whether it is a sentence


class Segment(NamedTuple):
    """One segment in one target, as plain data."""

    record: dict[str, Any]  # as `--json` prints it
    glossary: Sequence[str] = ()
    foreign: bool = False  # it was not in the source language, and stays
    warnings: Sequence[str] = ()


class Request(NamedTuple):
    """A segment as a format hands it over."""

    text: str
    targets: Sequence[str]
    protected: Sequence[Range]
    phrases: Sequence[Range]


Answer = list[tuple[Segment, list[Piece]]]  # for each target


@functools.lru_cache(maxsize=4)
def foreign_text(engine: Engine) -> ForeignText:
    return ForeignText(engine)


def _merged(ranges: Sequence[Range]) -> list[Range]:
    merged: list[Range] = []
    for start, end in sorted(ranges):
        if merged and start < merged[-1][1]:
            merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
        else:
            merged.append((start, end))
    return merged


def _loosen_spaces(pieces: Sequence[Piece]) -> None:
    """A no-break space beside a number or within a name still has its reason. Between translated words it has none."""
    for before, piece in itertools.pairwise(pieces):
        if piece.space in _NO_BREAK_SPACES and not any(map(str.isdigit, before.text + piece.text)):
            piece.space = " " if any(p.leaf and p.leaf.target for p in (before, piece)) else piece.space


def _results(
    engine: Engine, text: str, targets: Sequence[str], context: Context, kept: Sequence[Range]
) -> list[Result]:
    results = engine.translate(text, targets, context, kept)
    ranges = set(kept)
    for result in results:
        for piece in result.pieces:
            if (piece.start, piece.end) in ranges:
                piece.text = text[piece.start : piece.end]
        _loosen_spaces(result.pieces)
    return results


def translate_segment(
    engine: Engine,
    text: str,
    targets: Sequence[str],
    context: Context | None = None,
    protected: Sequence[Range] = (),
    phrases: Sequence[Range] = (),
) -> Answer:
    """For each target. Whatever is not in the source language stays, and the `phrases` are judged on their own."""
    foreign, everything = foreign_text(engine).find(text, protected, phrases)
    if foreign and any(own.memory.segment(text) for own in (engine, *engine.others.values())):
        foreign, everything = [], False
    if everything:
        results = [
            Result(text, target, analysis="partial", pieces=[Piece(text, 0, len(text), "")]) for target in targets
        ]
    else:
        context = {} if context is None else context
        results = guarded(
            engine, functools.partial(_results, engine), text, targets, context, _merged([*protected, *foreign])
        )
    return [
        (Segment(result.record(), result.glossary, everything, result.warnings), result.pieces) for result in results
    ]


class Segments:
    """A format goes through its document once for each target, but each segment is analysed only once.

    `progress` is told the length of each segment that has been analysed.
    """

    def __init__(self, engine: Engine, targets: Sequence[str], progress: Callable[[int], object] | None = None) -> None:
        grammar = engine.lingware.grammar
        self.source = grammar.source
        self.target = targets[0]  # of the present pass
        self.languages = grammar.languages
        self.done: list[Segment] = []
        self._engine = engine
        self._targets = targets
        self._progress = progress
        self._context: Context = {}
        self._waiting: dict[tuple[str, str, tuple[Range, ...]], collections.deque[list[Piece]]] = {}
        language = grammar.languages[self.source]
        self._ends = (*language.setting("sentence-end"), ":")
        self._capitalised = language.setting("capitalised")
        self._closing = "".join(language.setting("closing"))

    def pieces(self, text: str, protected: Sequence[Range] = (), phrases: Sequence[Range] = ()) -> list[Piece]:
        if waiting := self._waiting.get((self.target, text, tuple(protected))):
            return waiting.popleft()
        targets = self._targets[self._targets.index(self.target) :]
        results = self.answer(Request(text, targets, tuple(protected), tuple(phrases)))
        self.done += [segment for segment, _ in results]
        for target, (_, pieces) in zip(targets[1:], results[1:], strict=True):
            without_trees = [Piece(piece.text, piece.start, piece.end, piece.space) for piece in pieces]
            self._waiting.setdefault((target, text, tuple(protected)), collections.deque()).append(without_trees)
        if self._progress:
            self._progress(len(text))
        return results[0][1]

    def answer(self, request: Request) -> Answer:
        text, targets, protected, phrases = request
        return translate_segment(self._engine, text, targets, self._context, protected, phrases)

    def translate(self, text: str) -> str:
        """Text without markup. The space around it stays."""
        core = text.strip()
        if not any(map(str.isalnum, core)):
            return text
        start = text.index(core)
        return text[:start] + text_of(self.pieces(core)) + text[start + len(core) :]

    def gloss(self, phrase: str) -> str:
        """The translation of a phrase on its own, which is no segment of the document."""
        return guarded(self._engine, self._engine.translate, phrase, [self.target], {}, [])[0].translation

    def is_listed(self, word: str) -> bool:
        return normal(word) in self._engine.lingware.lexicon

    def ends_sentence(self, text: str) -> bool:
        text = text.rstrip().rstrip(self._closing)
        if not text.endswith(self._ends):
            return False
        words = text[-40:].split()
        return not any(len(tail) > 1 and self.is_listed(tail) for tail in (words[-1], " ".join(words[-2:])))

    def begins_sentence(self, text: str) -> bool:
        """Whether the first word has a capital that it would not have inside a sentence."""
        word = "".join(text.split()[:1])
        readings = self._engine.lingware.lexicon.readings(normal(word)) if word.istitle() else []
        return bool(readings) and all(r.form.islower() and r.category.name not in self._capitalised for r in readings)

    def runs_on(self, line: str, rest: str) -> bool:
        """Whether a sentence goes on across a line break. `rest` reaches at least to the end of a sentence, if any."""
        line, rest = line.strip(), rest.strip()
        if not line or not rest or self.ends_sentence(line):
            return False
        if line.endswith(","):
            return True
        analyser = self._engine.analyser
        ending = next(analyser.tokeniser.sentences(rest[:_MAX_TRIED]), [])
        if not ending or not self.ends_sentence(rest[: ending[-1].end]):
            return False
        if rest[0].islower() and self.is_listed(ending[0].text):
            return True
        if self.begins_sentence(rest):
            return False
        *_, joined = analyser.tokeniser.sentences(f"{line[-_MAX_TRIED:]} {rest[: ending[-1].end]}")
        *_, beginning = analyser.tokeniser.sentences(line[-_MAX_TRIED:])
        dangles = beginning[-1].text.islower() or self.begins_sentence(beginning[-1].text)
        return analyser.analyse(joined).full and (
            dangles or not (analyser.analyse(beginning).full and analyser.analyse(ending).full)
        )


class Counting(Segments):
    """Translates nothing, and adds up how much there is to translate."""

    length = 0

    def pieces(self, text: str, protected: Sequence[Range] = (), phrases: Sequence[Range] = ()) -> list[Piece]:
        self.length += len(text)
        return [Piece(text, 0, len(text), "")]
