"""The grammar as the parser uses it: the rules by the symbols of their sons.

A rule with more than two sons goes through a symbol of its own for each further son.
"""

from __future__ import annotations

from collections.abc import Iterable

from metal.analysis._core import Combinations, States
from metal.analysis._matching import Matcher, Weigh
from metal.notation._features import Inventory, union
from metal.notation._model import Rule


class RuleTable:
    def __init__(self, rules: Iterable[Rule], inventory: Inventory, states: States, weigh: Weigh) -> None:
        self._weigh = weigh
        self.states = states
        self.inventory = inventory
        self._matchers: dict[Rule, Matcher] = {}
        self.used: set[int] = set()  # the symbols that some rule has as a son
        self.unary: dict[int, list[tuple[Rule, int]]] = {}
        # By right symbol, then by left: the rule, the symbol that it makes, and how many sons it then has.
        self.binary: dict[int, dict[int, list[tuple[Rule, int, int]]]] = {}
        self.followers: dict[int, set[tuple[int, int]]] = {}  # by left symbol: the father and the right symbol
        self._first_sons: dict[int, set[int]] = {}
        self._corners: dict[int, int] = {}
        for rule in rules:
            self._add(rule)
        for name in inventory.categories:  # a chart knows only the symbols that were there before it
            states.symbol_named(name)
        self.combinations = Combinations(self)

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
                    self.followers.setdefault(left, set()).add((result, right))
            lefts = [result]

    def matcher(self, rule: Rule) -> Matcher:
        if rule not in self._matchers:
            self._matchers[rule] = Matcher(rule, self.inventory, self._weigh)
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
