"""Measures deadlines, word-by-word input and word graphs, for docs/word-graphs.md.

    pip install '.[bench]'
    python tools/benchmark_streaming.py manuals.de-en.tsv.gz --plot docs/deadlines.svg

A parallel text has one pair a line, with tabs between the columns; the last two are German and its translation.
The engine learns as it parses, so it is first warmed on as many other sentences, and each measurement runs in a
fresh fork of that state. Times are CPU times, and deadlines run on the CPU clock, unless a row says otherwise.
"""

from __future__ import annotations

import argparse
import gc
import gzip
import multiprocessing
import statistics
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

from benchmark import read_pairs
from confusions import Confusions, transcript
from sacrebleu.metrics import CHRF
from tabulate import tabulate

from metal import IncrementalTranslator, Translator
from metal.analysis._core import Combinations
from metal.documents._lines import translate_line
from metal.documents._segments import foreign_text
from metal.streaming._ground import GroundMaker
from metal.streaming._lattice import Lattice, Link, best_path
from metal.streaming._pace import Pace
from metal.streaming._parser import Parser

T = TypeVar("T")
PARTS = ("deadlines", "words", "graphs")
DEADLINES = (0, 5, 10, 15, 20, 30, 50, 100, 200)  # milliseconds
WALL_DEADLINES = (20, 50)
ALLOWED_OVERRUN = 20
LARGE_GRAPH, LARGE_GRAPHS = 500, 30
COUNTED = 40  # sentences in the table of the parser's effort


def forked(work: Callable[[], T]) -> T:
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()
    process = context.Process(target=lambda: theirs.send(work()))
    process.start()
    theirs.close()
    result: T = ours.recv()
    process.join()
    return result


def timed(work: Callable[[Any], T], inputs: Iterable[Any], clock: Callable[[], float]) -> tuple[list[T], list[float]]:
    """Each result, and its milliseconds."""

    def run() -> tuple[list[T], list[float]]:
        results, times = [], []
        for given in inputs:
            begun = clock()
            results.append(work(given))
            times.append((clock() - begun) * 1000)
        return results, times

    return forked(run)


def show(rows: Sequence[Sequence[object]], *headers: str) -> None:
    print(tabulate(rows, headers, "github", floatfmt=".1f"), end="\n\n", flush=True)


def chain(words: Sequence[str]) -> Lattice:
    return Lattice([Link(index, index + 1, word) for index, word in enumerate(words)], 0, len(words))


def edits(one: Sequence[str], other: Sequence[str]) -> int:
    row = list(range(len(other) + 1))
    for index, word in enumerate(one, 1):
        above, row = row, [index]
        for place, rival in enumerate(other):
            row.append(min(above[place] + (word != rival), above[place + 1] + 1, row[place] + 1))
    return row[-1]


