"""A state is a symbol with its features, as a small number.

What two states combine to is worked out once and kept, so the parser's inner loop runs no tests.
`compiled/states.pxi` and `compiled/combinations.pxi` do the same.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from metal.analysis._edges import MAX_CHAIN, Chain
from metal.analysis._matching import Quick
from metal.notation._features import Inventory, union
from metal.notation._model import Rule

if TYPE_CHECKING:
    from metal.analysis._table import RuleTable

Result = tuple[int, float, Rule | None]  # a state, what it adds to the score, and the rule if it is complete
_STATE_BYTES, _PAIR_BYTES = 750, 100  # as measured; a state's closure counts with it


class States:
    def __init__(self, inventory: Inventory) -> None:
        self.symbols: dict[str, int] = {}
        self.symbol: list[int] = []
        self.mask: list[int] = []  # the symbol as a bit
        self._masks: list[int] = []
        self.bits: list[Any] = []  # an integer, or for a partial state the bits of each son so far
        self._numbers: dict[tuple[int, Any], int] = {}

    def symbol_named(self, name: str) -> int:
        if name not in self.symbols:
            self._masks.append(1 << len(self.symbols))
        return self.symbols.setdefault(name, len(self.symbols))

    def state(self, symbol: int, bits: Any) -> int:
        number = self._numbers.setdefault((symbol, bits), len(self.symbol))
        if number == len(self.symbol):
            self.symbol.append(symbol)
            self.mask.append(self._masks[symbol])
            self.bits.append(bits)
        return number

    def memory(self) -> int:
        return len(self.symbol) * _STATE_BYTES


class _Predictions(dict[int, int]):
    def __init__(self, table: RuleTable, allowed: int) -> None:
        self._table = table
        self._allowed = allowed

    def __missing__(self, symbol: int) -> int:
        followers = self._table.followers.get(symbol, ())
        self[symbol] = union(self._table.corners(right) for father, right in followers if self._allowed >> father & 1)
        return self[symbol]


class Combinations:
    """What the rules of one table make of states."""

    def __init__(self, table: RuleTable) -> None:
        self._table = table
        self._states = table.states
        self._compiled: dict[tuple[int, int], list[tuple[Quick, int, Rule | None]]] = {}
        self._fathers: dict[int, list[tuple[int, float, Rule]]] = {}
        self._predictions: dict[int, _Predictions] = {}
        self.pairs: dict[int, dict[int, tuple[Result, ...]]] = {}  # by right state, then by left
        self.closures: dict[int, list[tuple[int, float, int, Chain]]] = {}
        self.tested = 0  # pairs of states

    def memory(self) -> int:
        return self.tested * _PAIR_BYTES

    def predictions(self, allowed: int) -> _Predictions:
        """For each symbol, the symbols that are of use after it, if `allowed` were of use where it began."""
        if allowed not in self._predictions:
            self._predictions[allowed] = _Predictions(self._table, allowed)
        return self._predictions[allowed]

    def _functions(self, left: int, right: int) -> list[tuple[Quick, int, Rule | None]]:
        """For two symbols: each rule's function, the symbol that it makes, and the rule if that completes it."""
        functions: list[tuple[Quick, int, Rule | None]] = []
        for rule, symbol, count in self._table.binary[right][left]:
            complete, matcher = count == len(rule.sons), self._table.matcher(rule)
            functions.append((matcher.quick, symbol, rule) if complete else (matcher.first_sons(count), symbol, None))
        self._compiled[left, right] = functions
        return functions

    def combine(self, left: int, right: int) -> tuple[Result, ...]:
        states = self._states
        self.tested += 1
        before, last = states.bits[left], states.bits[right]
        sons = (*before, last) if type(before) is tuple else (before, last)
        symbols = states.symbol[left], states.symbol[right]
        results: tuple[Result, ...] = ()
        for function, symbol, rule in self._compiled.get(symbols) or self._functions(*symbols):
            if found := function(*sons):
                results += ((states.state(symbol, found[0]), found[1], rule),)
        return results

    def close(self, state: int) -> list[tuple[int, float, int, Chain]]:
        """All that rules with one son make of a state: each result with its score, its symbol's bit, and the way."""
        if state in self.closures:
            return self.closures[state]
        states = self._states
        best: dict[int, tuple[float, Chain]] = {}
        level: list[tuple[int, float, Chain | None]] = [(state, 0.0, None)]
        for _ in range(MAX_CHAIN):
            below, level = level, []
            for son, score, way in below:
                for new, gain, rule in self._fathers.get(son) or self._find_fathers(son):
                    total = score + gain
                    if new != state and (new not in best or total > best[new][0]):
                        best[new] = (total, (rule, son, way))
                        level.append((new, total, best[new][1]))
            if not level:
                break
        closure = [(new, score, states.mask[new], way) for new, (score, way) in best.items()]
        self.closures[state] = closure
        return closure

    def _find_fathers(self, son: int) -> list[tuple[int, float, Rule]]:
        states = self._states
        self._fathers[son] = [
            (states.state(symbol, found[0]), found[1], rule)
            for rule, symbol in self._table.unary.get(states.symbol[son], ())
            if (found := self._table.matcher(rule).quick(states.bits[son]))
        ]
        return self._fathers[son]
