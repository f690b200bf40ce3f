"""Writes an operation as steps for the machine of the compiled parser, in `compiled/machine.pxi`."""

from __future__ import annotations

from typing import Any

from metal.analysis._operations import Bits, Operation

FAIL = -1  # as the goal of a jump


class Code:
    """A step is a name and three operands. The father is in register 0, and the sons follow.

    `registers` has the value that each register starts with. The score is score register 0.
    """

    def __init__(self, operation: Operation, sons: int) -> None:
        self.steps: list[list[Any]] = []
        self.registers = [0] * (sons + 2)
        self.scores = 1
        self._variables = {"c": sons + 1} | {f"b{number}": number for number in range(sons + 1)}
        self._constants: dict[int, int] = {}
        self._spare: list[int] = []
        self._busy = 0  # spare registers that the present expression uses
        self._aim(self._write(operation), FAIL)

    def _add(self, name: str, *operands: Any) -> list[Any]:
        self.steps.append([name, *operands, 0, 0, 0][:4])
        return self.steps[-1]

    def _aim(self, jumps: list[list[Any]], goal: int | None = None) -> None:
        for jump in jumps:
            jump[1] = len(self.steps) if goal is None else goal

    def _register(self, value: int = 0) -> int:
        self.registers.append(value)
        return len(self.registers) - 1

    def _write(self, operation: Operation) -> list[list[Any]]:
        """The steps run on to their end if the operation holds. Else they take one of the jumps that are returned."""
        kind, operands = operation.kind, operation.operands
        self._busy = 0
        if kind == "test":
            bits = operands[0]
            sides = bits[1:] if isinstance(bits, tuple) and bits[0] == "&" else (bits, bits)
            return [self._add("unless", 0, *map(self._bits, sides))]
        if kind == "every":
            return [jump for part in operands for jump in self._write(part)]
        if kind == "first":
            held = []
            for part in operands:
                failures = self._write(part)
                held.append(self._add("jump"))
                self._aim(failures)
            failure = self._add("jump")
            self._aim(held)
            return [failure]
        if kind == "not":
            failures = self._write(operands[0])
            failure = self._add("jump")
            self._aim(failures)
            return [failure]
        if kind in ("undo", "try"):
            return self._restoring(operands[0], always=kind == "try")
        if kind == "set":
            self._bits(operands[1], self._variables[operands[0]])
        elif kind == "score":
            self._add("score", operands[0])
        else:
            self._add("weigh", self._variables[operands[0]], [(bit.bit_length() - 1, w) for bit, w in operands[1]])
        return []

    def _restoring(self, part: Operation, always: bool) -> list[list[Any]]:
        copies = [("copy", self._variables[name], self._register()) for name in sorted(part.changes - {"s"})]
        if "s" in part.changes:
            copies.append(("copy score", 0, self.scores))
            self.scores += 1
        for name, variable, store in copies:
            self._add(name, store, variable)
        failures = self._write(part)
        for copy in copies if always else ():
            self._add(*copy)
        held = self._add("jump")
        self._aim(failures)
        for copy in copies:
            self._add(*copy)
        failure = self._add("jump")
        self._aim([held])
        return [failure]

    def _bits(self, bits: Bits, into: int | None = None) -> int:
        """The register that has the value."""
        if isinstance(bits, tuple):
            sign, one, other = bits
            operands = self._bits(one), other if sign == "spread" else self._bits(other)
            if into is None:
                if self._busy == len(self._spare):
                    self._spare.append(self._register())
                into = self._spare[self._busy]
                self._busy += 1
            self._add(sign, into, *operands)
            return into
        if isinstance(bits, int) and bits not in self._constants:
            self._constants[bits] = self._register(bits)
        register = self._variables[bits] if isinstance(bits, str) else self._constants[bits]
        if into is not None:
            self._add("copy", into, register)
        return register
