"""From a sentence to its best analysis, or to the best cover of phrases if it has none that is plausible."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from metal.analysis._core import Chart, States
from metal.analysis._edges import Edge
from metal.analysis._graph import GraphMaker, WordGraph
from metal.analysis._table import RuleTable
from metal.analysis._tokens import Token, Tokeniser
from metal.analysis._weights import AnalysisWeights
from metal.analysis._words import WordAnalyser
from metal.lexicons._source import SourceLexicon
from metal.notation._model import Grammar
from metal.preferences._file import Weights

_LONE_WORD = -30.0  # in a cover, for a word that no fragment rule takes
_STRAINED = -12.0  # a full analysis that is this far behind its best words has to compete with the best cover
_COVER_MARGIN = 2.0  # in favour of that cover, which is at least marked for review
_BUSY = 1000  # edges that end at one vertex; the longest sentences of real manuals have some 600
_NARROWEST = 12  # vertices under one edge

Fill = Callable[[WordGraph, int, int], Chart]


class Analysis(NamedTuple):
    edges: list[Edge]  # from left to right; one if the analysis is full
    full: bool
    chart: Chart
    graph: Sequence[Sequence[Edge]] = ()


class Analyser:
    def __init__(
        self, grammar: Grammar, lexicon: SourceLexicon, disabled: Collection[str] = (), weights: Weights | None = None
    ) -> None:
        language, inventory = grammar.languages[grammar.source], grammar.inventory
        rules = [rule for rule in grammar.rules.values() if rule.name not in disabled]
        self.states = States(inventory)
        self.weights = AnalysisWeights(grammar, weights or {})
        self.table = RuleTable(
            (rule for rule in rules if not rule.inside_words), inventory, self.states, self.weights.of_rule
        )
        self.word_table = RuleTable(
            (rule for rule in rules if rule.inside_words), inventory, self.states, self.weights.of_rule
        )
        self.tokeniser = Tokeniser(grammar, lexicon)
        self.words = WordAnalyser(grammar, lexicon, self.word_table, self.weights.of_word)
        self.graphs = GraphMaker(grammar, lexicon, self.words)
        self._start = language.single("start")
        self._fragment = self.states.symbol_named(language.single("fragment") or self._start)

    def analyse(self, tokens: Sequence[Token], category: str = "") -> Analysis:
        return self.parse(self.graphs.graph(tokens), category)

    def parse(self, graph: WordGraph, category: str = "", fill: Fill | None = None) -> Analysis:
        """The first pass builds only what can lead to the start category. The second builds phrases anywhere.

        `fill` stands in for `filled`, for a caller that keeps its charts or watches the time.
        """
        symbol = self.states.symbol_named(category or self._start)
        wanted = self.table.corners(symbol)
        chart = (fill or self.filled)(graph, wanted, 0)
        edges = chart.spanning(symbol)[:1]
        if edges and (category or not _strained(edges[0], graph)):
            return Analysis(edges, True, chart, graph)
        chart = (fill or self.filled)(graph, wanted, self.table.corners(self._fragment))
        edges = chart.spanning(symbol)[:1]
        score, cover = self._cover(chart, graph)
        if edges and (category or not _strained(edges[0], graph) or edges[0][0] > score + _COVER_MARGIN):
            return Analysis(edges, True, chart, graph)
        return Analysis(cover, False, chart)

    def filled(self, graph: WordGraph, wanted: int, anywhere: int) -> Chart:
        """Where ambiguity runs wild, as in a long list, edges are kept shorter until the work is normal again."""
        chart = Chart(self.table, wanted, anywhere)
        if len(graph) > chart.width:  # nothing will span it, so only phrases are of use
            if not anywhere:
                return chart
            chart.width //= 2
        widest = chart.width
        for end, words in enumerate(graph, 1):
            chart.extend(words)
            if end > _NARROWEST:
                busy = chart.count(end) > _BUSY
                chart.width = max(min(chart.width, end) * 2 // 3, _NARROWEST) if busy else min(chart.width + 1, widest)
        return chart

    def _cover(self, chart: Chart, graph: WordGraph) -> tuple[float, list[Edge]]:
        best: dict[int, tuple[float, Edge | None]] = {0: (0.0, None)}
        for end, words in enumerate(graph, 1):
            options = [(edge[0], edge) for edge in chart.edges(end, self._fragment)]
            options += [(word[0] + _LONE_WORD, word) for word in words]
            for score, edge in options:
                if edge[2] in best and (end not in best or best[edge[2]][0] + score > best[end][0]):
                    best[end] = (best[edge[2]][0] + score, edge)
        cover = []
        last = best[len(graph)][1]
        while last is not None:
            cover.append(last)
            last = best[last[2]][1]
        return best[len(graph)][0], cover[::-1]


def _strained(edge: Edge, graph: WordGraph) -> bool:
    """Unknown words and a recogniser's doubts lower every reading alike, so they do not count."""
    if edge[0] >= _STRAINED:
        return False
    best = [0.0]
    for words in graph:
        best.append(max((best[word[2]] + word[0] for word in words), default=-math.inf))
    return edge[0] - min(best[-1], 0.0) < _STRAINED
