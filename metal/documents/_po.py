"""Gettext catalogues. Empty translations are filled and marked fuzzy; all other lines stay as they are."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from metal.documents._decoding import decode, line_end, with_newlines
from metal.documents._files import BadInput
from metal.documents._messages import check_target, translate_message
from metal.documents._segments import Segments

_LINE = re.compile(r'\s*+(msgctxt|msgid|msgid_plural|msgstr|msgstr\[\d\])?\s*"((?:[^"\\]|\\.)*+)"\s*')
_FOLLOWERS = {
    "": ("msgctxt", "msgid"),
    "msgctxt": ("msgid",),
    "msgid": ("msgid_plural", "msgstr"),
    "msgid_plural": ("msgstr[0]",),
    **{f"msgstr[{number}]": (f"msgstr[{number + 1}]",) for number in range(10)},
}
_ESCAPE = re.compile(r"\\(?:[0-7]{1,3}|x[0-9a-fA-F]{1,2}|.)")
_LETTERS = dict(zip('ntrabfv\\"', '\n\t\r\a\b\f\v\\"', strict=True))
_WRITTEN = {code: f"\\{code:03o}" for code in range(32)} | {ord(sign): f"\\{name}" for name, sign in _LETTERS.items()}
_CHARSET = re.compile(rb'"Content-Type:[^"]*charset=([\w:.-]+)', re.IGNORECASE)


@dataclass
class _Entry:
    comments: list[str] = field(default_factory=list)  # with the empty lines before them
    lines: dict[str, list[str]] = field(default_factory=dict)  # by keyword
    strings: dict[str, str] = field(default_factory=dict)

    @property
    def last_keyword(self) -> str:
        return next(reversed(self.lines), "")

    def put(self, keyword: str, text: str) -> None:
        rows = [f'"{row.translate(_WRITTEN)}"' for row in re.findall(r".*\n|.+", text)] or ['""']
        self.lines[keyword] = [f"{keyword} {rows[0]}"] if len(rows) == 1 else [f'{keyword} ""', *rows]

    def mark_fuzzy(self) -> None:
        start = max((n + 1 for n, line in enumerate(self.comments) if line.startswith("#~")), default=0)
        own = list(enumerate(self.comments))[start:]
        flags = next((number for number, line in own if line.startswith("#,")), None)
        if flags is None:
            self.comments.insert(next((n for n, line in own if line.startswith("#|")), len(self.comments)), "#, fuzzy")
        elif "fuzzy" not in re.split(r"[\s,]+", self.comments[flags]):
            self.comments[flags] = "#, fuzzy," + self.comments[flags][2:]


def translate_bytes(data: bytes, encoding: str | None, segments: Segments) -> bytes:
    charset = _CHARSET.search(data)
    declared = charset[1].decode() if charset and charset[1] != b"CHARSET" else None
    text = decode(data, encoding, declared)
    entries = list(_entries(with_newlines(text).split("\n")))
    for entry in entries:
        if entry.strings.get("msgid") == "" and "msgctxt" not in entry.strings:
            _update_header(entry, segments)
        elif entry.strings:
            _fill(entry, segments)
    lines = [line for entry in entries for group in (entry.comments, *entry.lines.values()) for line in group]
    return line_end(text).join(lines).encode("utf-8", "replace")


def _entries(lines: list[str]) -> Iterator[_Entry]:
    entry = _Entry()
    between: list[str] = []
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.lstrip().startswith("#"):
            between.append(line)
            continue
        found = _LINE.fullmatch(line)
        if not found:
            raise BadInput(f"line {number}: malformed PO: expected a comment, or a keyword and a string in quotes")
        keyword = found[1] or entry.last_keyword
        if found[1] in _FOLLOWERS[""] and entry.last_keyword.startswith("msgstr"):
            yield entry
            entry = _Entry()
        expected = _FOLLOWERS.get(entry.last_keyword, _FOLLOWERS[""])
        if keyword not in expected and (found[1] or not keyword):
            raise BadInput(f"line {number}: malformed PO: expected {' or '.join(expected)}")
        (entry.lines[entry.last_keyword] if entry.lines else entry.comments).extend(between)
        between = []
        entry.lines.setdefault(keyword, []).append(line)
        entry.strings[keyword] = entry.strings.get(keyword, "") + _ESCAPE.sub(_unescaped, found[2])
    if entry.lines and not entry.last_keyword.startswith("msgstr"):
        raise BadInput(f"line {len(lines) - len(between)}: malformed PO: the last entry has no msgstr")
    yield entry
    yield _Entry(between)


def _unescaped(found: re.Match[str]) -> str:
    code = found[0][1:]
    if code[0] in "01234567" or (code[0] == "x" and code[1:]):
        return chr(int(code[1:], 16) if code[0] == "x" else int(code, 8))
    return _LETTERS.get(code, found[0])


def _fill(entry: _Entry, segments: Segments) -> None:
    empty = [keyword for keyword, text in entry.strings.items() if keyword.startswith("msgstr") and not text]
    if empty[-1:] == ["msgstr[0]"] and "msgstr[1]" not in entry.strings:
        empty.append("msgstr[1]")
    for keyword in empty:
        source = entry.strings["msgid" if keyword in ("msgstr", "msgstr[0]") else "msgid_plural"]
        entry.put(keyword, translate_message(source, segments))
    if empty:
        entry.mark_fuzzy()


def _update_header(entry: _Entry, segments: Segments) -> None:
    old = header = entry.strings.get("msgstr", "")

    def value_of(name: str) -> str:
        found = re.search(rf"(?im)^{name}:(.*)", header)
        return found[1].strip() if found else ""

    def with_field(name: str, value: str) -> str:
        new, count = re.subn(rf"(?im)^{name}:.*", lambda _: f"{name}: {value}", header)
        return new if count else f"{header.rstrip()}\n{name}: {value}\n".lstrip()

    if not value_of("Content-Type").lower().endswith("charset=utf-8"):
        header = with_field("Content-Type", "text/plain; charset=UTF-8")
    if not check_target(value_of("Language"), segments):
        header = with_field("Language", segments.target)
    plurals = segments.languages[segments.target].single("plural-forms")
    if plurals and not re.search(r"nplurals\s*=\s*\d", value_of("Plural-Forms")):
        header = with_field("Plural-Forms", plurals)
    if header != old and "msgstr" in entry.strings:
        entry.put("msgstr", header)
