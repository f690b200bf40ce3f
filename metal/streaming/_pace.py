"""Translation that can be stopped at any time: word for word at first, then by phrases, then by clauses."""

from __future__ import annotations

import contextlib
import gc
import math
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from metal._engine import Context, Engine, Result
from metal.analysis._edges import Edge
from metal.generation._text import Piece
from metal.integration._discourse import Discourse
from metal.streaming._ground import DEFAULT_WEIGHT, GroundMaker
from metal.streaming._lattice import Lattice
from metal.streaming._parser import Check, Offer, best_cover, unhurried
from metal.streaming._sentence import Sentence


class _OutOfTime(Exception):
    pass


class _Work:
    """A sentence, and which of its edges have been translated."""

    def __init__(self, sentence: Sentence, gap: str, check: Check, remembered: bool = False) -> None:
        self.sentence = sentence
        self.gap = gap
        self.remembered = remembered
        self.translated: list[list[Offer]] = [[] for _ in sentence.parser.graph]
        self.words = sentence.parser.words()
        sentence.parser.check = check

    def translate(self, cover: Sequence[Edge], context: Context, check: Check) -> None:
        for edge in cover:
            check()
            for target, discourse in context.items():
                self.sentence.piece(edge, target, discourse)
            lone = (offer for offer in self.words[edge[3] - 1] if offer[1] is edge)
            self.translated[edge[3] - 1].append(next(lone, (edge[0], edge)))


@dataclass
class Pace:
    """`deadline` is the seconds that each segment or lattice may take. The word-for-word layer is always finished.

    Setting `interrupted`, from a signal handler or another thread, is as if every deadline had passed.
    """

    deadline: float | None = None
    partial: bool = False
    weight: float = DEFAULT_WEIGHT  # of a recogniser's scores against the grammar's
    clock: Callable[[], float] = time.monotonic
    interrupted: bool = False

    def translate(
        self, engine: Engine, text: str, targets: Sequence[str], context: Context, protected: Sequence[tuple[int, int]]
    ) -> list[Result]:
        with self._timed(engine) as check:
            works, position = [], 0
            for tokens in engine.analyser.tokeniser.sentences(text, protected):
                sentence = Sentence(engine, self.partial)
                sentence.read(tokens)
                remembered = engine.memory.piece(text, tokens[0].start, tokens[-1].end, "") is not None
                works.append(_Work(sentence, text[position : tokens[0].start], check, remembered))
                position = tokens[-1].end
            results = self._results(engine, works, [Result(text, target) for target in targets], context, check)
            for result in results if position < len(text) else ():
                result.pieces.append(Piece("", len(text), len(text), text[position:]))
            return results

    def translate_lattice(self, engine: Engine, lattice: Lattice, targets: Sequence[str]) -> list[Result]:
        """The source of each result is the path that was chosen."""
        if engine.others and (len(targets) > 1 or targets[0] in engine.others):
            return [self.translate_lattice(engine.others.get(t, engine), lattice, [t])[0] for t in targets]
        with self._timed(engine) as check:
            sentence = Sentence(engine, self.partial, branching=True)
            sentence.hear(GroundMaker(engine, lattice, self.weight).ground())
            works = [_Work(sentence, "", check)] if sentence.parser.graph else []
            results = self._results(engine, works, [Result("", target) for target in targets], {}, check)
        return [remembered(engine, result) for result in results]

    @contextlib.contextmanager
    def _timed(self, engine: Engine) -> Iterator[Check]:
        """The garbage collector waits, since one of its rounds can take longer than a deadline."""
        limit = math.inf if self.deadline is None else self.clock() + self.deadline

        def check() -> None:
            if self.interrupted or self.clock() >= limit:
                raise _OutOfTime

        pauses = self.deadline is not None and gc.isenabled()
        if pauses:
            gc.disable()
        try:
            engine.bound_memory()
            yield check
        finally:
            if pauses:
                gc.enable()

    def _results(
        self, engine: Engine, works: Sequence[_Work], results: list[Result], context: Context, check: Check
    ) -> list[Result]:
        earlier = {result.target: context.setdefault(result.target, Discourse()).copy() for result in results}
        if self.deadline is not None:
            for work in works:
                work.translate(best_cover(work.words), earlier, unhurried)
            with contextlib.suppress(_OutOfTime):
                for work in works:
                    work.translate(work.sentence.parser.phrases(), earlier, check)
        for work in works:
            if work.remembered:
                engine.add_remembered(results[0], work.sentence.tokens, work.gap)
                continue
            try:
                analysis = work.sentence.parser.analysis()
            except _OutOfTime:
                cover = best_cover(work.translated if any(work.translated) else work.words)
                for result in results:
                    work.sentence.add_rough(result, cover, earlier[result.target], work.gap)
                    context[result.target].next_sentence()
            else:
                for result in results:
                    work.sentence.add_whole(result, analysis, context[result.target], work.gap)
        return results


def remembered(engine: Engine, result: Result) -> Result:
    """What the translation memory has for the path that was chosen, if anything."""
    pieces = engine.memory.segment(result.source)
    return Result(result.source, result.target, "memory", pieces) if pieces else result
