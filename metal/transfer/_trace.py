"""Records what the instructions do, as data. The views only render it."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from metal._errors import Place
from metal._tree import Node
from metal.notation._entries import TransferEntry
from metal.notation._features import Category, Feature
from metal.notation._model import Instruction, Rule, TransferRule
from metal.transfer._references import finder

TESTS = frozenset({"INT", "REQ", "CAT", "AGR", "MATCH", "HAS", "LEX", "SRC", "SPELT", "CALL", "PREFER"})
CALLS = frozenset({"AND", "OR", "NOT", "IF", "MACRO", "AT", "EACH", "SOME", "XFR", "CLSXFR", "ORO"})


class Snapshot(NamedTuple):
    """A node as it was at one moment. `number` is the same in every snapshot of that node."""

    number: int
    category: Category
    bits: int
    source: str | None  # of a leaf, as written
    target: str | None  # of a leaf, the lemma
    silent: bool
    antecedent: str
    sons: tuple[Snapshot, ...]

    @property
    def word(self) -> str | None:
        return self.source if self.target is None else self.target

    def walk(self) -> Iterator[Snapshot]:
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += reversed(node.sons)

    def leaves(self) -> list[Snapshot]:
        """The leaves that are spoken."""
        if self.silent:
            return []
        return [leaf for son in self.sons for leaf in son.leaves()] if self.sons else [self] * bool(self.word)

    @property
    def words(self) -> str:
        return " ".join(leaf.word or "" for leaf in self.leaves())


@dataclass
class Event:
    """`kind` is construction, integration, package, transfer-rule, instruction, entry, blocked or preference.

    `before` and `after` are the whole tree around the node, which is the one that `node` numbers.
    """

    kind: str
    name: str
    text: str
    rule: str
    place: Place | None
    depth: int
    node: int
    before: Snapshot
    after: Snapshot
    held: bool = True
    tested: tuple[Snapshot | None, ...] = ()  # the nodes that a failed test names, or None where there is none
    features: tuple[Feature, ...] = ()  # that a failed test looked at

    @property
    def acts(self) -> bool:
        """Whether what changed during the event is its own work, not that of the events inside it."""
        return self.kind == "entry" or (self.kind == "instruction" and changes_tree(self.name))

    @property
    def subject(self) -> Snapshot:
        return next((node for node in self.before.walk() if node.number == self.node), self.before)


def changes_tree(instruction: str) -> bool:
    return instruction not in TESTS and instruction not in CALLS


def root_of(node: Node) -> Node:
    while node.father is not None:
        node = node.father
    return node


class Tracer:
    def __init__(self) -> None:
        self.events: list[Event] = []
        self.parsed: list[Node] = []  # the trees as the parser found them, before CONSTR reshaped them
        self._numbers: dict[Node, int] = {}
        self._latest: dict[Node, Snapshot] = {}
        self._current: Node | None = None  # the root whose latest snapshot is known to be up to date
        self._rules = [""]
        self._depth = 0

    def number(self, node: Node) -> int:
        return self._numbers.setdefault(node, len(self._numbers))

    def nodes(self) -> list[Node]:
        """Every node that the trace has seen, including those that were deleted since."""
        return list(self._numbers)

    def snapshot(self, node: Node) -> Snapshot:
        """What has not changed is shared with the previous snapshot."""
        antecedent = node.antecedent.word.lexeme if node.antecedent else None
        new = Snapshot(
            self.number(node),
            node.category,
            node.bits,
            node.lexeme.text if node.lexeme else None,
            node.target.lemma if node.target else None,
            node.silent,
            antecedent.text if antecedent else "",
            tuple([self.snapshot(son) for son in node.sons]),
        )
        if self._latest.get(node) != new:
            self._latest[node] = new
        return self._latest[node]

    def _tree(self, root: Node, stale: bool) -> Snapshot:
        if stale or root is not self._current:
            self.snapshot(root)
            self._current = root
        return self._latest[root]

    @contextlib.contextmanager
    def _event(self, kind: str, name: str, text: str, place: Place | None, node: Node) -> Iterator[Event]:
        root = root_of(node)
        within_action = bool(self.events) and self.events[-1].acts and self.events[-1].depth < self._depth
        tree = self._tree(root, stale=kind != "instruction" or within_action or changes_tree(name))
        event = Event(kind, name, text, self._rules[-1], place, self._depth, self.number(node), tree, tree)
        self.events.append(event)
        self._depth += 1
        yield event
        self._depth -= 1
        event.after = self._tree(root, stale=event.acts)

    @contextlib.contextmanager
    def package(self, kind: str, rule: Rule | TransferRule, node: Node) -> Iterator[None]:
        self._rules.append(rule.name)
        with self._event(kind, rule.name, rule.name, rule.place, node):
            yield
        self._rules.pop()

    def instruction(self, instruction: Instruction, node: Node, action: Callable[[], bool]) -> bool:
        with self._event("instruction", instruction.name, instruction.text, instruction.place, node) as event:
            event.held = action()
            if not event.held and instruction.name in TESTS:
                found = (finder(argument)(node) for argument in instruction.arguments if type(argument) is tuple)
                event.tested = tuple(self.snapshot(other) if other else None for other in found)
                event.features = tuple(argument for argument in instruction.arguments if isinstance(argument, Feature))
        return event.held

    @contextlib.contextmanager
    def entry(self, word: Node, entry: TransferEntry, candidates: Sequence[TransferEntry]) -> Iterator[None]:
        with self._event("entry", entry.lemma, f"{entry.lemma} = {entry.target}", entry.place, word):
            for other in (other for other in candidates if other is not entry):  # they fit too
                with self._event("blocked", other.lemma, f"blocks {other.lemma} = {other.target}", other.place, word):
                    pass
            yield

    def no_entry(self, word: Node) -> None:
        lemma = word.lexeme.lemma if word.lexeme else ""
        with self._event("entry", lemma, f"{lemma} passes through", None, word) as event:
            event.held = False

    def preference(self, node: Node, name: str, scores: str) -> None:
        with self._event("preference", name, scores, None, node):
            pass
