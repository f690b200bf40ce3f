"""Builds the tree of a chosen edge: settles agreement from the top down, then runs CONSTR from the bottom up."""

from __future__ import annotations

from metal._tree import Node
from metal.analysis._analyser import Analyser
from metal.analysis._edges import Edge, derivation
from metal.analysis._graph import Written
from metal.notation._features import Category, union
from metal.notation._model import Grammar, Rule
from metal.transfer._run import Run


class TreeBuilder:
    def __init__(self, grammar: Grammar, analyser: Analyser) -> None:
        self._inventory = grammar.inventory
        self._analyser = analyser
        self._bits = analyser.states.bits
        self._agreeing = [feature for feature in grammar.inventory.features.values() if feature.dimension]
        self._no_role = ~grammar.conventions.role.mask
        capitals = grammar.conventions.capitals.values
        self._first, self._all = capitals["FIRST"], capitals["ALL"]
        self._narrowed: dict[tuple[object, ...], list[int]] = {}
        self._settled: dict[int, tuple[Category, int]] = {}

    def remembered(self) -> int:
        return len(self._narrowed) + len(self._settled)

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
        category, settled = self._settled.get(bits) or self._settle(bits)
        made = derivation(edge)
        if made is None:
            node = Node(category, settled, written.start, written.end) if written else Node(category, settled)
            node.lexeme = how
            return node
        rule, edges = made
        key = (rule, bits, *[son[1] for son in edges])
        narrowed = self._narrowed.get(key) or self._narrow(key, rule, edges, bits)
        if len(edges) == 1:  # most nodes, and worth a shorter way
            sons = [self._node(edges[0], narrowed[0], run, written, opened)]
        else:
            sons = [self._node(son, own, run, written, opened) for son, own in zip(edges, narrowed, strict=True)]
        node = Node(category, settled, sons[0].start, sons[-1].end)
        node.rule, node.sons, node.word = rule, sons, sons[(rule.head or 1) - 1].word
        for son, slot in zip(sons, rule.sons, strict=True):
            son.father = node
            if slot.role:
                son.bits = son.bits & self._no_role | slot.role
        if run is not None and rule.building:
            run.construct(node, rule)
        return node

    def _narrow(self, key: tuple[object, ...], rule: Rule, sons: list[Edge], father: int) -> list[int]:
        table = self._analyser.word_table if rule.inside_words else self._analyser.table
        self._narrowed[key] = table.matcher(rule).narrow([self._bits[son[1]] for son in sons], father)
        return self._narrowed[key]

    def _settle(self, bits: int) -> tuple[Category, int]:
        category = self._inventory.category_of(bits)
        foreign = union(f.mask for f in self._agreeing if f.dimension & ~category.dimensions)
        self._settled[bits] = category, self._inventory.settle(bits) & ~foreign
        return self._settled[bits]
