"""HTML. Only prose is rewritten, so all other characters of the file stay, whether or not it is valid."""

from __future__ import annotations

import html
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from metal.documents._decoding import decode, line_end, marked_encoding, with_newlines
from metal.documents._files import MAX_DEPTH, too_deep
from metal.documents._inline import translate_parts
from metal.documents._parts import Break, Escaped, Kept, Mark, Part, Span, visible_text
from metal.documents._segments import Segments
from metal.documents._tags import BLOCKS, OBJECTS, TAG, Tag

_MARKUP = re.compile(
    rf"<!--(?:-?>|.*?(?:-->|\Z))|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?.*?(?:\?>|\Z)|<![^>]*+>?|{TAG.pattern}", re.DOTALL
)
_IN_TEXT = re.compile(r"&#?\w{1,32};|&\w{0,32}|[<>]|\{%[^%]{0,400}%\}")
_RAW_TEXT = ("script", "style", "textarea", "xmp")
_CHARSET = re.compile(
    r"""(<meta\b[^<>]*?\bcharset\s*=\s*["']?|\A\s*<\?xml[^<>]*?encoding\s*=\s*["'])([\w:.-]+)""", re.I
)
_HEAD = re.compile(r"<head(?:\s[^<>]*)?>", re.IGNORECASE)
# The open elements that a start tag closes, and those at which the search for them stops.
_LISTS = ("ul", "ol", "dl", "menu", "table")
_IMPLIED_ENDS = {
    "li": (("li",), _LISTS),
    "dt": (("dt", "dd"), _LISTS),
    "dd": (("dt", "dd"), _LISTS),
    "td": (("td", "th"), ("table",)),
    "th": (("td", "th"), ("table",)),
    "tr": (("tr",), ("table",)),
    "tbody": (("tbody", "thead"), ("table",)),
    "option": (("option",), ("select",)),
    "body": (("head",), ()),
    "a": (("a",), tuple(BLOCKS)),
}
_INSIDE_PARAGRAPHS = ("button", "object", "option", "script", "select", "textarea", "title", "style")


@dataclass
class _Element:
    tag: Tag
    children: list[_Node] = field(default_factory=list)
    end: str = ""
    is_block: bool = False  # or has one inside


@dataclass
class _Other:
    """A comment, a declaration or a stray end tag."""

    raw: str
    is_block: bool = False


_Node = str | _Element | _Other


def translate_bytes(data: bytes, encoding: str | None, segments: Segments) -> bytes:
    start = re.sub(r"<!--.*?(?:-->|\Z)", "", data[:16384].decode("latin-1"), flags=re.DOTALL)
    declared = _CHARSET.search(start)
    source = decode(data, encoding, declared[2] if declared else None)
    text = translate(with_newlines(source), segments).replace("\n", line_end(source))
    head, body = re.split(r"(?i)(?=<body\b)|\Z", text, maxsplit=1)
    head, declarations = _CHARSET.subn(lambda old: old[0] if old[2].lower() == "utf-8" else old[1] + "utf-8", head)
    if not declarations and source.isascii():
        return text.encode("ascii", "xmlcharrefreplace")
    if not declarations and (marked_encoding(data) or source.encode("utf-8", "replace") != data):
        head = _HEAD.sub(r'\g<0><meta charset="utf-8"/>', head, count=1)
    return (head + body).encode("utf-8", "replace")


def translate(text: str, segments: Segments) -> str:
    output: list[str] = []
    _translate_children(_parse(text).children, True, segments, output)
    return "".join(output)


