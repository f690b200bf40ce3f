"""Breaks the parser's instructions down into a few operations on bits, for Python or the compiled parser to run.

They hold nothing of the lingware but numbers. `b0` is the father's bits, `b1`... are the sons', `c` is for work, `s` is
the score and `k` the links. An operation holds or fails, and a branch that fails leaves no trace.

| Kind         | Operands                  | Holds                                                              |
| test         | bits                      | if any of them is set                                              |
| set          | variable, bits            | always                                                             |
| score        | number                    | always                                                             |
| weigh        | variable, [(bit, weight)] | always; adds the weights of the bits that are set to the score     |
| link, unlink | son, dimensions           | always; notes from which son the father has an agreement dimension |
| every, first | operations                | if all of them do, if one does                                     |
| not          | operation                 | if that fails                                                      |
| undo, try    | operation                 | as that does; restores the variables if it fails, or in any case   |
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from metal.notation._features import Feature, Inventory, union
from metal.notation._model import Instruction, Reference

# A variable, a constant, ("&", bits, bits), ("|", bits, bits) or ("spread", bits, dimensions).
Bits = str | int | tuple[str, Any, Any]


class Operation(NamedTuple):
    kind: str
    operands: Sequence[Any]
    changes: frozenset[str] = frozenset()  # the variables that it may set
    can_fail: bool = True
    dirty: bool = False  # whether it may set one and then fail


def son_of(path: Reference) -> int:
    return path[0] if path and isinstance(path[0], int) else 0


def _changing(variable: str, kind: str, *operands: Any) -> Operation:
    return Operation(kind, operands, frozenset([variable]), False)


def assign(variable: str, bits: Bits) -> Operation:
    return _changing(variable, "set", variable, bits)


def score(amount: float) -> Operation:
    return _changing("s", "score", float(amount))


def weigh(variable: str, weights: Sequence[tuple[int, float]]) -> Operation:
    return _changing("s", "weigh", variable, weights)


def meets(one: Bits, other: Bits) -> Operation:
    return Operation("test", [("&", one, other)])


def every(parts: Sequence[Operation]) -> Operation:
    if len(parts) == 1:
        return parts[0]
    changes: frozenset[str] = frozenset()
    dirty = False
    for part in parts:
        dirty = dirty or part.dirty or (part.can_fail and bool(changes))
        changes |= part.changes
    return Operation("every", parts, changes, any(part.can_fail for part in parts), dirty)


def regardless(part: Operation) -> Operation:
    return Operation("first", [part, every([])], part.changes, False) if part.can_fail else part


def _clean(part: Operation) -> Operation:
    return Operation("undo", [part], part.changes) if part.dirty else part


def _control(name: str, parts: list[Operation]) -> Operation:
    whole = every(parts)
    if name == "OR":
        return Operation("first", [_clean(part) for part in parts], whole.changes, all(part.can_fail for part in parts))
    if name == "NOT":
        return Operation("not", [Operation("try", [whole]) if whole.changes else whole])
    if name == "IF" and parts:
        rest = every(parts[1:])
        branches = [Operation("not", [_clean(parts[0])]), rest]
        return Operation("first", branches, whole.changes, rest.can_fail, rest.can_fail and bool(whole.changes))
    return whole


class Writer:
    """With `links`, the operations also note from which son the father has each agreement dimension."""

    def __init__(self, inventory: Inventory, links: bool) -> None:
        self._inventory = inventory
        self._links = links
        self._plain = ~inventory.joint

    def write(self, instruction: Instruction) -> Operation:
        name, arguments = instruction.name, instruction.arguments
        if name in ("AND", "OR", "NOT", "IF", "MACRO"):
            return _control(name, [self.write(inner) for inner in arguments])
        if name == "SCORE":
            return score(arguments[0])
        son = f"b{son_of(arguments[0])}"
        if name == "CAT":
            return meets(son, arguments[1])
        if name in ("INT", "REQ"):
            return self._value_test(son, arguments[1], arguments[2] or arguments[1].mask, narrows=name == "REQ")
        if name in ("AGR", "MATCH"):
            return self._agreement(son, f"b{son_of(arguments[1])}", arguments[2:], narrows=name == "AGR")
        if name in ("CPY", "JOIN"):
            return self._copy(son_of(arguments[0]), arguments[1:], replaces=name == "CPY")
        return self._change(name, arguments[1], arguments[2])

    def link(self, son: int, dimensions: int, kind: str = "link") -> list[Operation]:
        return [_changing("k", kind, son, dimensions)] if self._links else []

    def _narrow(self, variable: str, combinations: Bits) -> Operation:
        return assign(variable, ("&", variable, ("|", self._plain, combinations)))

    def _value_test(self, son: str, feature: Feature, values: int, narrows: bool) -> Operation:
        mask = self._inventory.joint_of(values) if feature.dimension else values
        if not (narrows and feature.dimension):
            return meets(son, mask)
        return every([meets(son, mask), assign(son, ("&", son, self._plain | mask))])

    def _agreement(self, one: str, other: str, features: Sequence[Feature], narrows: bool) -> Operation:
        parts = [meets(("&", one, feature.mask), other) for feature in features if not feature.dimension]
        if dimensions := union(feature.dimension for feature in features):
            sides = ("spread", one, dimensions), ("spread", other, dimensions)
            if narrows:
                common = Operation("set", ("c", ("&", *sides)), can_fail=False)  # `c` need not be restored
                parts += [common, Operation("test", ["c"]), self._narrow(one, "c"), self._narrow(other, "c")]
            else:
                parts.append(meets(*sides))
        return every(parts)

    def _release(self, dimensions: int) -> list[Operation]:
        """Let the father have any value in these dimensions again."""
        others = self._inventory.dimensions & ~dimensions
        free = assign("b0", ("|", ("&", "b0", self._plain), ("spread", "b0", others)))
        return [free, *self.link(0, dimensions, "unlink")]

    def _copy(self, number: int, features: Sequence[Feature], replaces: bool) -> Operation:
        parts, son = [], f"b{number}"
        if mask := union(feature.mask for feature in features if not feature.dimension):
            parts.append(assign("b0", ("|", ("&", "b0", ~mask) if replaces else "b0", ("&", son, mask))))
        if dimensions := union(feature.dimension for feature in features):
            parts += self._release(dimensions) if replaces else []
            parts += [self._narrow("b0", ("spread", son, dimensions)), *self.link(number, dimensions)]
        return every(parts)

    def _change(self, name: str, feature: Feature, values: int) -> Operation:
        joint = feature.dimension
        had: Bits = ("spread", "b0", joint) if joint else "b0"
        named = values or feature.mask if joint or name == "DEL" else values
        given = self._inventory.joint_of(named) if joint else named
        wanted: dict[str, Bits] = {
            "PUT": given if joint else ("|", ("&", had, ~feature.mask), given),
            "ADD": ("|", had, given),
            "DEL": ("&", had, ~given),
        }
        if not joint:
            return assign("b0", wanted[name])
        return every([assign("c", wanted[name]), *self._release(joint), self._narrow("b0", "c")])
