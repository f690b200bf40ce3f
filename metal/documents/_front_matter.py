"""The YAML or TOML at the top of a Markdown file. Only the values that readers see are translated."""

from __future__ import annotations

import json
import re

from metal.documents import _plain
from metal.documents._segments import Segments

_BLOCK = re.compile(r"(---|\+\+\+)[ \t]*\n(?=(?:#.*\n|\n)*[\w\"'-]+ ?[:=])(?:.*\n)*?(?:\1|\.\.\.)[ \t]*(?:\n|\Z)")
_KEYS = "title|subtitle|description|summary|abstract|excerpt|label|sidebar_label|linkTitle|caption|titel|beschreibung"
_FIELD = re.compile(
    rf"^(?P<key>(?P<indent> *)(?P<name>{_KEYS}|lang|language)(?:: +| *= *))(?P<value>\S.*)"
    r"(?P<more>(?:\n+(?P=indent) +\S.*)*)",
    re.MULTILINE | re.IGNORECASE,
)
_SCALAR = re.compile(r"""("(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|[^\s"'\[{&*!|>#].*?)((?<!\s)\s+#.*|)""")


def split(text: str) -> tuple[str, str]:
    """The front matter, which may be empty, and the rest."""
    found = _BLOCK.match(text)
    return (found[0], text[found.end() :]) if found else ("", text)


def translate(matter: str, segments: Segments) -> str:
    return _FIELD.sub(lambda field: field["key"] + _value(field, segments), matter)


def _value(field: re.Match[str], segments: Segments) -> str:
    written = field["value"] + field["more"]
    if field["value"][0] in "|>":
        return field["value"] + _plain.translate(field["more"], segments)
    scalar = _SCALAR.fullmatch(" ".join(line.strip() for line in written.split("\n")))
    if not scalar:
        return written
    quote = scalar[1][0]
    try:
        old = (
            json.loads(scalar[1]) if quote == '"' else scalar[1][1:-1].replace("''", "'") if quote == "'" else scalar[1]
        )
    except ValueError:
        return written
    if field["name"].lower() in ("lang", "language"):
        new = segments.target if old.lower().split("-")[0] == segments.source else old
    else:
        new = segments.translate(old)
    if new == old:
        return written
    if quote == "'" and "'" not in new:
        return f"'{new}'{scalar[2]}"
    is_plain = (
        quote not in "\"'"
        and new[:1].isalpha()
        and not re.search(r": | #|:$|^(?i:yes|no|on|off|true|false|null)$", new)
    )
    return (new if is_plain else json.dumps(new, ensure_ascii=False)) + scalar[2]
