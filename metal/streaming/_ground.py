"""Makes the chart's ground layer from a recogniser's lattice, as `GraphMaker` does from a row of tokens."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from metal._engine import Engine
from metal.analysis._edges import Edge, derivation
from metal.analysis._graph import _PER_JOINED_WORD, GraphMaker, WordGraph, Written, _add_vertex
from metal.analysis._tokens import Token, normal
from metal.analysis._words import Word
from metal.lexicons._source import first_piece
from metal.streaming._lattice import Lattice, best_path, simplified

DEFAULT_WEIGHT = 1.0
_NO_WORD = re.compile(r"![A-Z_]+|<[^<>]+>|\[[^\[\]]+\]|\+\+.+\+\+|sil|sp|SIL")  # recognisers' marks and noises
_VARIANT = re.compile(r"(?<=\w)\(\d\)$")  # the number of a pronunciation
_SUPPLIED_PAUSE = -1.5
_MAX_OPEN_TERMS = 64

_Placed = tuple[int, Written, Edge]  # an edge whose last vertex is not yet made


class Ground(NamedTuple):
    """`text` has the word of every link once, in the order of their ends. Nodes point into it, as into any source."""

    text: str
    graph: WordGraph
    tokens: dict[int, Token]  # by first character; supplied signs are not among them

    def path(self, edges: Sequence[Edge]) -> tuple[list[Token], str]:
        """The tokens under some edges, and what they spell."""
        starts = {start for edge in edges for start in _starts(edge)}
        tokens = [self.tokens[start] for start in sorted(starts) if start in self.tokens]
        return tokens, "".join(" " * (self.text[t.start - 1] == " ") + t.text for t in tokens).strip()


def _starts(edge: Edge) -> Iterator[int]:
    if type(edge[4]) is Written:
        yield from edge[5] or [edge[4].start]
    elif made := derivation(edge):
        for son in made[1]:
            yield from _starts(son)


class _Term(NamedTuple):
    """Tokens along one path that may be the beginning of a listed term."""

    score: float
    vertex: int
    text: str
    starts: tuple[int, ...]
    longest: int
    free: bool


class GroundMaker(GraphMaker):
    """For one lattice. The edge of a term of several tokens has their first characters in place of a left son."""

    def __init__(self, engine: Engine, lattice: Lattice, weight: float = DEFAULT_WEIGHT) -> None:
        grammar = engine.lingware.grammar
        super().__init__(grammar, engine.lingware.lexicon, engine.analyser.words)
        language, self._states = grammar.languages[grammar.source], engine.analyser.states
        self._tokeniser = engine.analyser.tokeniser
        self._hesitations = frozenset(language.setting("hesitations"))
        self._before, self._after = (
            {self._states.symbol_named(name) for name in language.setting(side)}
            for side in ("pause-before", "pause-after")
        )
        said = {word: self._spelling(word) for word in {link.word for link in lattice.links}}
        letters = "".join(said.values())
        self._caseless = letters.islower() or letters.isupper()
        self._lattice = simplified(lattice, lambda w: said[w].lower() if self._caseless else said[w], weight)
        pause = language.single("pause")
        self._pause = "" if any(word.endswith(pause) for word in said.values()) else pause
        self._text = ""
        self._graph: WordGraph = []
        self._tokens: dict[int, Token] = {}
        self._terms: dict[int, list[_Term]] = {}  # by the vertex that they have reached
        self._joined_starts: dict[int, tuple[int, ...]] = {}  # by the identity of a term's `Written`
        self._beneath: set[int] = set()

    def _spelling(self, word: str) -> str:
        word = _VARIANT.sub("", " ".join(word.split()))
        if _NO_WORD.fullmatch(word) or word.lower().strip(",.") in self._hesitations:
            return ""
        spaced = word.replace("_", " ")
        return spaced if spaced in self._lexicon else word

    def first_choice(self) -> str:
        return " ".join(link.word for link in best_path(self._lattice))

    def ground(self) -> Ground:
        links, graph = self._lattice.links, self._graph
        later: dict[int, set[str]] = {self._lattice.end: set()}
        for link in reversed(links):
            later.setdefault(link.start, set()).update(later[link.end], re.findall(r"\w+", link.word.lower()))
        vertices, fresh = {0: 0}, {0}
        pauses: dict[int, tuple[int, bool]] = {}  # the vertex after a supplied sign, and whether any word may follow
        arriving: list[_Placed] = []
        terms: list[_Term] = []
        for link, following in zip(links, [*links[1:], None], strict=False):
            tokens, start = self._laid_out(link.word), vertices[link.start]
            for token in tokens:
                first = token is tokens[0]
                initial = link.start in fresh if first else self._text[token.start - 1] in self._fresh
                ahead = later[link.end] if token is tokens[-1] else later[link.start]
                edges, begun = self._token(token, start, link.score * first, initial, ahead, pauses.get(start))
                if token is tokens[-1]:
                    arriving += edges
                    terms += begun
                else:
                    start = self._vertex(edges, begun)
            if link.word[-1] in self._fresh:
                fresh.add(link.end)
            if following is None or following.end != link.end:
                vertices[link.end] = self._vertex(arriving, terms)
                if following and self._pause:
                    self._supply_pause(link.end, pauses)
                arriving, terms = [], []
        return Ground(self._text, self._blocked(graph, self._beneath), self._tokens)

    def _laid_out(self, word: str) -> list[Token]:
        offset = len(self._text)
        self._text += word + " "
        tokens = [t._replace(start=t.start + offset, end=t.end + offset) for t in self._tokeniser.tokens(word)]
        self._tokens.update((token.start, token) for token in tokens)
        return tokens

    def _vertex(self, edges: Sequence[_Placed], terms: list[_Term]) -> int:
        _add_vertex(self._graph, edges)
        self._graph[-1] = [(*e[:5], self._joined_starts.get(id(e[4])), e[6]) for e in self._graph[-1]]
        self._terms[len(self._graph)] = sorted(terms, reverse=True)[:_MAX_OPEN_TERMS]
        return len(self._graph)

    def _supply_pause(self, vertex: int, pauses: dict[int, tuple[int, bool]]) -> None:
        symbols, here = self._states.symbol, len(self._graph)
        anything = any(symbols[edge[1]] in self._after for edge in self._graph[-1])
        next_words = (link.word for link in self._lattice.links if link.start == vertex)
        if anything or any(symbols[w.edge[1]] in self._before for text in next_words for w in self._words.listed(text)):
            written = Written(len(self._text), len(self._text) + len(self._pause))
            self._text += self._pause + " "
            signs = self._words.listed(self._pause)
            self._vertex([(here, written, _scored(sign.edge, _SUPPLIED_PAUSE)) for sign in signs], [])
            pauses[here] = (len(self._graph), anything)

    def _token(
        self, token: Token, start: int, score: float, initial: bool, ahead: set[str], pause: tuple[int, bool] | None
    ) -> tuple[list[_Placed], list[_Term]]:
        """Add the inner vertices of a token, and return the edges and the open terms that end with it."""
        text, graph, inner = normal(token.text), self._graph, len(self._graph)
        free = initial or self._caseless or (len(text) > 1 and text.isupper())
        edges = self._own_edges(token, text, start, free, ahead)
        edges = [(begin, w, _scored(edge, score) if begin == start else edge) for begin, w, edge in edges]
        graph[inner:] = [[_scored(e, score) if e[2] == start else e for e in words] for words in graph[inner:]]
        if pause:
            after, anything = pause
            symbols = self._states.symbol
            edges += [
                (after, w, e) for at, w, e in edges if at == start and (anything or symbols[e[1]] in self._before)
            ]
            for words in graph[inner:]:
                words += [(*e[:2], after, *e[3:]) for e in words if e[2] == start]
        space = " " * (self._text[token.start - 1] == " ")
        terms = [
            term._replace(score=term.score + score, text=term.text + space + text, starts=(*term.starts, token.start))
            for term in self._terms.get(start, ())
        ]
        for term in terms:
            edges += self._term_edges(term, token.end)
        longest = self._lexicon.phrases.get(first_piece(text), 0)
        terms += [
            _Term(score, at, text, (token.start,), longest, free) for at in ([start, pause[0]] if pause else [start])
        ]
        return edges, [term for term in terms if len(term.text) < term.longest]

    def _own_edges(self, token: Token, text: str, start: int, free: bool, ahead: set[str]) -> list[_Placed]:
        written = Written(token.start, token.end)
        if token.pattern:
            edges = [(start, written, self._words.shaped(token.text, token.pattern))]
        else:
            words = self._any_case(text) if self._caseless else self._readings([text], 0, free)
            words = [word for word in words if not word.particle or word.particle in ahead]
            marked = None
            if text[0].isupper() and not free and (marked := self._capital_mark(self._graph, token, words)):
                self._graph[-1] = [(*edge[:2], start, *edge[3:]) for edge in self._graph[-1]]
            edges = self._contracted(self._graph, start, marked, written, text, free)
            for word in words:
                edges += self._placed(word, text, start, marked, written, free)
            edges = edges or [(start, written, self._words.plain(token.text, is_word=text[0].isalpha()))]
        literal = self._words.literal(text)
        return [*edges, (start, written, literal)] if literal else edges

    def _any_case(self, text: str) -> list[Word]:
        words = self._words.listed(text)
        if all(word.particle for word in words) and text not in self._contractions:
            words = words + self._words.unlisted(text)
            if all(word.capitalised is None for word in words):
                words = words + self._words.unlisted(text.capitalize())
        return [word._replace(capitalised=None) for word in words]

    def _term_edges(self, term: _Term, end: int) -> Iterator[_Placed]:
        for word in self._words.listed(term.text) if term.text in self._lexicon else ():
            if self.is_idiom(word.edge):
                self._beneath.update(term.starts)
            edge = _scored(word.edge, term.score + _PER_JOINED_WORD * (len(term.starts) - 1))
            word = Word(edge, None if self._caseless else word.capitalised)
            for placed in self._placed(word, term.text, term.vertex, None, Written(term.starts[0], end), term.free):
                self._joined_starts[id(placed[1])] = term.starts
                yield placed


def _scored(edge: Edge, gain: float) -> Edge:
    return (edge[0] + gain, *edge[1:])
