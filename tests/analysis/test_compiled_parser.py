"""The compiled parser and the one in Python build the same charts, edge for edge."""

import random
from pathlib import Path

import pytest

from metal.analysis import _analyser, _chart, _core, _states, _table, _words
from metal.analysis._edges import EVERYTHING
from metal.analysis._rivals import rivals, shape

pytestmark = pytest.mark.skipif(not _core.COMPILED, reason="the parser is not compiled; install the package again")


@pytest.fixture(scope="module")
def sentences(engine):
    """The rules' examples, and the same with some words shuffled or lost."""
    examples = [example.text for rule in engine.lingware.grammar.rules.values() for example in rule.examples]
    manual = (Path(__file__).parents[2] / "examples" / "handbuch.md").read_text("utf-8").split("\n\n")
    chance = random.Random(7)
    joined = [" ".join(chance.sample(examples, 3)).replace(".", ",").split() for _ in range(40)]
    return examples + manual + [" ".join(word for word in words if chance.random() < 0.9) for words in joined]


def both(engine, monkeypatch, describe):
    def described():
        lingware = engine.lingware
        return describe(_analyser.Analyser(lingware.grammar, lingware.lexicon, (), lingware.preferences.analysis))

    compiled = described()
    monkeypatch.setattr(_analyser, "States", _states.States)
    monkeypatch.setattr(_table, "Combinations", _states.Combinations)
    for module in (_analyser, _words):
        monkeypatch.setattr(module, "Chart", _chart.Chart)
    return zip(compiled, described(), strict=True)


def contents(chart):
    """States are numbered in the order in which they are met, so they are given by what they stand for."""
    states, bits = chart.table.states, chart.table.states.bits
    return [
        (start, end, [(edge[0], states.symbol[state], bits[state]) for state, edge in cell.items()])
        for end in range(chart.last + 1)
        for start, cell in chart.cells(end).items()
    ]


def test_charts_analyses_and_rivals_are_the_same(engine, monkeypatch, sentences):
    def describe(analyser):
        analyses = [analyser.analyse(tokens) for text in sentences for tokens in analyser.tokeniser.sentences(text)]
        assert {analysis.full for analysis in analyses} == {True, False}
        return [
            (contents(analysis.chart), [(edge[0], shape(edge)) for edge in (*analysis.edges, *rivals(analysis, 4))])
            for analysis in analyses
        ]

    for compiled, plain in both(engine, monkeypatch, describe):
        assert compiled == plain


def test_rolling_back_and_restricting_are_the_same(engine, monkeypatch, sentences):
    def describe(analyser):
        chance, charts = random.Random(3), []
        for text in sentences[-40:]:
            graph = analyser.graphs.graph(list(analyser.tokeniser.tokens(text)))
            chart = _analyser.Chart(analyser.table, EVERYTHING, EVERYTHING)
            chart.width = chance.randrange(2, 15)
            while chart.last < len(graph):
                chart.extend(graph[chart.last])
                if chance.random() < 0.2:
                    chart.restrict(~(1 << chance.randrange(len(analyser.states.symbols))))
                if chance.random() < 0.2:
                    chart.roll_back(max(chart.last - chance.randrange(3), 0))
            charts.append(contents(chart))
        return charts

    for compiled, plain in both(engine, monkeypatch, describe):
        assert compiled == plain


def test_a_build_from_other_sources_is_not_used(monkeypatch):
    module = _core._compiled()
    monkeypatch.setattr(module, "CHECKSUM", module.CHECKSUM + 1)
    assert _core._compiled() is None
