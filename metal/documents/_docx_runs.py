"""The runs of a Word paragraph, which may cut a word anywhere, read as running text and written again."""

from __future__ import annotations

import collections
import copy
import itertools
import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from lxml import etree

from metal.documents._inline import translate_parts
from metal.documents._parts import Break, Escaped, Kept, Mark, Part, Span, visible_text
from metal.documents._segments import Segments
from metal.documents._xml import XML_SPACE, Element, local_name

CODE_STYLE = re.compile(
    r"(?i)(?<![a-z])code|verbatim|preformatted|source ?(?:text|code)|quell(?:text|code)|listing|macro"
)
_CONTAINERS = ("hyperlink", "ins", "moveTo", "smartTag", "customXml", "sdt", "fldSimple", "dir", "bdo")
_OBJECTS = ("drawing", "pict", "object", "sym", "oMath", "oMathPara", "pgNum", "AlternateContent")
_HYPHENS = {"softHyphen": "\xad", "noBreakHyphen": "‑"}
_NOT_VISIBLE = ("lang", "noProof")  # properties in which runs may differ and still be one
_PROSE_FIELD = re.compile(r"\s*(?:HYPERLINK|REF|TOC)\b")


class _Style(NamedTuple):
    properties: Element | None


class _Wrapper(NamedTuple):
    """A link or the like: the element that holds the runs, or the runs that begin and end a field."""

    style: Element | None  # the basic one inside
    element: Element | None = None
    before: Sequence[Element] = ()
    after: Sequence[Element] = ()


