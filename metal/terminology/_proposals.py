"""Entries that a tool proposes, written so that they can be pasted into `.lex` files."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from metal.notation._entries import WordEntry
from metal.notation._model import Grammar
from metal.terminology._writing import transfer_line, word_line


class Proposal(NamedTuple):
    entry: WordEntry
    is_new: bool  # or else the source lexicon lists it, and only the translation is proposed
    translation: str
    remark: str


def as_lexicon(proposals: Sequence[Proposal], grammar: Grammar, target: str) -> str:
    """The order is kept, so a heading is repeated wherever the category changes."""
    words = [(p, word_line(p.entry, grammar.inventory), p.remark) for p in proposals if p.is_new]
    transfers = [(p, transfer_line(p.entry.lemma, p.translation), p.remark) for p in proposals]
    parts = [
        f"; For a file in lexicon/{folder}/\n{_sections(keyword, lines)}"
        for folder, keyword, lines in (
            (grammar.source, "words", words),
            (f"{grammar.source}-{target}", "transfers", transfers),
        )
        if lines
    ]
    return "\n".join(parts)


def _sections(keyword: str, lines: Iterable[tuple[Proposal, str, str]]) -> str:
    return "".join(
        f"{keyword} {category}\n" + "".join(f"  {line:<38} ; {' '.join(remark.split())}\n" for _, line, remark in group)
        for category, group in itertools.groupby(lines, lambda item: item[0].entry.category)
    )
