"""Reads HTK's Standard Lattice Format."""

from __future__ import annotations

import graphlib
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from metal.documents._files import BadInput
from metal.streaming._lattice import Lattice, Link, best_path

_FIELD = re.compile(r"""\s*(\w+)=("(?:[^"\\]|\\.)*"(?!\S)|'(?:[^'\\\s]|\\.)*'(?!\S)|(?:[^\s\\]|\\.?)*)""")
_ESCAPE = re.compile(r"((?:\\[0-3][0-7]{2})+)|\\(.)")
_SHORT_NAMES = {
    "NODES": "N", "LINKS": "L", "UTTERANCE": "U", "VERSION": "V", "SUBLAT": "S", "WORD": "W", "START": "S", "END": "E",
    "time": "t", "acoustic": "a", "language": "l",
}  # fmt: skip
_LAST_WORDS = ("</s>", "!SENT_END", "!EXIT")
_LARGEST = 1e15


class LineError(BadInput):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(f"line {line}: {message}")


def is_field(line: str) -> bool:
    return _FIELD.match(line) is not None


def finite(text: str) -> float | None:
    try:
        value = float(text)
    except ValueError:
        return None
    return value if abs(value) < _LARGEST else None


@dataclass
class _Record:
    """The fields of one line."""

    line: int
    fields: dict[str, str]

    def number(self, name: str, default: float = 0.0) -> float:
        value = finite(self.fields[name]) if name in self.fields else default
        if value is None:
            raise LineError(self.line, f"{name}={self.fields[name]} is not a usable number")
        return value

    def count(self, name: str) -> int:
        if name not in self.fields:
            raise LineError(self.line, f"{name}= is missing")
        if not re.fullmatch(r"[0-9]{1,15}", self.fields[name]):
            raise LineError(self.line, f"{name}={self.fields[name]} is not a whole number from 0 up")
        return int(self.fields[name])


@dataclass
class _Graph:
    line: int
    header: dict[str, _Record] = field(default_factory=dict)
    nodes: dict[int, _Record] = field(default_factory=dict)
    links: dict[int, _Record] = field(default_factory=dict)

    def setting(self, name: str, default: float) -> float:
        return self.header[name].number(name) if name in self.header else default

    def node(self, record: _Record, name: str) -> int:
        """Nodes need no lines of their own if the header counts them, or if there are no such lines at all."""
        number = record.count(name)
        if self.nodes and number not in self.nodes or number >= self.setting("N", math.inf) and not self.nodes:
            raise LineError(record.line, f"{name}={number} names a node that does not exist")
        return number

    def of_node(self, number: int) -> _Record:
        return self.nodes.get(number) or _Record(self.line, {})


def read_htk(lines: Sequence[tuple[int, str]]) -> Iterator[Lattice]:
    """A header after the links begins another lattice."""
    graph = _Graph(lines[0][0])
    for number, line in lines:
        record = _Record(number, _fields(number, line))
        kind = next((name for name in "JI" if name in record.fields), "")
        if kind:
            known = graph.links if kind == "J" else graph.nodes
            if (first := known.setdefault(record.count(kind), record)) is not record:
                raise LineError(number, f"{kind}={record.fields[kind]} is already defined on line {first.line}")
            if kind == "I" and "L" in record.fields:
                raise LineError(number, "sub-lattices are not supported; expand them first")
        elif record.fields.keys() & {"E", "W"}:
            raise LineError(number, "a link needs its number, J=, and a node its number, I=")
        else:
            if graph.links and record.fields.keys() & {"V", "U", "N"}:
                yield _lattice(graph)
                graph = _Graph(number)
            graph.header.update(dict.fromkeys(record.fields, record))
    yield _lattice(graph)


def _fields(number: int, line: str) -> dict[str, str]:
    fields, position = {}, 0
    while (rest := line[position:].strip()) and not rest.startswith("#"):
        found = _FIELD.match(line, position)
        if not found:
            raise LineError(number, f"expected name=value, found {rest.split()[0][:40]!r}")
        value, position = found[2], found.end()
        if len(value) > 1 and value[0] == value[-1] and value[0] in "\"'":
            value = value[1:-1]
        fields[_SHORT_NAMES.get(found[1], found[1])] = _ESCAPE.sub(_unescaped, value)
    return fields


def _unescaped(found: re.Match[str]) -> str:
    """HTK writes each byte outside ASCII as three octal digits."""
    if found[2]:
        return found[2]
    data = bytes(int(digits, 8) for digits in found[1].split("\\")[1:])
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("latin-1")


