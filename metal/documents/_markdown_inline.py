"""The running text of one Markdown paragraph, heading or table cell."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from markdown_it.token import Token

from metal.documents._inline import translate_parts
from metal.documents._markdown_syntax import parser
from metal.documents._parts import Break, Closing, Escaped, Kept, Mark, Opening, Part, Span, paired, visible_text
from metal.documents._segments import Segments
from metal.documents._tags import tag_part, with_code_kept
from metal.documents._wrapping import seam, width_of, wrapped

_Item = Part | Opening | Closing
_GAP = "\0"  # a space at which a line may be broken
_TITLE = re.compile(r"""\s(["'])([^"'\\\n]+)\1\s*\)$""")
_SIGN = re.compile(r"[\\`*_\[\]<>&~#|=+!-]|(?<=\d)[.)](?!\S)")
_ELEMENTS = {"*": "em", "_": "em", "**": "strong", "__": "strong", "~~": "s"}
_NARROWEST = 40


class InlineTranslator:
    """`references` is the parser's environment, which holds the document's link definitions."""

    def __init__(self, references: dict[str, Any], segments: Segments) -> None:
        self._references = references
        self._segments = segments

    def translate(self, source: str, tokens: Sequence[Token], is_paragraph: bool) -> str:
        """Signs that come to stand elsewhere may turn into markup, or cease to be markup.

        So ever more careful spellings are tried, until one has the structure of the source.
        """
        items, refolded = self._items(tokens)
        parts = with_code_kept(paired(items), self._segments)
        translation = translate_parts(parts, self._segments)
        if translation is parts and not any(token.meta.get("changed") for token in tokens):
            return source
        width = max(_NARROWEST, *map(width_of, source.split("\n"))) if refolded and is_paragraph else 0
        wanted = self.structure(source, False)
        if is_paragraph:
            wanted = sorted([*wanted, *(entry for entry in self.structure("a", True) if entry.startswith("paragraph"))])
        for care in range(4):
            text = _folded(_render(translation, care), width)
            if self.structure(text, is_paragraph) in (wanted, _as_elements(wanted) if care == 3 else None):
                return text
        return source

    def structure(self, text: str, as_block: bool) -> list[str]:
        parse = parser().parse if as_block else parser().parseInline
        blocks = parse(text, {"references": dict(self._references.get("references", {}))})
        return sorted(
            _signature(token)
            for block in blocks
            for token in (block, *(block.children or ()))
            if token.type not in ("text", "text_special", "softbreak")
        )

    def _items(self, tokens: Iterable[Token]) -> tuple[list[_Item], bool]:
        """Also whether a line break was taken out of a sentence."""
        items: list[_Item] = []
        refolded = directive = False
        line = ""
        rest = list(tokens)[::-1]
        while rest:
            token = rest.pop()
            if token.type == "link_open" and token.markup == "autolink":
                text, end = rest.pop(), rest.pop()
                item: _Item = Kept(text.content, end.meta["raw"])
            elif token.type == "softbreak":
                following = rest[-1] if rest else token
                apart = (
                    directive or following.type in ("directive", "label") or (items and isinstance(items[-1], Break))
                )
                if apart or self._segments.ends_sentence(line):
                    item = Break("\n")
                else:
                    refolded, item = True, " "
                    if items and isinstance(last := items[-1], str) and following.type == "text":
                        cut, item = seam(last, following.content, self._segments)
                        items[-1] = last[: len(last) - cut]
                line, directive = "", False
            else:
                item = self._item(token)
                directive = directive or token.type == "directive"
            line += "" if isinstance(item, Opening | Closing) else visible_text(item)
            items.append(item)
        return items, refolded

    def _item(self, token: Token) -> _Item:
        kind, raw = token.type, token.meta.get("raw", "")
        if kind == "text":
            return token.content
        if kind == "text_special":
            return Escaped(token.content, token.markup)
        if kind == "hardbreak":
            return Break("\\\n" if raw else "  \n", soft=True)
        if kind == "html_inline":
            item = tag_part(token.content, self._segments)
            token.meta["changed"] = getattr(item, "markup", None) != token.content
            return item
        if kind in ("directive", "label"):
            return Break(token.content)
        if kind == "note":
            return Mark(token.content)
        if kind in ("code_inline", "template"):
            return Kept(token.content, raw or token.content)
        if kind == "image":
            label = self.translate(token.content, token.children or (), False)
            new = f"![{label}{self._link_end(token, label != token.content)}"
            token.meta["changed"] = new != raw
            return Kept("", new)
        if kind == "link_close":
            return Closing("[", self._link_end(token, True))
        sign = "[" if kind == "link_open" else token.markup
        return Opening(sign, sign) if token.nesting > 0 else Closing(sign, sign)

    def _link_end(self, token: Token, label_changes: bool) -> str:
        """A link that is found by its own text gets that text as its label."""
        raw, label = token.meta["raw"], token.meta["label"]
        end: str = raw[raw.index("[") + 1 + len(label) :]
        if end in ("]", "][]"):
            return f"][{label}]" if label_changes else end
        if title := _TITLE.search(end):
            new = self._segments.translate(title[2]).replace(title[1], f"\\{title[1]}")
            token.meta["changed"] = new != title[2]
            return end[: title.start(2)] + new + end[title.end(2) :]
        return end


def _signature(token: Token) -> str:
    if token.type == "html_inline":
        return re.split(r"[\s>]", token.content)[0]
    code = token.content if token.type == "code_inline" else ""
    return f"{token.type} {token.tag} {token.attrs.get('href') or token.attrs.get('src')} {code}"


def _as_elements(structure: list[str]) -> list[str]:
    """The structure if all emphasis is written as HTML."""
    return sorted(re.sub(r"^(em|strong|s)_(?:open|(close)) .*", _as_tag, entry) for entry in structure)


def _as_tag(found: re.Match[str]) -> str:
    return f"</{found[1]}" if found[2] else f"<{found[1]}"


def _render(parts: Sequence[Part], care: int) -> str:
    """With care 1 emphasis has asterisks, with 2 signs in the text are escaped too, and with 3 emphasis is HTML."""
    output = []
    for part in parts:
        if isinstance(part, str):
            text = _SIGN.sub(r"\\\g<0>", part) if care > 1 else part
            output.append(text.replace(" ", _GAP).replace("\n", "&#10;"))
        elif isinstance(part, Span):
            opening, closing = part.markup
            inner = _render(part.parts, care)
            if opening in _ELEMENTS and (care == 3 or not inner):
                opening, closing = f"<{_ELEMENTS[opening]}>", f"</{_ELEMENTS[opening]}>"
            elif opening in _ELEMENTS and care:
                opening = closing = opening.replace("_", "*")
            elif closing == f"][{inner.replace(_GAP, ' ')}]" and not care:
                closing = "]"
            output += [opening, inner, closing]
        else:
            output.append(part.markup if isinstance(part.markup, str) else _render([part.markup], 0).replace(_GAP, " "))
    return "".join(output)


def _folded(text: str, width: int) -> str:
    """A new line begins only with a letter, which cannot start a block."""
    if not width:
        return text.replace(_GAP, " ")
    lines = []
    for line in text.split("\n"):
        words = [word.replace(_GAP, " ") for word in re.split(rf"(?<![{_GAP} \\]){_GAP}(?=[^\W\d_])", line)]
        lines += wrapped(words, width, 0, 0)
    return "\n".join(lines)
