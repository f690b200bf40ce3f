"""Takes a segment through all the stages: analysis once, then integration, transfer and generation for each target."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from metal._footprint import Footprint
from metal._lingware import Lingware
from metal._tree import Node
from metal.analysis._analyser import Analyser, Analysis
from metal.analysis._building import TreeBuilder
from metal.analysis._tokens import Token
from metal.generation._text import Generator, Piece, text_of
from metal.integration._discourse import Discourse
from metal.terminology._memory import Memory
from metal.transfer._run import Program, Run
from metal.transfer._trace import Tracer

if TYPE_CHECKING:
    from metal.streaming._pace import Pace

Sentence = tuple[list[Token], Analysis]
Context = dict[str, Discourse]  # by target: what earlier segments of the same text have mentioned


@dataclass
class Result:
    """The translation of one segment, which may hold several sentences."""

    source: str
    target: str
    analysis: str = "full"
    pieces: list[Piece] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    trees: list[Node] = field(default_factory=list)
    alternatives: list[tuple[str, float]] | None = None  # translations with their scores, best first
    glossary: list[str] = field(default_factory=list)  # the source terms that were hit
    warnings: list[str] = field(default_factory=list)

    @property
    def translation(self) -> str:
        return text_of(self.pieces)

    def record(self) -> dict[str, object]:
        record: dict[str, object] = {
            "source": self.source,
            "target": self.target,
            "translation": self.translation,
            "analysis": self.analysis,
            "unknown": self.unknown,
        }
        if self.alternatives is not None:
            record["alternatives"] = [
                {"translation": text, "score": round(score, 3)} for text, score in self.alternatives
            ]
        return record


class Engine:
    def __init__(self, lingware: Lingware, disabled: Collection[str] = (), nbest: int = 0) -> None:
        self.lingware = lingware
        self.nbest = nbest
        self.memory = Memory()  # for the one target that an engine with terminology has
        self.others: dict[str, Engine] = {}  # then the engines of the other targets
        self.pace: Pace | None = None  # for deadlines and the partial mode
        self.sharing = 1  # how many engines the run has
        self._disabled = disabled
        self._programs: dict[tuple[str, bool], Program] = {}
        self._generators: dict[str, Generator] = {}
        self._renew()

    def _renew(self) -> None:
        self.analyser = Analyser(
            self.lingware.grammar, self.lingware.lexicon, self._disabled, self.lingware.preferences.analysis
        )
        self.builder = TreeBuilder(self.lingware.grammar, self.analyser)
        self._footprint = Footprint()

    def bound_memory(self) -> None:
        """May replace the analyser, and then no edge made before is of any use."""
        if self._footprint.is_excessive(self.analyser, self.builder, self._programs.values(), self.sharing):
            for table in (self.analyser.table, self.analyser.word_table):
                vars(table).clear()  # it is part of a cycle, and the collector may not come by for a long time
            self._renew()
            for program in self._programs.values():
                program.lexical.forget()
                program.target.lexicon.forget()

    def program(self, target: str, traced: bool = False) -> Program:
        if (target, traced) not in self._programs:
            grammar, loaded = self.lingware.grammar, self.lingware.target(target)
            self._programs[target, traced] = Program(grammar, loaded, traced, self._disabled)
            self._generators[target] = Generator(grammar, loaded)
        return self._programs[target, traced]

    def translate(
        self,
        text: str,
        targets: Sequence[str],
        context: Context | None = None,
        protected: Sequence[tuple[int, int]] = (),
        tracer: Tracer | None = None,
        category: str = "",
    ) -> list[Result]:
        """One result for each target. The `protected` ranges of the text stay as they are.

        `category` asks for an analysis as that kind of phrase, in place of the start category.
        """
        context = {} if context is None else context
        if self.others and (len(targets) > 1 or targets[0] in self.others):
            asked = (context, protected, tracer, category)
            return [self.others.get(t, self).translate(text, [t], *asked)[0] for t in targets]
        if pieces := self.memory.segment(text):
            only = [(text_of(pieces), 0.0)] if self.nbest else None
            return [Result(text, target, "memory", pieces, alternatives=only) for target in targets]
        if self.nbest:
            return self._with_alternatives(text, targets, context, protected)
        if self.pace and tracer is None and not category:
            return self.pace.translate(self, text, targets, context, protected)
        runs = [Run(self.program(t, tracer is not None), context.setdefault(t, Discourse()), tracer) for t in targets]
        results = [Result(text, target) for target in targets]
        position = 0
        for tokens in self.analyser.tokeniser.sentences(text, protected):
            if self.add_remembered(results[0], tokens, text[position : tokens[0].start]):
                position = tokens[-1].end
                continue
            self.bound_memory()
            analysis = self.analyser.analyse(tokens, category)
            if tracer is not None:
                tracer.parsed += [self.builder.tree(edge, None) for edge in analysis.edges]
            for run, result in zip(runs, results, strict=True):
                self.add_sentence(result, tokens, analysis, run, text[position : tokens[0].start])
            position = tokens[-1].end
        if position < len(text):
            for result in results:
                result.pieces.append(Piece("", len(text), len(text), text[position:]))
        return results

    def _with_alternatives(
        self, text: str, targets: Sequence[str], context: Context, protected: Sequence[tuple[int, int]]
    ) -> list[Result]:
        from metal.preferences._candidates import Candidates

        sentences, results = self.analyse(text, protected), []
        for target in targets:
            discourse = context.setdefault(target, Discourse())
            best = Candidates(self, text, sentences, target, discourse).best(self.nbest)
            results.append(self.render(text, sentences, Run(self.program(target), discourse), target))
            results[-1].alternatives = [(candidate.translation, candidate.score) for candidate in best]
        return results

    def analyse(self, text: str, protected: Sequence[tuple[int, int]] = ()) -> list[Sentence]:
        """The analyses hold until the next segment is analysed."""
        self.bound_memory()
        return [
            (tokens, self.analyser.analyse(tokens)) for tokens in self.analyser.tokeniser.sentences(text, protected)
        ]

    def render(self, text: str, sentences: Sequence[Sentence], run: Run, target: str) -> Result:
        result, position = Result(text, target), 0
        for tokens, analysis in sentences:
            if not self.add_remembered(result, tokens, text[position : tokens[0].start]):
                self.add_sentence(result, tokens, analysis, run, text[position : tokens[0].start])
            position = tokens[-1].end
        if position < len(text):
            result.pieces.append(Piece("", len(text), len(text), text[position:]))
        return result

    def add_remembered(self, result: Result, tokens: Sequence[Token], gap: str) -> bool:
        """A segment counts as from memory only if all its sentences are."""
        if piece := self.memory.piece(result.source, tokens[0].start, tokens[-1].end, gap):
            result.pieces.append(piece)
            result.analysis = result.analysis if result.trees else "memory"
        return piece is not None

    def add_sentence(self, result: Result, tokens: Sequence[Token], analysis: Analysis, run: Run, gap: str) -> None:
        run.discourse.next_sentence()
        trees = [self.builder.tree(edge, run) for edge in analysis.edges]
        run.chooser.notice(trees, run.discourse.subjects)
        for tree in trees:
            run.integrate(tree)
        for tree in trees:
            run.transfer_tree(tree)
        self.add_trees(result, tokens, trees, gap)
        result.glossary = list(dict.fromkeys(result.glossary + run.glossary))
        if result.analysis != "partial":
            result.analysis = "full" if analysis.full else "partial"

    def add_trees(self, result: Result, tokens: Sequence[Token], trees: Sequence[Node], gap: str) -> None:
        """Generate a sentence from its transferred trees."""
        first = next((token for token in tokens if any(map(str.isalnum, token.text))), tokens[0])
        capital = first.text[0].isupper() or (first.pattern is not None and not first.text[0].isdigit())
        pieces = self._generators[result.target].pieces(trees, result.source, capital)
        if not pieces:
            pieces = [Piece(result.source[tokens[0].start : tokens[-1].end], tokens[0].start, tokens[-1].end)]
        pieces[0].space = gap
        for piece in pieces:
            leaf = piece.leaf
            if (
                leaf
                and leaf.target is None
                and leaf.lexeme
                and leaf.lexeme.is_word
                and piece.text not in result.unknown
            ):
                result.unknown.append(piece.text)
        result.pieces += pieces
        result.trees += trees
