"""The grammar as the parser uses it.

A state is a symbol with its features, as a small number. What two states combine to is worked out once and kept,
so the parser's inner loop runs no tests. A rule with more than two sons goes through partial states.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from metal.analysis._matching import Matcher, Quick, Weigh
from metal.notation._features import Inventory, union
from metal.notation._model import Rule

Result = tuple[int, float, Rule | None]  # a state, what it adds to the score, and the rule if it is complete
Chain = tuple[Rule, int, Any]  # a rule with one son, that son's state, and the chain that made the son, or None
_MAX_CHAIN = 12


class States:
    def __init__(self) -> None:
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


class _Predictions(dict[int, int]):
    def __init__(self, predict: Callable[[int], int]) -> None:
        self._predict = predict

    def __missing__(self, symbol: int) -> int:
        self[symbol] = self._predict(symbol)
        return self[symbol]


class RuleTable:
    def __init__(self, rules: Iterable[Rule], inventory: Inventory, states: States, weigh: Weigh) -> None:
        self._weigh = weigh
        self.states = states
        self._inventory = inventory
        self._matchers: dict[Rule, Matcher] = {}
        self.used: set[int] = set()  # the symbols that some rule has as a son
        self.unary: dict[int, list[tuple[Rule, int]]] = {}
        self.binary: dict[int, dict[int, list[tuple[Rule, int, int]]]] = {}  # by right symbol, then by left
        self._compiled: dict[tuple[int, int], list[tuple[Quick, int, Rule | None]]] = {}
        self._fathers: dict[int, list[tuple[int, float, Rule]]] = {}
        self._followers: dict[int, set[tuple[int, int]]] = {}  # by left symbol: the father and the right symbol
        self._first_sons: dict[int, set[int]] = {}
        self._corners: dict[int, int] = {}
        self._predictions: dict[int, _Predictions] = {}
        self.pairs: dict[int, dict[int, tuple[Result, ...]]] = {}  # by right state, then by left
        self.closures: dict[int, list[tuple[int, float, int, Chain]]] = {}
        for rule in rules:
            self._add(rule)

    def _add(self, rule: Rule) -> None:
        named = self.states.symbol_named
        father = named(rule.category.name)
        self.used.update(named(symbol) for son in rule.sons for symbol in son.symbols)
        lefts = [named(symbol) for symbol in rule.sons[0].symbols]
        if len(rule.sons) == 1:
            self._first_sons.setdefault(father, set()).update(lefts)
            for left in lefts:
                self.unary.setdefault(left, []).append((rule, father))
        for count, son in enumerate(rule.sons[1:], 2):
            complete = count == len(rule.sons)
            result = father if complete else named(f"{rule.name} {count}")
            self._first_sons.setdefault(result, set()).update(lefts)
            for right in map(named, son.symbols):
                for left in lefts:
                    self.binary.setdefault(right, {}).setdefault(left, []).append((rule, result, count))
                    self._followers.setdefault(left, set()).add((result, right))
            lefts = [result]

    def matcher(self, rule: Rule) -> Matcher:
        if rule not in self._matchers:
            self._matchers[rule] = Matcher(rule, self._inventory, self._weigh)
        return self._matchers[rule]

    def corners(self, symbol: int) -> int:
        """The symbols that a phrase of this symbol can begin with, as a mask."""
        if symbol not in self._corners:
            seen, waiting = {symbol}, [symbol]
            while waiting:
                new = self._first_sons.get(waiting.pop(), set()) - seen
                seen |= new
                waiting += new
            self._corners[symbol] = union(1 << corner for corner in seen)
        return self._corners[symbol]

    def predictions(self, allowed: int) -> _Predictions:
        """For each symbol, the symbols that are of use after it, if `allowed` were of use where it began."""
        if allowed not in self._predictions:
            self._predictions[allowed] = _Predictions(lambda symbol: self._predict(symbol, allowed))
        return self._predictions[allowed]

    def _predict(self, symbol: int, allowed: int) -> int:
        return union(self.corners(right) for father, right in self._followers.get(symbol, ()) if allowed >> father & 1)

    def _functions(self, left: int, right: int) -> list[tuple[Quick, int, Rule | None]]:
        """For two symbols: each rule's function, the symbol that it makes, and the rule if that completes it."""
        functions: list[tuple[Quick, int, Rule | None]] = []
        for rule, symbol, count in self.binary[right][left]:
            complete, matcher = count == len(rule.sons), self.matcher(rule)
            functions.append((matcher.quick, symbol, rule) if complete else (matcher.first_sons(count), symbol, None))
        self._compiled[left, right] = functions
        return functions

    def combine(self, left: int, right: int) -> tuple[Result, ...]:
        states = self.states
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
        states = self.states
        best: dict[int, tuple[float, Chain]] = {}
        level: list[tuple[int, float, Chain | None]] = [(state, 0.0, None)]
        for _ in range(_MAX_CHAIN):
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
        states = self.states
        self._fathers[son] = [
            (states.state(symbol, found[0]), found[1], rule)
            for rule, symbol in self.unary.get(states.symbol[son], ())
            if (found := self.matcher(rule).quick(states.bits[son]))
        ]
        return self._fathers[son]
