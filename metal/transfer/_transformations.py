"""XFM: matches a structural description against a node, and rebuilds the node as the structural change says."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from metal._tree import Node
from metal.notation._model import Element, Instruction, Transformation

if TYPE_CHECKING:
    from metal.transfer._run import Action, Run

Bindings = dict[int | None, list[Node]]


class _Part:
    """An element with its instructions compiled."""

    def __init__(self, element: Element, compile_one: Callable[[Instruction], Action]) -> None:
        self.element = element
        self.actions = [compile_one(instruction) for instruction in element.instructions]
        self.sons = None if element.sons is None else [_Part(son, compile_one) for son in element.sons]

    def fits(self, node: Node, run: Run) -> bool:
        element = self.element
        if element.categories and not node.bits & element.categories:
            return False
        if element.word is not None and element.word != current_lemma(node):
            return False
        for action in self.actions:
            if not action(node, run):
                return False
        return True


def current_lemma(node: Node) -> str:
    """The lemma of the node's head word: in the target language once that word is transferred."""
    word = node.word
    return word.target.lemma if word.target else word.lexeme.lemma if word.lexeme else ""


def _matches(parts: Sequence[_Part], nodes: list[Node], bound: Bindings, run: Run) -> Iterator[None]:
    """Yields once for each way in which the parts cover the nodes, shortest runs first."""
    if not parts:
        if not nodes:
            yield None
        return
    part, rest = parts[0], parts[1:]
    if part.element.run:
        for count in range(len(nodes) + 1):
            if count and part.actions and not part.fits(nodes[count - 1], run):
                return
            if rest or count == len(nodes):
                bound[part.element.variable] = nodes[:count]
                yield from _matches(rest, nodes[count:], bound, run)
    elif nodes and part.fits(nodes[0], run):
        bound[part.element.variable] = nodes[:1]
        if part.sons is None:
            yield from _matches(rest, nodes[1:], bound, run)
        else:
            for _ in _matches(part.sons, [son for son in nodes[0].sons if not son.silent], bound, run):
                yield from _matches(rest, nodes[1:], bound, run)


def _build(part: _Part, bound: Bindings, run: Run, later: list[tuple[_Part, Node]]) -> list[Node]:
    element = part.element
    if element.variable is not None:
        nodes = bound[element.variable]
    else:
        assert element.category is not None
        nodes = [Node(element.category, element.category.bit)]
    if not element.run:
        node = nodes[0]
        if element.word is not None:
            run.say(node.word, element.word)
        if part.sons is not None:
            sons = [son for inner in part.sons for son in _build(inner, bound, run, later)]
            sons = [son for son in sons if not son.contains(node)]
            for son in sons:
                if son.father is not node:
                    son.detach()
            for old in node.sons:
                old.father = None
            node.adopt(sons)
            if element.variable is None and sons:
                node.word = sons[0].word
    if part.actions:
        later += [(part, node) for node in nodes]
    return nodes


def transformer(transformation: Transformation, compile_one: Callable[[Instruction], Action]) -> Action:
    description = [_Part(transformation.description, compile_one)]
    change = _Part(transformation.change, compile_one)

    def transform(node: Node, run: Run) -> bool:
        bound: Bindings = {}
        for _ in _matches(description, [node], bound, run):
            later: list[tuple[_Part, Node]] = []
            _build(change, bound, run, later)
            for part, built in later:
                for action in part.actions:
                    action(built, run)
            return True
        return False

    return transform
