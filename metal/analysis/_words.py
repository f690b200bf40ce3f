"""All that one written word can be: its lexicon readings, else what word rules make of its parts, and guesses."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from metal._memo import Memo
from metal._tree import Lexeme
from metal.analysis._core import Chart
from metal.analysis._edges import EVERYTHING, Edge
from metal.analysis._table import RuleTable
from metal.lexicons._source import Reading, SourceLexicon
from metal.notation._features import Category, Description
from metal.notation._model import Grammar, Pattern

_MAX_LETTERS = 70  # in a word that is taken apart
_MAX_PART = 32
_MAX_SPELLINGS = 16
_SHORTEST_PART = 3  # of a category that can also be a word
_SHORTEST_UNKNOWN, _SHORTEST_AFTER_UNKNOWN = 4, 5
_WORSE_THAN_BEST = 2.5  # how far an analysis of a word may be behind the best one
_PLAUSIBLE, _GUESS_BESIDE_ANALYSIS = -3.5, -4.0  # an analysis this good makes guesses this much less likely
_RESPELT = -0.5
_PER_UNKNOWN_LETTER = -0.02


class Word(NamedTuple):
    edge: Edge
    capitalised: bool | None  # whether it is rightly written with a capital; None if either way
    particle: str = ""


class WordAnalyser:
    def __init__(
        self, grammar: Grammar, lexicon: SourceLexicon, table: RuleTable, weigh: Callable[[str, str], float]
    ) -> None:
        self._weigh = weigh
        self._language = language = grammar.languages[grammar.source]
        self._inventory = grammar.inventory
        self._token = grammar.conventions.word
        self._lexicon = lexicon
        self._table = table
        self._states = table.states
        self._capitalised = frozenset(language.setting("capitalised"))
        self._whole = frozenset(language.setting("word-categories") or grammar.inventory.categories)
        self._whole_symbols = {self._states.symbol_named(name): name for name in sorted(self._whole)}
        self._hyphens = language.setting("hyphen")
        self._unknown_part = grammar.inventory.categories.get(language.single("unknown-part"))
        self._guesses = [(re.compile(guess.pattern), guess) for guess in language.guesses]
        self._codes = [
            guess
            for guess in language.guesses
            for category, feature, value in (line[:3] for line in language.settings.get("no-word", ()))
            if guess.category.name == category
            and self._inventory.features[feature].values[value] in guess.description.values()
        ]
        self._literals = {
            s for rule in grammar.rules.values() if rule.inside_words for son in rule.sons for s in son.symbols
        }
        self._listed: Memo[str, list[Word]] = Memo()
        self._unlisted: Memo[str, list[Word]] = Memo()
        self._parts: dict[str, list[Edge]] = {}

    def remembered(self) -> list[Collection[str]]:
        return [self._listed, self._unlisted, self._parts]

    def listed(self, text: str) -> list[Word]:
        if text not in self._listed:
            self._listed[text] = [
                Word(self._edge(reading, text), self._is_capitalised(reading), reading.particle)
                for reading in self._lexicon.readings(text)
                if reading.category.name in self._whole
            ]
        return self._listed[text]

    def unlisted(self, text: str) -> list[Word]:
        """What the word can be if the lexicon has no reading that suits."""
        if text not in self._unlisted:
            words = self._composed(text)
            if not self.listed(text):
                for spelling in self._spellings(text):
                    found = self.listed(spelling) or self._composed(spelling)
                    words += [word._replace(edge=(word.edge[0] + _RESPELT, *word.edge[1:])) for word in found]
            floor = max((word.edge[0] for word in words), default=0.0) - _WORSE_THAN_BEST
            words = [word for word in words if word.edge[0] >= floor]
            lowered = _GUESS_BESIDE_ANALYSIS if floor > _PLAUSIBLE - _WORSE_THAN_BEST and words else 0.0
            guesses = [Word((edge[0] + lowered, *edge[1:]), None) for edge in self._guessed(text)]
            self._unlisted[text] = words + guesses
        return self._unlisted[text]

    def shaped(self, text: str, pattern: Pattern, is_word: bool = False) -> Edge:
        lexeme = Lexeme(text, pattern.category.name, text, pattern.place, is_word)
        return (pattern.score, self._state(pattern.category, pattern.description), 0, 0, lexeme, None, None)

    def plain(self, text: str, category: Category | None = None, is_word: bool = False) -> Edge:
        category = category or self._token
        return (0.0, self._state(category, {}), 0, 0, Lexeme(text, category.name, text, None, is_word), None, None)

    def literal(self, text: str) -> Edge | None:
        """The word as it stands, if a rule asks for it in quotes."""
        symbol = self._states.symbols.get(f'"{text.lower()}"')
        if symbol is None:
            return None
        state = self._states.state(symbol, self._token.bit | self._inventory.joint)
        return (0.0, state, 0, 0, Lexeme(text.lower(), self._token.name, text), None, None)

    def _state(self, category: Category, description: Description) -> int:
        bits = category.bit | self._inventory.for_analysis(description)
        return self._states.state(self._states.symbol_named(category.name), bits)

    def _is_capitalised(self, reading: Reading) -> bool | None:
        if not reading.form[0].isalpha():
            return None
        derived = reading.category.name != reading.entry.category  # an entry's own spelling counts: "pH-Wert"
        return reading.form[0].isupper() or (derived and reading.category.name in self._capitalised)

    def _edge(self, reading: Reading, text: str) -> Edge:
        entry = reading.entry
        state = self._states.state(self._states.symbol_named(reading.category.name), reading.bits)
        lexeme = Lexeme(entry.lemma, entry.category, text, entry.place, any(map(str.isalpha, text)))
        return (entry.score + self._weigh(entry.lemma, reading.category.name), state, 0, 0, lexeme, None, None)

    def _guessed(self, text: str) -> list[Edge]:
        is_word = any(map(str.isalpha, text))
        long = len(text) > 2 * _MAX_LETTERS  # a pattern may backtrack, so then it sees only the two ends
        ends = text[:_MAX_LETTERS] + text[-_MAX_LETTERS:] if long else text
        return [
            self.shaped(text, guess, is_word and guess not in self._codes)
            for pattern, guess in self._guesses
            if pattern.search(ends)
        ]

    def _spellings(self, text: str) -> list[str]:
        """The word with the `variants` rewrites applied, at any of the places where they fit."""
        spellings = [text]
        if len(text) <= _MAX_LETTERS:
            for rewrite in self._language.spellings.get("variants", ()):
                for spelling in itertools.islice(spellings, _MAX_SPELLINGS):
                    for found in re.finditer(rewrite.pattern, spelling):
                        new = spelling[: found.start()] + found.expand(rewrite.replacement) + spelling[found.end() :]
                        if new and new not in spellings:
                            spellings.append(new)
        return spellings[1:_MAX_SPELLINGS]

    def parts(self, text: str) -> list[list[Edge]]:
        """The graph that word rules work on: the parts that end at each letter."""
        ending: list[list[Edge]] = [[] for _ in text]
        for start, end, edge in self._pieces(text):
            if end - start < len(text):
                ending[end - 1].append((edge[0], edge[1], start, end, *edge[4:]))
        return ending

    def _composed(self, text: str) -> list[Word]:
        if not 1 < len(text) <= _MAX_LETTERS:
            return []
        ending = self.parts(text)
        if not ending[-1]:
            return []
        chart = Chart(self._table, EVERYTHING, EVERYTHING)
        for edges in ending:
            chart.extend(edges)
        words = []
        for edge in chart.whole():
            category = self._whole_symbols.get(self._states.symbol[edge[1]])
            if category:
                either = any(hyphen in text for hyphen in self._hyphens)
                words.append(Word(edge, None if either else category in self._capitalised))
        return words

    def _pieces(self, text: str) -> Iterator[tuple[int, int, Edge]]:
        """The known parts of a word, and guesses at whatever stands between its hyphens."""
        cuts = [index for index, letter in enumerate(text) if letter in self._hyphens]
        for cut in cuts:
            if hyphen := self.literal(self._hyphens[0]):
                yield cut, cut + 1, hyphen
        for begin, limit in zip([0, *(cut + 1 for cut in cuts)], [*cuts, len(text)], strict=True):
            if begin == limit:
                continue
            reached = {begin}
            for start in range(begin, limit):
                if start not in reached:
                    tail = self._part(text[start:limit]) if limit - start >= _SHORTEST_AFTER_UNKNOWN else []
                    if not (tail and self._unknown_part and start - begin >= _SHORTEST_UNKNOWN):
                        continue
                    unknown = self.plain(text[begin:start], self._unknown_part, is_word=True)
                    yield begin, start, (_PER_UNKNOWN_LETTER * (start - begin), *unknown[1:])
                for end in range(start + 1, min(len(text), start + _MAX_PART) + 1):
                    short = end - start < _SHORTEST_PART and (start, end) != (begin, limit)
                    for edge in self._part(text[start:end]):
                        if cuts and start == begin and text[start].islower() and edge[4].lemma[0].isupper():
                            continue
                        if (
                            cuts
                            and end - start > 1
                            and text[start:end].isupper()
                            and not (text.isupper() or edge[4].lemma.isupper())
                        ):
                            continue
                        if not (short and self._states.symbol[edge[1]] in self._whole_symbols):
                            reached.add(end)
                            yield start, end, edge
            if cuts:
                yield from ((begin, limit, edge) for edge in self._guessed(text[begin:limit]))

    def _part(self, text: str) -> list[Edge]:
        if text in self._parts:
            return self._parts[text]
        is_literal = f'"{text.lower()}"' in self._literals
        if not is_literal and text not in self._lexicon:
            return []
        edges = [self._edge(reading, text) for reading in self._lexicon.readings(text) if not reading.particle]
        literal = self.literal(text) if is_literal else None
        used = self._table.used
        self._parts[text] = [edge for edge in (*edges, literal) if edge and self._states.symbol[edge[1]] in used]
        return self._parts[text]
