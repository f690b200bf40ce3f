"""The transfer chart: each constituent's translation is kept by its span, and used again wherever it recurs.

Transfer rewrites a tree in place, from the top down. So the key is the whole constituent as it is when its turn comes,
with all that its father has passed down, and what is kept is the change that transfer made to it. A constituent is
transferred behind a fence. If a rule looks over the fence, the translation depends on more than the key: the attempt is
undone, and that constituent is always transferred in its place.
"""

from __future__ import annotations

import contextlib
import operator
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NoReturn

from metal._tree import Node
from metal.integration._discourse import Discourse
from metal.preferences._cues import Cues
from metal.transfer._run import Program, Run

_LINKS = ("word", "antecedent", "father", "sons")
_PLAIN = tuple(name for name in Node.__slots__ if name not in _LINKS)
_plain = operator.attrgetter(*_PLAIN)
_MAX_CLIMB = 6  # fathers that a walk to the root passes, without looking at them

_Row = tuple[tuple[Any, ...], int, int, int, list[int]]  # a node's plain fields, then its links as places in a list


class _LooksOut(Exception):
    pass


class _Fence:
    """Stands for all that is outside a constituent, and shows nothing but the attributes given."""

    def __init__(self, **shown: object) -> None:
        self.__dict__.update(shown)

    def __getattr__(self, name: str) -> NoReturn:
        raise _LooksOut

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise _LooksOut


def _ancestors(count: int) -> Any:
    return _Fence(father=_ancestors(count - 1)) if count else None


_OPAQUE: Any = _Fence()
_ABOVE_PHRASE: Any = _Fence(word=_OPAQUE, father=_ancestors(_MAX_CLIMB))  # shows only that it has another head


@dataclass
class Stored:
    """`after` is None if the translation depends on what is around the constituent."""

    before: list[_Row]
    subjects: list[str]
    cues: list[str] | None  # those around it, if an open choice inside it looked at them
    after: list[_Row] | None
    glossary: list[str]
    reuses: int = 0

    def tree(self) -> Node:
        """A copy of the translated constituent."""
        assert self.after is not None
        nodes: list[Node] = []
        _restore(nodes, self.after)
        return nodes[0]


class TransferChart:
    """For one text and one target."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.cells: dict[tuple[int, int], list[Stored]] = {}  # by the characters that the constituent spans

    def run(self, discourse: Discourse) -> Run:
        return _ChartedRun(self, discourse)

    def translations(self) -> Iterator[Stored]:
        return (stored for cell in self.cells.values() for stored in cell if stored.after is not None)


@dataclass
class _Fenced:
    root: Node
    father: Node | None
    asked: bool = False  # for the cues around it


class _CuesOverFences(Cues):
    """An open choice is decided by a few cues from the surroundings. These may be read, and then join the key."""

    def __init__(self, cues: Cues, fenced: list[_Fenced]) -> None:
        self.__dict__.update(cues.__dict__)
        self._fenced = fenced

    def around(self, word: Node) -> list[str]:
        for fenced in self._fenced:
            fenced.asked = True
        return self.peek(word)

    def peek(self, word: Node) -> list[str]:
        fences = [fenced.root.father for fenced in self._fenced]
        for fenced in self._fenced:
            fenced.root.father = fenced.father
        cues = super().around(word)
        for fenced, fence in zip(self._fenced, fences, strict=True):
            fenced.root.father = fence
        return cues


class _ChartedRun(Run):
    def __init__(self, chart: TransferChart, discourse: Discourse) -> None:
        super().__init__(chart.program, discourse)
        self._cells = chart.cells
        self._fenced: list[_Fenced] = []
        self.chooser.cues = self._cues = _CuesOverFences(chart.program.cues, self._fenced)

    def _is_kept(self, node: Node) -> bool:
        """Whole phrases are kept, and words that were once translated alone."""
        if node.father is None:
            return True
        return node.father.word is not node.word if node.sons else (node.start, node.end) in self._cells

    def transfer(self, node: Node) -> bool:
        if node.done or not self._is_kept(node) or (before := _rows(nodes := _nodes(node))) is None:
            return super().transfer(node)
        cell, subjects = self._cells.setdefault((node.start, node.end), []), self.chooser.subjects
        for stored in cell:
            if stored.before == before and stored.subjects == subjects:
                if stored.after is None:
                    return super().transfer(node)
                if stored.cues is None or stored.cues == self._cues.around(node.word) + self.chooser.topic:
                    stored.reuses += 1
                    self.glossary += stored.glossary
                    _restore(nodes, stored.after, before)
                    return True
        cell.append(stored := self._attempt(nodes, before))
        return stored.after is not None or super().transfer(node)

    def _attempt(self, nodes: list[Node], before: list[_Row]) -> Stored:
        """Transfer the first node behind a fence, or leave all as it was."""
        root, discourse, depth, terms = nodes[0], self.discourse, len(self._reordering), len(self.glossary)
        cues, fenced = self._cues.peek(root.word), _Fenced(root, root.father)
        fence, after = _ABOVE_PHRASE if root.sons else _OPAQUE, None
        self._fenced.append(fenced)
        root.father, self.discourse = fence, _OPAQUE
        with contextlib.suppress(_LooksOut):
            super().transfer(root)
            if root.father is fence:
                known = set(nodes)
                after = _rows(nodes + [node for node in _nodes(root) if node not in known])
        root.father, self.discourse = self._fenced.pop().father, discourse
        if after is None:
            del self._reordering[depth:], self.glossary[terms:]
            _restore(nodes, before)
        return Stored(
            before,
            self.chooser.subjects,
            cues + self.chooser.topic if fenced.asked else None,
            after,
            self.glossary[terms:],
        )


def _nodes(root: Node) -> list[Node]:
    nodes = [root]
    for node in nodes:
        nodes += node.sons
    return nodes


def _rows(nodes: list[Node]) -> list[_Row] | None:
    """None if some node points at one that is not among them, as a pronoun does at its antecedent."""
    place: dict[Node | None, int] = dict(zip(nodes, range(len(nodes)), strict=True))
    place[None] = -1
    father, nodes[0].father = nodes[0].father, None
    find = place.__getitem__
    try:
        return [(_plain(n), place[n.word], place[n.antecedent], place[n.father], [*map(find, n.sons)]) for n in nodes]
    except KeyError:
        return None
    finally:
        nodes[0].father = father


def _restore(nodes: list[Node], rows: list[_Row], present: list[_Row] | None = None) -> None:
    """The nodes stay the same objects, since pronouns may point at them. The first one keeps its father."""
    father = nodes[0].father if nodes else None
    nodes += [Node.__new__(Node) for _ in range(len(rows) - len(nodes))]
    known = len(present or ())
    for index, (node, (values, word, antecedent, above, sons)) in enumerate(zip(nodes, rows, strict=True)):
        if present is None or index >= known or present[index][0] != values:
            for name, value in zip(_PLAIN, values, strict=True):
                setattr(node, name, value)
        node.word = nodes[word]
        node.antecedent = None if antecedent < 0 else nodes[antecedent]
        node.father = None if above < 0 else nodes[above]
        node.sons = [nodes[son] for son in sons]
    nodes[0].father = father
