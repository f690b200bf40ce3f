"""A chart parser over a scored word graph. It works from left to right, one vertex at a time.

Edges with the same span and state are packed: the chart keeps the best. Work is bounded by counts alone.
`compiled/chart.pxi` does the same, down to the order of edges with equal scores: change both together.
"""

from __future__ import annotations

import operator
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from metal.analysis._edges import CROWDED, MAX_WIDTH, NARROW, WIDE, Cell, Edge
from metal.notation._model import Rule

if TYPE_CHECKING:
    from metal.analysis._table import RuleTable

_SCORE = operator.itemgetter(0)


class Chart:
    """`wanted` are the symbols of use at the first vertex, and `anywhere` those of use at every vertex, as masks."""

    def __init__(self, table: RuleTable, wanted: int, anywhere: int = 0) -> None:
        self.table = table
        self.width = MAX_WIDTH
        self._cells: list[dict[int, Cell]] = [{}]  # by end, then by start
        self._anywhere = anywhere
        self._beam = WIDE if anywhere else NARROW
        self._allowed = [wanted | anywhere]
        self._ending: list[dict[int, dict[int, list[Edge]]]] = [{}]  # by end, symbol and state
        self._joins: list[dict[int, list[tuple[int, float, Rule | None, list[Edge]]]]] = [{}]

    def extend(self, words: Iterable[Edge]) -> None:
        """Add the next vertex, with the words that end at it."""
        end = len(self._cells)
        cells: dict[int, Cell] = {}
        for word in words:
            cell = cells.setdefault(word[2], {})
            if word[1] not in cell or word[0] > cell[word[1]][0]:
                cell[word[1]] = word
        ending: dict[int, dict[int, list[Edge]]] = {}
        table, symbols, following = self.table, self.table.states.symbol, self._anywhere
        earliest = min(max(0, end - self.width), min(cells, default=end))
        for start in range(end - 1, earliest - 1, -1):
            if start not in cells:
                continue
            allowed, joins, before = self._allowed[start], self._joins[start], self._ending[start]
            predictions = table.combinations.predictions(allowed)
            cells[start] = cell = self._finished(cells[start], allowed)
            for state, edge in cell.items():
                symbol = symbols[state]
                if predicted := predictions[symbol]:
                    if symbol not in ending:
                        ending[symbol] = {state: [edge]}
                    elif state in ending[symbol]:
                        ending[symbol][state].append(edge)
                    else:
                        ending[symbol][state] = [edge]
                    following |= predicted
                if state in joins:
                    found = joins[state]
                else:
                    found = joins[state] = self._partners(before, state) if before else []
                for new, gain, rule, lefts in found:
                    gain += edge[0]
                    for left in lefts:
                        begin, score = left[2], left[0] + gain
                        if begin in cells:
                            rivals = cells[begin]
                            if new not in rivals or score > rivals[new][0]:
                                rivals[new] = (score, new, begin, end, rule, left, edge)
                        elif begin >= earliest:
                            cells[begin] = {new: (score, new, begin, end, rule, left, edge)}
        self._cells.append(cells)
        self._ending.append(ending)
        self._allowed.append(following)
        self._joins.append({})

    @property
    def last(self) -> int:
        """The last vertex."""
        return len(self._cells) - 1

    def cells(self, end: int) -> dict[int, Cell]:
        """What ends at a vertex, by its start."""
        return self._cells[end]

    def count(self, end: int) -> int:
        return sum(map(len, self._cells[end].values()))

    def edges(self, end: int, symbol: int) -> list[Edge]:
        symbols = self.table.states.symbol
        return [edge for cell in self._cells[end].values() for state, edge in cell.items() if symbols[state] == symbol]

    def whole(self) -> list[Edge]:
        """The edges over the whole graph."""
        return list(self._cells[-1].get(0, {}).values())

    def roll_back(self, vertex: int) -> None:
        """Forget all that ends after a vertex."""
        for by_vertex in (self._cells, self._ending, self._allowed, self._joins):
            del by_vertex[vertex + 1 :]

    def restrict(self, symbols: int) -> None:
        """Only these symbols may begin at the last vertex."""
        self._allowed[-1] &= symbols

    def _partners(
        self, ending: dict[int, dict[int, list[Edge]]], state: int
    ) -> list[tuple[int, float, Rule | None, list[Edge]]]:
        """What a state makes with the edges that end where it begins."""
        table = self.table
        found = []
        pairs = table.combinations.pairs
        for symbol in table.binary.get(table.states.symbol[state], ()):
            if symbol in ending:
                known = pairs[state] if state in pairs else pairs.setdefault(state, {})
                for left, edges in ending[symbol].items():
                    if left in known:
                        results = known[left]
                    else:
                        results = known[left] = table.combinations.combine(left, state)
                    for new, gain, rule in results:
                        found.append((new, gain, rule, edges))
        return found

    def _finished(self, cell: Cell, allowed: int) -> Cell:
        """The edges of the cell that are of use, with what rules of one son make of them."""
        states, combinations = self.table.states, self.table.combinations
        symbols, masks, closures = states.symbol, states.mask, combinations.closures
        useful = {state: edge for state, edge in cell.items() if allowed & masks[state]}
        if len(useful) > CROWDED:
            useful = _pruned(useful, symbols, *self._beam)
        count = len(useful)
        for edge in tuple(useful.values()):
            state = edge[1]
            for new, gain, bit, chain in closures[state] if state in closures else combinations.close(state):
                if allowed & bit:
                    score = edge[0] + gain
                    if new not in useful or score > useful[new][0]:
                        useful[new] = (score, new, edge[2], edge[3], chain, None, edge)
        return _pruned(useful, symbols, *self._beam) if len(useful) > count + CROWDED else useful

    def makings(self, edge: Edge) -> Iterator[Edge]:
        """Every way in which a rule makes this state over this span from edges in the chart."""
        _, wanted, start, end = edge[:4]
        for middle, cell in self._cells[end].items():
            for state, right in cell.items():
                if middle == start and type(right[4]) is not tuple:
                    for new, gain, _, chain in self.table.combinations.close(state):
                        if new == wanted:
                            yield right[0] + gain, new, start, end, chain, None, right
                elif middle > start:
                    for new, gain, rule, lefts in self._joins[middle].get(state, ()):
                        for left in lefts if new == wanted else ():
                            if left[2] == start:
                                yield left[0] + (gain + right[0]), new, start, end, rule, left, right

    def spanning(self, symbol: int) -> list[Edge]:
        """The edges of a symbol over the whole graph, best first."""
        symbols = self.table.states.symbol
        return sorted((edge for edge in self.whole() if symbols[edge[1]] == symbol), key=lambda edge: -edge[0])


def _pruned(cell: Cell, symbols: list[int], beam: float, most: int) -> Cell:
    kept: Cell = {}
    floors: dict[int, float] = {}
    counts: dict[int, int] = {}
    for edge in sorted(cell.values(), key=_SCORE, reverse=True):
        symbol = symbols[edge[1]]
        if symbol not in floors:
            floors[symbol], counts[symbol] = edge[0] - beam, 1
        elif edge[0] < floors[symbol] or counts[symbol] >= most:
            continue
        else:
            counts[symbol] += 1
        kept[edge[1]] = edge
    return kept
