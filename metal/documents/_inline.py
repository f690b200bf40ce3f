"""Translates running text as whole sentences, and moves its markup with the words."""

from __future__ import annotations

import bisect
import itertools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from metal.documents._parts import OBJECT, Break, Escaped, Kept, Part, Span, visible_text
from metal.documents._placing import Unit, place
from metal.documents._segments import Segments
from metal.generation._text import Piece, text_of

_LINES_AHEAD = 6
_LONGEST_GLOSS = 12  # in words


class _Leaf(NamedTuple):
    part: Part
    text: str
    start: int
    spans: tuple[Span, ...]

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def unit(self) -> Unit:
        return Unit(self.part, None if self.text.isspace() and not isinstance(self.part, Break) else self.spans)


def translate_parts(parts: list[Part], segments: Segments) -> list[Part]:
    """The translation; the very same list if nothing changes. Every part but plain text is in it exactly once."""
    solid = [part for part in parts if not (isinstance(part, str) and part.isspace())]
    if len(solid) == 1 and isinstance(whole := solid[0], Span):
        inner = translate_parts(whole.parts, segments)
        new = Span(whole.markup, inner, whole.divisible)
        return parts if inner is whole.parts else [new if part is whole else part for part in parts]
    leaves: list[_Leaf] = []
    starts: dict[Span, int] = {}
    _flatten(parts, (), leaves, starts)
    units: list[Unit] = []
    changed = False
    for chunk in _chunks(leaves, segments):
        first, last = _core(chunk)
        translated = _Segment(chunk[first:last]).translate(segments) if first < last else None
        if translated is None:
            units += [leaf.unit() for leaf in chunk]
        else:
            changed = True
            units += [*(leaf.unit() for leaf in chunk[:first]), *translated, *(leaf.unit() for leaf in chunk[last:])]
    return place(units, parts, starts) if changed else parts


def _flatten(parts: Sequence[Part], spans: tuple[Span, ...], leaves: list[_Leaf], starts: dict[Span, int]) -> None:
    """A span with nothing to read in it is a leaf as a whole."""
    for part in parts:
        position, text = leaves[-1].end if leaves else 0, visible_text(part)
        if isinstance(part, Span) and text.strip():
            starts[part] = position + len(text) - len(text.lstrip())
            _flatten(part.parts, (*spans, part), leaves, starts)
        elif isinstance(part, str):
            for found in re.finditer(r"\s+|\S(?:.*\S)?", part, re.DOTALL):
                leaves.append(_Leaf(found[0], found[0], position + found.start(), spans))
        else:
            leaves.append(_Leaf(part, text, position, spans))


def _holds_break(part: Part) -> bool:
    return isinstance(part, Break) or (isinstance(part, Span) and any(map(_holds_break, part.parts)))


def _chunks(leaves: list[_Leaf], segments: Segments) -> Iterator[list[_Leaf]]:
    """Each segment with the break that ends it."""
    cuts = [index + 1 for index, leaf in enumerate(leaves) if _holds_break(leaf.part)]
    lines = [leaves[start:end] for start, end in itertools.pairwise([0, *cuts, len(leaves)])]
    texts = ["".join([leaf.text for leaf in line]) for line in lines] if cuts else []
    chunk: list[_Leaf] = []
    before = ""
    for number, line in enumerate(lines[:-1]):
        chunk += line
        before = before[-400:] + texts[number]
        ending, ahead = line[-1].part, texts[number + 1 : number + _LINES_AHEAD]
        soft = isinstance(ending, Break) and ending.soft and ahead[0].strip()
        if not (soft and segments.runs_on(before, "".join(ahead))):
            yield chunk
            chunk, before = [], ""
    yield chunk + lines[-1]


