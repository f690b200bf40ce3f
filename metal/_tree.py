"""The tree that analysis builds, transfer rewrites and generation reads."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from metal._errors import Place
from metal.notation._features import Category
from metal.notation._model import Rule

if TYPE_CHECKING:
    from metal.lexicons._target import TargetWord


class Lexeme(NamedTuple):
    """What a leaf is in the source language."""

    lemma: str
    category: str  # of its entry, under which transfer looks it up: a participle used as an adjective is a verb
    text: str  # as written
    place: Place | None = None
    is_word: bool = False  # whether it counts as unknown if it has no translation


class Node:
    """`word` is the leaf that heads the node. `start` and `end` are character offsets, or -1 for an inserted node."""

    __slots__ = (
        "antecedent", "bits", "category", "done", "end", "father", "lexeme", "rule", "silent", "sons", "start",
        "target", "word",
    )  # fmt: skip

    def __init__(self, category: Category, bits: int, start: int = -1, end: int = -1) -> None:
        self.category = category
        self.bits = bits
        self.start = start
        self.end = end
        self.sons: list[Node] = []
        self.father: Node | None = None
        self.word: Node = self
        self.rule: Rule | None = None
        self.lexeme: Lexeme | None = None
        self.target: TargetWord | None = None
        self.antecedent: Node | None = None
        self.done = False  # transferred
        self.silent = False  # its meaning is in another word's translation

    @property
    def is_leaf(self) -> bool:
        return self.lexeme is not None or self.target is not None

    def adopt(self, sons: list[Node]) -> None:
        self.sons = sons
        for son in sons:
            son.father = self

    def detach(self) -> None:
        if self.father is not None:
            self.father.sons.remove(self)
            self.father = None

    def replace_with(self, nodes: list[Node]) -> None:
        father = self.father
        if father is not None:
            index = father.sons.index(self)
            father.sons[index : index + 1] = nodes
            self.father = None
            for node in nodes:
                node.father = father

    def inner(self, bits: int) -> list[Node]:
        """The highest nodes below this one that have one of the values."""
        return [found for son in self.sons for found in ([son] if son.bits & bits else son.inner(bits))]

    def phrase(self) -> Node:
        """The largest node with the same head word."""
        node = self
        while node.father is not None and node.father.word is node.word:
            node = node.father
        return node

    def dependents(self) -> list[Node]:
        """The phrases that hang on the nodes which this word heads."""
        found = []
        node = self.father
        while node is not None and node.word is self:
            for son in node.sons:
                if son.word is not self and not son.silent:
                    found.append(son)
            node = node.father
        return found

    def contains(self, other: Node | None) -> bool:
        while other is not None and other is not self:
            other = other.father
        return other is self

    def walk(self) -> Iterator[Node]:
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += reversed(node.sons)

    def __str__(self) -> str:
        if self.is_leaf:
            text = self.target.lemma if self.target else self.lexeme.text if self.lexeme else ""
            return f'({self.category.name} "{"" if self.silent else text}")'
        return f"({' '.join([self.category.name, *(str(son) for son in self.sons if not son.silent)])})"
