"""Walks through a recorded transfer, forwards and backwards."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator

from metal._errors import MetalError
from metal.transfer._trace import Event, Snapshot
from metal.workbench import _trace_text
from metal.workbench._recording import Recording
from metal.workbench._show import branches, features, label


class Stepper:
    """`breaks` are the names of the rules at whose beginning a run stops."""

    def __init__(self, recording: Recording, breaks: Collection[str]) -> None:
        self._recording = recording
        self._events = recording.events
        self._breaks = breaks
        self._index = -1

    def start(self) -> Iterator[str]:
        """At the first breakpoint, or if the text meets none, where transfer begins."""
        if any(map(self._is_break, self._events)):
            return self.run()
        return self._until(lambda event: event.kind == "package")

    def step(self) -> Iterator[str]:
        return self._until(lambda event: True)

    def over(self) -> Iterator[str]:
        depth = self._events[self._index].depth if self._index < len(self._events) else 0
        return self._until(lambda event: event.depth <= depth or self._is_break(event))

    def run(self) -> Iterator[str]:
        return self._until(self._is_break)

    def back(self) -> Iterator[str]:
        self._index = max(0, self._index - 1) - 1
        return self.step()

    def _is_break(self, event: Event) -> bool:
        return event.name == event.rule and event.name in self._breaks and event.kind != "entry"

    def _until(self, stops: Callable[[Event], bool]) -> Iterator[str]:
        count = len(self._events)
        self._index = next((index for index in range(self._index + 1, count) if stops(self._events[index])), count)
        if self._index == count:
            yield f"Finished: {self._recording.result.translation}"
        else:
            first, *changes = _trace_text.step(self._recording, self._events[self._index])
            yield f"{self._index + 1}/{count}  {first}"
            yield from changes

    def node(self, path: str) -> Iterator[str]:
        """The node at work, with all that the step itself has changed. A path has numbers of sons, and FATHER."""
        if self._index >= len(self._events):
            raise MetalError("the transfer has finished; :back returns to its last step")
        event = self._events[self._index]
        nodes = list((event.after if event.acts else event.before).walk())
        node = next((node for node in nodes if node.number == event.node), event.subject)
        for part in filter(None, path.split(".")):
            ways = {str(number): son for number, son in enumerate((node, *node.sons))}
            if father := next((other for other in nodes if node in other.sons), None):
                ways["FATHER"] = father
            if part not in ways:
                raise MetalError(f"{label(node)} has no {part}; from there go to: {', '.join(ways)}")
            node = ways[part]
        yield self._line(node)
        for number, (son, (lead, _)) in enumerate(zip(node.sons, branches(len(node.sons), ""), strict=True), 1):
            yield f"{lead}{number} {self._line(son)}"

    def _line(self, node: Snapshot) -> str:
        return f"{label(node)}  {features(self._recording.inventory, node.bits)}".rstrip()
