"""The analyses that lost. The chart keeps only winners, so a rival is the best analysis with one phrase made anew."""

from __future__ import annotations

from collections.abc import Iterator

from metal.analysis._analyser import Analysis
from metal.analysis._edges import Edge, derivation
from metal.analysis._graph import Written

Path = tuple[int, ...]  # from an edge down to another, by the index of a son in the edge


def rivals(analysis: Analysis, margin: float) -> Iterator[Edge]:
    """Best first, down to `margin` behind the winner. Analyses that differ in features alone count once."""
    if not analysis.full:
        return
    best, chart = analysis.edges[0], analysis.chart
    found = [(other[0] - best[0], Path(), other) for other in chart.spanning(chart.table.states.symbol[best[1]])]
    found += _substitutes(analysis, best, ())
    seen = {shape(best)}
    for loss, path, other in sorted(found, key=lambda option: -option[0]):
        if loss < -margin:
            return
        root = _replaced(best, path, other, loss)
        if shape(root) not in seen:
            seen.add(shape(root))
            yield root


def shape(edge: Edge) -> object:
    if made := derivation(edge):
        return (made[0], *map(shape, made[1]))
    return edge[4] if edge[6] is None else (edge[2], edge[3], shape(edge[6]))


def _substitutes(analysis: Analysis, edge: Edge, path: Path) -> Iterator[tuple[float, Path, Edge]]:
    words = analysis.graph[edge[3] - 1] if analysis.graph else ()
    for other in (*analysis.chart.makings(edge), *(word for word in words if word[1:3] == edge[1:3])):
        if other[0] <= edge[0]:
            yield other[0] - edge[0], path, other
    if type(edge[4]) is not Written:
        for index, son in ((5, edge[5]), (6, edge[6])):
            if son is not None:
                yield from _substitutes(analysis, son, (*path, index))


def _replaced(edge: Edge, path: Path, other: Edge, loss: float) -> Edge:
    if not path:
        return other
    left, right = (_replaced(edge[i], path[1:], other, loss) if i == path[0] else edge[i] for i in (5, 6))
    return (edge[0] + loss, edge[1], edge[2], edge[3], edge[4], left, right)
