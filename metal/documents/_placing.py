"""Puts spans around the translated words that came from inside them. Each span is placed once, and they nest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from metal.documents._parts import Kept, Part, Span, visible_text

_OWN_WORD = 2.5  # a span takes in up to so many words from outside in order to reach one more of its own
_WORD_OF_INNER_SPAN = 20.0


@dataclass(slots=True)
class Unit:
    """A stretch of the output. `spans` lay around it in the source, outermost first; None if it had no place there."""

    part: Part
    spans: tuple[Span, ...] | None = None
    start: int = -1
    end: int = -1

    @property
    def is_word(self) -> bool:
        return isinstance(self.part, Kept) or (isinstance(self.part, str) and any(map(str.isalnum, self.part)))


def place(units: Sequence[Unit], original: Sequence[Part], starts: dict[Span, int], depth: int = 0) -> list[Part]:
    """`original` is the source at this depth, and `starts` says where each of its spans began."""
    spans = {part: None for part in original if isinstance(part, Span) and part in starts}
    ranges = _ranges(units, spans, depth)
    placed = {span for span, _ in ranges.values()}
    lost = [span for span in spans if span not in placed and not span.divisible]
    empty = []
    if lost:
        taken = {index for first, (_, last) in ranges.items() for index in range(first, last + 1)}
        free = {index for index, unit in enumerate(units) if unit.is_word and index not in taken}
        for span in lost:
            if free:
                index = min(free, key=lambda i: (_distance(units[i], starts[span]), i))
                free.remove(index)
                ranges[index] = (span, index)
            else:
                empty.append(span)
    parts: list[Part] = []
    index = 0
    while index < len(units):
        if index in ranges:
            span, last = ranges[index]
            inner = place(units[index : last + 1], span.parts, starts, depth + 1)
            parts.append(Span(span.markup, inner, span.divisible))
            index = last
        elif isinstance(part := units[index].part, str) and parts and isinstance(parts[-1], str):
            parts[-1] += part
        elif part:
            parts.append(part)
        index += 1
    return parts + [Span(span.markup, place([], span.parts, starts, depth + 1)) for span in empty]


def _distance(unit: Unit, position: int) -> int:
    return max(unit.start - position, position - unit.end + 1, 0) if unit.start >= 0 else 10**9


def _ranges(units: Sequence[Unit], spans: dict[Span, None], depth: int) -> dict[int, tuple[Span, int]]:
    """From the index of a span's first unit to the span and the index of its last."""
    best: dict[object, tuple[float, Span, int, int]] = {}
    current: Span | None = None
    first, score, strangers = 0, 0.0, 0
    for index, unit in enumerate(units):
        if unit.spans is None:
            continue
        if len(unit.spans) <= depth or unit.spans[depth] not in spans:
            strangers += bool(visible_text(unit.part).strip())
            continue
        span = unit.spans[depth]
        if span is not current or strangers > (0 if span.divisible else score):
            current, first, score, strangers = span, index, 0.0, 0
        weight = _WORD_OF_INNER_SPAN if len(unit.spans) > depth + 1 else _OWN_WORD
        score += (weight if unit.is_word else 0.5) - strangers
        strangers = 0
        key = (span, first) if span.divisible else span
        if key not in best or score > best[key][0]:
            best[key] = (score, span, first, index)
    return {first: (span, last) for _, span, first, last in best.values()}