class Paragraphs:
    def __init__(self, namespace: str, code_styles: Collection[str], segments: Segments) -> None:
        self._w = namespace
        self._code_styles = code_styles
        self._segments = segments

    def translate(self, paragraph: Element) -> None:
        if self._is_code(paragraph.find(f"{self._w}pPr"), "pStyle") or paragraph.find(f".//{self._w}t") is None:
            return
        style, parts = self._read(self._content(paragraph))
        translation = translate_parts(parts, self._segments)
        if translation is not parts:
            self._replace_content(paragraph, self._write(translation, style))
            self._order_ranges(paragraph)

    def _is_code(self, properties: Element | None, kind: str) -> bool:
        style = None if properties is None else properties.find(self._w + kind)
        name = "" if style is None else style.get(f"{self._w}val") or ""
        return name in self._code_styles or CODE_STYLE.search(name) is not None

    def _content(self, holder: Element) -> list[Element]:
        """The children that are not properties, each run cut so that it holds one thing."""
        content = []
        for child in list(holder):
            if local_name(child) == "r":
                inner = [element for element in child if local_name(element) != "rPr"]
                for element in reversed(inner[1:]):
                    child.addnext(self._run(child.find(f"{self._w}rPr"), element))
                content += [child, *itertools.islice(child.itersiblings(), max(len(inner) - 1, 0))]
            elif not local_name(child).endswith("Pr") and local_name(child) != "proofErr":
                content.append(child)
        return content

    def _replace_content(self, holder: Element, content: list[Element]) -> None:
        holder[:] = [*(child for child in holder if local_name(child).endswith("Pr")), *content]

    def _run(self, properties: Element | None, content: Element) -> Element:
        run = etree.Element(f"{self._w}r")
        run.extend([content] if properties is None else [copy.deepcopy(properties), content])
        return run

    def _read(self, content: Sequence[Element]) -> tuple[Element | None, list[Part]]:
        """The basic style (what all runs share, or else the commonest), and the parts. Other styles are spans."""
        items = list(self._items(content))
        styles: dict[tuple[str, ...], Element | None] = {}
        lengths: collections.Counter[tuple[str, ...]] = collections.Counter()
        keys = [self._key(properties) if isinstance(part, str | Escaped) else None for properties, part in items]
        for key, (properties, part) in zip(keys, items, strict=True):
            if key is not None:
                styles.setdefault(key, properties)
                lengths[key] += len(visible_text(part))
        shared = (key for key in lengths if all(set(key) <= set(other) for other in lengths))
        usual = next(shared, max(lengths, key=lengths.__getitem__, default=()))
        parts: list[Part] = []
        for key, group in itertools.groupby(zip(keys, items, strict=True), key=lambda pair: pair[0]):
            inner = [part for _, (_, part) in group]
            if key is None or key == usual and not self._is_code(styles[key], "rStyle"):
                parts += inner
                continue
            span = Span(_Style(styles[key]), inner, divisible=True)
            is_code = self._is_code(styles[key], "rStyle") and visible_text(span).strip()
            parts.append(Kept(visible_text(span), span) if is_code else span)
        return styles.get(usual), parts

    def _key(self, properties: Element | None) -> tuple[str, ...]:
        visible = (
            () if properties is None else (p for p in properties.iterfind(".//*") if local_name(p) not in _NOT_VISIBLE)
        )
        return tuple(sorted(f"{p.tag} {sorted(p.attrib.items())}" for p in visible))

    def _items(self, content: Sequence[Element]) -> Iterator[tuple[Element | None, Part]]:
        index = 0
        while index < len(content):
            element, name = content[index], local_name(content[index])
            index += 1
            if self._field_sign(element) == "begin" and (field := self._field(content, index - 1)):
                index, part = field
                yield None, part
            elif name == "r":
                yield element.find(f"{self._w}rPr"), self._run_part(element)
            elif name == "fldSimple" and not _PROSE_FIELD.match(element.get(f"{self._w}instr") or ""):
                yield None, Kept(self._text([element]), [element])
            elif name in _CONTAINERS and self._text([element]).strip():
                style, parts = self._read(self._content(self._holder(element)))
                yield None, Span(_Wrapper(style, element), parts)
            else:
                yield None, Kept("", [element]) if name in _OBJECTS else Mark([element])

    def _holder(self, container: Element) -> Element:
        return next(container.iterfind(f"{self._w}sdtContent"), container)

    def _text(self, elements: Sequence[Element]) -> str:
        return "".join([text.text or "" for element in elements for text in element.iter(f"{self._w}t")])

    def _run_part(self, run: Element) -> Part:
        inner = next((element for element in run if local_name(element) != "rPr"), run)
        name = local_name(inner)
        if name == "t":
            return inner.text or ""
        if name in _HYPHENS:
            return Escaped(_HYPHENS[name], [run])
        if name in ("r", "lastRenderedPageBreak"):
            return ""
        if name in ("br", "cr", "tab", "ptab", "fldChar", "instrText"):
            return Break([run], soft=name in ("br", "cr") and not inner.attrib)
        floats = inner.find(".//{*}anchor") is not None
        return Kept("", [run]) if name in _OBJECTS and not floats else Mark([run])

    def _field_sign(self, element: Element) -> str | None:
        sign = element.find(f"{self._w}fldChar") if local_name(element) == "r" else None
        return None if sign is None else sign.get(f"{self._w}fldCharType")

    def _field(self, content: Sequence[Element], start: int) -> tuple[int, Part] | None:
        """The index after a field, and the field as one part. None if it does not end in this paragraph."""
        depth = middle = 0
        for index in range(start, len(content)):
            sign = self._field_sign(content[index])
            depth += (sign == "begin") - (sign == "end")
            middle = index + 1 if sign == "separate" and depth == 1 else middle
            if not depth:
                runs = content[start : index + 1]
                instruction = "".join([e.text or "" for run in runs for e in run.iter(f"{self._w}instrText")])
                if middle and _PROSE_FIELD.match(instruction) and self._text(runs).strip():
                    style, parts = self._read(content[middle:index])
                    return index + 1, Span(_Wrapper(style, None, content[start:middle], [content[index]]), parts)
                return index + 1, Kept(self._text(runs), runs) if self._text(runs) else Mark(runs)
        return None

    def _write(self, parts: Sequence[Part], style: Element | None) -> list[Element]:
        content: list[Element] = []
        for part in parts:
            if isinstance(part, str):
                text = etree.Element(f"{self._w}t", {XML_SPACE: "preserve"})
                text.text = part
                content += [self._run(style, text)] if part else []
            elif not isinstance(part, Span):
                content += self._write([part.markup], style) if isinstance(part.markup, Span) else part.markup
            elif isinstance(part.markup, _Style):
                content += self._write(part.parts, part.markup.properties)
            elif part.markup.element is None:
                content += [*part.markup.before, *self._write(part.parts, part.markup.style), *part.markup.after]
            else:
                self._replace_content(self._holder(part.markup.element), self._write(part.parts, part.markup.style))
                content.append(part.markup.element)
        return content

    def _order_ranges(self, paragraph: Element) -> None:
        """A bookmark or comment still begins before it ends, though its words have changed places."""
        for kind in ("bookmark", "commentRange"):
            ends: dict[str | None, Element] = {}
            for sign in list(paragraph.iter(f"{self._w}{kind}Start", f"{self._w}{kind}End")):
                number = sign.get(f"{self._w}id")
                if sign.tag.endswith("End"):
                    ends[number] = sign
                elif number in ends:
                    place = etree.Element("place")
                    sign.addprevious(place)
                    ends[number].addprevious(sign)
                    place.addprevious(ends[number])
                    if (parent := place.getparent()) is not None:
                        parent.remove(place)