class Bench:
    def __init__(self, path: Path, count: int, target: str) -> None:
        pairs = read_pairs(path, 2 * count)
        self.sources, self.references = zip(*pairs[::2], strict=True)
        self.path, self.target, self.translator = path, target, Translator(target)
        self.engine = self.translator._engine
        foreign_text(self.engine).prepare()
        for source, _ in pairs[1::2]:
            self.paced(Pace(deadline=60))(source)
        gc.freeze()

    def chrf(self, translations: Sequence[str], lowercase: bool = False) -> float:
        return CHRF(lowercase=lowercase).corpus_score(translations, [self.references]).score

    def paced(self, pace: Pace | None) -> Callable[[str], str]:
        def translate(source: str) -> str:
            self.engine.pace = pace
            translation: str = translate_line(self.engine, source, [self.target])[0].record["translation"]
            self.engine.pace = None
            return translation

        return translate

    def deadlines(self, plot: Path | None) -> None:
        unhurried, _ = timed(self.paced(None), self.sources, time.process_time)
        rows, overruns = [], {}
        for name, clock, deadlines in ("CPU", time.process_time, DEADLINES), ("wall", time.monotonic, WALL_DEADLINES):
            for deadline in deadlines:
                answers, times = timed(self.paced(Pace(deadline / 1000, clock=clock)), self.sources, clock)
                overruns.setdefault(name, []).extend(max(0.0, taken - deadline) for taken in times)
                same = 100 * statistics.mean(map(str.__eq__, answers, unhurried))
                kept = 100 * statistics.mean(taken <= deadline + ALLOWED_OVERRUN for taken in times)
                rows += [(deadline, self.chrf(answers), same, kept)] * (name == "CPU")
        show(
            [*rows, ("none", self.chrf(unhurried), 100.0, None)],
            *("deadline, ms", "chrF", "% as unhurried", f"% within {ALLOWED_OVERRUN} ms"),
        )
        show(
            [
                (
                    name,
                    len(over),
                    100 * statistics.mean(o <= ALLOWED_OVERRUN for o in over),
                    over[len(over) * 99 // 100],
                    over[-1],
                )
                for name, over in zip(overruns, map(sorted, overruns.values()), strict=True)
            ],
            *("clock", "answers", f"% within {ALLOWED_OVERRUN} ms", "99th percentile, ms", "worst, ms"),
        )
        if plot:
            draw(plot, [row[1] for row in rows], self.chrf(unhurried))

    def words(self) -> None:
        incremental = IncrementalTranslator(self.translator)

        def feeding(asks: bool) -> Callable[[str], str]:
            def feed(source: str) -> str:
                for word in source.split():
                    incremental.add(word)
                    if asks:
                        incremental.best()
                return incremental.finish()

            return feed

        sources = [" ".join(source.split()) for source in self.sources]
        ways = {
            "batch": self.translator.translate,
            "word by word": feeding(False),
            "`best()` after each word": feeding(True),
        }
        runs = {name: timed(way, sources, time.process_time) for name, way in ways.items()}
        (batch, cost), words = runs["batch"], sum(len(source.split()) for source in sources)
        rows = [
            (name, sum(times) / words, sum(times) / sum(cost), sum(map(str.__eq__, answers, batch)))
            for name, (answers, times) in runs.items()
        ]
        show(rows, "input", "ms a word", "times batch", "results equal to batch")

    def heard(self, pace: Pace) -> Callable[[Lattice], tuple[str, str]]:
        def translate(lattice: Lattice) -> tuple[str, str]:
            result = pace.translate_lattice(self.engine, lattice, [self.target])[0]
            return result.source, result.translation

        return translate

    def graphs(self) -> None:
        with (gzip.open if self.path.suffix == ".gz" else open)(self.path, "rt", encoding="utf-8") as lines:
            text = [line.split("\t")[-2] for line in lines if "\t" in line]
        hesitation = self.engine.lingware.grammar.languages["de"].single("hesitations")
        confusions = Confusions(text, hesitation)
        said = [transcript(source) for source in self.sources]
        graphs, transcripts = [confusions.lattice(source) for source in self.sources], [chain(words) for words in said]
        first_choices = [chain([link.word for link in best_path(graph)]) for graph in graphs]
        rows = []
        for name, lattices, pace in (
            ("transcript", transcripts, Pace()),
            ("best acoustic path", first_choices, Pace()),
            ("graph", graphs, Pace()),
            ("graph, `--partial`", graphs, Pace(partial=True)),
        ):
            paths, translations = zip(*timed(self.heard(pace), lattices, time.process_time)[0], strict=True)
            errors = sum(edits(path.split(), words) for path, words in zip(paths, said, strict=True))
            rows.append((name, 100 * errors / sum(map(len, said)), self.chrf(translations, lowercase=True)))
        show(rows, "input", "word errors, %", "chrF")
        show(
            [
                ("transcript", *self.effort(transcripts, False, Parser.analysis)),
                ("graph", *self.effort(graphs, False, Parser.analysis)),
                ("graph, small phrases only", *self.effort(graphs, True, Parser.phrases)),
                ("graph, phrases then joined", *self.effort(graphs, True, Parser.analysis)),
            ],
            *("for each sentence", "links", "vertices", "chart edges", "tests", "ms"),
        )
        large = [confusions.lattice(source, LARGE_GRAPH) for source in self.sources[:LARGE_GRAPHS]]
        _, times = timed(self.heard(Pace()), large, time.process_time)
        show(
            [(len(large), LARGE_GRAPH, statistics.median(times), max(times))],
            "graphs",
            "links",
            "median ms",
            "worst ms",
        )

    def effort(self, lattices: Sequence[Lattice], partial: bool, parse: Callable[[Parser], object]) -> list[float]:
        """A test is one pair of states tried against the rules. They are counted apart, with no pair known before."""
        table, lattices = self.engine.analyser.table, lattices[:: max(1, len(lattices) // COUNTED)][:COUNTED]

        def parsed(lattice: Lattice) -> tuple[Parser, float]:
            parser = Parser(self.engine, partial, branching=True)
            parser.graph = GroundMaker(self.engine, lattice).ground().graph
            begun = time.process_time()
            parse(parser)
            return parser, (time.process_time() - begun) * 1000

        def counts(lattice: Lattice) -> tuple[int, ...]:
            table.combinations = Combinations(table)
            parser, _ = parsed(lattice)
            edges = sum(chart.count(end + 1) for chart in parser.charts for end in range(chart.last))
            return len(lattice.links), len(parser.graph) + 1, edges, table.combinations.tested

        columns = zip(*forked(lambda: [counts(lattice) for lattice in lattices]), strict=True)
        times = forked(lambda: [parsed(lattice)[1] for lattice in lattices])
        return [*(round(statistics.mean(column)) for column in columns), statistics.mean(times)]


def draw(path: Path, scores: Sequence[float], unhurried: float) -> None:
    import matplotlib
    from matplotlib.figure import Figure

    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "metal", "font.family": "sans-serif"})
    figure = Figure((6.4, 3.2), layout="constrained")
    axes = figure.subplots()
    axes.axhline(unhurried, color="grey", linestyle="--", label="without a deadline")
    axes.plot(DEADLINES, scores, marker="o", label="with --deadline")
    axes.set_xscale("symlog", linthresh=10, linscale=0.5)
    axes.set_xticks(DEADLINES, map(str, DEADLINES))
    axes.set(xlabel="deadline for each segment, ms", ylabel="chrF", xlim=(-1, DEADLINES[-1] * 1.2))
    axes.legend(loc="lower right")
    figure.savefig(path, metadata={"Date": None, "Creator": None})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("text", type=Path, help="a parallel text")
    parser.add_argument("--to", default="en", help="the language of its last column (default: en)")
    parser.add_argument("--sentences", type=int, default=150, help="how many to measure on (default: 150)")
    parser.add_argument("--only", choices=PARTS, action="append", help="run just this part")
    parser.add_argument("--plot", type=Path, metavar="FILE.svg", help="draw chrF against the deadline")
    options = parser.parse_args()
    if not options.text.is_file():
        parser.error(f"{options.text}: there is no such file")
    bench = Bench(options.text, options.sentences, options.to)
    parts = {"deadlines": lambda: bench.deadlines(options.plot), "words": bench.words, "graphs": bench.graphs}
    for name in options.only or PARTS:
        parts[name]()


if __name__ == "__main__":
    main()
