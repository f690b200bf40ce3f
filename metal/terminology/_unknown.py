"""Collects the words that a translation left as they were, and proposes an entry for each."""

from __future__ import annotations

import re
from collections.abc import Sequence

from metal._engine import Engine
from metal._errors import Place
from metal.analysis._tokens import normal
from metal.notation._entries import WordEntry
from metal.terminology._drafts import Drafter, plain
from metal.terminology._lemmas import WORDS_BEFORE, Lemmatiser
from metal.terminology._proposals import Proposal

_CONTEXT = 35  # characters on each side


class UnknownWords:
    def __init__(self, engine: Engine, target: str) -> None:
        self._engine = engine
        self._target = target
        self._drafter = Drafter(engine.lingware)
        self._before: dict[str, list[list[str]]] = {}  # for each occurrence of a form, the words before it
        self._contexts: dict[str, str] = {}

    def add(self, text: str, words: Sequence[str]) -> None:
        """`words` are the unknown words of a segment. One may be only the first part of a compound."""
        text = normal(text)
        for word in (normal(word) for word in words if len(word) > 1):
            pattern = rf"(?<![^\W_]){re.escape(word)}"
            for found in list(re.finditer(rf"{pattern}(?![^\W_])", text)) or re.finditer(pattern, text):
                before = text[max(found.start() - 2 * _CONTEXT, 0) : found.start()]
                form = word if re.search(r"\w $", before) else self._without_opening_capital(word, text)
                is_head = before.endswith(" ") and not re.match(r"[\w-]", text[found.end() : found.end() + 1])
                self._before.setdefault(form, []).append(before.split()[-WORDS_BEFORE:] if is_head else [])
                self._contexts.setdefault(form, _context(text, *found.span()))

    def _without_opening_capital(self, word: str, text: str) -> str:
        """The analysis tells whether a word that opens a sentence is of a kind that has no capital otherwise."""
        if word.istitle():
            small = self._drafter.categories - set(self._drafter.language.setting("capitalised"))
            for piece in self._engine.translate(text, [self._target])[0].pieces:
                if piece.text == word and piece.leaf and piece.leaf.category.name in small:
                    return word.lower()
        return word

    def proposals(self) -> list[Proposal]:
        """The most frequent first. The forms of one word count together."""
        lemmatiser, lexicon = Lemmatiser(self._drafter), self._drafter.lexicon
        found: dict[tuple[str, str], tuple[WordEntry, bool, list[str]]] = {}
        for form in self._before:
            readings = [reading for reading in lexicon.readings(form) if reading.form == form]
            listed = next((r.entry for r in readings if r.category.name in self._drafter.whole), None)
            entry = listed or lemmatiser.entry(form, self._before)
            entry = entry or WordEntry(form, self._drafter.name, None, (), (), 0.0, Place("", 0))
            found.setdefault((entry.lemma, entry.category), (entry, listed is None, []))[2].append(form)
        counts = {word: sum(len(self._before[form]) for form in forms) for word, (_, _, forms) in found.items()}
        proposals = []
        for word in sorted(found, key=lambda word: -counts[word]):
            entry, is_new, forms = found[word]
            proposals.append(Proposal(entry, is_new, plain(entry.lemma), f"{counts[word]}× {self._contexts[forms[0]]}"))
        return proposals


def _context(text: str, start: int, end: int) -> str:
    before, after = text[:start], text[end:]
    if len(before) > _CONTEXT:
        before = "… " + before[-_CONTEXT:].partition(" ")[2]
    if len(after) > _CONTEXT:
        after = after[:_CONTEXT].rpartition(" ")[0] + " …"
    return before + text[start:end] + after
