"""Finds the node that an instruction names."""

from __future__ import annotations

from collections.abc import Callable

from metal._tree import Node
from metal.notation._model import Reference, Step

Finder = Callable[[Node], Node | None]


def _head(node: Node) -> Node | None:
    word = node.word
    for son in node.sons:
        if son.word is word:
            return son
    return None


def _brother(node: Node, offset: int) -> Node | None:
    if node.father is not None:
        sons = node.father.sons
        index = sons.index(node) + offset
        while 0 <= index < len(sons):
            if not sons[index].silent:
                return sons[index]
            index += offset
    return None


_KEYWORDS: dict[str, Finder] = {
    "HEAD": _head,
    "WORD": lambda node: node.word,
    "PHRASE": Node.phrase,
    "LAST": lambda node: next((son for son in reversed(node.sons) if not son.silent), None),
    "FATHER": lambda node: node.father,
    "NEXT": lambda node: _brother(node, 1),
    "PREVIOUS": lambda node: _brother(node, -1),
    "ANTECEDENT": lambda node: node.antecedent,
}


def _step(step: Step) -> Finder:
    if isinstance(step, str):
        return _KEYWORDS[step]
    if isinstance(step, int):
        index = step - 1
        return lambda node: node.sons[index] if index < len(node.sons) else None
    mask = step[0]

    def first_fitting(node: Node) -> Node | None:
        for son in node.sons:
            if son.bits & mask:
                return son
        return None

    return first_fitting


def finder(reference: Reference) -> Finder:
    steps = [_step(step) for step in reference]
    if len(steps) < 2:
        return steps[0] if steps else lambda node: node

    def follow(node: Node) -> Node | None:
        for step in steps:
            found = step(node)
            if found is None:
                return None
            node = found
        return node

    return follow
