"""Says why a sentence has no full analysis, or why a rule did not apply to it.

Most rules fail on most spans, and nearly all those failures are right. To find the one that matters, each near miss
is added to the word graph as if it had succeeded, at a price, and the sentence is parsed again.
"""

from __future__ import annotations

import dataclasses
import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from metal._engine import Engine
from metal.analysis._analyser import Analysis
from metal.analysis._edges import Edge, derivation
from metal.analysis._matching import Matcher
from metal.analysis._tokens import Token
from metal.notation._model import Rule, TransferRule
from metal.workbench import _trace_text
from metal.workbench._blame import Blame
from metal.workbench._parses import Parse, constituents, filled
from metal.workbench._recording import Filter, Recording
from metal.workbench._show import label, where

_RIVALS = 4  # edges of one symbol and span that are tried as a son
_MAX_ROWS = 150_000  # for one sentence
_MAX_MISSES = 1500
_PER_VERTEX = 2.0  # in choosing among the misses, for each vertex that one covers
_SHOWN = 3
_AGREEMENT, _OTHER = -8.0, -16.0  # the price of passing over a test
_RIVAL_READING = -1.0  # the same for agreement, where there is a full analysis to beat
_NEARLY_AS_GOOD = 5.0
_FORCED = 1000.0


class _Added(NamedTuple):
    """Stands in an added edge where a word has its spelling."""

    blame: Blame


