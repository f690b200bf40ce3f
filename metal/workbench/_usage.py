"""Finds out which rules a translation really uses, at a fraction of the cost of a trace."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Sequence

from metal._tree import Node
from metal.notation._entries import TransferEntry
from metal.notation._instructions import walk
from metal.notation._model import Instruction, Rule, TransferRule
from metal.transfer._trace import Tracer, changes_tree, root_of


class Usage(Tracer):
    """An analysis rule is used if it is in the chosen analysis, and a transfer rule if it changes the tree."""

    def __init__(self) -> None:
        super().__init__()
        self._used: set[Rule | TransferRule] = set()
        self._running: list[Rule | TransferRule] = []

    def used(self) -> set[Rule | TransferRule]:
        while self.parsed:
            self._used.update(node.rule for node in self.parsed.pop().walk() if node.rule)
        return self._used

    @contextlib.contextmanager
    def package(self, kind: str, rule: Rule | TransferRule, node: Node) -> Iterator[None]:
        self._running.append(rule)
        yield
        self._running.pop()

    def instruction(self, instruction: Instruction, node: Node, action: Callable[[], bool]) -> bool:
        rule = self._running[-1]
        if isinstance(rule, Rule) or rule in self._used or not _counts(instruction, rule):
            return action()
        root = root_of(node)
        before = _state(root)
        held = action()
        if _state(root) != before:
            self._used.add(rule)
        return held

    @contextlib.contextmanager
    def entry(self, word: Node, entry: TransferEntry, candidates: Sequence[TransferEntry]) -> Iterator[None]:
        yield

    def no_entry(self, word: Node) -> None:
        pass

    def preference(self, node: Node, name: str, scores: str) -> None:
        pass


def _counts(instruction: Instruction, rule: TransferRule) -> bool:
    """A rule gets credit for the work of those that it calls only if it can do none of its own."""
    if instruction.name in ("XFR", "CLSXFR", "ORO"):
        return not any(changes_tree(inner.name) for inner in walk(rule.instructions))
    return changes_tree(instruction.name)


def _state(root: Node) -> list[tuple[object, ...]]:
    return [(node, node.father, node.bits, node.target, node.lexeme) for node in root.walk()]
