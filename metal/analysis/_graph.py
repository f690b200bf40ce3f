"""Makes the word graph of a sentence. Readings, contractions and multiword terms are all just edges."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from metal._tree import Lexeme
from metal.analysis._edges import Edge, derivation
from metal.analysis._tokens import Token, normal
from metal.analysis._words import Word, WordAnalyser
from metal.lexicons._source import SourceLexicon, first_piece
from metal.notation._model import Grammar

_WRONG_CASE = -7.0
_PER_JOINED_WORD = 1.5
_BENEATH_IDIOM = -3.0
_LONGEST_ACRONYM = 3
_COMPLETION_REACH = 6  # tokens between a truncated word and the word that completes it
_SHORTEST_COMPLETION, _LONGEST_COMPLETION = 3, 60


class Written(NamedTuple):
    """Where and how a word of the graph is written. The edge that holds it has the word's own edge as right son."""

    start: int
    end: int
    upper: bool = False  # in capitals throughout, though the word is not spelt so
    opens: bool = False  # its capital shows that something begins here


WordGraph = list[list[Edge]]  # the edges that end at the second vertex, the third, and so on


class GraphMaker:
    def __init__(self, grammar: Grammar, lexicon: SourceLexicon, words: WordAnalyser) -> None:
        language = grammar.languages[grammar.source]
        self._lexicon = lexicon
        self._words = words
        self._contractions = language.contractions
        self._fresh = frozenset(language.setting("fresh-start"))
        self._hyphens = language.setting("hyphen")
        self._idioms = frozenset(language.setting("idioms"))
        self._mark = grammar.inventory.categories.get(language.single("capital-mark"))

    def graph(self, tokens: Sequence[Token]) -> WordGraph:
        texts = [normal(token.text) for token in tokens]
        last_seen = {text.lower(): index for index, text in enumerate(texts)}
        shouting = len(tokens) > 1 and "".join(texts).isupper()
        graph: WordGraph = []
        # terms of several tokens, by their last token and whether they end inside it
        pending: dict[tuple[int, bool], list[tuple[int, Written, Edge]]] = {}
        begun = False
        beneath: set[int] = set()
        for index, (token, text) in enumerate(zip(tokens, texts, strict=True)):
            start = len(graph)
            written = Written(token.start, token.end)
            if token.pattern:
                edges = [(start, written, self._words.shaped(token.text, token.pattern))]
            else:
                initial = not begun or texts[index - 1] in self._fresh
                upper = len(text) > 1 and text.isupper()
                free = initial or (upper and (shouting or len(text) >= _LONGEST_ACRONYM))
                words = self._readings(texts, index, free)
                words = [word for word in words if not word.particle or last_seen.get(word.particle, 0) > index]
                marked = self._capital_mark(graph, token, words) if text[0].isupper() and not free else None
                edges = self._contracted(graph, start, marked, written, text, initial, pending.pop((index, True), []))
                for word in words:
                    edges += self._placed(word, text, start, marked, written, free)
                for last, inside, word in self._joined(tokens, texts, index):
                    if self.is_idiom(word.edge):
                        beneath.update(covered.start for covered in tokens[index : last + 1])
                    span = Written(token.start, tokens[last].end)
                    pending.setdefault((last, inside), []).extend(self._placed(word, text, start, None, span, free))
                if not edges:
                    edges.append((start, written, self._words.plain(token.text, is_word=text[0].isalpha())))
            if literal := self._words.literal(text):
                edges.append((start, Written(token.start, token.end, False, text[0].isupper()), literal))
            edges += pending.pop((index, False), ())
            _add_vertex(graph, edges)
            begun = begun or text[0].isalpha()
        return self._blocked(graph, beneath) if beneath else graph

    def is_idiom(self, word: Edge) -> bool:
        return type(word[4]) is Lexeme and word[4].category in self._idioms and " " in word[4].lemma

    def _blocked(self, graph: WordGraph, beneath: Collection[int]) -> WordGraph:
        """Penalise the words that begin at these characters, so that beams drop them in favour of their idiom."""
        return [
            [(e[0] + _BENEATH_IDIOM, *e[1:]) if e[4].start in beneath and not self.is_idiom(e[6]) else e for e in words]
            for words in graph
        ]

    def _readings(self, texts: Sequence[str], index: int, free: bool) -> list[Word]:
        text = texts[index]
        words = self._words.listed(text)
        capital = text[0].isupper()
        suits = any(word.capitalised in (capital, None) or (free and capital) for word in words if not word.particle)
        if text.lower() in self._contractions and (free or not capital):
            return words
        if text.isupper() and len(text) <= _LONGEST_ACRONYM:
            if not "".join(texts).isupper():  # an acronym is rarely the noun or name that it spells
                words = [word for word in words if not word.capitalised or word.edge[4].lemma == text]
            suits = False
        if not suits:
            words = words + self._words.unlisted(text)
        if len(text) > 1 and text.endswith(self._hyphens):
            words = words + self._completed(text[:-1], texts[index + 2 : index + _COMPLETION_REACH])
        return words

    def _completed(self, beginning: str, later: Sequence[str]) -> list[Word]:
        """The listed word that a truncated one makes with the end of a word that follows, or of its first part."""
        whole = next((text for text in later if text[-1].isalpha() and len(text) > _SHORTEST_COMPLETION + 1), "")
        for cut in range(max(2, len(whole) - _LONGEST_COMPLETION), len(whole) - _SHORTEST_COMPLETION + 1):
            if words := self._words.listed(beginning + whole[cut:]):
                return words
            for end in range(
                min(len(whole) - _SHORTEST_COMPLETION, _LONGEST_COMPLETION), cut + _SHORTEST_COMPLETION, -1
            ):
                if whole[:end] in self._lexicon and (part := beginning + whole[cut:end]) in self._lexicon:
                    return [word for word in self._words.unlisted(part + self._hyphens[0]) if derivation(word.edge)]
        return []

    def _capital_mark(self, graph: WordGraph, token: Token, words: Sequence[Word]) -> int | None:
        """Give a capital that no spelling rule explains an edge of its own, and return the vertex after it."""
        expected = token.text.lower() in self._contractions or any(word.capitalised is False for word in words)
        if self._mark is None or not expected:
            return None
        _add_vertex(graph, [(len(graph), Written(token.start, token.start), self._words.plain("", self._mark))])
        return len(graph)

    @staticmethod
    def _placed(
        word: Word, text: str, start: int, marked: int | None, written: Written, free: bool
    ) -> Iterator[tuple[int, Written, Edge]]:
        edge, capital = word.edge, text[0].isupper()
        if capital and word.capitalised is not None:
            upper = text.isupper() and len(text.rstrip(".")) > 1
            written = Written(written.start, written.end, upper, free and not word.capitalised)
        if word.capitalised in (capital, None) or (free and capital):
            yield start, written, edge
            return
        yield start, written, (edge[0] + _WRONG_CASE, *edge[1:])
        if marked is not None:
            yield marked, written, edge

    def _contracted(
        self,
        graph: WordGraph,
        start: int,
        marked: int | None,
        written: Written,
        text: str,
        initial: bool,
        terms: Sequence[tuple[int, Written, Edge]] = (),
    ) -> list[tuple[int, Written, Edge]]:
        """Add the inner vertices of a contraction, and return the edges of its last word. `terms` end in its first."""
        edges = []
        for parts in self._contractions.get(text.lower(), ()):
            vertex, span = start if marked is None else marked, written._replace(opens=initial and text[0].isupper())
            for part in parts[:-1]:
                words = [(vertex, span, word.edge) for word in self._words.listed(part) if not word.capitalised]
                _add_vertex(graph, [*words, *terms])
                vertex, span, terms = len(graph), written, ()
            edges += [(vertex, span, word.edge) for word in self._words.listed(parts[-1]) if not word.capitalised]
        return edges

    def _joined(self, tokens: Sequence[Token], texts: Sequence[str], index: int) -> Iterator[tuple[int, bool, Word]]:
        """The listed terms of several tokens that begin here, with their last token and whether they end inside it."""
        text = texts[index]
        longest = self._lexicon.phrases.get(text.lower() if text.isalpha() else first_piece(text), 0)
        for last in range(index + 1, len(tokens)):
            if len(text) >= longest:
                return
            before = text + " " * (tokens[last].start > tokens[last - 1].end)
            text = before + texts[last]
            for term in (text, *(before + parts[0] for parts in self._contractions.get(texts[last], ())[:1])):
                if term in self._lexicon:
                    for word in self._words.listed(term):
                        edge = (word.edge[0] + _PER_JOINED_WORD * (last - index), *word.edge[1:])
                        yield last, term != text, word._replace(edge=edge)


def _add_vertex(graph: WordGraph, edges: Sequence[tuple[int, Written, Edge]]) -> None:
    end = len(graph) + 1
    graph.append([(edge[0], edge[1], start, end, written, None, edge) for start, written, edge in edges])
