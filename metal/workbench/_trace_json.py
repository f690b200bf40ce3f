"""A trace as JSON objects, one for each event and one for the result."""

from __future__ import annotations

from collections.abc import Iterator

from metal.transfer._trace import Snapshot
from metal.workbench._recording import Filter, Recording

VERSION = 1


def records(recording: Recording, wanted: Filter) -> Iterator[dict[str, object]]:
    common = {"version": VERSION, "target": recording.result.target}
    for index, _ in recording.selected(wanted):
        event = recording.events[index]
        yield common | {
            "kind": event.kind,
            "step": index + 1,
            "depth": event.depth,
            "name": event.name,
            "text": event.text,
            "rule": event.rule or None,
            "file": event.place.file if event.place else None,
            "line": event.place.line if event.place else None,
            "node": _node(event.subject),
            "held": event.held,
            "found": recording.finding(event) or None,
            "changes": [
                {"kind": change.kind, "node": _node(change.node), "before": change.before, "after": change.after}
                for change in recording.changes(event)
            ],
        }
    yield common | {"kind": "result"} | recording.result.record()


def _node(node: Snapshot) -> dict[str, object]:
    return {"id": node.number, "category": node.category.name, "words": node.words}
