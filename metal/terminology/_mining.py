"""Mines entries from sentence pairs: a source word goes with the target phrase that its pairs share most."""

from __future__ import annotations

import collections
import functools
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from metal._engine import Engine
from metal.analysis._tokens import normal
from metal.documents._decoding import decode, with_newlines
from metal.documents._files import BadInput, read_bytes
from metal.lexicons._inflection import Inflector
from metal.lexicons._target import HEAD_MARK
from metal.notation._entries import WordEntry
from metal.notation._model import Grammar
from metal.terminology._drafts import Drafter, plain, possible_lemmas
from metal.terminology._files import about_terms
from metal.terminology._lemmas import WORDS_BEFORE, Lemmatiser
from metal.terminology._proposals import Proposal
from metal.terminology._rows import Line, find_header
from metal.terminology._targets import TargetTerms
from metal.terminology._tmx import read_pairs

_LONGEST_PHRASE = 4
_LONGEST_PAIR = 2000  # characters; a longer one says too little about any of its words
_LEAST_DICE = 0.45
_EXPLAINED = 0.6
_TOKEN = re.compile(r"\w+(?:[-'’]\w+)*|\S")

Word = tuple[str, str]  # a lemma and its category; the category is empty for an unlisted form


class Pair(NamedTuple):
    tokens: list[str]  # of the target side
    lemmas: list[str]
    explained: dict[str, set[Word]]  # the source words whose listed translations have a lemma


def read_parallel(path: Path, grammar: Grammar, target: str) -> list[tuple[str, str]]:
    """Of a table without headings, the two columns with the most text."""
    with about_terms(path):
        data = read_bytes(path)
        if path.suffix.lower() == ".tmx" or data.lstrip(b"\xef\xbb\xbf \r\n").startswith((b"<?xml", b"<tmx")):
            pairs = list(read_pairs(path, grammar.source, target))
        else:
            rows = [line.split("\t") for line in with_newlines(decode(data)).split("\n") if "\t" in line]
            sizes: collections.Counter[int] = collections.Counter()
            for row in rows:
                sizes.update({index: len(cell.split()) for index, cell in enumerate(row)})
            columns = sorted(index for index, _ in sizes.most_common(2))
            header = find_header([Line(1, row) for row in rows[:1]], grammar)
            if header and {grammar.source, target} <= header.columns.keys():
                columns = [header.columns[grammar.source], header.columns[target]]
            pairs = [(row[columns[0]], row[columns[1]]) for row in rows[bool(header) :] if len(row) > max(columns)]
        if not pairs:
            raise BadInput(f"no pairs from {grammar.source} into {target}; give TMX, or two columns with a tab between")
    return pairs


