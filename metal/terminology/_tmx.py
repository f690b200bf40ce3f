"""Reads the pairs of a translation memory in TMX."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from metal.documents._files import BadInput, read_bytes
from metal.documents._xml import XML_LANG, Element, local_name, read_xml

_CODES = frozenset(["bpt", "ept", "it", "ut"])  # these hold the markup of the original file; `ph` holds a placeholder


def language_of(element: Element) -> str:
    """The language without its region: de for de-CH."""
    code = element.get(XML_LANG) or element.get("lang") or ""
    return code.strip().replace("_", "-").partition("-")[0].lower()


def named(element: Element, *names: str) -> Iterator[Element]:
    """The elements at or below one that have any of the names, in whatever namespace."""
    return element.iter(*(f"{{*}}{name}" for name in names))


def _text(element: Element) -> str:
    parts = [element.text or ""]
    for child in element:
        name = local_name(child)
        inner = "" if not name or name in _CODES else _text(child)
        parts += ["" if name == "ph" and inner.startswith("<") else inner, child.tail or ""]
    return "".join(parts)


def read_pairs(path: Path, source: str, target: str) -> Iterator[tuple[str, str]]:
    """In the order of the units' dates, and otherwise of the file."""
    root = read_xml(read_bytes(path))
    if local_name(root) != "tmx":
        raise BadInput(f"this is not TMX: its root element is <{local_name(root)}>")
    for unit in sorted(named(root, "tu"), key=lambda unit: unit.get("changedate") or unit.get("creationdate") or ""):
        texts = [(language_of(v), _text(segment).strip()) for v in named(unit, "tuv") for segment in named(v, "seg")]
        translation = next((text for code, text in texts if code == target and text), "")
        yield from ((text, translation) for code, text in texts if code == source and text and translation)
