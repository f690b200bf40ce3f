"""Plain text: paragraphs, lists, underlined headings and columns."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from metal.documents._columns import is_border, is_row, translate_table
from metal.documents._segments import Segments
from metal.documents._wrapping import ends_in_hyphen, joined, width_of, wrapped

_LEAD = re.compile(
    r"(?P<indent>\s*(?:>+ )*\s*)"
    r"(?P<marker>(?:[-*+•·–—▪‣◦#]|#{2,6}|\(?(?:\d{1,3}|[a-zA-Z]|[ivx]{2,4})\)|(?:\d{1,3}\.)+"
    r"|\d+(?:\.\d+)+(?=\s\s)|[a-z]\.(?! \w\.)|\[\d+\])[ \t]+(?:\[[ xX]\] +)?(?=\S))?"
)
_UNDERLINE = re.compile(r"\s*([-=~^*#_+─═])\1{2,}\s*")
_FENCE = re.compile(r"\s*```")
_COMMAND = re.compile(r"\s*(?:\$|>>>|[\w.-]+@[\w.-]+:\S*[$#]|[A-Z]:\\\S*>) ")
_WIDE = 50  # lines that fill a paragraph at least this wide were wrapped
_SLACK = 12  # by which a wrapped line may fall short


class _Line(NamedTuple):
    indent: str
    marker: str
    text: str

    @property
    def whole(self) -> str:
        return self.indent + self.marker + self.text

    @property
    def hanging(self) -> str:
        return self.indent + re.sub(r"\S", " ", self.marker)


def translate(text: str, segments: Segments) -> str:
    lines = text.split("\n")
    blocks = list(_blocks(lines, segments))
    prose = {start: list(_paragraphs(lines[start:end], segments)) for kind, start, end in blocks if kind == "prose"}
    folded = [paragraph for found in prose.values() for paragraph in found if len(paragraph) > 1]
    widths = sorted(max(width_of(line.whole.rstrip()) for line in paragraph) for paragraph in folded)
    usual = widths[len(widths) * 3 // 4] if widths else 0
    output: list[str] = []
    for kind, start, end in blocks:
        if kind == "prose":
            output += [line for paragraph in prose[start] for line in _translated(paragraph, usual, segments)]
        elif kind == "table":
            output += translate_table(lines[start:end], segments)
        elif kind == "heading":
            title = _translated([_split(lines[start])], 0, segments)[0]
            if output and output[-1] == lines[start + 1] and not "".join(output[-2:-1]).strip():
                output[-1] = _underline(output[-1], lines[start], title)
            output += [title, _underline(lines[start + 1], lines[start], title)]
        else:
            output += lines[start:end]
    return "\n".join(output)


def _split(line: str) -> _Line:
    lead = _LEAD.match(line)
    assert lead
    return _Line(lead["indent"], lead["marker"] or "", line[lead.end() :])


def _blocks(lines: Sequence[str], segments: Segments) -> Iterator[tuple[str, int, int]]:
    """The kind of each run of lines, and its range."""
    kinds: list[str] = []
    fenced = False
    for number, line in enumerate(lines):
        fence = _FENCE.match(line) is not None
        fenced ^= fence
        near = [*lines[max(number - 2, 0) : number], *lines[number + 1 : number + 3]]
        split = _split(line)
        is_sign = fence or fenced or _COMMAND.match(line) or not any(map(str.isalnum, line))
        if is_sign or (kinds[-1:] != ["prose"] and _is_code(split, segments)):
            kinds.append("kept")
        elif is_row(" " * width_of(split.hanging) + split.text, near, segments):
            kinds.append("table")
        elif number + 1 < len(lines) and _is_underlined(line, lines[number + 1], kinds[-1:] != ["prose"]):
            kinds.append("heading")
        else:
            kinds.append("prose")
    for number, line in enumerate(lines):
        if number and kinds[number - 1] == "heading":
            kinds[number] = "underline"
        elif is_border(line) and line.strip() and "table" in kinds[max(number - 1, 0) : number + 2]:
            kinds[number] = "table"
    for kind, group in itertools.groupby(range(len(lines)), key=kinds.__getitem__):
        numbers = list(group)
        if kind != "underline":
            yield kind, numbers[0], numbers[-1] + 1


def _is_code(line: _Line, segments: Segments) -> bool:
    """An indented line that is no sentence, and begins with a small word that the language lacks."""
    first = line.text.split()[0]
    return (
        width_of(line.indent) >= 4
        and not line.marker
        and first.islower()
        and line.text.isascii()
        and not (
            segments.is_listed(first) or segments.ends_sentence(line.text) or re.search(r"\s[A-Z][a-z]", line.text)
        )
    )


def _is_underlined(line: str, below: str, first: bool) -> bool:
    return _UNDERLINE.fullmatch(below) is not None and (first or _fits(below, line))


def _fits(underline: str, title: str) -> bool:
    return abs(len(underline.strip()) - width_of(title.strip())) <= 2


def _underline(underline: str, old: str, new: str) -> str:
    signs = underline.strip()
    return underline.replace(signs, signs[0] * max(width_of(new.strip()), 3)) if _fits(underline, old) else underline


def _paragraphs(texts: Sequence[str], segments: Segments) -> Iterator[list[_Line]]:
    """Lines that were one before they were wrapped."""
    groups: list[list[_Line]] = []
    for line in map(_split, texts):
        last = groups[-1][-1] if groups else None
        if last and line.marker and not groups[-1][0].marker and _is_false_marker(last, line, segments):
            line = _Line(line.indent, "", line.marker + line.text)
        if last and not line.marker and (line.indent == last.indent or len(groups[-1]) == 1):
            groups[-1].append(line)
        else:
            groups.append([line])
    for group in groups:
        yield from _unwrapped(group, segments)


def _is_false_marker(last: _Line, line: _Line, segments: Segments) -> bool:
    """An ordinal number or a dash may come to stand at the start of a line in the middle of a sentence."""
    if line.indent != last.indent or width_of(last.whole) < _WIDE - _SLACK or segments.ends_sentence(last.text):
        return False
    return line.marker[0] in "–—" or (line.marker[0].isdigit() and last.text.split()[-1].islower())


def _unwrapped(lines: list[_Line], segments: Segments) -> Iterator[list[_Line]]:
    width = max(width_of(line.whole.rstrip()) for line in lines)
    ends = [segments.ends_sentence(line.text) for line in lines]
    pairs = list(itertools.pairwise(lines))
    # What each line would have to spare if it took the next word too.
    room = [width - width_of(f"{line.whole.rstrip()} {following.text.split()[0]}") for line, following in pairs]
    inner = [number for number in range(len(pairs)) if not ends[number]]
    is_filled = (
        len(inner) > 1
        and ends[-1]
        and sum(room[number] < 3 for number in inner) * 4 >= len(inner) * 3
        and any(lines[n + 1].text[0].islower() or lines[n].text.rstrip()[-1] in ",-" or width >= _WIDE for n in inner)
    )
    joins: list[bool] = []
    start = 0
    for number, (line, following) in enumerate(pairs):
        is_full = room[number] < _SLACK and not _are_items(pairs[number], ends[number + 1])
        hangs = line.marker and following.indent == line.hanging
        if ends[number]:
            joins.append(False)
        elif ends_in_hyphen(line.text.rstrip()) or hangs or (is_full and is_filled and room[number] < 3):
            joins.append(True)
        elif is_full and width >= _WIDE and (any(ends[number : number + 30]) or following.text[0].islower()):
            joins.append(line.text.split()[-1].islower() or not segments.begins_sentence(following.text))
        else:
            before = joined([line.text for line in lines[max(start, number - 8) : number + 1]], segments)
            joins.append(segments.runs_on(before, joined([x.text for x in lines[number + 1 : number + 9]], segments)))
        start = start if joins[-1] else number + 1
    was_wrapped = any(joins)
    paragraph = [lines[0]]
    for number, (line, following) in enumerate(pairs):
        if joins[number] or (was_wrapped and ends[number] and room[number] < 0 and line.indent == following.indent):
            paragraph.append(following)
        else:
            yield paragraph
            paragraph = [following]
    yield paragraph


def _are_items(lines: Sequence[_Line], ends: bool) -> bool:
    """Whether both lines look like `name: value` or `name = value`."""
    return not ends and all(re.match(r"[\w.-]+(?::| ?=) ?\S", line.text) for line in lines)


def _translated(lines: list[_Line], usual_width: int, segments: Segments) -> list[str]:
    first = lines[0]
    lead = first.indent + first.marker
    if len(lines) == 1:
        return [lead + segments.translate(first.text)]
    source = re.sub(" {2,}", " ", joined([line.text for line in lines], segments))
    translation = segments.translate(source)
    if translation == source:
        return [line.whole for line in lines]
    width = max(width_of(line.whole.rstrip()) for line in lines)
    width = max(width, usual_width) if usual_width <= width + _SLACK else width
    indent = lines[1].indent
    head, *rest = wrapped(translation.split(" "), width, width_of(lead), width_of(indent))
    return [lead + head, *(indent + line for line in rest)]
