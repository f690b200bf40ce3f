"""The analyses that lost. Each differs from the best one in how one phrase is made."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from metal._engine import Engine
from metal.analysis._chart import Edge, derivation
from metal.generation._text import Generator, text_of
from metal.notation._model import Rule
from metal.transfer._run import Run
from metal.workbench._parses import Parse


class Reading(NamedTuple):
    score: float
    root: Edge
    difference: str


class Readings:
    def __init__(self, parse: Parse, rules: Sequence[Rule]) -> None:
        self._parse = parse
        self._rules: dict[str, list[Rule]] = {}
        for rule in rules:
            self._rules.setdefault(rule.category.name, []).append(rule)

    def others(self, best: Edge) -> Iterator[Reading]:
        """Best first. Analyses that differ in features alone count once."""
        parse = self._parse
        roots = [*parse.chart.spanning(parse.states.symbol[best[1]]), *self._variants(best)]
        seen = {self._shape(best)}
        for root in sorted(roots, key=lambda edge: -self._score(edge)):
            if (shape := self._shape(root)) not in seen:
                seen.add(shape)
                yield Reading(self._score(root), root, self._difference(root, best))

    def _variants(self, edge: Edge) -> Iterator[Edge]:
        parse = self._parse
        for rule in self._rules.get(parse.symbol(edge), ()):
            for sons in parse.rows(rule, edge[2]):
                if sons[-1][3] == edge[3] and (match := parse.apply(rule, sons)) and match.bits[0] == parse.bits(edge):
                    yield _composed(edge, rule, sons)
        if made := derivation(edge):
            rule, sons = made
            for index, son in enumerate(sons):
                for other in self._variants(son):
                    yield _composed(edge, rule, [*sons[:index], other, *sons[index + 1 :]])

    def _score(self, edge: Edge) -> float:
        made = derivation(edge)
        match = made and self._parse.apply(*made)
        return match.score + sum(map(self._score, made[1])) if made and match else edge[0]

    def _shape(self, edge: Edge) -> tuple[object, ...]:
        made = derivation(edge)
        return (made[0], *map(self._shape, made[1])) if made else (self._parse.symbol(edge), edge[2], edge[3])

    def _difference(self, edge: Edge, best: Edge) -> str:
        """The highest phrase that is made in another way."""
        made, usual = derivation(edge), derivation(best)
        if made is None:
            return self._parse.label(edge)
        if usual and made[0] is usual[0] and [son[2:4] for son in made[1]] == [son[2:4] for son in usual[1]]:
            for son, other in zip(made[1], usual[1], strict=True):
                if self._shape(son) != self._shape(other):
                    return self._difference(son, other)
        return f"{made[0].name}: {' + '.join(map(self._parse.label, made[1]))}"


def _composed(like: Edge, rule: Rule, sons: Sequence[Edge]) -> Edge:
    """The edge that `derivation` takes apart into this rule and these sons."""
    if len(sons) == 1:
        return (*like[:4], (rule, sons[0][1], None), None, sons[0])
    left = sons[0]
    for son in sons[1:-1]:
        left = (*like[:4], None, left, son)
    return (*like[:4], rule, left, sons[-1])


def translation(engine: Engine, target: str, text: str, root: Edge) -> str:
    run = Run(engine.program(target))
    tree = engine.builder.tree(root, run)
    run.integrate(tree)
    run.transfer_tree(tree)
    generator = Generator(engine.lingware.grammar, engine.lingware.target(target))
    return text_of(generator.pieces([tree], text, text[tree.start : tree.start + 1].isupper()))
