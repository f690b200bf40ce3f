"""Reads a file of word graphs: HTK lattices or scored n-best lists, gzipped or not."""

from __future__ import annotations

import gzip
import io
import math
import zlib
from collections.abc import Iterator, Sequence
from typing import BinaryIO, cast

from metal.documents._decoding import decode
from metal.documents._files import BadInput, read_stream
from metal.streaming._htk import LineError, finite, is_field, read_htk
from metal.streaming._lattice import Lattice, Link

_GZIP = b"\x1f\x8b"


def read_lattices(data: bytes, encoding: str | None = None) -> list[Lattice]:
    if data.startswith(_GZIP):
        try:
            data = read_stream(cast(BinaryIO, gzip.GzipFile(fileobj=io.BytesIO(data))))
        except (OSError, EOFError, zlib.error):
            raise BadInput("the gzip data is damaged or cut short") from None
    text = decode(data, encoding)
    lines = [(n, line.strip()) for n, line in enumerate(text.split("\n"), 1) if not line.lstrip().startswith("#")]
    filled = [(number, line) for number, line in lines if line]
    if not filled:
        raise BadInput("there is no word graph in it")
    return list(read_htk(filled) if is_field(filled[0][1]) else _read_lists(lines))


def _read_lists(lines: Sequence[tuple[int, str]]) -> Iterator[Lattice]:
    """A blank line ends a list, and so does a change of name."""
    hypotheses: list[tuple[float, str]] = []
    current = ""
    for number, line in [*lines, (0, "")]:
        name, score, words = _hypothesis(number, line) if line else ("", 0.0, "")
        if hypotheses and (not line or name != current):
            yield _lattice(hypotheses, current)
            hypotheses = []
        if line:
            current = name
            hypotheses.append((score, words))


def _hypothesis(number: int, line: str) -> tuple[str, float, str]:
    """`SCORE WORDS`, `WORDS<tab>SCORE` or `NAME ||| WORDS ||| ... ||| SCORE`."""
    parts = [part.strip() for part in line.split("|||")]
    first, *rest = line.split(None, 1)
    words, tab, last = line.rpartition("\t")
    layouts = [(parts[0], parts[-1], parts[1])] if len(parts) > 2 else [("", first, "".join(rest))]
    if tab and len(parts) == 1:
        layouts.insert(finite(words) is not None or "\t" in words, ("", last, words))
    for name, written, hypothesis in layouts:
        if (score := finite(written)) is not None:
            return name, score, hypothesis
    raise LineError(number, "expected a score and the words of a hypothesis, or the fields of an HTK lattice")


def _lattice(hypotheses: Sequence[tuple[float, str]], name: str) -> Lattice:
    """Scores that all lie between 0 and 1 are probabilities."""
    scores = [score for score, _ in hypotheses]
    if all(0 <= score <= 1 for score in scores) and any(0 < score < 1 for score in scores):
        scores = [math.log(max(score, 1e-300)) for score in scores]
    rows = [words.split() or [""] for _, words in hypotheses]
    end = len(rows) * max(map(len, rows)) + 1
    links = []
    for row, (score, words) in enumerate(zip(scores, rows, strict=True)):
        vertices = [0, *(1 + row + len(rows) * index for index in range(len(words) - 1)), end]
        links += [Link(vertices[i], vertices[i + 1], word, 0.0 if i else score) for i, word in enumerate(words)]
    return Lattice(links, 0, end, name)
