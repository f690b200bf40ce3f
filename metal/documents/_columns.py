"""Columns in plain text: set apart by tabs, by bars, or by spaces that line up."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence

from metal.documents._segments import Segments
from metal.documents._wrapping import width_of

_LONGEST_ROW = 2000
_GAP = re.compile(r"(?<![ \t])[ \t]*[|│║][ \t]*|(?<=\S)(?: *\t[ \t]*| {2,})(?=\S)| ?\.{4,} ?")
_BORDER = re.compile(r"[ \t]*+[-=+|:─═┌┬┐├┼┤└┴┘ ]{3,}")
_JOINT = re.compile(r"[+|┌┬┐├┼┤└┴┘]")


def _stops(line: str) -> set[int]:
    return {width_of(line[: gap.end()]) for gap in _GAP.finditer(line)}


def is_row(line: str, neighbours: Sequence[str], segments: Segments) -> bool:
    """Two spaces make a column only if they line up with a neighbour's, for justified text has them too."""
    gaps = list(_GAP.finditer(line)) if len(line) <= _LONGEST_ROW else []
    if not gaps:
        return False
    if line.lstrip()[0] in "|│║" or any("\t" in gap[0] or "...." in gap[0] for gap in gaps):
        return True
    if len(gaps) > 2 and len(gaps) * 2 >= len(line.split()) > len(gaps) + 2 and max(len(gap[0]) for gap in gaps) < 4:
        return False
    if any(len(gap[0]) > 2 and gap[0].isspace() for gap in gaps):
        return True
    stops = {width_of(line[: gap.end()]) for gap in gaps if not segments.ends_sentence(line[: gap.start()])}
    return any(stops & _stops(other[:_LONGEST_ROW]) for other in neighbours)


def is_border(line: str) -> bool:
    return _BORDER.fullmatch(line) is not None


def translate_table(lines: Sequence[str], segments: Segments) -> list[str]:
    """A column stays where it is, unless a longer translation pushes all of it to the right."""
    rows: dict[int, list[tuple[str, str, int]]] = {}  # the cells: text, the gap after it, and where that gap ends
    for number, line in enumerate(lines):
        if not is_border(line):
            rows[number], position = [], 0
            for found in _GAP.finditer(line):
                stop = width_of(line[: found.start()] + (found[0].rstrip() or found[0]))
                rows[number].append((segments.translate(line[position : found.start()]), found[0], stop))
                position = found.end()
            rows[number].append((segments.translate(line[position:]), "", -1))
    output = dict.fromkeys(rows, "")
    moved: dict[int, int] = {}
    for number, cells in rows.items():
        if "\t" in lines[number].strip():
            output[number] = "".join([cell + gap for cell, gap, _ in cells[:-1]])
            del cells[:-1]
    shift = 0
    in_order = sorted((stop, n, cell, gap) for n, cells in rows.items() for cell, gap, stop in cells[:-1])
    for stop, group in itertools.groupby(in_order, key=lambda entry: entry[0]):
        column = [(number, output[number] + cell, gap) for _, number, cell, gap in group]
        shift = max(shift, *(width_of(text + _least(gap, text)) - stop for _, text, gap in column))
        moved[stop] = shift
        for number, text, gap in column:
            least = _least(gap, text)
            fill = ("." if "." in gap else " ") * (stop + shift - width_of(text + least))
            after = gap[len(gap.rstrip()) :] if gap.strip() else ""
            output[number] = text + (least + fill if "." in gap else fill + least) + after
    return [output[n] + rows[n][-1][0] if n in rows else _stretched(line, moved) for n, line in enumerate(lines)]


def _least(gap: str, text: str) -> str:
    """The shortest form of a gap, up to where it lines up."""
    if gap.isspace():
        return "  "
    sign = gap.strip()[:4]
    return " " + sign if gap[0] == " " and text else sign


def _stretched(border: str, moved: dict[int, int]) -> str:
    """A border, made longer just before each column that has moved."""
    before = 0
    for stop, shift in moved.items():
        head = border[: stop + before]
        body = head[:-1] if _JOINT.match(head[-1:]) else head
        body = body.rstrip(" :")
        if shift > before and body and len(border) >= stop + before:
            border = body + body[-1] * (shift - before) + border[len(body) :]
        before = shift
    return border
