"""XLIFF 1.2 and 2.0. Empty targets are filled and marked for review."""

from __future__ import annotations

import copy
import re
from collections.abc import Iterator

from lxml import etree

from metal.documents._files import BadInput
from metal.documents._inline import translate_parts
from metal.documents._messages import check_target, primary
from metal.documents._parts import Break, Closing, Kept, Mark, Opening, Part, Span, paired
from metal.documents._segments import Segments
from metal.documents._xml import XML_LANG, XML_SPACE, Element, local_name, read_xml, write_xml

_CONTAINERS = ("g", "pc", "mrk")
_OPENINGS, _CLOSINGS = ("bpt", "bx", "sc", "sm"), ("ept", "ex", "ec", "em")


def translate_bytes(data: bytes, encoding: str | None, segments: Segments) -> bytes:
    root = read_xml(data, encoding)
    if local_name(root) != "xliff":
        raise BadInput(f"this is not XLIFF: the root element is <{local_name(root)}>")
    version = root.get("version") or ("2.0" if root.get("srcLang") else "1.2")
    if not version.startswith(("1.", "2.")):
        raise BadInput(f"XLIFF {version} is not supported; 1.2 and 2.0 are")
    old = version.startswith("1.")
    for holder in root.iter("{*}file") if old else [root]:
        _set_languages(holder, *(("source-language", "target-language") if old else ("srcLang", "trgLang")), segments)
    for unit in list(root.iter("{*}trans-unit" if old else "{*}segment")):
        target = _fill(unit, segments) if _inherited(unit, "translate") != "no" else None
        if target is not None and old:
            target.set("state", "needs-review-translation")
            target.set("state-qualifier", "mt-suggestion")
            if unit.get("approved"):
                unit.set("approved", "no")
        elif target is not None:
            unit.set("state", "translated")
            unit.set("subState", "metal:needs-review")
    return write_xml(root)


def _set_languages(holder: Element, source: str, target: str, segments: Segments) -> None:
    if primary(holder.get(source) or segments.source) != segments.source:
        raise BadInput(f"the file's source language is {holder.get(source)!r}, not {segments.source!r}")
    if not check_target(holder.get(target) or "", segments):
        holder.set(target, segments.target)


def _inherited(element: Element, name: str) -> str | None:
    return next((outer.get(name) for outer in (element, *element.iterancestors()) if outer.get(name)), None)


def _is_empty(target: Element) -> bool:
    return not "".join(map(str, target.itertext())).strip() and all(
        local_name(e) == "mrk" for e in target.iterfind(".//*")
    )


def _fill(unit: Element, segments: Segments) -> Element | None:
    """The target, if it had to be filled."""
    sources = [*unit.findall("{*}source"), *unit.findall("{*}seg-source")]
    if not sources:
        raise BadInput(f"line {unit.sourceline}: malformed XLIFF: a <{local_name(unit)}> has no <source>")
    source, target = sources[-1], unit.find("{*}target")
    if _is_empty(source) or (target is not None and not _is_empty(target)):
        return None
    if target is None:
        target = etree.SubElement(unit, re.sub(r"[\w-]+$", "target", source.tag))
        source.addnext(target)
        previous = source.getprevious()
        indent = (unit.text if previous is None else previous.tail) or ""
        target.tail, source.tail = source.tail, indent if indent.isspace() else None
        if space := source.get(XML_SPACE):
            target.set(XML_SPACE, space)
    elif target.get(XML_LANG) and primary(target.get(XML_LANG) or "") != segments.target:
        target.set(XML_LANG, segments.target)
    del target[:]
    target.text = None
    parts = paired(_items(source, _inherited(source, XML_SPACE) == "preserve"))
    _write(translate_parts(parts, segments), target)
    return target


def _text_items(text: str | None, exact: bool) -> Iterator[Part | Opening | Closing]:
    """A string often holds escaped tags."""
    for index, piece in enumerate(re.split(r"((?<!\s)[^\S\n]*+\n\s*|</?[A-Za-z][^<>]*>)", text or "")):
        if index % 2 == 0:
            yield piece
        elif "\n" in piece and piece.isspace():
            yield Break(piece, soft=True) if exact or piece == "\n" else " "
        elif re.match(r"<br\b|</?(?:p|li|ul|ol|div)\b", piece):
            yield Break(piece, soft=piece.startswith("<br"))
        else:
            name = re.split(r"[\s>]", piece.lstrip("</"))[0]
            if piece.startswith("</"):
                yield Closing(f"<{name}", piece)
            else:
                yield Opening(f"<{name}", piece) if f"</{name}>" in (text or "") else Kept(piece, piece)


def _items(element: Element, exact: bool) -> Iterator[Part | Opening | Closing]:
    yield from _text_items(element.text, exact)
    for child in element:
        name = local_name(child)
        key = child.get("startRef") or child.get("rid") or child.get("id") or ""
        if child.get("translate") == "no" and name == "mrk" or child.get("mtype") == "protected":
            yield Kept("".join(map(str, child.itertext())), child)
        elif name in _CONTAINERS:
            yield Span(child, paired(_items(child, exact)))
        elif name in _OPENINGS:
            yield Opening(key, child)
        elif name in _CLOSINGS:
            yield Closing(key, child)
        elif child.get("ctype") == "lb" or child.get("subType") == "xlf:lb":
            yield Break(child, soft=True)
        elif name in ("x", "ph"):
            yield Kept(child.get("equiv-text") or child.get("disp") or child.get("equiv") or child.text or "", child)
        else:
            yield Mark(child)
        yield from _text_items(child.tail, exact)


def _write(parts: list[Part], parent: Element) -> None:
    for part in parts:
        if not isinstance(part, Span):
            _append(part if isinstance(part, str) else part.markup, parent)
        elif isinstance(part.markup, tuple):
            _append(part.markup[0], parent)
            _write(part.parts, parent)
            _append(part.markup[1], parent)
        else:
            _write(part.parts, etree.SubElement(parent, part.markup.tag, part.markup.attrib))


def _append(content: str | Element, parent: Element) -> None:
    if not isinstance(content, str):
        parent.append(copy.deepcopy(content))
        parent[-1].tail = None
    elif len(parent):
        parent[-1].tail = (parent[-1].tail or "") + content
    else:
        parent.text = (parent.text or "") + content