class WhyNot:
    def __init__(self, engine: Engine, text: str, tokens: Sequence[Token]) -> None:
        grammar = engine.lingware.grammar
        self._engine = engine
        self._inventory = grammar.inventory
        self._tokens = tokens
        self._start = engine.analyser.states.symbol_named(grammar.languages[grammar.source].single("start"))
        self._analysis: Analysis = engine.analyser.analyse(tokens)
        self._parse = Parse.of_sentence(engine.analyser, text, tokens)
        self._lenient: dict[tuple[object, ...], Matcher] = {}

    def sentence(self, rules: Sequence[Rule]) -> Iterator[str]:
        parse, (edges, full, _) = self._parse, self._analysis[:3]
        if full:
            yield f"There is a full analysis, with score {edges[0][0]:.1f}."
            yield from self._tolerated(edges[0])
        else:
            yield f"There is no full analysis. The best cover: {' + '.join(self._pieces(edges))}"
        misses = self._misses(rules, full)
        floor = edges[0][0] if full else None
        shown = 0
        while shown < (1 if full else _SHOWN) and (best := self._with(misses)) and (floor is None or best[0] > floor):
            blames = [edge[4].blame for edge in constituents(best) if type(edge[4]) is _Added]
            if not blames:
                break
            if full:
                yield "A test blocks one that would score higher:"
            else:
                yield "Or it fails here:" if shown else "The nearest full analysis fails here:"
                floor = best[0] - _NEARLY_AS_GOOD if floor is None else floor
            for blame in blames:
                yield from self._report(parse, blame)
            spent = {id(test) for blame in blames for test, _ in blame.failed}
            misses = [miss for miss in misses if not any(id(test) in spent for test, _ in miss[4].blame.failed)]
            shown += 1
        if not shown and not full:
            yield "No single test is to blame: a rule that joins these pieces, or a reading of a word, is missing."

    def _pieces(self, edges: Sequence[Edge]) -> Iterator[str]:
        for edge in edges:
            made = derivation(edge)
            yield self._parse.label(made[1][0] if made and len(made[1]) == 1 else edge)

    def _tolerated(self, root: Edge) -> Iterator[str]:
        for made in filter(None, map(derivation, constituents(root))):
            for failure, cost in Blame(self._inventory, self._parse, *made).tolerated():
                yield f"It pays {cost:g} for this:"
                yield f"  {_heading(self._parse, *made)}"
                yield from (f"    {line}" for line in str(failure).split("\n"))

    def _misses(self, rules: Sequence[Rule], full: bool) -> list[Edge]:
        parse = self._parse
        best: dict[tuple[object, ...], tuple[float, Rule, list[Edge]]] = {}
        for start in range(parse.size):
            rows = ((rule, sons) for rule in rules for sons in parse.rows(rule, start, _RIVALS))
            for rule, sons in itertools.islice(rows, _MAX_ROWS // parse.size):
                key, score = (rule, start, sons[-1][3], *(son[1] for son in sons)), sum(son[0] for son in sons)
                if key not in best or score > best[key][0]:
                    best[key] = (score, rule, sons)
        outcomes: dict[tuple[object, ...], tuple[int, float] | None] = {}
        misses = []
        for score, rule, sons in best.values():
            states = [son[1] for son in sons]
            if (rule, *states) not in outcomes:
                outcomes[rule, *states] = self._pardoned(Blame(self._inventory, parse, rule, sons), full)
            if outcome := outcomes[rule, *states]:
                misses.append((score + outcome[1], outcome[0], rule, sons))
        misses.sort(key=lambda miss: -miss[0] - _PER_VERTEX * _width(miss[3]))
        return [
            _added(score, state, Blame(self._inventory, parse, rule, sons))
            for score, state, rule, sons in misses[:_MAX_MISSES]
        ]

    def _pardoned(self, blame: Blame, full: bool) -> tuple[int, float] | None:
        """The state and the score that the rule would give without the one test that fails."""
        if len(blame.failed) != 1:
            return None
        rule, test = blame.rule, blame.failed[0][0]
        agreement = blame.lacks_agreement()
        if full and not agreement:
            return None
        if (rule, id(test)) not in self._lenient:
            tests = tuple(passed for passed, _, _ in blame.passed)
            self._lenient[rule, id(test)] = Matcher(dataclasses.replace(rule, test=tests), self._inventory)
        match = self._lenient[rule, id(test)].apply([self._parse.bits(son) for son in blame.sons])
        if match is None:
            return None
        price = _RIVAL_READING if full else _AGREEMENT if agreement else _OTHER
        return self._parse.state(rule, match), match.score + price

    def _with(self, added: Sequence[Edge]) -> Edge | None:
        """The best full analysis, if these edges were there too."""
        graph = [list(words) for words in self._parse.graph]
        for edge in added:
            graph[edge[3] - 1].append(edge)
        table = self._parse.table
        return next(iter(filled(table, graph, table.corners(self._start), 0).spanning(self._start)), None)

    def rule(self, rule: Rule) -> Iterator[str]:
        trees = [self._engine.builder.tree(edge, None) for edge in self._analysis.edges]
        uses = [node for tree in trees for node in tree.walk() if node.rule is rule]
        for node in uses:
            yield f'{rule.name} did apply, to "{self._parse.text[node.start : node.end]}".'
        parses = [self._parse]
        if rule.inside_words:
            parses = [Parse.of_word(self._engine.analyser, token.text) for token in self._tokens if not token.pattern]
        tried = [(parse, blame) for parse in parses for blame in self._attempts(parse, rule)]
        if uses:
            tried = [(parse, blame) for parse, blame in tried if blame.failed and not rule.inside_words]
            tried = [(p, b) for p, b in tried if not any(_overlaps(p, b, node.start, node.end) for node in uses)]
        elif not tried:
            yield f"{rule.name} was never tried  [{where(rule.place)}]"
            yield f"  {_lacking(parses, rule)}"
        if tried:
            yield "Elsewhere it did not:" if uses else f"{rule.name} did not apply:"
        tried.sort(key=lambda pair: (-_width(pair[1].sons), len(pair[1].failed)))
        for parse, blame in itertools.islice(_widest(tried), _SHOWN):
            yield from self._report(parse, blame)
            if not blame.failed:
                yield f"    {self._outcome(parse, blame)}"

    def _attempts(self, parse: Parse, rule: Rule) -> Iterator[Blame]:
        """For each span, the row of sons that comes nearest to passing."""
        for start in range(parse.size):
            rows = itertools.islice(parse.rows(rule, start), _MAX_ROWS // 10 // parse.size)
            blames = [Blame(self._inventory, parse, rule, sons) for sons in rows]
            blames.sort(key=lambda blame: -sum(son[0] for son in blame.sons) - _AGREEMENT * bool(blame.failed))
            yield from {blame.sons[-1][3]: blame for blame in reversed(blames)}.values()

    def _outcome(self, parse: Parse, blame: Blame) -> str:
        match = parse.apply(blame.rule, blame.sons)
        if match is None:
            return "TEST holds, but CONSTR leaves no combination of the agreement features."
        if blame.rule.inside_words:
            if parse.text in self._engine.lingware.lexicon:
                return f"TEST holds, but {parse.text} is in the lexicon, and a known word is not taken apart."
            return f"TEST holds, but another reading wins; see :word {parse.text}"
        score = sum(son[0] for son in blame.sons) + match.score + _FORCED
        best = self._with([_added(score, parse.state(blame.rule, match), blame)])
        if best is None or not any(type(edge[4]) is _Added for edge in constituents(best)):
            return f"TEST holds, but no full analysis has a use for this {blame.rule.category.name}."
        chosen = sum(edge[0] for edge in self._analysis.edges)
        return f"TEST holds, but the best analysis with it scores {best[0] - _FORCED:.1f}, against {chosen:.1f}."

    @staticmethod
    def _report(parse: Parse, blame: Blame) -> Iterator[str]:
        yield f"  {_heading(parse, blame.rule, blame.sons)}"
        for failure in blame.failures():
            yield from (f"    {line}" for line in str(failure).split("\n"))


def _added(score: float, state: int, blame: Blame) -> Edge:
    return (score, state, blame.sons[0][2], blame.sons[-1][3], _Added(blame), None, None)


def _width(sons: Sequence[Edge]) -> int:
    return sons[-1][3] - sons[0][2]


def _widest(tried: Sequence[tuple[Parse, Blame]]) -> Iterator[tuple[Parse, Blame]]:
    """Leaves out an attempt that fails in the same way as a wider one from the same vertex."""
    seen = set()
    for parse, blame in tried:
        key = (parse, blame.sons[0][2], *(id(test) for test, _ in blame.failed))
        if key not in seen:
            seen.add(key)
            yield parse, blame


def _heading(parse: Parse, rule: Rule, sons: Sequence[Edge]) -> str:
    return f"{rule.name}: {rule.category.name} -> {' + '.join(map(parse.label, sons))}  [{where(rule.place)}]"


def _overlaps(parse: Parse, blame: Blame, start: int, end: int) -> bool:
    first, last = parse.characters(blame.sons[0][2], blame.sons[-1][3])
    return first < end and start < last


def _lacking(parses: Sequence[Parse], rule: Rule) -> str:
    """The first son that cannot be found after those before it."""
    for count in range(len(rule.sons) - 1, 0, -1):
        beginning = dataclasses.replace(rule, sons=rule.sons[:count])
        rows = [(parse, sons) for parse in parses for at in range(parse.size) for sons in parse.rows(beginning, at, 1)]
        if rows:
            parse, sons = max(rows, key=lambda row: _width(row[1]))
            return f"no {'/'.join(rule.sons[count].symbols)} follows {' + '.join(map(parse.label, sons))}"
    return f"there is no {'/'.join(rule.sons[0].symbols)}"


def transfer_rule(recording: Recording, rule: TransferRule) -> Iterator[str]:
    own = [event for event in recording.events if event.rule == rule.name]
    if not any(event.kind == "transfer-rule" for event in own):
        nodes = dict.fromkeys(label(event.subject) for event in recording.events if event.name == "ORO")
        yield f"{rule.name} never ran: it is for {' '.join(rule.roots)}  [{where(rule.place)}]"
        yield "  the tree has no such node" if rule.phase else f"  ORO was called on {', '.join(nodes) or 'nothing'}"
        return
    changed = any(recording.changes(event) for event in own if event.kind == "instruction")
    yield f"{rule.name} did apply:" if changed else f"{rule.name} ran, and changed nothing:"
    *steps, _ = _trace_text.lines(recording, Filter(rules=[rule.name]))
    yield from (f"  {line}" for line in steps)
