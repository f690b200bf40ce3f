"""A trace as indented text."""

from __future__ import annotations

from collections.abc import Iterator

from metal.transfer._trace import CALLS, Event
from metal.workbench._recording import Change, Filter, Recording
from metal.workbench._show import label, where

_MAX_CALL = 60  # characters of an instruction whose parts follow on lines of their own


def lines(recording: Recording, wanted: Filter) -> Iterator[str]:
    nodes: list[int] = []
    for index, depth in recording.selected(wanted):
        event = recording.events[index]
        elsewhere = not depth or nodes[depth - 1] != event.node
        nodes[depth:] = [event.node]
        yield from ("  " * depth + line for line in step(recording, event, elsewhere))
    yield recording.result.translation


def step(recording: Recording, event: Event, name_node: bool = True) -> Iterator[str]:
    parts = [f"{recording.heading(event)} {title(event)}".lstrip()]
    if event.kind not in ("entry", "blocked") and (name_node or event.kind != "instruction"):
        parts.append(f"on {label(event.subject)}")
    if not event.held and event.kind == "instruction":
        finding = recording.finding(event)
        parts.append(f"failed: {finding}" if finding else "failed")
    if event.place:
        parts.append(f"[{where(event.place)}]")
    yield "  ".join(parts)
    for change in recording.changes(event):
        if not (event.kind == "entry" and change.kind == "word" and change.node.number == event.node):
            yield from (f"  | {line}" for line in described(change))


def title(event: Event) -> str:
    if event.name in CALLS and len(event.text) > _MAX_CALL and " (" in event.text:
        return f"{event.text.partition(' (')[0]} …)"
    return event.text


def described(change: Change) -> list[str]:
    if change.kind == "sons":
        return [f"before {change.before}", f"after  {change.after}"]
    if change.kind == "word":
        return [f'{change.node.category.name} "{change.before}" → "{change.after}"']
    if change.kind == "antecedent":
        return [f'{label(change.node)} refers to "{change.after}"']
    return [f"{label(change.node)}: {change.before} → {change.after}"]
