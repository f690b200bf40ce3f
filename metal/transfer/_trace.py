"""Records what the instructions do, as data. The views only render it."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from metal._errors import Place
from metal._tree import Node
from metal.notation._entries import TransferEntry
from metal.notation._features import Inventory
from metal.notation._model import Instruction, Rule, TransferRule

_CALLING = {"AND", "OR", "NOT", "IF", "MACRO", "AT", "EACH", "SOME", "XFR", "CLSXFR", "ORO"}


@dataclass
class Event:
    """`kind` is construction, integration, package, transfer-rule, instruction or entry."""

    kind: str
    name: str
    text: str
    rule: str
    place: Place | None
    depth: int
    node: str
    held: bool = True
    changes: list[str] = field(default_factory=list)


class Tracer:
    def __init__(self, inventory: Inventory) -> None:
        self.events: list[Event] = []
        self._inventory = inventory
        self._rules = [""]
        self._depth = 0

    @contextlib.contextmanager
    def _event(self, kind: str, name: str, text: str, place: Place | None, node: Node) -> Iterator[Event]:
        self.events.append(Event(kind, name, text, self._rules[-1], place, self._depth, str(node)))
        self._depth += 1
        try:
            yield self.events[-1]
        finally:
            self._depth -= 1

    @contextlib.contextmanager
    def _changes(self, event: Event, node: Node) -> Iterator[None]:
        root = node
        while root.father is not None:
            root = root.father
        before = [
            (other, other.bits, other.sons[:], other.target, other.antecedent, str(other)) for other in root.walk()
        ]
        yield
        for other, bits, sons, target, antecedent, shown in before:
            if other.sons != sons or other.target is not target:
                event.changes.append(f"{shown} => {other}")
            if other.antecedent is not antecedent:
                event.changes.append(f"{other} refers to {other.antecedent}")
            if other.bits != bits and not other.silent:
                old, new = self._inventory.show(bits), self._inventory.show(other.bits)
                values = [
                    f"{name}={'/'.join(new.get(name, ['none']))}"
                    for name in old | new
                    if old.get(name) != new.get(name)
                ]
                event.changes.append(f"{other.category.name}: {' '.join(values)}")

    @contextlib.contextmanager
    def package(self, kind: str, rule: Rule | TransferRule, node: Node) -> Iterator[None]:
        self._rules.append(rule.name)
        with self._event(kind, rule.name, rule.name, rule.place, node):
            yield
        self._rules.pop()

    def instruction(self, instruction: Instruction, node: Node, action: Callable[[], bool]) -> bool:
        with self._event("instruction", instruction.name, instruction.text, instruction.place, node) as event:
            with contextlib.nullcontext() if instruction.name in _CALLING else self._changes(event, node):
                event.held = action()
            return event.held

    @contextlib.contextmanager
    def entry(self, word: Node, entry: TransferEntry, candidates: Sequence[TransferEntry]) -> Iterator[None]:
        with (
            self._event("entry", entry.lemma, f"{entry.lemma} = {entry.target}", entry.place, word) as event,
            self._changes(event, word),
        ):
            yield

    def no_entry(self, word: Node) -> None:
        lemma = word.lexeme.lemma if word.lexeme else ""
        with self._event("entry", lemma, f"{lemma} passes through", None, word) as event:
            event.held = False
