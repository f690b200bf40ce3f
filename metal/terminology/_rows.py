"""Reads the rows of a glossary from CSV, TSV, XLSX or TBX."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from metal._errors import Place
from metal.analysis._tokens import normal
from metal.documents._decoding import decode, with_newlines
from metal.documents._files import MAX_UNPACKED_BYTES, BadInput, read_bytes, too_large
from metal.notation._model import Grammar

_SEPARATORS = "\t;,|"
_ROWS_BEFORE_HEADER = 10
_MAX_COLUMNS = 200
_LONGEST_REGION = 2  # letters of a code such as US, in a heading
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


class Row(NamedTuple):
    source: str
    target: str  # empty if the row gives none
    labels: tuple[str, ...]  # a part of speech, a gender
    place: Place


class Line(NamedTuple):
    number: int
    cells: list[str]


class Header(NamedTuple):
    position: int  # among the lines
    columns: dict[str, int]  # by language code, or "source" or "target"
    labels: list[int]


def tidy(text: str) -> str:
    return normal(text).strip() if text.strip() else ""


def read_rows(path: Path, grammar: Grammar, target: str, alone: bool) -> list[Row] | None:
    """None if the glossary is for other targets. `alone` says that this is the only target in use."""
    data = read_bytes(path)
    if data.startswith(_OLD_OFFICE):
        raise BadInput("this is an old or encrypted Excel file; save it as plain XLSX or as CSV")
    if data.startswith(_ZIP) or path.suffix.lower() == ".xlsx":
        sheets = list(_sheets(data))
    elif path.suffix.lower() in (".tbx", ".xml") or data.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<?xml"):
        from metal.terminology._tbx import read_tbx

        return read_tbx(data, str(path), grammar.source, target)
    else:
        sheets = [("", read_table(decode(data)))]
    tables = [(f"{path}[{name}]" if sheets[1:] else str(path), lines) for name, lines in sheets if lines]
    headed = [(name, lines, header) for name, lines in tables if (header := find_header(lines, grammar))]
    if not headed and tables:
        name, lines = max(tables, key=lambda table: sum(_filled(line) > 1 for line in table[1]))
        headed = [(name, lines, _assumed_header(lines))]
    found = [_rows(name, lines, header, grammar.source, target, alone) for name, lines, header in headed]
    return [row for rows in found for row in rows or ()] if not found or found.count(None) < len(found) else None


def _filled(line: Line) -> int:
    return sum(map(bool, line.cells))


def read_table(text: str) -> list[Line]:
    """The separator is the one that gives the most rows two cells, unless a first line such as `sep=;` names it."""
    text = with_newlines(text)
    named = re.match(r'"?sep=(.)"?[;,\t]*\n', text)
    if named:
        text = text[named.end() - 1 :]
    separators = [named[1]] if named else [sign for sign in _SEPARATORS if sign in text] or [","]
    readings = [_parsed(text, separator) for separator in separators]
    lines, fault = max(readings, key=lambda reading: sum(len(line.cells) > 1 for line in reading[0]))
    if fault:
        raise BadInput(fault)
    return [line for line in lines if _filled(line) and not line.cells[0].startswith("# ")]


def _parsed(text: str, separator: str) -> tuple[list[Line], str]:
    """The lines, and the first fault. A cell that begins with a quoted word, but goes on, keeps its quotes."""
    raw = text.split("\n")
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    lines: list[Line] = []
    while True:
        number = reader.line_num + 1
        try:
            cells = next(reader)
        except StopIteration:
            return lines, ""
        except csv.Error as error:
            if reader.line_num > number or raw[number - 1].count('"') % 2:
                rest = [Line(number, line.split(separator)) for line in raw[number - 1 :]]
                return lines + rest, f"line {number}: a quotation mark is never closed"
            if "limit" in str(error):
                return lines, f"line {number}: this is too long for a term"
            cells = [re.sub(r'^\s*"([^"]*)"\s*$', r"\1", cell) for cell in raw[number - 1].split(separator)]
        lines.append(Line(number, [tidy(cell) for cell in cells]))


def _sheets(data: bytes) -> Iterator[tuple[str, list[Line]]]:
    """The visible sheets. A formula gives the value that was saved with it."""
    import warnings
    import zipfile

    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise too_large(MAX_UNPACKED_BYTES, "the unpacked file")
        with warnings.catch_warnings(action="ignore"):
            for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
                if sheet.sheet_state == "visible":
                    sheet.reset_dimensions()
                    rows = enumerate(sheet.iter_rows(max_col=_MAX_COLUMNS, values_only=True), 1)
                    lines = (Line(number, [tidy(str(c)) if c is not None else "" for c in row]) for number, row in rows)
                    yield sheet.title, [line for line in lines if _filled(line)]
    except BadInput:
        raise
    except Exception as error:  # openpyxl has no error class of its own for a damaged file
        raise BadInput(f"this is no readable XLSX file: {error}") from None


def _heading(cell: str, grammar: Grammar) -> str:
    """What a column with this heading holds: a language by its code, else "source", "target" or "label"."""
    patterns = [(code, re.escape(code)) for code in grammar.languages]
    for code, language in grammar.languages.items():
        for kind, *own in language.settings.get("column", ()):
            patterns += [(code if kind == "own" else kind, pattern) for pattern in own]

    def kind_of(text: str) -> str:
        return next((kind for kind, pattern in patterns if re.fullmatch(pattern, text, re.IGNORECASE)), "")

    words = re.findall(r"[^\W_]+", cell)
    if whole := kind_of(" ".join(words)):
        return whole
    kinds = [
        kind_of(word) or ("region" if index and len(word) <= _LONGEST_REGION else "")
        for index, word in enumerate(words)
    ]
    if not all(kinds):
        return ""
    return next((kind for kind in ("label", *grammar.languages, "target", "source") if kind in kinds), "")


def find_header(lines: Sequence[Line], grammar: Grammar) -> Header | None:
    """A line that names two languages, or a first line of several cells that names the source and something else."""
    first = next((line for line in lines if _filled(line) > 1), None)
    for position, line in enumerate(lines[:_ROWS_BEFORE_HEADER]):
        kinds = [_heading(cell, grammar) if cell else "" for cell in line.cells]
        columns = {kind: index for index, kind in reversed(list(enumerate(kinds))) if kind and kind != "label"}
        languages = columns.keys() & grammar.languages.keys()
        if (
            len(languages) > 1
            or {"source", "target"} <= columns.keys()
            or (line is first and len(columns) > 1 and columns.keys() & {grammar.source, "source"})
            or (line is first and kinds.count(grammar.source) == 1)
        ):
            return Header(position, columns, [index for index, kind in enumerate(kinds) if kind == "label"])
    return None


def _assumed_header(lines: Sequence[Line]) -> Header:
    """The first two columns that hold words. Lone cells above the first pair are a title."""
    width = max(len(line.cells) for line in lines)
    position = next((index for index, line in enumerate(lines) if _filled(line) > 1), None)
    if position is None and width > 1:
        position = 0
    body = lines[position:]
    worded = [i for i in range(width) if any(any(map(str.isalpha, "".join(line.cells[i : i + 1]))) for line in body)]
    if position is None or not worded:
        raise BadInput("a glossary needs two columns, separated by commas, semicolons or tabs")
    return Header(position - 1, {"source": worded[0], "target": (*worded, width)[1]}, [])


def _rows(name: str, lines: Sequence[Line], header: Header, source: str, target: str, alone: bool) -> list[Row] | None:
    """In a glossary of several targets, an empty cell just means that the term has no translation into that one."""
    columns = header.columns
    others = columns.keys() - {source, target, "source", "target"}
    if target not in columns and ("target" not in columns or others):
        return None
    if target not in columns and not alone:
        raise BadInput(f"with several targets, head each column with its language, as in `{source},{target}`")
    first, second = columns.get(source, columns.get("source")), columns.get(target, columns.get("target", 0))
    if first is None:
        return None
    rows = []
    for number, cells in lines[header.position + 1 :]:
        cells = cells + [""] * (max(first, second, *header.labels) + 1 - len(cells))
        repeated = header.position >= 0 and cells == lines[header.position].cells
        if cells[first] and (cells[second] or not others) and not repeated:
            labels = tuple(cells[index] for index in header.labels if cells[index])
            rows.append(Row(cells[first], cells[second], labels, Place(name, number)))
    return rows
