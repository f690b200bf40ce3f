"""One sentence or word graph, with its translations: rough ones of its pieces, and in the end that of the whole."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from metal._engine import Engine, Result
from metal._tree import Node
from metal.analysis._analyser import Analysis
from metal.analysis._edges import Edge
from metal.analysis._tokens import Token
from metal.integration._discourse import Discourse
from metal.streaming._ground import Ground
from metal.streaming._parser import Parser
from metal.streaming._transfers import TransferChart


class Sentence:
    """It has either `tokens` in the text of the results, or a `ground`, whose chosen path becomes their source."""

    def __init__(self, engine: Engine, partial: bool = False, branching: bool = False) -> None:
        self.parser = Parser(engine, partial, branching)
        self.tokens: Sequence[Token] = ()
        self.ground: Ground | None = None
        self._engine = engine
        self._transfers: dict[str, TransferChart] = {}
        self._pieces: dict[tuple[str, int], tuple[Edge, Discourse, Node, list[str]]] = {}  # by target and identity

    def read(self, tokens: Sequence[Token]) -> None:
        self.tokens = tokens
        self.parser.graph = self._engine.analyser.graphs.graph(tokens)

    def hear(self, ground: Ground) -> None:
        self.ground = ground
        self.parser.graph = ground.graph

    def transfers(self, target: str) -> TransferChart:
        if target not in self._transfers:
            self._transfers[target] = TransferChart(self._engine.program(target))
        return self._transfers[target]

    def piece(self, edge: Edge, target: str, discourse: Discourse) -> tuple[Node, list[str]]:
        """An edge translated on its own, with the glossary's terms in it. The discourse stays as it is."""
        known = self._pieces.get((target, id(edge)))
        if known and known[1] is discourse:
            return known[2:]
        run = self.transfers(target).run(discourse.copy())
        run.discourse.next_sentence()
        tree = self._engine.builder.tree(edge, run)
        run.chooser.notice([tree], run.discourse.subjects)
        run.integrate(tree)
        run.transfer_tree(tree)
        self._pieces[target, id(edge)] = (edge, discourse, tree, run.glossary)
        return tree, run.glossary

    def add_rough(self, result: Result, edges: Sequence[Edge], discourse: Discourse, gap: str = "") -> None:
        trees, terms = zip(*[self.piece(edge, result.target, discourse) for edge in edges], strict=True)
        result.glossary = list(dict.fromkeys(itertools.chain(result.glossary, *terms)))
        tokens, source = self._path(result, edges)
        self._engine.add_trees(result, tokens, trees, gap)
        result.source, result.analysis = source, "partial"

    def add_whole(self, result: Result, analysis: Analysis, discourse: Discourse, gap: str = "") -> None:
        tokens, source = self._path(result, analysis.edges)
        self._engine.add_sentence(result, tokens, analysis, self.transfers(result.target).run(discourse), gap)
        result.source = source

    def _path(self, result: Result, edges: Sequence[Edge]) -> tuple[Sequence[Token], str]:
        if self.ground is None:
            return self.tokens, result.source
        result.source = self.ground.text
        return self.ground.path(edges)
