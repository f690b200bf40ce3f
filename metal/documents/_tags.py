"""HTML tags as they are written, also where they stand in Markdown or in a catalogue's strings."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

from metal.documents._parts import Break, Closing, Kept, Mark, Opening, Part, Span, visible_text
from metal.documents._segments import Segments


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


TAG = re.compile(r"""</?[A-Za-z][^\s/<>]*+(?:=\s*+"[^"]*+"|=\s*+'[^']*+'|[^<>])*+>""")
VOID = _names("area base br col embed hr img input link meta param source track wbr")
CODE = _names("code kbd samp tt var math svg pre script style textarea xmp listing")
OBJECTS = _names("img input embed")
BLOCKS = _names(
    "address area article aside audio base blockquote body button canvas caption center col colgroup datalist dd "
    "details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header "
    "hgroup hr html iframe legend li link listing main menu meta nav noscript object ol optgroup option p pre script "
    "section select style summary table tbody td template textarea tfoot th thead title tr ul video xmp"
)
_NAME = re.compile(r"</?([^\s/<>]+)")
_ATTRIBUTE = re.compile(r"""([^\s=/<>"']++)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?""")
_PROSE_ATTRIBUTES = _names("alt title placeholder aria-label")
_PROSE_METADATA = _names("description keywords og:title og:description twitter:title twitter:description")


class Tag:
    def __init__(self, raw: str) -> None:
        found = _NAME.match(raw)
        self.raw = raw
        self.name = found[1].lower() if found else ""
        self.closes = raw.startswith("</")
        self.is_empty = self.name in VOID or raw.endswith("/>")
        self._found = list(_ATTRIBUTE.finditer(raw, found.end())) if found else []
        self.attributes = {pair[1].lower(): _unquoted(pair[2] or "") for pair in reversed(self._found)}

    def translates(self, inherited: bool, source: str) -> bool:
        """Whether the content is translated. A page's own language is too often wrong to go by."""
        wish = self.attributes.get("translate", "inherit").lower()
        if wish in ("yes", "") and self.name not in ("script", "style"):
            return True
        language = (self.attributes.get("lang") or self.attributes.get("xml:lang") or source).lower().split("-")[0]
        foreign = language != source and self.name not in ("html", "body")
        refused = wish == "no" or "notranslate" in self.attributes.get("class", "").split()
        return inherited and not (refused or foreign or self.name in CODE)

    def translated(self, segments: Segments) -> str:
        """The tag with its prose and its language changed."""
        return self.changed({name: new for name, new in self._changes(segments) if new != self.attributes[name]})

    def _changes(self, segments: Segments) -> Iterator[tuple[str, str]]:
        get = self.attributes.get
        for name, value in reversed(self.attributes.items()):
            if name in ("lang", "xml:lang") or (
                name == "content" and get("http-equiv", "").lower() == "content-language"
            ):
                yield name, segments.target
            elif (
                name in _PROSE_ATTRIBUTES
                or (name == "label" and self.name in ("option", "optgroup"))
                or (name == "value" and self.name == "input" and get("type") in ("submit", "button", "reset"))
                or (name == "content" and (get("name") or get("property", "")).lower() in _PROSE_METADATA)
            ) and not value.startswith("{"):
                yield name, segments.translate(value)

    def changed(self, values: dict[str, str]) -> str:
        raw = self.raw
        for pair in reversed(self._found):
            if pair[1].lower() in values and pair[2]:
                quote = "'" if pair[2][0] == "'" else '"'
                value = html.escape(values[pair[1].lower()], quote=False).replace(quote, html.escape(quote))
                raw = f"{raw[: pair.start(2)]}{quote}{value}{quote}{raw[pair.end(2) :]}"
        return raw


def _unquoted(value: str) -> str:
    return html.unescape(value[1:-1] if value[:1] in ("'", '"') else value)


def tag_part(raw: str, segments: Segments) -> Part | Opening | Closing:
    """For a tag, comment or declaration in running text. Pass the result through `paired`, then `with_code_kept`."""
    if not TAG.fullmatch(raw):
        return Mark(raw)
    tag = Tag(raw)
    if tag.translates(True, segments.source) and not tag.closes:
        raw = tag.translated(segments)
    if tag.name == "br" or (tag.name in BLOCKS and tag.name not in CODE):
        return Break(raw, soft=tag.name == "br")
    if tag.closes:
        return Closing(tag.name, raw)
    if tag.is_empty:
        return Mark(raw) if tag.name == "wbr" else Kept("", raw)
    return Opening(tag.name, raw)


def with_code_kept(parts: list[Part], segments: Segments) -> list[Part]:
    """A span of tags whose content stays becomes `Kept`, with that span as its markup."""
    result: list[Part] = []
    for part in parts:
        if not isinstance(part, Span):
            result.append(part)
        elif part.markup[0].startswith("<") and not Tag(part.markup[0]).translates(True, segments.source):
            result.append(Kept(visible_text(part), part))
        else:
            result.append(Span(part.markup, with_code_kept(part.parts, segments)))
    return result
