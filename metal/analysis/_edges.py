"""What the chart holds, and the counts that bound its work."""

from __future__ import annotations

from typing import Any

from metal.notation._model import Rule

# Score, state, start, end, how it was made, left son, right son. `how` is a Rule, a Chain of rules with one son,
# None for the first sons of a longer rule, or for a word whatever the word graph put there.
Edge = tuple[float, int, int, int, Any, Any, Any]
Chain = tuple[Rule, int, Any]  # a rule with one son, that son's state, and the chain that made the son, or None
Cell = dict[int, Edge]  # by state

EVERYTHING = -1  # as a mask of symbols
MAX_WIDTH = 90  # vertices under one edge
MAX_CHAIN = 12
CROWDED = 2  # edges in a cell, or new ones, above which it is pruned
# How far an edge may be behind the best of its symbol and span, and how many such edges are kept.
NARROW, WIDE = (5.0, 6), (6.0, 12)  # the wide search is for a chart that builds phrases anywhere


def derivation(edge: Edge) -> tuple[Rule, list[Edge]] | None:
    """The rule that made an edge and the edges of its sons; None for a word."""
    score, _, start, end, how, left, right = edge
    if type(how) is tuple:
        rule, state, below = how
        return rule, [right if below is None else (score, state, start, end, below, None, right)]
    if not isinstance(how, Rule):
        return None
    sons = [right]
    while left[4] is None:
        sons.append(left[6])
        left = left[5]
    return how, [left, *reversed(sons)]
