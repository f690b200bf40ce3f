"""Parses a word graph that may still grow or change, and may be stopped between any two vertices."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence

from metal._engine import Engine
from metal.analysis._analyser import Analysis
from metal.analysis._core import Chart
from metal.analysis._edges import Edge
from metal.analysis._graph import WordGraph, Written
from metal.notation._features import union

Check = Callable[[], None]  # raises if work is to stop
Offer = tuple[float, Edge]  # an edge, with what it is worth as one piece of a cover

_LONE_WORD, _LONE_LITERAL = -30.0, -15.0
_PER_RANK = 0.5  # of a lone word's category among those that the lingware prefers
_WORD_TO_JOIN = -6.0  # a verb is in no small phrase, and costs no more than one while the clause is yet to be built
_LONGEST_WHOLE = 110  # vertices of a recogniser's graph that one analysis may span
_STRETCH = 36  # vertices under one edge in a longer graph, which is rarely one sentence
_PER_PIECE = 4.0  # given back, since pieces that are yet to be joined are no fault
_JOINING_BEAM = 5.0  # how far the best cover through a phrase may be behind the best of all, if it is to be joined


def unhurried() -> None:
    pass


def best_cover(offers: Sequence[Iterable[Offer]]) -> list[Edge]:
    """The best path through edges that are listed by their last vertex, as the words of a graph are."""
    best: dict[int, tuple[float, Edge | None]] = {0: (0.0, None)}
    for end, arriving in enumerate(offers, 1):
        for score, edge in arriving:
            if edge[2] in best and (end not in best or best[edge[2]][0] + score > best[end][0]):
                best[end] = (best[edge[2]][0] + score, edge)
    cover, vertex = [], len(offers)
    while last := best[vertex][1]:
        cover.append(last)
        vertex = last[2]
    return cover[::-1]


class _Pass:
    """A chart, the words that it was given, and the best piece of a cover for each of its spans."""

    def __init__(self, chart: Chart) -> None:
        self.chart = chart
        self.graph: WordGraph = []
        self.offers: list[list[Offer]] = []


class Parser:
    """Keeps its charts. When the graph changes, they are rolled back to the first vertex whose edges differ.

    With `partial`, small phrases are built first, and only those near the best cover are joined into clauses.
    """

    def __init__(self, engine: Engine, partial: bool = False, branching: bool = False) -> None:
        grammar = engine.lingware.grammar
        language = grammar.languages[grammar.source]
        self.analyser = engine.analyser
        self.graph: WordGraph = []
        self.check: Check = unhurried
        self.vertices_parsed = 0
        self._partial = partial
        self._branching = branching
        self._states = states = engine.analyser.states
        self._start = states.symbol_named(language.single("start"))
        self._fragment = states.symbol_named(language.single("fragment") or language.single("start"))
        self._clauses = language.setting("clauses")
        self._rules = grammar.rules
        self._signs = {sign.edge[1] for sign in engine.analyser.words.listed(language.single("pause") or " ")}
        self._token = grammar.conventions.word.bit
        preferred = reversed(language.setting("word-for-word"))
        self._worth = {states.symbol_named(name): _PER_RANK * rank for rank, name in enumerate(preferred, 1)}
        self._passes: dict[tuple[int, int], _Pass] = {}
        self._as_fragment: dict[int, tuple[int, float, object] | None] = {}

    @property
    def charts(self) -> list[Chart]:
        return [kept.chart for kept in self._passes.values()]

    def words(self) -> list[list[Offer]]:
        return [self._lone(words) for words in self.graph]

    def phrases(self) -> list[Edge]:
        """The best cover of small phrases."""
        return best_cover(self._offers(self._phrase_pass()))

    def advance(self) -> _Pass:
        """The first pass, as far as the graph goes."""
        return self._pass(self.graph, self.analyser.table.corners(self._start), 0)

    def so_far(self) -> tuple[list[Edge], bool]:
        """The best analysis or cover of a graph that is to go on, and whether it is full."""
        kept = self.advance()
        if edges := kept.chart.spanning(self._start):
            return edges[:1], True
        if not kept.chart.count(kept.chart.last):
            return self.analysis()[:2]
        return best_cover(self._offers(kept)), False

    def analysis(self) -> Analysis:
        graph = self._promising() if self._partial else self.graph
        return self.analyser.parse(
            graph, fill=lambda words, wanted, anywhere: self._pass(words, wanted, anywhere).chart
        )

    def _pass(self, graph: WordGraph, wanted: int, anywhere: int, only: bool = False) -> _Pass:
        width = _LONGEST_WHOLE
        if self._branching and len(graph) > _LONGEST_WHOLE:  # the first pass could find nothing
            width, anywhere = _STRETCH, anywhere or self.analyser.table.corners(self._fragment)
        if (wanted, anywhere) not in self._passes:
            self._passes[wanted, anywhere] = _Pass(Chart(self.analyser.table, wanted, anywhere))
        kept = self._passes[wanted, anywhere]
        if self._branching and kept.chart.width != width:
            kept.chart.width, kept.graph = width, []
        same = 0
        for old, new in zip(kept.graph, graph, strict=False):
            if old is not new and old != new:
                break
            same += 1
        kept.chart.roll_back(same)
        del kept.graph[same:], kept.offers[same:]
        for words in graph[same:]:
            self.check()
            kept.chart.extend(words)
            kept.graph.append(words)
            self.vertices_parsed += 1
            if only:
                kept.chart.restrict(anywhere)
        return kept

    def _phrase_pass(self) -> _Pass:
        """Neither clauses nor the first sons of their rules."""
        rules = {name for name, rule in self._rules.items() if rule.category.name in self._clauses}
        symbols = self._states.symbols.items()
        small = ~union(1 << n for name, n in symbols if name in self._clauses or name.partition(" ")[0] in rules)
        return self._pass(self.graph, small, small, only=True)

    def _promising(self) -> WordGraph:
        """The words and phrases of the spans that are on some good cover."""
        kept = self._phrase_pass()
        offers = self._offers(kept)
        before, after = [0.0] + [-math.inf] * len(offers), [-math.inf] * len(offers) + [0.0]
        spans = [
            (
                edge[2],
                edge[3],
                _PER_PIECE + (max(score, edge[0] + _WORD_TO_JOIN) if type(edge[4]) is Written else score),
            )
            for arriving in offers
            for score, edge in arriving
        ]
        for start, end, score in spans:
            before[end] = max(before[end], before[start] + score)
        for start, end, score in reversed(spans):
            after[start] = max(after[start], after[end] + score)
        good = {(s, e) for s, e, score in spans if before[s] + score + after[e] >= after[0] - _JOINING_BEAM}
        good |= {(word[2], word[3]) for words in self.graph for word in words if word[1] in self._signs}
        states = self._states
        return [
            [word for word in words if (word[2], end) in good]
            + [
                edge
                for start, cell in kept.chart.cells(end).items()
                if (start, end) in good
                for edge in cell.values()
                if type(states.bits[edge[1]]) is int and states.symbol[edge[1]] != self._fragment
            ]
            for end, words in enumerate(self.graph, 1)
        ]

    def _lone(self, words: Sequence[Edge]) -> list[Offer]:
        symbols, worth = self._states.symbol, self._worth
        return [
            (word[0] + _LONE_WORD + worth.get(symbols[word[1]], 0.0) + _LONE_LITERAL * self._is_literal(word), word)
            for word in words
        ]

    def _is_literal(self, word: Edge) -> bool:
        """A word as a rule names it in quotes, which has no translation of its own."""
        return bool(self._states.bits[word[1]] & self._token)

    def _offers(self, kept: _Pass) -> list[list[Offer]]:
        for end in range(len(kept.offers) + 1, len(kept.graph) + 1):
            self.check()
            found = (self._best_fragment(cell.values()) for cell in kept.chart.cells(end).values())
            kept.offers.append([(edge[0], edge) for edge in found if edge] + self._lone(kept.graph[end - 1]))
        return kept.offers

    def _best_fragment(self, edges: Iterable[Edge]) -> Edge | None:
        """The first pass builds no fragments, so they are made here, of the phrases that it has."""
        best: Edge | None = None
        known = self._as_fragment
        for edge in edges:
            way = known[edge[1]] if edge[1] in known else self._way_to_fragment(edge[1])
            if way and (best is None or edge[0] + way[1] > best[0]):
                best = (edge[0] + way[1], way[0], edge[2], edge[3], way[2], None, edge) if way[2] else edge
        return best

    def _way_to_fragment(self, state: int) -> tuple[int, float, object] | None:
        table, symbols = self.analyser.table, self._states.symbol
        ways: list[tuple[int, float, object]] = [(state, 0.0, None)]
        ways += [(new, gain, chain) for new, gain, _, chain in table.combinations.close(state)]
        fitting = (way for way in ways if symbols[way[0]] == self._fragment)
        self._as_fragment[state] = max(fitting, key=lambda way: way[1], default=None)
        return self._as_fragment[state]
