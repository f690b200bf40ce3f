"""Shows what analysis made of a sentence: its trees, the readings that lost, and the chart."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from metal.analysis._edges import Edge, derivation
from metal.analysis._rivals import rivals, shape
from metal.analysis._tokens import Token
from metal.generation._text import text_of
from metal.transfer._run import Run
from metal.workbench._layers import LAYERS, layer, translations
from metal.workbench._parses import Parse, lexemes
from metal.workbench._session import Session
from metal.workbench._show import features, shortened, table, tree

_READINGS = 6
_MARGIN = 20.0  # how far a reading may be behind the best one


def trees(session: Session, text: str, tokens: Sequence[Token], category: str) -> Iterator[str]:
    engine, target = session.engine, session.targets[0]
    inventory = session.grammar.inventory
    analysis = engine.analyser.analyse(tokens, category)
    if analysis.full:
        yield f"Full analysis, score {analysis.edges[0][0]:.1f}. As parsed:"
    else:
        yield f"No full analysis{f' as {category}' * bool(category)}; see :whynot. The best cover, as parsed:"
    parsed = [line for edge in analysis.edges for line in tree(inventory, engine.builder.tree(edge, None))]
    run = Run(engine.program(target))
    flattened = [line for edge in analysis.edges for line in tree(inventory, engine.builder.tree(edge, run))]
    yield from parsed
    yield from ["", "After CONSTR:", *flattened] if flattened != parsed else ["", "CONSTR leaves the tree as it is."]
    if analysis.full:
        parse = Parse.of_sentence(engine.analyser, text, tokens, analysis.chart)
        rows = []
        for root in itertools.islice(rivals(analysis, _MARGIN), _READINGS):
            sentence = (list(tokens), analysis._replace(edges=[root]))
            pieces = engine.render(text, [sentence], Run(engine.program(target)), target).pieces
            translation = text_of([piece for piece in pieces if piece.text]).removeprefix(pieces[0].space)
            rows.append((f"{root[0]:.1f}", translation, _difference(parse, root, analysis.edges[0])))
        yield ""
        yield f"Other readings:\n{table(rows, ['score', target, 'differs in'])}" if rows else "No other readings."


def _difference(parse: Parse, edge: Edge, best: Edge) -> str:
    """The highest phrase that is made in another way."""
    made, usual = derivation(edge), derivation(best)
    if made is None:
        return f"{parse.label(edge)} as {' + '.join(lexeme.lemma for lexeme in lexemes(edge))}"
    if usual and made[0] is usual[0] and [son[2:4] for son in made[1]] == [son[2:4] for son in usual[1]]:
        for son, other in zip(made[1], usual[1], strict=True):
            if shape(son) != shape(other):
                return _difference(parse, son, other)
    return f"{made[0].name}: {' + '.join(map(parse.label, made[1]))}"


def chart(session: Session, text: str, tokens: Sequence[Token], category: str) -> str:
    """The best edge of each category and span, or with `category` every edge of that one."""
    analyser, inventory = session.engine.analyser, session.grammar.inventory
    parse = Parse.of_sentence(analyser, text, tokens, analyser.analyse(tokens).chart)
    groups: dict[tuple[int, int, str, int], list[Edge]] = {}
    for edge in sorted(parse.edges(), key=lambda edge: (edge[3] - edge[2], edge[2], -edge[0])):
        if category in ("", parse.symbol(edge)):
            groups.setdefault((edge[2], edge[3], parse.symbol(edge), edge[1] if category else 0), []).append(edge)
    rows = []
    for (start, end, symbol, _), (best, *rest) in groups.items():
        made, bits = derivation(best), parse.bits(best)
        last = features(inventory, bits, inventory.category_of(bits)) if category else str(1 + len(rest))
        words = shortened(parse.words(start, end), 40)
        how = made[0].name if made else "(word)"
        rows.append((layer(session.engine, best), f"{start}-{end}", words, symbol, f"{best[0]:.1f}", how, last))
    rows.sort(key=lambda row: LAYERS.index(row[0]))
    edges = table(rows, ["layer", "span", "words", "category", "score", "rule", "features" if category else "edges"])
    return "\n\n".join(
        [edges, *(translations(session.engine, text, tokens, t) for t in session.targets if not category)]
    )
