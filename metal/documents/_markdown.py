"""Markdown. The parser says where the prose is, and only that is rewritten."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from typing import Any

from markdown_it.token import Token

from metal.documents import _front_matter, _html
from metal.documents._files import MAX_DEPTH, too_deep
from metal.documents._markdown_inline import InlineTranslator
from metal.documents._markdown_syntax import parser
from metal.documents._segments import Segments
from metal.documents._tags import TAG, Tag
from metal.documents._wrapping import width_of

_PROGRAM = re.compile(r"""import\s.*["'];?$|import\s*\{|export\s+(?:const|default|function|let)\b""", re.MULTILINE)
_DEEP_BRACKETS = re.compile(rf"(?:\[!?){{{MAX_DEPTH + 1}}}")
_BAR = re.compile(r"(?<!\\)\|")


def translate(text: str, segments: Segments) -> str:
    matter, body = _front_matter.split(text)
    matter = _front_matter.translate(matter, segments)
    references: dict[str, Any] = {}
    if _DEEP_BRACKETS.search(body):
        raise too_deep()
    try:
        tokens = parser().parse(body, references)
        if any(token.level > MAX_DEPTH for token in tokens):
            raise too_deep()
        return matter + _Document(body, references, segments).translate(tokens)
    except RecursionError:
        raise too_deep() from None


class _Document:
    def __init__(self, text: str, references: dict[str, Any], segments: Segments) -> None:
        self._source = text.split("\n")
        self._lines: list[str | None] = list(self._source)  # a rewritten block is in its first line; the rest are None
        self._segments = segments
        self._inline = InlineTranslator(references, segments)
        self._protecting: list[str] = []  # the open HTML elements whose content stays

    def translate(self, tokens: Sequence[Token]) -> str:
        cells: list[Token] = []
        for before, token in itertools.pairwise([Token("", "", 0), *tokens]):
            if token.type == "html_block":
                self._html_block(token)
            elif token.type == "table_close" and not self._protecting:
                self._table(cells)
                cells = []
            elif token.type != "inline" or self._protecting:
                continue
            elif before.type in ("th_open", "td_open"):
                cells.append(token)
            elif not _PROGRAM.match(token.content):
                is_paragraph = not before.markup.startswith("#")
                self._replace(token, self._inline.translate(token.content, token.children or (), is_paragraph))
        return "\n".join(line for line in self._lines if line is not None)

    def _replace(self, token: Token, new: str) -> None:
        """The lines keep what stood before them: the signs of lists, quotations and headings."""
        if new == token.content or not token.map:
            return
        old = [line.strip() for line in token.content.rstrip("\n").split("\n")]
        first = token.map[0]
        while old[0] not in self._source[first] and first + len(old) < token.map[1]:
            first += 1
        source = self._source[first : first + len(old)]
        starts = [line.rfind(content) for line, content in zip(source, old, strict=True)]
        if min(starts) < 0:
            return
        head = source[0][: starts[0]]
        pairs = zip(map(str.rstrip, source[1:]), map(str.rstrip, token.content.split("\n")[1:]), strict=False)
        leads = (line.removesuffix(content) for line, content in pairs if content and line.endswith(content))
        lead = next(leads, re.sub(r"[^>\s]", " ", head))
        text = new.strip().replace("\n", "\n" + lead)
        self._lines[first : first + len(old)] = [None] * len(old)
        self._lines[first] = head + text + source[-1][starts[-1] + len(old[-1]) :]

    def _html_block(self, token: Token) -> None:
        if not self._protecting:
            new = _html.translate(token.content, self._segments)
            if new != token.content and self._inline.structure(new, True) == self._inline.structure(
                token.content, True
            ):
                self._replace(token, new)
        for tag in map(Tag, TAG.findall(token.content)):
            if tag.closes and self._protecting[-1:] == [tag.name]:
                self._protecting.pop()
            elif not (tag.closes or tag.is_empty or token.content.lstrip().startswith("<!")) and (
                self._protecting[-1:] == [tag.name] or not tag.translates(True, self._segments.source)
            ):
                self._protecting.append(tag.name)

    def _table(self, cells: Sequence[Token]) -> None:
        numbers = []
        for number, row in itertools.groupby(cells, key=lambda cell: (cell.map or [0])[0]):
            line, done = self._source[number], ""
            for cell in row:
                before, found, after = line.partition(cell.content.replace("|", "\\|") or "\0")
                if found:
                    new = self._inline.translate(cell.content, cell.children or (), False)
                    done, line = done + before + re.sub(r"(?<!\\)\|", r"\\|", new), after
            self._lines[number] = done + line
            numbers.append(number)
        if numbers:
            self._align(range(numbers[0], max(numbers[-1], numbers[0] + 1) + 1))

    def _align(self, numbers: range) -> None:
        """If the bars of a table lined up, they do so again."""
        old = {tuple(map(width_of, _BAR.split(self._source[number]))) for number in numbers}
        rows = [_BAR.split(self._lines[number] or "") for number in numbers]
        if len(old) > 1 or len(set(map(len, rows))) > 1:
            return
        for column, old_width in list(enumerate(old.pop()))[1:-1]:
            width = max(old_width, *(width_of(row[column].rstrip()) + row[column].endswith(" ") for row in rows))
            for index, row in enumerate(rows):
                if index == 1:
                    row[column] = row[column].replace("-", "-" * (1 + width - old_width), 1)
                else:
                    row[column] = row[column].rstrip() + " " * (width - width_of(row[column].rstrip()))
        self._lines[numbers.start : numbers.stop] = ["|".join(row) for row in rows]