def _core(chunk: list[_Leaf]) -> tuple[int, int]:
    """The range of the chunk without the spaces and marks around it, nor a picture before its first sentence."""
    words = [index for index, leaf in enumerate(chunk) if leaf.text.strip()]
    while len(words) > 1 and chunk[words[0]].text == OBJECT and chunk[words[1]].text[0].isupper():
        del words[0]
    if not any(any(map(str.isalnum, chunk[i].text)) and not isinstance(chunk[i].part, Kept) for i in words):
        return 0, 0
    first, last = words[0], words[-1] + 1
    while first and chunk[first - 1].spans and not chunk[first - 1].text:
        first -= 1
    while last < len(chunk) and chunk[last].spans and not chunk[last].text:
        last += 1
    return first, last


def _single_out(units: list[Unit], leaf: _Leaf, wordings: Sequence[str]) -> bool:
    """Within a larger unit that stands for the leaf, make a unit of the first of the wordings that occurs."""
    is_kept = isinstance(leaf.part, Kept)
    for wording in wordings:
        pattern = re.compile(rf"(?<!\w){re.escape(wording)}(?!\w)", 0 if is_kept else re.IGNORECASE)
        for index, unit in enumerate(units):
            if isinstance(unit.part, str) and unit.start <= leaf.start < unit.end and (at := pattern.search(unit.part)):
                units[index : index + 1] = [
                    Unit(unit.part[: at.start()], unit.spans, unit.start, unit.end),
                    Unit(leaf.part if is_kept else at[0], leaf.spans, leaf.start, leaf.end),
                    Unit(unit.part[at.end() :], unit.spans, unit.start, unit.end),
                ]
                return True
    return False


