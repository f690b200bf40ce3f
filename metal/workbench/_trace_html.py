"""A trace as one self-contained page. The page gets its data as JSON, and sets all of it as text."""

from __future__ import annotations

import json
from collections.abc import Sequence
from difflib import SequenceMatcher
from pathlib import Path

from metal.notation._features import Feature
from metal.transfer._trace import Event, Snapshot
from metal.workbench._recording import Change, Filter, Recording
from metal.workbench._show import features, label, where
from metal.workbench._trace_text import described, title

MARK = '<meta name="generator" content="metal trace">'


def page(recordings: Sequence[Recording], wanted: Filter, role: Feature) -> str:
    data = json.dumps([_Data(recording, role).of(wanted) for recording in recordings], separators=(",", ":"))
    folder = Path(__file__).parent
    text = (folder / "trace.html").read_text("utf-8").replace("/*SCRIPT*/", (folder / "trace.js").read_text("utf-8"))
    return text.replace("/*DATA*/", data.replace("<", "\\u003c"))


class _Data:
    """Each distinct snapshot of a node is stored once, and steps refer to it by its index."""

    def __init__(self, recording: Recording, role: Feature) -> None:
        self._recording = recording
        self._role = role
        self._nodes: list[dict[str, object]] = []
        self._indexes: dict[int, int] = {}

    def of(self, wanted: Filter) -> dict[str, object]:
        recording = self._recording
        steps = [self._step(recording.events[index], depth) for index, depth in recording.selected(wanted)]
        return recording.result.record() | {"steps": steps, "nodes": self._nodes}

    def _step(self, event: Event, depth: int) -> dict[str, object]:
        recording = self._recording
        changes = recording.changes(event)
        return {
            "kind": event.kind,
            "heading": recording.heading(event),
            "title": title(event),
            "text": event.text,
            "rule": event.rule,
            "place": where(event.place),
            "depth": depth,
            "node": event.node,
            "on": label(event.subject),
            "held": event.held,
            "found": recording.finding(event),
            "changes": [line for change in changes for line in described(change)],
            "changed": [number for change in changes for number in _marked(change, event.before)],
            "before": self._node(event.before),
            "after": self._node(event.after if event.acts else event.before),
        }

    def _node(self, node: Snapshot) -> int:
        if id(node) not in self._indexes:
            sons = [self._node(son) for son in node.sons if not son.silent]
            self._indexes[id(node)] = len(self._nodes)
            self._nodes.append(
                {
                    "id": node.number,
                    "category": node.category.name,
                    "role": "/".join(self._role.names(node.bits)),
                    "features": features(self._recording.inventory, node.bits),
                    "source": node.source,
                    "target": node.target,
                    "sons": sons,
                }
            )
        return self._indexes[id(node)]


def _marked(change: Change, before: Snapshot) -> list[int]:
    """The node that changed, or if its sons did, those that came, went or changed their order."""
    if change.kind != "sons":
        return [change.node.number]
    father = next(node for node in before.walk() if node.number == change.node.number)
    old, new = ([son.number for son in node.sons if not son.silent] for node in (father, change.node))
    blocks = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
    return sorted({*old, *new} - {number for block in blocks for number in old[block.a : block.a + block.size]})
