"""A sentence's chart, opened up. The parser keeps only winners, so what else a rule could make is worked out here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from metal._tree import Lexeme
from metal.analysis._analyser import Analyser
from metal.analysis._core import Chart
from metal.analysis._edges import EVERYTHING, Edge, derivation
from metal.analysis._graph import WordGraph, Written
from metal.analysis._matching import Match, Step
from metal.analysis._table import RuleTable
from metal.analysis._tokens import Token
from metal.notation._model import Instruction, Rule
from metal.notation._rules import unwrapped
from metal.workbench._show import shortened


class Parse:
    """`offsets` are the characters at which the edges that leave and reach each vertex begin and end."""

    def __init__(self, text: str, chart: Chart, graph: WordGraph, offsets: Sequence[tuple[int, int]]) -> None:
        self.text = text
        self.chart = chart
        self.graph = graph
        self.table = chart.table
        self.states = chart.table.states
        self.size = chart.last
        self._offsets = offsets
        self._names = {number: name for name, number in self.states.symbols.items()}
        self._steps: dict[Rule, list[tuple[Instruction, Step]]] = {}
        self._from: dict[tuple[int, str], list[Edge]] = {}
        for edge in sorted(self.edges(), key=lambda edge: -edge[0]):
            self._from.setdefault((edge[2], self.symbol(edge)), []).append(edge)

    @classmethod
    def of_sentence(cls, analyser: Analyser, text: str, tokens: Sequence[Token], chart: Chart | None = None) -> Parse:
        """Without `chart`, all phrases are built, even those that could be no part of a full analysis."""
        graph = analyser.graphs.graph(tokens)
        starts = {word[2]: word[4].start for words in graph for word in words}
        ends = {word[3]: word[4].end for words in graph for word in words}
        offsets = [(starts.get(vertex, 0), ends.get(vertex, 0)) for vertex in range(len(graph) + 1)]
        return cls(text, chart or filled(analyser.table, graph), graph, offsets)

    @classmethod
    def of_word(cls, analyser: Analyser, text: str) -> Parse:
        """What the word rules make of the parts of one word."""
        graph = analyser.words.parts(text)
        return cls(text, filled(analyser.word_table, graph), graph, [(i, i) for i in range(len(text) + 1)])

    def edges(self) -> Iterator[Edge]:
        """The words and phrases, without the halves of longer rules."""
        for end in range(self.size + 1):
            for cell in self.chart.cells(end).values():
                yield from (edge for edge in cell.values() if type(self.bits(edge)) is int)

    def symbol(self, edge: Edge) -> str:
        return self._names[self.states.symbol[edge[1]]]

    def bits(self, edge: Edge) -> int:
        bits: int = self.states.bits[edge[1]]
        return bits

    def state(self, rule: Rule, match: Match) -> int:
        return self.states.state(self.states.symbol_named(rule.category.name), match.bits[0])

    def characters(self, start: int, end: int) -> tuple[int, int]:
        return self._offsets[start][0], self._offsets[end][1]

    def words(self, start: int, end: int) -> str:
        return self.text[slice(*self.characters(start, end))]

    def label(self, edge: Edge) -> str:
        symbol = self.symbol(edge)
        return symbol if symbol[0] == '"' else f'{symbol} "{shortened(self.words(edge[2], edge[3]))}"'

    def steps(self, rule: Rule) -> list[tuple[Instruction, Step]]:
        """The rule's tests, with its macros opened, each compiled."""
        if rule not in self._steps:
            self._steps[rule] = [(test, self.table.matcher(rule).compile(test)) for test in unwrapped(rule.test)]
        return self._steps[rule]

    def rows(self, rule: Rule, start: int, rivals: int = 0) -> Iterator[list[Edge]]:
        """The rows of edges from a vertex on that are the rule's sons by category, whatever its TEST says.

        `rivals` limits the edges of one symbol and span that are tried, best first.
        """

        def extend(sons: list[Edge], vertex: int) -> Iterator[list[Edge]]:
            if len(sons) == len(rule.sons):
                yield sons
                return
            for symbol in rule.sons[len(sons)].symbols:
                tried: dict[int, int] = {}
                for edge in self._from.get((vertex, symbol), ()):
                    tried[edge[3]] = tried.get(edge[3], 0) + 1
                    if not rivals or tried[edge[3]] <= rivals:
                        yield from extend([*sons, edge], edge[3])

        return extend([], start)

    def apply(self, rule: Rule, sons: Sequence[Edge]) -> Match | None:
        return self.table.matcher(rule).apply([self.bits(son) for son in sons])


def filled(table: RuleTable, graph: WordGraph, wanted: int = EVERYTHING, anywhere: int = EVERYTHING) -> Chart:
    chart = Chart(table, wanted, anywhere)
    for words in graph:
        chart.extend(words)
    return chart


def constituents(edge: Edge) -> Iterator[Edge]:
    yield edge
    if made := derivation(edge):
        for son in made[1]:
            yield from constituents(son)


def lexemes(edge: Edge) -> Iterator[Lexeme]:
    """The words under an edge, and the parts of its compounds."""
    for part in constituents(edge):
        if isinstance(part[4], Lexeme):
            yield part[4]
        elif isinstance(part[4], Written):
            yield from lexemes(part[6])
