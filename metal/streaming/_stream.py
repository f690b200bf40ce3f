"""A text or a word graph that is still arriving, and its best translation so far."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from metal._engine import Engine, Result
from metal.analysis._tokens import Token
from metal.generation._text import Piece
from metal.integration._discourse import Discourse
from metal.streaming._ground import GroundMaker
from metal.streaming._lattice import Lattice, Link
from metal.streaming._sentence import Sentence

_OPEN_SENTENCES = 2  # the last ones, whose borders later words can still move, keep their charts


@dataclass
class _Part:
    tokens: Sequence[Token]
    gap: str  # the space before it
    sentence: Sentence | None = None
    done: tuple[Result, Discourse] | None = None  # its translation, and what has been mentioned by its end


class TextStream:
    """Only the sentences that a change touches are analysed again, and those only from where their words differ."""

    def __init__(self, engine: Engine, target: str) -> None:
        self.text = ""
        self._engine = engine.others.get(target, engine)
        self._target = target
        self._parts: list[_Part] = []
        self._beginning = Discourse()

    @property
    def sentences(self) -> list[Sentence]:
        """Those that still have their charts."""
        return [part.sentence for part in self._parts if part.sentence]

    def update(self, text: str) -> None:
        """Take the whole text as it now is, and parse what is new."""
        same = len(self.text) if text.startswith(self.text) else len(os.path.commonprefix([self.text, text]))
        first = len(self._parts)
        while first and self._parts[first - 1].tokens[0].start >= same:
            first -= 1
        self.text = text
        self._cut(max(0, first - _OPEN_SENTENCES))
        if self._parts:
            self._settle(len(self._parts) - 1)
            self._sentence(self._parts[-1]).parser.advance()

    def best(self) -> Result:
        if not self._parts:
            return self._joined([])
        discourse, last = self._settle(len(self._parts) - 1), self._parts[-1]
        sentence, result = self._sentence(last), Result(self.text, self._target)
        edges, full = sentence.parser.so_far()
        sentence.add_rough(result, edges, discourse, last.gap)
        result.analysis = "full" if full else "partial"
        return self._joined([*(part.done[0] for part in self._parts[:-1] if part.done), result])

    def finish(self) -> Result:
        """What the engine makes of the whole text. A token such as a quoted command may reach far back."""
        if pieces := self._engine.memory.segment(self.text):
            return Result(self.text, self._target, "memory", pieces)
        if len(self._parts) > _OPEN_SENTENCES:
            self._cut(0)
        self._settle(len(self._parts))
        return self._joined([part.done[0] for part in self._parts if part.done])

    def _tokenised(self, position: int) -> Iterator[tuple[list[Token], str]]:
        offset = position
        for tokens in self._engine.analyser.tokeniser.sentences(self.text[offset:]):
            if offset:
                tokens = [Token(text, start + offset, end + offset, pattern) for text, start, end, pattern in tokens]
            yield tokens, self.text[position : tokens[0].start]
            position = tokens[-1].end

    def _cut(self, first: int) -> None:
        """Find the sentences again, from this one on."""
        old = self._parts[first:]
        del self._parts[first:]
        changed = False
        for index, (tokens, gap) in enumerate(self._tokenised(self._parts[-1].tokens[-1].end if first else 0)):
            part = old[index] if index < len(old) else _Part((), "")
            changed = changed or (part.tokens, part.gap) != (tokens, gap)
            self._parts.append(_Part(tokens, gap, part.sentence) if changed else part)

    def _sentence(self, part: _Part) -> Sentence:
        if part.sentence is None:
            self._engine.bound_memory()
        if part.sentence is None or part.sentence.parser.analyser is not self._engine.analyser:
            part.sentence = Sentence(self._engine)
        if part.sentence.tokens is not part.tokens:
            part.sentence.read(part.tokens)
        return part.sentence

    def _settle(self, count: int) -> Discourse:
        """Translate so many sentences for good, and return what they have mentioned."""
        first = count
        while first and not self._parts[first - 1].done:
            first -= 1
        done = self._parts[first - 1].done if first else None
        discourse = done[1] if done else self._beginning
        for index in range(first, count):
            part, result, discourse = self._parts[index], Result(self.text, self._target), discourse.copy()
            if not self._engine.add_remembered(result, part.tokens, part.gap):
                sentence = self._sentence(part)
                sentence.add_whole(result, sentence.parser.analysis(), discourse, part.gap)
            result.source, part.done = "", (result, discourse)
            if index >= _OPEN_SENTENCES:
                self._parts[index - _OPEN_SENTENCES].sentence = None
        return discourse

    def _joined(self, parts: Sequence[Result]) -> Result:
        whole = Result(self.text, self._target)
        for part in parts:
            whole.pieces += part.pieces
            whole.trees += part.trees
            whole.unknown += [word for word in part.unknown if word not in whole.unknown]
        kinds = {part.analysis for part in parts}
        whole.analysis = "partial" if "partial" in kinds else "memory" if kinds == {"memory"} else "full"
        position = self._parts[-1].tokens[-1].end if self._parts else 0
        if position < len(self.text):
            whole.pieces.append(Piece("", len(self.text), len(self.text), self.text[position:]))
        return whole


class GraphStream:
    """The graph begins at the lowest vertex, and ends at the highest that can be reached from there."""

    def __init__(self, engine: Engine, target: str) -> None:
        self.links: list[Link] = []
        self.sentence = Sentence(engine, branching=True)
        self._engine = engine
        self._target = target
        self._beginning = Discourse()

    def reached(self) -> set[int]:
        links = sorted(self.links)
        vertices = {links[0].start}
        for link in links:
            if link.start in vertices:
                vertices.add(link.end)
        return vertices

    def best(self) -> Result:
        result = Result("", self._target)
        if self._hear(None):
            edges, full = self.sentence.parser.so_far()
            self.sentence.add_rough(result, edges, self._beginning)
            result.analysis = "full" if full else "partial"
        return result

    def finish(self, end: int | None = None) -> Result:
        result = Result("", self._target)
        if self._hear(end):
            self.sentence.add_whole(result, self.sentence.parser.analysis(), Discourse())
        return result

    def _hear(self, end: int | None) -> bool:
        """Whether anything has been said."""
        if not self.sentence.parser.graph:
            self._engine.bound_memory()
        if self.sentence.parser.analyser is not self._engine.analyser:
            self.sentence = Sentence(self._engine, branching=True)
        reached = self.reached()
        lattice = Lattice(self.links, min(reached), max(reached) if end is None else end)
        self.sentence.hear(GroundMaker(self._engine, lattice).ground())
        return bool(self.sentence.parser.graph)
