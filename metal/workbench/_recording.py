"""The trace of one text into one target: its events, what each of them changed, and a choice among them."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import NamedTuple

from metal._engine import Engine
from metal._errors import MetalError, suggestion
from metal.notation._instructions import SIGNATURES
from metal.transfer._trace import Event, Snapshot, Tracer
from metal.workbench._examples import all_rules
from metal.workbench._show import bracketed, label, values


class Change(NamedTuple):
    """`kind` is sons, category, word, features or antecedent."""

    kind: str
    node: Snapshot
    before: str
    after: str


class Filter(NamedTuple):
    rules: Collection[str] = ()
    instructions: Collection[str] = ()
    changes_only: bool = False

    def check(self, engine: Engine) -> None:
        lingware = engine.lingware
        rules = {rule.name for rule, _ in all_rules(lingware.grammar, lingware.target_codes)}
        for kind, names, known in (("rule", self.rules, rules), ("instruction", self.instructions, set(SIGNATURES))):
            for name in names:
                if name not in known:
                    raise MetalError(f"there is no {kind} {name}{suggestion(name, known)}")


class Recording:
    def __init__(self, engine: Engine, text: str, target: str) -> None:
        grammar = engine.lingware.grammar
        self.inventory = grammar.inventory
        self.tracer = Tracer()
        self.result = engine.translate(text, [target], tracer=self.tracer)[0]
        self.events = self.tracer.events
        package = grammar.languages[target].package or target
        self._headings = {"construction": "CONSTR", "integration": "INTEGR", "package": package, "transfer-rule": "ORO"}

    def heading(self, event: Event) -> str:
        """What kind of step it is, as the lingware names it; empty where its text says so."""
        return {"entry": "word", "preference": "choice", **self._headings}.get(event.kind, "")

    def selected(self, wanted: Filter) -> Iterator[tuple[int, int]]:
        """The index and the depth of each event that passes the filter, and of the rule that it stands in."""
        keep: set[int] = set()
        running: list[int] = []
        for index, event in enumerate(self.events):
            running[event.depth :] = [index]
            if (
                (not wanted.rules or event.rule in wanted.rules)
                and (not wanted.instructions or (event.kind == "instruction" and event.name in wanted.instructions))
                and (not wanted.changes_only or self.changes(event))
            ):
                rules = [above for above in running if self.events[above].kind in self._headings]
                keep.update([index], rules if wanted.changes_only and not wanted.rules else rules[-1:])
        for index, event in enumerate(self.events):
            running[event.depth :] = [index]
            if index in keep:
                yield index, sum(above in keep for above in running) - 1

    def changes(self, event: Event) -> list[Change]:
        if not event.acts or event.before is event.after:
            return []
        before = {node.number: node for node in event.before.walk()}
        pairs = ((before.get(node.number), node) for node in event.after.walk())
        return [
            change for old, new in pairs if old is not None and old is not new for change in self._between(old, new)
        ]

    def _between(self, old: Snapshot, new: Snapshot) -> Iterator[Change]:
        if _spoken_sons(old) != _spoken_sons(new):
            yield Change("sons", new, bracketed(old), bracketed(new))
        if old.category is not new.category:
            yield Change("category", new, old.category.name, new.category.name)
        if (old.source, old.target) != (new.source, new.target):
            yield Change("word", new, old.word or "", new.word or "")
        if old.antecedent != new.antecedent:
            yield Change("antecedent", new, old.antecedent, new.antecedent)
        if old.bits != new.bits and not new.silent:
            had, has = self.inventory.show(old.bits), self.inventory.show(new.bits)
            names = [name for name in had | has if had.get(name) != has.get(name)]
            if names:
                yield Change("features", new, *(values({n: side.get(n, []) for n in names}) for side in (had, has)))

    def finding(self, event: Event) -> str:
        """What a failed test found."""
        parts = []
        for node in event.tested:
            if node is None:
                return "there is no such node"
            shown = values({feature.name: feature.names(node.bits) for feature in event.features})
            parts.append(f"{label(node)} has {shown}" if shown else f"it is {label(node)}")
        return ", ".join(parts)


def _spoken_sons(node: Snapshot) -> list[int]:
    return [son.number for son in node.sons if not son.silent]
