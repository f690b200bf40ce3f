"""Writes an operation as one Python expression, which runs ten times faster than a tree of functions."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from metal.analysis._operations import Bits, Operation
from metal.notation._features import Inventory, union


def function(inventory: Inventory, operation: Operation, parameters: str, result: str) -> Any:
    """A function that gives the result if the operation holds, and else None. Other variables start empty."""
    writer = _Writer(inventory)
    empty = "".join(f" {name} = {value}\n" for name, value in _EMPTY.items() if f"{name}," not in parameters)
    exec(f"def function({parameters}):\n{empty} if {writer.text(operation)}: return {result}", writer.names)
    return writer.names.pop("function")


_EMPTY = {"b0": "0", "c": "0", "s": "0.0", "k": "()"}


class _Writer:
    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory
        self._saved = 0
        self.names: dict[str, object] = {"__builtins__": {}, "unlink": _unlink}

    def text(self, operation: Operation) -> str:
        kind, operands = operation.kind, operation.operands
        if kind == "test":
            return self._bits(operands[0])
        if kind == "every":
            return f"({' and '.join(map(self.text, operands)) or True})"
        if kind == "first":
            return f"({' or '.join(map(self.text, operands)) or False})"
        if kind == "not":
            return f"(not {self.text(operands[0])})"
        if kind in ("undo", "try"):
            return self._restoring(operands[0], always=kind == "try")
        return f"(({self._assignment(kind, *operands)}),)"

    def _assignment(self, kind: str, first: Any, second: Any = None) -> str:
        if kind == "set":
            return f"{first} := {self._bits(second)}"
        if kind == "score":
            return f"s := s + {first!r}"
        if kind == "weigh":
            weights = self.names[f"weights_{first}"] = _Weights(second)
            return f"s := s + weights_{first}[{first} & {weights.mask:#x}]"
        return f"k := k + (({first}, {second}),)" if kind == "link" else f"k := unlink(k, {second})"

    def _restoring(self, part: Operation, always: bool) -> str:
        self._saved += 1
        names, store = sorted(part.changes), f"t{self._saved}"
        save = f"({store} := ({', '.join(names)},))"
        restore = f"({''.join(f'({name} := {store}[{index}]), ' for index, name in enumerate(names))})"
        text = self.text(part)
        return f"({save} and ({text}, {restore})[0])" if always else f"({save} and ({text} or not {restore}))"

    def _bits(self, bits: Bits) -> str:
        if not isinstance(bits, tuple):
            return bits if isinstance(bits, str) else hex(bits)
        sign, one, other = bits
        if sign != "spread":
            return f"({self._bits(one)} {sign} {self._bits(other)})"
        self.names[f"spread{other}"] = self._inventory.spreader(other)
        return f"spread{other}[{self._bits(one)} & {self._inventory.joint:#x}]"


class _Weights(dict[int, float]):
    def __init__(self, weights: Sequence[tuple[int, float]]) -> None:
        self._weights = weights
        self.mask = union(bit for bit, _ in weights)

    def __missing__(self, bits: int) -> float:
        total = 0.0  # not `sum`, which rounds otherwise than the compiled parser
        for bit, weight in self._weights:
            if bit & bits:
                total += weight
        self[bits] = total
        return total


def _unlink(links: tuple[tuple[int, int], ...], released: int) -> tuple[tuple[int, int], ...]:
    return tuple((son, dimensions & ~released) for son, dimensions in links)
