"""Rewriting before and after transfer: the lexicon's modules, and the transfer rules that name a phase."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from metal._tree import Node
from metal.notation._features import union
from metal.notation._model import Grammar, TransferRule

if TYPE_CHECKING:
    from metal._lingware import Target


class Phase:
    """Rules that run once on every node of their categories, sons before fathers."""

    def __init__(self, grammar: Grammar, rules: Iterable[TransferRule]) -> None:
        self._rules: dict[str, list[TransferRule]] = {}
        for rule in rules:
            for root in rule.roots:
                self._rules.setdefault(root, []).append(rule)
        self._categories = union(grammar.inventory.categories[root].bit for root in self._rules)

    def apply(self, tree: Node, execute: Callable[[TransferRule, Node], None]) -> None:
        if self._rules:
            for node in reversed([node for node in _nodes(tree) if node.bits & self._categories]):
                for rule in self._rules.get(node.category.name, ()):
                    execute(rule, node)


class Module:
    """Entries that rewrite source words into source words. All of a module is applied before the next begins."""

    def __init__(self, name: str, target: Target) -> None:
        self.name = name
        self._lemmas: set[str] = set()
        for entry in target.transfers.module(name):
            own, translating = (target.transfers.ranked(entry.lemma, entry.category, module) for module in (name, ""))
            # A glossary, which withdraws the module's entries, or a stronger layer keeps its word.
            if own and (not translating or translating[0].rank[0] <= own[0].rank[0]):
                self._lemmas.add(entry.lemma)

    def words(self, tree: Node) -> list[Node]:
        """The words for which the module has entries, the higher ones first."""
        if not self._lemmas:
            return []
        words = [node for node in _nodes(tree) if node.lexeme is not None and node.lexeme.lemma in self._lemmas]
        return sorted(words, key=_depth)


def _nodes(tree: Node) -> list[Node]:
    nodes = [tree]
    for node in nodes:
        if not node.silent:
            nodes += node.sons
    return nodes


def _depth(word: Node) -> int:
    depth, node = 0, word.phrase()
    while node.father is not None:
        depth, node = depth + 1, node.father
    return depth
