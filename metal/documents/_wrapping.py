"""Joins hard-wrapped lines, and wraps text again."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from metal.documents._segments import Segments

_BROKEN_WORD = re.compile(r"(\w[\u0300-\u036f]?)([-‐\xad])$")


def width_of(text: str) -> int:
    """In columns. The same for all the ways of writing the same letters."""
    text = text.expandtabs()
    return len(text) if text.isascii() else len(unicodedata.normalize("NFC", text).replace("\xad", ""))


def ends_in_hyphen(line: str) -> bool:
    return _BROKEN_WORD.search(line[-3:]) is not None


def seam(line: str, following: str, segments: Segments) -> tuple[int, str]:
    """How many characters to take from the end of a line, and what to put between it and the next."""
    broken = _BROKEN_WORD.search(line[-3:])
    word = re.match(r"\w+\.?", following)
    if not broken or not word:
        return 0, " "
    if broken[2] == "\xad":
        return 1, ""
    if {word[0], word[0].rstrip(".")} & set(segments.languages[segments.source].setting("after-suspended-hyphen")):
        return 0, " "
    stem = line[-80:].split()[-1][:-1]
    if not re.fullmatch(r"\W*[\w\xad\u0300-\u036f-]+", stem) or stem.startswith("-"):
        return 0, ""
    if broken[1].islower() and word[0][0].islower():
        return 1, ""
    return int(word[0].isupper() and stem.isupper() and segments.is_listed(stem + word[0].rstrip("."))), ""


def joined(lines: Sequence[str], segments: Segments) -> str:
    texts = [line.strip() for line in lines]
    for index, following in enumerate(texts[1:]):
        cut, between = seam(texts[index], following, segments)
        texts[index] = texts[index][: len(texts[index]) - cut] + between
    return "".join(texts)


def wrapped(words: Sequence[str], width: int, first_indent: int, indent: int) -> list[str]:
    """Lines without their indentation. A word is never broken."""
    lines: list[str] = []
    used = 0
    for word in words:
        length = width_of(word)
        if lines and used + 1 + length <= width:
            lines[-1] += " " + word
            used += 1 + length
        else:
            used = (indent if lines else first_indent) + length
            lines.append(word)
    return lines
