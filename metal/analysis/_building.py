"""Builds the tree of a chosen edge: settles agreement from the top down, then runs CONSTR from the bottom up."""

from __future__ import annotations

from metal._tree import Node
from metal.analysis._analyser import Analyser
from metal.analysis._edges import Edge, derivation
from metal.analysis._graph import Written
from metal.notation._features import Category, union
from metal.notation._model import Grammar, Rule
from metal.transfer._run import Run

_Plan = tuple[Category, int, tuple[int, ...], list[tuple[int, int]]]  # category, bits, and the sons' bits and roles


class TreeBuilder:
    def __init__(self, grammar: Grammar, analyser: Analyser) -> None:
        self._inventory = grammar.inventory
        self._analyser = analyser
        self._bits = analyser.states.bits
        self._agreeing = [feature for feature in grammar.inventory.features.values() if feature.dimension]
        self._no_role = ~grammar.conventions.role.mask
        capitals = grammar.conventions.capitals.values
        self._first, self._all = capitals["FIRST"], capitals["ALL"]
        self._plans: dict[tuple[object, ...], _Plan] = {}
        self._roles: dict[Rule, list[tuple[int, int]]] = {}
        self._shared: dict[int, int] = {}  # equal bits are one object, which a key matches at a glance
        self._settled: dict[int, tuple[Category, int]] = {}

    def remembered(self) -> int:
        return len(self._plans) + len(self._settled)

    def tree(self, edge: Edge, run: Run | None) -> Node:
        """Without `run`, the tree as parsed, on which no CONSTR has worked."""
        bits = self._bits[edge[1]]
        joint = bits & self._inventory.joint
        chosen = self._inventory.spread(joint & -joint, self._inventory.category_of(bits).dimensions)
        opened: list[Node] = []
        root = self._node(edge, bits ^ joint | chosen, run, None, opened)
        for node in opened:
            self._capitalise(node, root)
        return root

    def _capitalise(self, word: Node, root: Node) -> None:
        """A capital that opens something belongs to the largest phrase that begins with its word."""
        node = next((node for node in root.walk() if node.start == word.start), None)
        if node is not None:
            node.bits |= self._first

    def _node(self, edge: Edge, bits: int, run: Run | None, written: Written | None, opened: list[Node]) -> Node:
        how = edge[4]
        if type(how) is Written:
            node = self._node(edge[6], bits, run, how, opened)
            if how.upper and not (node.lexeme and node.lexeme.lemma.isupper()):
                node.bits |= self._all
            if how.opens:
                opened.append(node)
            return node
        made = derivation(edge)
        if made is None:
            category, settled = self._settled.get(bits) or self._settle(bits)
            node = Node(category, settled, written.start, written.end) if written else Node(category, settled)
            node.lexeme = how
            return node
        rule, edges = made
        if len(edges) == 1:  # most nodes, and worth a shorter way
            key: tuple[object, ...] = (rule, bits, edges[0][1])
            category, settled, narrowed, roles = self._plans.get(key) or self._plan(key, rule, edges, bits)
            son = self._node(edges[0], narrowed[0], run, written, opened)
            node = son.father = Node(category, settled, son.start, son.end)
            node.sons, node.word = [son], son.word
        else:
            key = (rule, bits, *[son[1] for son in edges])
            category, settled, narrowed, roles = self._plans.get(key) or self._plan(key, rule, edges, bits)
            sons = [self._node(son, narrowed[index], run, written, opened) for index, son in enumerate(edges)]
            node = Node(category, settled, sons[0].start, sons[-1].end)
            node.word = sons[(rule.head or 1) - 1].word
            node.adopt(sons)
        node.rule = rule
        for index, role in roles:
            node.sons[index].bits = node.sons[index].bits & self._no_role | role
        if run is not None and rule.building:
            run.construct(node, rule)
        return node

    def _plan(self, key: tuple[object, ...], rule: Rule, sons: list[Edge], father: int) -> _Plan:
        table = self._analyser.word_table if rule.inside_words else self._analyser.table
        narrowed = table.matcher(rule).narrow([self._bits[son[1]] for son in sons], father)
        if rule not in self._roles:
            self._roles[rule] = [(index, son.role) for index, son in enumerate(rule.sons) if son.role]
        shared = tuple([self._shared.setdefault(bits, bits) for bits in narrowed])
        self._plans[key] = (*(self._settled.get(father) or self._settle(father)), shared, self._roles[rule])
        return self._plans[key]

    def _settle(self, bits: int) -> tuple[Category, int]:
        category = self._inventory.category_of(bits)
        foreign = union(f.mask for f in self._agreeing if f.dimension & ~category.dimensions)
        self._settled[bits] = category, self._inventory.settle(bits) & ~foreign
        return self._settled[bits]
