"""Writes the parser's instructions as Python expressions, which run ten times faster than a tree of functions.

The text holds nothing of the lingware but numbers. `b0` is the father's bits, `b1`... are the sons', `s` is the score
and `k` the links. An expression is true if its instruction holds, and a branch that fails leaves no trace.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from metal.notation._features import Feature, Inventory, union
from metal.notation._model import Instruction, Reference


class Expression(NamedTuple):
    text: str
    changes: frozenset[str] = frozenset()  # the variables that it may set
    can_fail: bool = True
    dirty: bool = False  # whether it may set one and then fail


def son_of(path: Reference) -> int:
    return path[0] if path and isinstance(path[0], int) else 0


def _set(**values: str) -> Expression:
    return Expression(
        f"({''.join(f'({name} := {value}), ' for name, value in values.items())})", frozenset(values), False
    )


def every(parts: Sequence[Expression]) -> Expression:
    changes: frozenset[str] = frozenset()
    dirty = False
    for part in parts:
        dirty = dirty or part.dirty or (part.can_fail and bool(changes))
        changes |= part.changes
    text = " and ".join(part.text for part in parts) or "True"
    return Expression(f"({text})", changes, any(part.can_fail for part in parts), dirty)


class Writer:
    """With `links`, the expressions also note from which son the father has each agreement dimension."""

    def __init__(self, inventory: Inventory, links: bool) -> None:
        self._inventory = inventory
        self._links = links
        self._saved = 0
        self._plain = hex(~inventory.joint)
        self._all = union(feature.dimension for feature in inventory.features.values())
        self.names: dict[str, object] = {"__builtins__": {}, "relink": _relink}

    def spread(self, bits: str, dimensions: int) -> str:
        self.names[f"spread{dimensions}"] = self._inventory.spreader(dimensions)
        return f"spread{dimensions}[{bits} & {self._inventory.joint:#x}]"

    def write(self, instruction: Instruction) -> Expression:
        name, arguments = instruction.name, instruction.arguments
        if name in ("AND", "OR", "NOT", "IF", "MACRO"):
            return self._control(name, [self.write(inner) for inner in arguments])
        if name == "SCORE":
            return _set(s=f"s + {float(arguments[0])!r}")
        son = f"b{son_of(arguments[0])}"
        if name == "CAT":
            return Expression(f"({son} & {arguments[1]:#x})")
        if name in ("INT", "REQ"):
            return self._value_test(son, arguments[1], arguments[2] or arguments[1].mask, narrows=name == "REQ")
        if name in ("AGR", "MATCH"):
            return self._agreement(son, f"b{son_of(arguments[1])}", arguments[2:], narrows=name == "AGR")
        if name in ("CPY", "JOIN"):
            return self._copy(son, arguments[1:], replaces=name == "CPY")
        return self._change(name, arguments[1], arguments[2])

    def _undoing(self, part: Expression) -> tuple[str, str]:
        """Text that saves the variables which the part may set, and text that restores them. Both are true."""
        self._saved += 1
        names, store = sorted(part.changes), f"t{self._saved}"
        restore = _set(**{name: f"{store}[{index}]" for index, name in enumerate(names)})
        return f"({store} := ({', '.join(names)},))", restore.text

    def _clean(self, part: Expression) -> Expression:
        if not part.dirty:
            return part
        save, restore = self._undoing(part)
        return Expression(f"({save} and ({part.text} or not {restore}))", part.changes)

    def _control(self, name: str, parts: list[Expression]) -> Expression:
        whole = every(parts)
        if name == "OR":
            text = " or ".join(self._clean(part).text for part in parts) or "False"
            return Expression(f"({text})", whole.changes, all(part.can_fail for part in parts))
        if name == "NOT":
            if not whole.changes:
                return Expression(f"(not {whole.text})")
            save, restore = self._undoing(whole)
            return Expression(f"({save} and (not {whole.text}, {restore})[0])")
        if name == "IF" and parts:
            rest = every(parts[1:])
            text = f"(not {self._clean(parts[0]).text} or {rest.text})"
            return Expression(text, whole.changes, rest.can_fail, rest.can_fail and bool(whole.changes))
        return whole

    def _value_test(self, son: str, feature: Feature, values: int, narrows: bool) -> Expression:
        mask = self._inventory.joint_of(values) if feature.dimension else values
        test = Expression(f"({son} & {mask:#x})")
        if not (narrows and feature.dimension):
            return test
        return every([test, _set(**{son: f"{son} & {~self._inventory.joint | mask:#x}"})])

    def _agreement(self, one: str, other: str, features: Sequence[Feature], narrows: bool) -> Expression:
        parts = [Expression(f"({one} & {other} & {f.mask:#x})") for f in features if not f.dimension]
        if dimensions := union(feature.dimension for feature in features):
            parts.append(Expression(f"(c := {self.spread(one, dimensions)} & {self.spread(other, dimensions)})"))
            if narrows:
                parts.append(_set(**{son: f"{son} & ({self._plain} | c)" for son in (one, other)}))
        return every(parts)

    def _release(self, dimensions: int) -> list[Expression]:
        """Let the father have any value in these dimensions again."""
        free = _set(b0=f"b0 & {self._plain} | {self.spread('b0', self._all & ~dimensions)}")
        return [free, _set(k=f"relink(k, {dimensions})")] if self._links else [free]

    def _copy(self, son: str, features: Sequence[Feature], replaces: bool) -> Expression:
        parts = []
        if mask := union(feature.mask for feature in features if not feature.dimension):
            parts.append(_set(b0=f"b0 & {~mask if replaces else -1:#x} | {son} & {mask:#x}"))
        if dimensions := union(feature.dimension for feature in features):
            parts += self._release(dimensions) if replaces else []
            parts.append(_set(b0=f"b0 & ({self._plain} | {self.spread(son, dimensions)})"))
            parts += [_set(k=f"k + (({son[1:]}, {dimensions}),)")] if self._links else []
        return every(parts)

    def _change(self, name: str, feature: Feature, values: int) -> Expression:
        if not feature.dimension:
            keep = {"PUT": ~feature.mask, "ADD": -1, "DEL": ~(values or feature.mask)}[name]
            return _set(b0=f"b0 & {keep:#x} | {0 if name == 'DEL' else values:#x}")
        had, given = self.spread("b0", feature.dimension), self._inventory.joint_of(values or feature.mask)
        wanted = {"PUT": hex(given), "ADD": f"{had} | {given:#x}", "DEL": f"{had} & {~given:#x}"}[name]
        return every([_set(c=wanted), *self._release(feature.dimension), _set(b0=f"b0 & ({self._plain} | c)")])


def _relink(links: tuple[tuple[int, int], ...], released: int) -> tuple[tuple[int, int], ...]:
    return tuple((son, dimensions & ~released) for son, dimensions in links)