class _Segment:
    def __init__(self, leaves: list[_Leaf]) -> None:
        self._leaves = leaves
        self._offset = leaves[0].start
        self._text = "".join([leaf.text for leaf in leaves])
        self._solid = [leaf for leaf in leaves if leaf.text]
        self._starts = [leaf.start for leaf in self._solid]
        self._unplaced: dict[Part, _Leaf] = {x.part: x for x in leaves if not isinstance(x.part, str | Escaped)}
        self._unaligned: list[_Leaf] = []  # marked text whose translation must be searched for
        self._spaces = {x.text: x.part for x in leaves if isinstance(x.part, Escaped) and x.text == "\xa0"}

    def translate(self, segments: Segments) -> list[Unit] | None:
        offset = self._offset
        protected = [(leaf.start - offset, leaf.end - offset) for leaf in self._solid if isinstance(leaf.part, Kept)]
        phrases: dict[Span, tuple[int, int]] = {}
        for leaf in self._solid:
            for span in leaf.spans:
                phrases[span] = (phrases.get(span, (leaf.start - offset,))[0], leaf.end - offset)
        pieces = segments.pieces(self._text, protected, list(phrases.values()))
        if text_of(pieces) == self._text:
            return None
        units = [unit for piece in pieces for unit in self._units(piece)]
        self._adopt(units)
        for leaf in [leaf for leaf in self._unplaced.values() if isinstance(leaf.part, Kept)]:
            del self._unplaced[leaf.part]
            if not _single_out(units, leaf, [leaf.text]):
                units += [Unit(" "), Unit(leaf.part, leaf.spans, leaf.start, leaf.end)]
        for leaf in self._unaligned:
            words = segments.gloss(leaf.text).split()[:_LONGEST_GLOSS]
            runs = [" ".join(words[i : i + n]) for n in range(len(words), 0, -1) for i in range(len(words) - n, -1, -1)]
            _single_out(units, leaf, [leaf.text, *runs])
        return self._with_marks(units)

    def _overlapping(self, start: int, end: int) -> list[_Leaf]:
        return self._solid[max(bisect.bisect_right(self._starts, start) - 1, 0) : bisect.bisect_left(self._starts, end)]

    def _units(self, piece: Piece) -> Iterator[Unit]:
        """A piece that is a copy of the source keeps all the markup inside it."""
        if piece.space:
            yield Unit(self._spaces.get(piece.space, piece.space))
        start, end = piece.start + self._offset, piece.end + self._offset
        if not 0 <= piece.start < piece.end:
            yield Unit(piece.text)
        elif piece.text == self._text[piece.start : piece.end]:
            for leaf in self._overlapping(start, end):
                low, high = max(start, leaf.start), min(end, leaf.end)
                whole = (low, high) == (leaf.start, leaf.end)
                if whole and (leaf.part in self._unplaced or isinstance(leaf.part, Escaped)):
                    self._unplaced.pop(leaf.part, None)
                    yield Unit(leaf.part, leaf.spans, low, high)
                else:
                    text = leaf.text[low - leaf.start : high - leaf.start]
                    yield Unit(text, None if text.isspace() else leaf.spans, low, high)
        elif piece.leaf is None:  # a whole sentence, from the translation memory
            leaves = [leaf for leaf in self._overlapping(start, end) if leaf.text.strip()]
            shared = tuple(span for span in leaves[0].spans if span in leaves[-1].spans)
            self._unaligned += [leaf for leaf in leaves if leaf.spans != shared and isinstance(leaf.part, str)]
            yield Unit(piece.text, shared, start, end)
        else:
            shares: dict[tuple[Span, ...], int] = {}
            for leaf in self._overlapping(start, end):
                shares[leaf.spans] = shares.get(leaf.spans, 0) + min(end, leaf.end) - max(start, leaf.start)
            yield Unit(piece.text, max(shares, key=shares.__getitem__), start, end)

    def _adopt(self, units: list[Unit]) -> None:
        """A word that was inserted where a sentence begins goes into the spans that began there and hold the next."""
        beginning: int | None = self._offset
        waiting: list[Unit] = []
        for unit in units:
            if unit.start < 0:
                if visible_text(unit.part).strip() and beginning is not None:
                    waiting.append(unit)
            elif unit.spans is not None:
                if waiting and beginning is not None:
                    after = self._overlapping(beginning, beginning + 80)
                    opened = next((leaf.spans for leaf in after if leaf.text.strip()), ())
                    for inserted in waiting:
                        inserted.spans = tuple(span for span in unit.spans if span in opened)
                beginning, waiting = None if unit.is_word else unit.end, []

    def _with_marks(self, units: list[Unit]) -> list[Unit]:
        """A mark follows the word that it followed, or else goes before the next. A break takes a space's place."""
        if not self._unplaced:
            return units
        by_start = sorted(
            (unit.start, -i) for i, unit in enumerate(units) if unit.start >= 0 and unit.spans is not None
        )
        before: dict[int, list[Unit]] = {}
        after: dict[int, list[Unit]] = {}
        for leaf in self._unplaced.values():
            at = bisect.bisect_left(by_start, (leaf.start, -len(units)))
            previous = -by_start[bisect.bisect_left(by_start, (by_start[at - 1][0], -len(units)))][1] if at else None
            following = -by_start[bisect.bisect_right(by_start, (by_start[at][0], 1)) - 1][1] if by_start[at:] else None
            clings = previous is not None and (
                bool(leaf.text)
                or (units[previous].end >= leaf.start and set(leaf.spans) <= set(units[previous].spans or ()))
            )
            if following is not None and not clings:
                before.setdefault(following, []).append(Unit(leaf.part, leaf.spans))
            else:
                index = len(units) - 1 if previous is None else previous
                while leaf.text and index + 1 < len(units) and not visible_text(units[index + 1].part).isspace():
                    index += 1
                after.setdefault(index, []).append(Unit(leaf.part, leaf.spans))
        result: list[Unit] = []
        for index, unit in enumerate(units):
            replaced = any(visible_text(mark.part) for mark in after.get(index - 1, ()))
            own = [] if replaced and visible_text(unit.part).isspace() else [unit]
            result += [*before.get(index, ()), *own, *after.get(index, ())]
        return result
