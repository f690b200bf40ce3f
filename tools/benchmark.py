"""Measures `metal translate` beside Apertium, and its start-up, memory, use of cores and growth with the input.

    apt install apertium apertium-eng-spa
    python tools/benchmark.py manuals.de-en.tsv.gz manuals.de-es.tsv.gz

A parallel text has one pair a line, with tabs between the columns; the last two are German and its translation.
Both programs get the same pairs, each its own source side, and no sentence twice. Start-up counts for both.
Words are what spaces separate. Run it on an idle machine: the figures in wall time mean nothing on a busy one.
"""

from __future__ import annotations

import argparse
import gzip
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from tabulate import tabulate

PEER_MODES = {"en": "eng-spa", "es": "spa-eng"}  # by the language of a parallel text's last column
PARTS = ("speed", "start", "jobs", "growth")
SENTENCE = "Wählen Sie die Datei aus, die Sie öffnen möchten, und klicken Sie auf die Schaltfläche."

Pair = tuple[str, str]
Row = tuple[str, str]


class Cost(NamedTuple):
    cpu: float  # seconds, with those of all child processes
    wall: float
    megabytes: float  # at the peak of the largest process
    output: bytes


def read_pairs(path: Path, count: int) -> list[Pair]:
    """Pairs from all over the text, of which no two share a side."""
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as lines:
        rows = [line.rstrip("\n").split("\t")[-2:] for line in lines if "\t" in line]
    by_source = dict(rows)
    pairs = [(source, other) for other, source in {other: source for source, other in by_source.items()}.items()]
    if len(pairs) < count:
        sys.exit(f"{path}: there are only {len(pairs)} distinct pairs; lower --sentences")
    return [pairs[index * len(pairs) // count] for index in range(count)]


def words(sentences: Sequence[str]) -> int:
    return sum(len(sentence.split()) for sentence in sentences)


def _median(costs: Sequence[Cost]) -> Cost:
    cpu, wall, megabytes, output = zip(*costs, strict=True)
    return Cost(statistics.median(cpu), statistics.median(wall), max(megabytes), output[0])


class Bench:
    """Runs commands with a cache and data folder of their own, so that nothing of the user's has a part."""

    def __init__(self, folder: Path, repeats: int) -> None:
        self._folder = folder
        self._repeats = repeats
        self._environment = os.environ | {
            "XDG_CACHE_HOME": str(folder / "cache"),
            "XDG_DATA_HOME": str(folder / "data"),
            "PYTHONPYCACHEPREFIX": str(folder / "bytecode"),  # as pip leaves it after an install
            "PYTHONDONTWRITEBYTECODE": "",
        }

    def once(self, command: Sequence[str], lines: Sequence[str]) -> Cost:
        source, result = self._folder / "input", self._folder / "output"
        source.write_text("".join(f"{line}\n" for line in lines), "utf-8")
        with source.open("rb") as stdin, result.open("wb") as stdout:
            began = time.perf_counter()
            process = subprocess.Popen(command, stdin=stdin, stdout=stdout, env=self._environment)
            _, status, usage = os.wait4(process.pid, 0)
            wall = time.perf_counter() - began
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            sys.exit(f"{' '.join(command)}: failed with status {process.returncode}")
        peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
        return Cost(usage.ru_utime + usage.ru_stime, wall, peak, result.read_bytes())

    def median(self, command: Sequence[str], lines: Sequence[str], repeats: int = 0) -> Cost:
        return _median([self.once(command, lines) for _ in range(repeats or self._repeats)])

    def in_turn(self, *runs: tuple[Sequence[str], Sequence[str]]) -> list[Cost]:
        """The commands take turns, so that a machine whose speed drifts favours none."""
        rounds = [[self.once(*run) for run in runs] for _ in range(self._repeats)]
        return [_median(costs) for costs in zip(*rounds, strict=True)]

    def clear_cache(self) -> None:
        shutil.rmtree(self._folder / "cache", ignore_errors=True)


def metal(target: str, *options: str) -> list[str]:
    return [sys.executable, "-m", "metal", "translate", "--quiet", "--to", target, *options]


def speed(bench: Bench, target: str, pairs: Sequence[Pair]) -> Iterator[Row]:
    german, other = zip(*pairs, strict=True)
    ours, theirs = bench.in_turn((metal(target, "--lines"), german), (["apertium", "-u", PEER_MODES[target]], other))
    own_rate, peer_rate = words(german) / ours.cpu, words(other) / theirs.cpu
    yield f"metal, {words(german):,} words", f"{own_rate:,.0f} words per CPU second"
    yield f"apertium {PEER_MODES[target]}, {words(other):,} words", f"{peer_rate:,.0f} words per CPU second"
    yield "ratio", f"{own_rate / peer_rate:.2f}"
    yield "peak memory", f"{ours.megabytes:.0f} MB"


def start(bench: Bench, target: str, pairs: Sequence[Pair]) -> Iterator[Row]:
    bench.clear_cache()
    for name, repeats in (("first run", 1), ("one sentence, warm cache", 7)):
        cost = bench.median(metal(target), [SENTENCE], repeats)
        yield name, f"{cost.wall:.2f} s ({cost.cpu:.2f} s of CPU), {cost.megabytes:.0f} MB"


def jobs(bench: Bench, target: str, pairs: Sequence[Pair]) -> Iterator[Row]:
    german = [source for source, _ in pairs]
    for name, options, lines in (("lines", ["--lines"], german), ("one document", [], [f"{s}\n" for s in german])):
        one, two = bench.in_turn(*((metal(target, *options, "--jobs", count), lines) for count in "12"))
        same = "the same bytes" if one.output == two.output else "DIFFERENT BYTES"
        yield f"--jobs 2, {name}", f"{one.wall / two.wall:.2f} times as fast, {same}"


def growth(bench: Bench, target: str, pairs: Sequence[Pair]) -> Iterator[Row]:
    german = [source for source, _ in pairs]
    small, large = bench.in_turn(*((metal(target, "--lines"), lines) for lines in (german[::10], german)))
    yield (
        f"{words(german) / words(german[::10]):.1f} times the text",
        f"{large.cpu / small.cpu:.1f} times the CPU time, {small.megabytes:.0f} MB to {large.megabytes:.0f} MB",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("english", type=Path, metavar="DE-EN.tsv[.gz]")
    parser.add_argument("spanish", type=Path, metavar="DE-ES.tsv[.gz]", nargs="?")
    parser.add_argument("--sentences", type=int, default=5000, metavar="N", help="from each text (default: 5000)")
    parser.add_argument("--repeats", type=int, default=1, metavar="N", help="report the median of N runs")
    parser.add_argument("--only", action="append", choices=PARTS, help="measure just this; may be repeated")
    options = parser.parse_args()
    if min(options.sentences, options.repeats) < 1:
        parser.error("--sentences and --repeats need a number from 1 up")
    parts = [part for part in (speed, start, jobs, growth) if part.__name__ in (options.only or PARTS)]
    if speed in parts and not shutil.which("apertium"):
        sys.exit("apertium is not installed; on Debian: apt install apertium apertium-eng-spa")
    paths = {target: path for target, path in (("en", options.english), ("es", options.spanish)) if path}
    try:
        texts = {target: read_pairs(path, options.sentences) for target, path in paths.items()}
    except (OSError, EOFError, UnicodeDecodeError) as error:
        sys.exit(f"cannot read a parallel text: {error}")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.repeats)
        for target, pairs in texts.items():
            bench.once(metal(target), [SENTENCE])
            rows = [row for part in parts for row in part(bench, target, pairs)]
            print(tabulate(rows, [f"de-{target}, {len(pairs):,} sentences", ""], "github"), end="\n\n", flush=True)


if __name__ == "__main__":
    main()