class Miner:
    def __init__(self, engine: Engine, target: str) -> None:
        self._engine = engine
        self._target = target
        self._drafter = Drafter(engine.lingware)
        self._targets = TargetTerms(engine.lingware, target)
        self._lexicon = engine.lingware.lexicon
        self._pairs: list[Pair] = []
        self._occurrences: dict[Word, list[int]] = {}
        self._entries: dict[Word, WordEntry] = {}
        self._before: dict[str, list[list[str]]] = {}
        self._phrase_counts: collections.Counter[str] = collections.Counter()
        self._listed = functools.cache(self._look_up)
        self._senses = functools.cache(self._sense_lemmas)
        self._lemma = functools.cache(self._target_lemma)
        self._inflected = self._target_forms()
        content = self._drafter.categories
        uses = self._targets.known
        self._function_words = {
            word for word, categories in uses.items() if self._drafter.noun not in categories and categories - content
        }

    def _target_forms(self) -> dict[str, str]:
        """From each form of the lexicon's own words to its lemma."""
        inflector = Inflector(self._targets.language)
        forms: dict[str, str] = {}
        for word, categories in self._targets.known.items():
            for category in () if " " in word else sorted(categories & self._drafter.categories):
                if entry := self._targets.lexicon.entry(word, category):
                    for form in inflector.spellings(entry.table, word, entry.stems):
                        forms[form] = min(forms.get(form, word), word, key=len)
        return forms

    def _target_lemma(self, token: str) -> str:
        """A lemma may itself be a form of another word: "housings", "housing" and "house" count as one."""
        word = token.lower()
        if word not in self._inflected and word not in self._targets.known:
            word = next(iter(possible_lemmas(word, self._targets.language)), word)
        word = self._inflected.get(word, word)
        return self._inflected.get(word, word)

    def _sense_lemmas(self, word: Word) -> frozenset[str]:
        texts = (entry.target.replace(HEAD_MARK, "") for entry in self._targets.transfers.candidates(*word))
        return frozenset(self._lemma(part) for text in texts for part in text.split())

    def _look_up(self, form: str, opening: bool) -> list[tuple[WordEntry, str]]:
        """The entries of a form, each with the particle that it needs."""
        readings = [r for r in self._lexicon.readings(form) if r.category.name in self._drafter.whole]
        fitting = [r for r in readings if r.form[0].isupper() == form[0].isupper() or opening]
        return list(dict.fromkeys((reading.entry, reading.particle) for reading in fitting or readings))

    def add(self, source: str, target: str) -> None:
        if len(source) + len(target) > _LONGEST_PAIR:
            return
        tokens = [token.text for token in self._engine.analyser.tokeniser.tokens(normal(source)) if not token.pattern]
        copied = _TOKEN.findall(normal(target))
        pair = Pair(copied, [self._lemma(token) for token in copied], {})
        words: set[Word] = set()
        for index, form in enumerate(tokens):
            if not (form[0].isalpha() and form[-1].isalpha()) or form.lower() in self._drafter.language.contractions:
                continue
            entries = [e for e, particle in self._listed(form, not index) if particle in ("", *tokens[index + 1 :])]
            listed = {(entry.lemma, entry.category): entry for entry in entries}
            for word in listed:
                for lemma in self._senses(word):
                    pair.explained.setdefault(lemma, set()).add(word)
            if len(listed) == 1 and entries[0].category in self._drafter.categories:
                words |= listed.keys()
                self._entries |= listed
            elif not self._listed(form, not index) and form not in copied:
                words.add((form, ""))
                self._before.setdefault(form, []).append(tokens[max(index - WORDS_BEFORE, 0) : index])
        for word in sorted(words):
            self._occurrences.setdefault(word, []).append(len(self._pairs))
        self._phrase_counts.update({" ".join(pair.lemmas[start:end]) for start, end in self._spans(pair)})
        self._pairs.append(pair)

    def _spans(self, pair: Pair) -> Iterator[tuple[int, int]]:
        """Runs of words that have at most one function word, and that inside."""
        content = [lemma not in self._function_words for lemma in pair.lemmas]
        for start in range(len(content)):
            for end in range(start, min(start + _LONGEST_PHRASE, len(content))) if content[start] else ():
                if not pair.lemmas[end][0].isalpha():
                    break
                if content[end] and content[start:end].count(False) < 2:
                    yield start, end + 1

    def proposals(self, least: int) -> list[Proposal]:
        """The best attested first. What the lexicon and the word rules give already is left out."""
        lemmatiser = Lemmatiser(self._drafter)
        occurrences: dict[Word, set[int]] = {}
        new: dict[Word, WordEntry] = {}
        for word, numbers in self._occurrences.items():
            if not word[1]:
                if not (entry := lemmatiser.entry(word[0], self._before)):
                    continue
                word = (entry.lemma, entry.category)
                new.setdefault(word, entry)
            occurrences.setdefault(word, set()).update(numbers)
        found = []
        for word, pairs in occurrences.items():
            count, phrase = self._best(word, sorted(pairs), least) if len(pairs) >= least else (0, "")
            present = self._present(word) if count else ""
            if count and self._is_better(phrase, count, present, pairs):
                remark = f"{count} of {len(pairs)} pairs" + f"; now: {present}" * bool(present)
                entry = self._entries.get(word) or new[word]
                found.append((count, Proposal(entry, word not in self._entries, phrase, remark)))
        return [proposal for _, proposal in sorted(found, key=lambda pair: -pair[0])]

    def _is_better(self, phrase: str, count: int, present: str, pairs: set[int]) -> bool:
        """Whether the phrase is another than today's translation, which its pairs have less often."""
        old = self._plainly(present)
        held = sum(old in self._plainly(" ".join(self._pairs[number].tokens)) for number in pairs) if present else 0
        return self._plainly(phrase).replace(" ", "") != old.replace(" ", "") and held < count

    def _plainly(self, text: str) -> str:
        return "".join(f" {self._lemma(word)} " for word in re.findall(r"\w+", text))

    def _present(self, word: Word) -> str:
        """How the word is translated today, if it is."""
        listed = [entry for entry in self._targets.transfers.candidates(*word) if not (entry.terms or entry.conditions)]
        if listed:
            return listed[0].target.replace(HEAD_MARK, "")
        result = self._engine.translate(plain(word[0]), [self._target])[0]
        return "" if result.translation == result.source else self._small(result.translation.split(" "), word)

    def _best(self, word: Word, numbers: list[int], least: int) -> tuple[int, str]:
        """By Dice's coefficient. A phrase counts for less where other words account for its first or last word."""
        written: dict[str, list[str]] = {}
        weights: dict[str, float] = {}
        for pair in (self._pairs[number] for number in numbers):
            if not self._senses(word).isdisjoint(pair.lemmas):
                continue
            free = [lemma not in pair.explained for lemma in pair.lemmas]
            spans = ((start, end) for start, end in self._spans(pair) if any(free[start:end]))
            for phrase, (start, end) in {" ".join(pair.lemmas[s:e]): (s, e) for s, e in spans}.items():
                written.setdefault(phrase, []).append(self._spelt(pair.tokens[start:end], word))
                weights[phrase] = weights.get(phrase, 0) + (1 if free[start] and free[end - 1] else _EXPLAINED)
        merits = {
            phrase: (2 * weights[phrase] / (len(numbers) + self._phrase_counts[phrase]), len(phrase))
            for phrase, texts in written.items()
            if len(texts) >= least and (word[1] == self._drafter.noun or " " not in phrase)
        }
        best = max(merits, key=merits.__getitem__, default="")
        if not best or merits[best][0] < _LEAST_DICE:
            return 0, ""
        return len(written[best]), collections.Counter(written[best]).most_common(1)[0][0]

    def _spelt(self, tokens: list[str], word: Word) -> str:
        """As a lemma: without a title's capitals, and without an ending."""
        text = self._small(tokens, word)
        if word[1] == self._drafter.noun:
            return self._targets.uninflected(text, word[1])
        if word[1] == self._drafter.verb:
            return self._lemma(text)
        return text if word[1] in self._targets.known.get(text, ()) else self._inflected.get(text, text)

    @staticmethod
    def _small(tokens: list[str], word: Word) -> str:
        """A name that the source word begins with keeps its capital."""
        names = word[0].split("-")[:-1]
        return " ".join(token.lower() if token[1:].islower() and token not in names else token for token in tokens)