def _parse(text: str) -> _Element:
    stack = [_Element(Tag(""))]
    position = 0

    def close(names: Sequence[str], stops: Sequence[str] = (), end: str = "") -> bool:
        for depth in range(len(stack) - 1, 0, -1):
            if stack[depth].tag.name in names:
                stack[depth].end = end
                del stack[depth:]
                return True
            if stack[depth].tag.name in stops:
                break
        return False

    while found := _MARKUP.search(text, position):
        if found.start() > position:
            stack[-1].children.append(text[position : found.start()])
        raw, position = found[0], found.end()
        tag = Tag(raw if raw[1] not in "!?" else "")
        if not tag.name or tag.closes:
            if not (tag.name and close([tag.name], end=raw)):
                stack[-1].children.append(_Other(raw, tag.name in BLOCKS))
            continue
        close(*_IMPLIED_ENDS.get(tag.name, ((), (stack[-1].tag.name,))))
        element = _Element(tag)
        if tag.name in BLOCKS and not any(outer.tag.name in ("svg", "math") for outer in stack):
            if tag.name not in _INSIDE_PARAGRAPHS:
                close(["p"], ["td", "th", "button", "object"])
            for outer in (*stack, element):
                outer.is_block = True
        stack[-1].children.append(element)
        if tag.name in _RAW_TEXT and not tag.is_empty:
            end = re.compile(rf"</{tag.name}\b|\Z", re.IGNORECASE).search(text, position)
            assert end
            element.children.append(_Other(text[position : end.start()]))
            position = end.start()
        if not tag.is_empty:
            stack.append(element)
        if len(stack) > MAX_DEPTH:
            raise too_deep()
    stack[-1].children.append(text[position:])
    return stack[0]


def _is_block(node: _Node) -> bool:
    return not isinstance(node, str) and node.is_block


def _translate_children(nodes: list[_Node], wanted: bool, segments: Segments, output: list[str]) -> None:
    for apart, group in itertools.groupby(nodes, key=lambda node: not wanted or _is_block(node)):
        if not apart:
            output.append(_translate_run(list(group), segments))
            continue
        for node in group:
            if isinstance(node, _Element):
                inside = node.tag.translates(wanted, segments.source)
                output.append(node.tag.translated(segments) if inside else node.tag.raw)
                _translate_children(node.children, inside, segments, output)
                output.append(node.end)
            else:
                output.append(node if isinstance(node, str) else node.raw)


def _translate_run(nodes: list[_Node], segments: Segments) -> str:
    parts = _parts(nodes, segments)
    return _render(translate_parts(parts, segments))


def _parts(nodes: list[_Node], segments: Segments) -> list[Part]:
    parts: list[Part] = []
    for node in nodes:
        if isinstance(node, str):
            parts += _text_parts(node)
        elif isinstance(node, _Other):
            parts.append(Mark(node.raw))
        elif not node.tag.translates(True, segments.source):
            kept: list[str] = []
            _translate_children([node], False, segments, kept)
            raw = "".join(kept)
            parts.append(Kept("" if node.tag.name == "svg" else html.unescape(_MARKUP.sub("", raw)), raw))
        elif node.tag.name == "br":
            parts.append(Break(node.tag.raw, soft=True))
        elif node.tag.name in OBJECTS:
            parts.append(Kept("", node.tag.translated(segments)))
        elif not node.end:
            parts += [Mark(node.tag.translated(segments)), *_parts(node.children, segments)]
        else:
            span = Span((node.tag.translated(segments), node.end), _parts(node.children, segments))
            is_note = node.tag.name == "sup" and re.fullmatch(r"\[?[\d*†]{1,3}[\])]?", visible_text(span))
            parts.append(Mark(_render([span])) if is_note else span)
    return parts


def _text_parts(text: str) -> Iterator[Part]:
    """Any run of white space is one space to the sentence."""
    for stretch in re.split(r"([ \t\n]{2,}|[\t\n])", text):
        if len(stretch) and not stretch.strip(" \t\n"):
            yield " " if stretch == " " else Escaped(" ", stretch)
            continue
        position = 0
        for found in _IN_TEXT.finditer(stretch):
            meaning = html.unescape(found[0])
            unknown = meaning == found[0] and meaning.endswith((";", "}"))
            yield stretch[position : found.start()]
            yield Kept(meaning, found[0]) if unknown else Escaped(meaning, found[0])
            position = found.end()
        yield stretch[position:]


def _render(parts: list[Part]) -> str:
    output = []
    for part in parts:
        if isinstance(part, str):
            output.append(html.escape(part, quote=False))
        elif isinstance(part, Span):
            output += [part.markup[0], _render(part.parts), part.markup[1]]
        else:
            output.append(part.markup)
    return "".join(output)
