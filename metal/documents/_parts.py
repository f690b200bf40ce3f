"""Running text with inline markup, in a form that all formats share. Each keeps what it needs in `markup`."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from metal.documents._files import MAX_DEPTH, too_deep

OBJECT = "\ufffc"  # stands in a segment for a thing that has no text, such as a picture


@dataclass(eq=False)
class Escaped:
    """Prose that the file spells in a special way."""

    text: str
    markup: Any


@dataclass(eq=False)
class Kept:
    """Code or an object: it stays as it is, and is a name in its sentence."""

    text: str
    markup: Any


@dataclass(eq=False)
class Mark:
    """An anchor or a footnote sign: no part of the sentence, it clings to a word."""

    markup: Any


@dataclass(eq=False)
class Break:
    """It ends a segment, unless it is `soft` and a sentence runs on across it."""

    markup: Any
    soft: bool = False


@dataclass(eq=False)
class Span:
    """Markup around text. Its words stay together, unless it is `divisible`."""

    markup: Any
    parts: list[Part] = field(default_factory=list)
    divisible: bool = False


Part = str | Escaped | Kept | Mark | Break | Span


@dataclass
class Opening:
    """With the next `Closing` of the same name it makes a span, whose markup is the pair of theirs."""

    name: str
    markup: Any


@dataclass
class Closing:
    name: str
    markup: Any


def paired(items: Iterable[Part | Opening | Closing]) -> list[Part]:
    """An opening or closing that lacks its partner becomes a `Mark`."""
    stack: list[tuple[Opening, list[Part]]] = [(Opening("", None), [])]

    def give_up() -> None:
        opening, parts = stack.pop()
        stack[-1][1].extend([Mark(opening.markup), *parts])

    for item in items:
        if isinstance(item, Opening):
            if len(stack) > MAX_DEPTH:
                raise too_deep()
            stack.append((item, []))
        elif not isinstance(item, Closing):
            stack[-1][1].append(item)
        elif any(opening.name == item.name for opening, _ in stack[1:]):
            while stack[-1][0].name != item.name:
                give_up()
            opening, parts = stack.pop()
            stack[-1][1].append(Span((opening.markup, item.markup), parts))
        else:
            stack[-1][1].append(Mark(item.markup))
    while len(stack) > 1:
        give_up()
    return stack[0][1]


def visible_text(part: Part) -> str:
    if isinstance(part, str):
        return part
    if isinstance(part, Span):
        return "".join([visible_text(inner) for inner in part.parts])
    if isinstance(part, Kept):
        return " ".join(part.text.split()) or OBJECT
    if isinstance(part, Escaped):
        return part.text
    return " " if isinstance(part, Break) else ""