def _lattice(graph: _Graph) -> Lattice:
    arcs = [(graph.node(link, "S"), graph.node(link, "E"), link) for link in graph.links.values()]
    order = _ordered(arcs)
    for name, found, what in (("N", graph.nodes, "nodes"), ("L", graph.links, "links")):
        if name in graph.header and (found or name == "L") and graph.header[name].count(name) != len(found):
            record = graph.header[name]
            raise LineError(record.line, f"{name}={record.fields[name]}, but {len(found)} {what} follow")
    if not arcs and len(graph.nodes) != 1:
        raise LineError(graph.line, "the lattice has no links")
    order = order or list(graph.nodes)
    start, end = _ends(graph, order, arcs)
    place = {node: index for index, node in enumerate(order, 1)}
    links = [Link(0, place.get(start, len(order) + 1), graph.of_node(start).fields.get("W", ""))]
    for source, goal, record in arcs:
        word = record.fields.get("W", "")
        if word in ("", "!NULL"):
            word = graph.of_node(goal).fields.get("W", "")
        links.append(Link(place[source], place[goal], word, _score(graph, record, word)))
    name = graph.header["U"].fields["U"] if "U" in graph.header else ""
    lattice = Lattice(links, 0, place.get(end, -1), name)
    if not best_path(lattice):
        line = graph.nodes[end].line if end in graph.nodes else graph.line
        raise LineError(line, f"no path leads from the start, node {start}, to the end, node {end}")
    return lattice


_Arcs = Sequence[tuple[int, int, _Record]]


def _ordered(arcs: _Arcs) -> list[int]:
    sorter: graphlib.TopologicalSorter[int] = graphlib.TopologicalSorter()
    for source, goal, _ in sorted(arcs, key=lambda arc: arc[:2]):
        sorter.add(goal, source)
    try:
        return list(sorter.static_order())
    except graphlib.CycleError as error:
        cycle = error.args[1]
        steps = set(zip(cycle, cycle[1:], strict=False))
        _, _, link = max((arc for arc in arcs if arc[:2] in steps), key=lambda arc: (arc[0] >= arc[1], arc[2].line))
        shown = " -> ".join(map(str, cycle if len(cycle) < 12 else [*cycle[:5], "...", *cycle[-5:]]))
        raise LineError(link.line, f"this link closes a cycle: {shown}") from None


def _ends(graph: _Graph, order: Sequence[int], arcs: _Arcs) -> tuple[int, int]:
    """Unless the header names them. Of several last nodes, all but the one that gets furthest are dead ends."""
    place = {node: index for index, node in enumerate(order)}
    depth, height = dict.fromkeys(order, 0), dict.fromkeys(order, 0)
    arcs = sorted(arcs, key=lambda arc: place[arc[0]])
    for source, goal, _ in arcs:
        depth[goal] = max(depth[goal], depth[source] + 1)
    for source, goal, _ in reversed(arcs):
        height[source] = max(height[source], height[goal] + 1)
    marked = {
        goal for _, goal, link in arcs if link.fields.get("W", graph.of_node(goal).fields.get("W")) in _LAST_WORDS
    }
    time = {node: graph.of_node(node).number("t") for node in order}
    start = min((node for node in order if not depth[node]), key=lambda node: (time[node], -height[node], node))
    end = max((n for n in order if not height[n]), key=lambda n: (n in marked, time[n], depth[n], n))
    return (
        graph.node(graph.header["start"], "start") if "start" in graph.header else start,
        graph.node(graph.header["end"], "end") if "end" in graph.header else end,
    )


def _score(graph: _Graph, link: _Record, word: str) -> float:
    """A natural logarithm on the scale of the language model, to which recognisers bring their acoustic scores."""
    base = graph.setting("base", math.e)
    if base < 0 or base == 1:
        raise LineError(graph.header["base"].line, "base= must be the base of a logarithm, or 0 for probabilities")

    def logarithm(name: str) -> float:
        if base:
            return link.number(name) * math.log(base)
        if link.number(name, 1.0) < 0:
            raise LineError(link.line, f"with base=0, {name}= is a probability and cannot be negative")
        return math.log(max(link.number(name, 1.0), 1e-300))

    scale = graph.setting("lmscale", 1.0)
    total = graph.setting("acscale", 1.0) * logarithm("a") + scale * logarithm("l")
    total += graph.setting("prscale", 1.0) * logarithm("r")
    if word not in ("", "!NULL"):
        total += graph.setting("wdpenalty", 0.0) * math.log(base or math.e)
    return total / max(scale, 1.0)
