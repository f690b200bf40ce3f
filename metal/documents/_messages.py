"""What the bilingual formats share: the strings of a program, and the language that a file is meant for."""

from __future__ import annotations

import re

from metal.documents._files import BadInput
from metal.documents._inline import translate_parts
from metal.documents._parts import Break, Closing, Kept, Opening, Part, Span, paired
from metal.documents._segments import Segments
from metal.documents._tags import TAG, tag_part, with_code_kept

_SPECIAL = re.compile(rf"({TAG.pattern}|[\x00-\x1f]+(?:(?<=\x1b)\[[\d;]*m)?|&#?\w+;)")
_FIRST_LETTER = re.compile(r"(?<![^\s(\[\x80-\U0010ffff])(?<!\w)[^\W\d_]")  # not after the ASCII signs of a placeholder
_ACCESS_KEY = re.compile(r"(?<![\w&])[&_](?=[^\W\d_]+(?![\w;]))|(?<=[^\W\d_])&(?=[a-z]+(?![\w;=]))")
_LONGEST_LABEL = 60


def primary(language: str) -> str:
    return re.split(r"[-_@.]", language.strip().lower())[0]


def check_target(language: str, segments: Segments) -> bool:
    """Whether a file already names the target as its language. One that names a third language is refused."""
    if primary(language) not in ("", "ll", "language", segments.source, segments.target):
        raise BadInput(f"the file is for the language {language!r}, not for {segments.target!r}")
    return primary(language) == segments.target


def translate_message(text: str, segments: Segments) -> str:
    """A string may hold tags, line breaks and an access key such as `&Datei`, which goes to the first letter."""
    keys = list(_ACCESS_KEY.finditer(text)) if len(text) <= _LONGEST_LABEL and "<" not in text else []
    if len(keys) == 1:
        plain = text[: keys[0].start()] + text[keys[0].end() :]
        translation = _translate(plain, segments)
        letter = _FIRST_LETTER.search(translation)
        if translation != plain and letter:
            return translation[: letter.start()] + keys[0][0] + translation[letter.start() :]
        return text if translation == plain else translation
    return _translate(text, segments)


def _translate(text: str, segments: Segments) -> str:
    items: list[Part | Opening | Closing] = []
    closed = {name.lower() for name in re.findall(r"</([\w:-]+)", text)}
    for index, piece in enumerate(_SPECIAL.split(text)):
        if index % 2 == 0:
            items.append(piece)
        elif piece[0] == "<":
            item = tag_part(piece, segments)
            items.append(Kept(piece, piece) if isinstance(item, Opening) and item.name not in closed else item)
        else:
            items.append(Kept(piece, piece) if piece[0] == "&" else Break(piece, soft=piece == "\n"))
    return _render(translate_parts(with_code_kept(paired(items), segments), segments))


def _render(parts: list[Part]) -> str:
    output = []
    for part in parts:
        if isinstance(part, str):
            output.append(part)
        elif isinstance(part, Span):
            output += [part.markup[0], _render(part.parts), part.markup[1]]
        else:
            output.append(part.markup if isinstance(part.markup, str) else _render([part.markup]))
    return "".join(output)
