"""Makes a glossary win: over the lexicon's own senses, and inside the fixed phrases and compounds that it lists."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from typing import NamedTuple

from metal.lexicons._target import HEAD_MARK
from metal.lexicons._transfer import Ranked, ranked_at
from metal.notation._entries import TransferEntry
from metal.terminology._glossary import Glossary

_LAYER = sys.maxsize
_SHORTEST_PART = 3
_SHORTEST_REST = 4  # of a compound beside the term: "Vorteil" is no kind of "Teil"


class Part(NamedTuple):
    """A term inside a listed word."""

    term: TransferEntry
    last: bool
    certain: bool  # the rest of the word consists of listed parts
    only_first: bool  # the rest is one word, which follows


class Precedence:
    def __init__(self, glossary: Glossary) -> None:
        self._glossary = glossary
        self._targets = glossary.targets
        self._lexicon = glossary.drafter.lexicon
        self._noun, *self._first_parts = glossary.drafter.language.setting("compound") or ("",)
        self._terms = {lemma: own[""] for (lemma, _), own in reversed(glossary.transfers.items()) if "" in own}

    def revise(self, lemma: str, category: str, module: str, found: list[Ranked]) -> list[Ranked]:
        own = self._glossary.transfers.get((lemma, category), {})
        if module:  # a module would rename the term before the glossary sees it
            return [] if own else [ranked for ranked in found if not self._consumed_terms(ranked.entry)]
        first = [ranked_at(_LAYER, entry) for entry in own.values()]
        parts = self._parts(lemma) if found and "" not in own else []
        rest = []
        for ranked in found:
            for entry in self._with_consumed_terms(ranked.entry):
                if "" not in own:
                    for part in parts:
                        entry = self._inside(entry, part)
                    rest.append(ranked if entry is ranked.entry else ranked_at(0, entry)._replace(rank=ranked.rank))
                elif framed := self._headed(entry, own[""]):
                    first.append(ranked_at(_LAYER, framed._replace(place=own[""].place)))
        return sorted(first, key=lambda ranked: ranked.rank, reverse=True) + rest

    def _senses(self, term: TransferEntry) -> list[str]:
        """The lexicon's own translations of a term, the usual one first."""
        listed = self._targets.transfers.listed(term.lemma, term.category)
        entries = sorted((ranked.entry for ranked in listed), key=lambda entry: bool(entry.terms or entry.conditions))
        return [entry.target.replace(HEAD_MARK, "") for entry in entries if entry.target]

    def _agrees(self, term: TransferEntry) -> bool:
        return self._senses(term)[:1] == [term.target.replace(HEAD_MARK, "")]

    def _headed(self, entry: TransferEntry, term: TransferEntry) -> TransferEntry | None:
        """What remains of the lexicon's entry for a term: how it treats complements, or a phrase with the new word."""
        if any(part.consumed and part.lemmas for part in entry.terms):
            return self._replaced(entry, term, False) or (entry if self._agrees(term) else None)
        if all(part.tested for part in entry.terms) or entry.target_category != term.target_category:
            return None
        target, results = term.target, entry.results
        *words, last = target.split(" ")
        if words and len(results) == 1 and self._targets.is_minor(last) and not entry.target.endswith(f" {last}"):
            target, results = " ".join(words), (results[0]._replace(role=0, marker=last),)
        values = entry.values if entry.target == term.target else term.values
        return entry._replace(target=target, results=results, values=values, glossary=entry.glossary + term.glossary)

    def _consumed_terms(self, entry: TransferEntry) -> list[tuple[int, str]]:
        parts = [(index, part) for index, part in enumerate(entry.terms) if part.consumed]
        return [(index, lemma) for index, part in parts for lemma in part.lemmas if lemma in self._terms]

    def _with_consumed_terms(self, entry: TransferEntry) -> Iterator[TransferEntry]:
        """A fixed phrase that holds a term takes the term's translation, or else gives way."""
        found = self._consumed_terms(entry)
        terms = list(entry.terms)
        for index, lemma in found:
            term, part = self._terms[lemma], entry.terms[index]
            narrowed = (*entry.terms[:index], part._replace(lemmas=(lemma,)), *entry.terms[index + 1 :])
            single = entry._replace(terms=narrowed)
            if kept := self._replaced(single, term, False) or (single if self._agrees(term) else None):
                yield kept
            terms[index] = terms[index]._replace(lemmas=tuple(other for other in terms[index].lemmas if other != lemma))
        if all(terms[index].lemmas for index, _ in found):
            yield entry._replace(terms=tuple(terms)) if found else entry

    def _parts(self, lemma: str) -> list[Part]:
        """The terms inside a word. Where they overlap, the longer wins."""
        text, nouns = lemma.lower(), self._glossary.nouns
        spans = [
            (start, end)
            for start in range(len(text))
            for end in range(start + _SHORTEST_PART, len(text) + 1)
            if text[start:end] in nouns and end - start < len(text)
        ]
        parts: list[Part] = []
        taken: set[int] = set()
        for start, end in sorted(spans, key=lambda span: span[0] - span[1]):
            term = self._glossary.transfers.get((nouns[text[start:end]], self._noun), {}).get("")
            before, after = text[:start], text[end:]
            if term and taken.isdisjoint(range(start, end)):
                ends = not after or self._is_ending(after)
                certain = ends and (not before or (len(before) >= _SHORTEST_REST and self._is_beginning(before)))
                fits = not before or before[-1] in " -" or len(before) >= _SHORTEST_REST
                if fits and (ends or len(after) > _SHORTEST_REST):
                    parts.append(Part(term, not after, certain, not before and after.strip("-") in self._lexicon))
                    taken.update(range(start, end) if certain else ())
        return parts

    def _is_beginning(self, text: str) -> bool:
        text = text.strip("-")
        if any(reading.category.name in self._first_parts for reading in self._lexicon.readings(text)):
            return True
        cuts = range(_SHORTEST_PART, len(text) - _SHORTEST_PART + 1)
        return any(text[cut:] in self._lexicon and self._is_pair(text[:cut], text[cut:]) for cut in cuts)

    def _is_pair(self, first: str, second: str) -> bool:
        return self._is_beginning(second) and self._is_beginning(first)

    def _is_ending(self, text: str) -> bool:
        if text[0] in " -":
            return True
        cuts = range(len(text) - _SHORTEST_PART + 1)
        return any(self._is_word(text[cut:]) and (not cut or self._is_beginning(text[:cut])) for cut in cuts)

    def _is_word(self, text: str) -> bool:
        """A short ending counts only as a noun, not as a suffix."""
        readings = self._lexicon.readings(text)
        return any(len(text) >= _SHORTEST_REST or reading.category.name == self._noun for reading in readings)

    def _inside(self, entry: TransferEntry, part: Part) -> TransferEntry:
        """A compound whose translation is one word that owes nothing to the term, as "Handbuch" to "Hand", stays."""
        term = part.term
        if replaced := self._replaced(entry, term, part.certain):
            return replaced
        words = self._targets.marked(entry.target, entry.target_category).split(" ")
        heads = [index for index, word in enumerate(words) if word.startswith(HEAD_MARK)]
        others = [i for i, word in enumerate(words) if i not in heads and not self._targets.is_minor(word)]
        if not part.certain or len(words) < 2 or entry.target_category != term.target_category:
            return entry
        if part.last:
            words = self._targets.agreeing(" ".join(words), entry.target, term.target).split(" ")
            words[heads[0]] = self._targets.marked(term.target, term.target_category)
            return entry._replace(target=" ".join(words), values=term.values, glossary=entry.glossary + term.glossary)
        if part.only_first and len(others) == 1 and term.target not in self._senses(term):
            words[others[0]] = term.target.replace(HEAD_MARK, "")
            return entry._replace(target=" ".join(words), glossary=entry.glossary + term.glossary)
        return entry

    def _replaced(self, entry: TransferEntry, term: TransferEntry, closed: bool) -> TransferEntry | None:
        """The entry with the term's translation in place of the lexicon's own for it, if it has that.

        With `closed`, that may be part of a word: "crankshaft".
        """
        new = term.target.replace(HEAD_MARK, "")
        marked = self._targets.marked(entry.target, entry.target_category)
        for sense in (new, *sorted(self._senses(term), key=len, reverse=True)):
            words = r" \^?".join(map(re.escape, sense.split(" ")))
            for found in re.finditer(rf"(?<!\S)\^?([^\s^]*?){words}(\S*)", marked):
                before, after = found.groups()
                glued = [rest for rest, edge in ((before, before[-1:]), (after, after[:1])) if edge.isalpha()]
                if glued and not (closed and all(len(rest) > 2 and rest in self._targets.known for rest in glued)):
                    continue
                entry = entry._replace(glossary=entry.glossary + term.glossary)
                if sense == new:
                    return entry
                *start, end = f"{before}{' ' * (before in glued)}{new}{' ' * (after in glued)}{after}".split(" ")
                is_head = HEAD_MARK in found[0]
                middle = " ".join([*start, HEAD_MARK * is_head + end])
                rest = marked[found.end() :]
                if is_head and not after:
                    entry = entry._replace(values=term.values)
                    middle = middle if before else self._targets.marked(term.target, term.target_category)
                    if entry.target_category == self._noun and not found.start():
                        rest = self._targets.agreeing(HEAD_MARK + rest, entry.target, term.target)[1:]
                return entry._replace(target=marked[: found.start()] + middle + rest)
        return None
