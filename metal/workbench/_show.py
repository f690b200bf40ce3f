"""How places, features, nodes and trees are written in the terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from tabulate import tabulate

from metal._errors import Place
from metal._tree import Node
from metal.notation._features import Category, Inventory
from metal.transfer._trace import Snapshot

_MAX_WORDS = 60  # characters of a phrase that is quoted


def where(place: Place | None) -> str:
    """A user's file is named from the working directory, if it lies there."""
    if place is None:
        return ""
    path = Path(place.file)
    if path.is_absolute() and path.is_relative_to(Path.cwd()):
        return f"{path.relative_to(Path.cwd())}:{place.line}"
    return str(place)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def shortened(text: str, limit: int = _MAX_WORDS) -> str:
    return text if len(text) <= limit else f"{text[: limit * 2 // 3]}…{text[-limit // 3 + 1 :]}"


def values(shown: dict[str, list[str]]) -> str:
    return " ".join(f"{name}={'/'.join(names) or 'none'}" for name, names in shown.items())


def features(inventory: Inventory, bits: int, category: Category | None = None) -> str:
    return values(inventory.show(bits, category))


def label(node: Snapshot) -> str:
    return f'{node.category.name} "{shortened(node.words)}"'


def bracketed(node: Snapshot) -> str:
    """The node with its sons, and under each son only the words."""
    sons = (f"({son.category.name} {shortened(son.words)})" for son in node.sons if not son.silent)
    return f"({' '.join([node.category.name, *sons])})"


def table(rows: Iterable[Sequence[object]], headers: Sequence[str] = ()) -> str:
    text = tabulate(list(rows), headers, "simple" if headers else "plain", disable_numparse=True)
    return "\n".join(line.rstrip() for line in text.split("\n"))


def branches(count: int, indent: str) -> Iterator[tuple[str, str]]:
    """For each of so many sons, what stands before it and before the lines under it."""
    for index in range(count):
        yield (indent + "└─ ", indent + "   ") if index == count - 1 else (indent + "├─ ", indent + "│  ")


def tree(inventory: Inventory, node: Node, lead: str = "", indent: str = "") -> Iterator[str]:
    parts = [node.category.name]
    if node.lexeme:
        parts.append(f'"{node.lexeme.text}"')
    if node.target:
        parts.append(f'→ "{node.target.lemma}"')
    if node.rule:
        parts.append(f"<{node.rule.name}>")
    yield f"{lead}{' '.join(parts)}  {'silent' if node.silent else features(inventory, node.bits)}".rstrip()
    for son, (first, rest) in zip(node.sons, branches(len(node.sons), indent), strict=True):
        yield from tree(inventory, son, first, rest)
