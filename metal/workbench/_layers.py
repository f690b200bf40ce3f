"""The layers of a chart: words, idioms, phrases and clauses, and the translations over the same vertices."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from metal._engine import Engine, Result
from metal.analysis._edges import Edge, derivation
from metal.analysis._graph import Written
from metal.analysis._tokens import Token
from metal.integration._discourse import Discourse
from metal.streaming._parser import best_cover
from metal.streaming._sentence import Sentence
from metal.workbench._show import shortened, table

LAYERS = ("words", "idioms", "phrases", "clauses")


def layer(engine: Engine, edge: Edge) -> str:
    grammar = engine.lingware.grammar
    if made := derivation(edge):
        return "clauses" if made[0].category.name in grammar.languages[grammar.source].setting("clauses") else "phrases"
    return "idioms" if type(edge[4]) is Written and engine.analyser.graphs.is_idiom(edge[6]) else "words"


def translations(engine: Engine, text: str, tokens: Sequence[Token], target: str) -> str:
    """The transfer chart, when the words, the small phrases and the whole have been translated in turn."""
    sentence, discourse = Sentence(engine), Discourse()
    sentence.read(tokens)
    for edge in (*best_cover(sentence.parser.words()), *sentence.parser.phrases()):
        sentence.piece(edge, target, discourse)
    sentence.add_whole(Result(text, target), sentence.parser.analysis(), discourse)
    rows = dict.fromkeys(_rows(engine, sentence, text, target))
    return table(rows, ["layer", "span", "words", "category", target, "reused"])


def _rows(engine: Engine, sentence: Sentence, text: str, target: str) -> Iterator[tuple[str, ...]]:
    words = [word for arriving in sentence.parser.graph for word in arriving]
    for (start, end), cell in sorted(sentence.transfers(target).cells.items(), key=lambda c: (c[0][1] - c[0][0], c[0])):
        first = min(words, key=lambda word: (word[4].start > start, start - word[4].start, word[2]))[2]
        last = min(words, key=lambda word: (word[4].end < end, word[4].end - end, -word[3]))[3]
        for stored in cell:
            if stored.after is not None and 0 <= start < end:
                tree, result = stored.tree(), Result(text, target)
                engine.add_trees(result, [Token(text[start:end].lower(), start, end)], [tree], "")
                said = shortened(result.translation, 40) if any(piece.leaf for piece in result.pieces) else ""
                reused = f"{stored.reuses}×" if stored.reuses else ""
                yield (
                    "translations",
                    f"{first}-{last}",
                    shortened(text[start:end], 40),
                    tree.category.name,
                    said,
                    reused,
                )
