"""Scores translations of parallel text, and compares one run with another."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from sacrebleu.metrics.bleu import BLEU
from sacrebleu.metrics.chrf import CHRF
from tqdm import tqdm

from metal._engine import Engine
from metal._errors import MetalError
from metal.documents._decoding import decode
from metal.documents._files import about, read_bytes, write_bytes
from metal.workbench._examples import all_rules
from metal.workbench._show import counted, table
from metal.workbench._usage import Usage

MARK = '"format": "metal-eval"'
_VERSION = 1


class Pair(NamedTuple):
    group: str
    source: str
    reference: str


class Segment(NamedTuple):
    group: str
    source: str
    reference: str
    translation: str
    analysis: str


def _read(path: Path) -> str:
    with about(path):
        return decode(read_bytes(path))


def read_pairs(path: Path) -> list[Pair]:
    """Two columns are the source and its reference. With more, the first is a group, and any after the third unused."""
    lines = enumerate(_read(path).split("\n"), 1)
    rows = [(number, line.rstrip("\r").split("\t")) for number, line in lines if line.strip()]
    if not rows:
        raise MetalError(f"{path}: there is nothing to score")
    grouped = len(rows[0][1]) > 2
    pairs = []
    for number, cells in rows:
        cells = cells[:3] if grouped else ["", *cells]
        if len(cells) != 3 or not (cells[1].strip() and cells[2].strip()):
            expected = "a group, a source and a reference" if grouped else "a source and a reference"
            raise MetalError(f"{path}:{number}: expected {expected}, with tabs between them")
        pairs.append(Pair(*cells))
    return pairs


def translated(engine: Engine, pairs: Sequence[Pair], target: str) -> tuple[list[Segment], list[str]]:
    """The segments, and the names of the rules that never fired."""
    usage, segments = Usage(), []
    for pair in tqdm(pairs, unit=" segments", leave=False, disable=None):
        result = engine.translate(pair.source, [target], tracer=usage)[0]
        segments.append(Segment(*pair, result.translation, result.analysis))
        usage.used()
    return segments, [rule.name for rule, _ in all_rules(engine.lingware.grammar, [target]) if rule not in usage.used()]


def _figures(segments: Sequence[Segment]) -> tuple[float, float, float]:
    found, wanted = [s.translation for s in segments], [[s.reference for s in segments]]
    full = 100 * sum(segment.analysis == "full" for segment in segments) / len(segments)
    return CHRF().corpus_score(found, wanted).score, BLEU(force=True).corpus_score(found, wanted).score, full


def scores(segments: Sequence[Segment]) -> str:
    groups: dict[str, list[Segment]] = {}
    for segment in segments:
        groups.setdefault(segment.group, []).append(segment)
    parts = [*(groups.items() if len(groups) > 1 else ()), ("all", segments)]
    rows = [(name, len(part), *(f"{figure:.1f}" for figure in _figures(part))) for name, part in parts]
    return table(rows, ["group", "segments", "chrF", "BLEU", "full %"])


def save(path: Path, segments: Sequence[Segment], target: str) -> None:
    run = {"format": "metal-eval", "version": _VERSION, "target": target, "segments": [s._asdict() for s in segments]}
    write_bytes(path, json.dumps(run, ensure_ascii=False, indent=1).encode() + b"\n")


def read_run(path: Path, target: str) -> list[Segment]:
    try:
        run = json.loads(_read(path))
        if run["format"] == "metal-eval" and run["version"] != _VERSION:
            raise MetalError(f"{path}: this run has version {run['version']}, and this metal reads version {_VERSION}")
        if run["target"] != target:
            raise MetalError(f"{path}: this run is into {run['target']}, not into {target}")
        return [Segment(*(str(segment[name]) for name in Segment._fields)) for segment in run["segments"]]
    except (ValueError, LookupError, TypeError, RecursionError):
        raise MetalError(f"{path}: this is not a run saved by `metal eval --save`") from None


def comparison(segments: Sequence[Segment], earlier: Sequence[Segment], limit: int) -> Iterator[str]:
    """Segments are matched by their source, and both runs are scored against today's references."""
    by_source = {segment.source: segment for segment in earlier}
    pairs = [
        (by_source[new.source]._replace(reference=new.reference), new) for new in segments if new.source in by_source
    ]
    if not pairs:
        yield "The saved run has none of these segments."
        return
    then, now = _figures([old for old, _ in pairs]), _figures([new for _, new in pairs])
    shifts = (f"{name} {b - a:+.2f}" for name, a, b in zip(("chrF", "BLEU", "full %"), then, now, strict=True))
    yield f"Against the saved run, on {counted(len(pairs), 'segment')}: {', '.join(shifts)}"
    chrf = CHRF()

    def score(segment: Segment) -> float:
        return float(chrf.sentence_score(segment.translation, [segment.reference]).score)

    changed = [(score(new) - score(old), old, new) for old, new in pairs if old.translation != new.translation]
    changed.sort(key=lambda change: -abs(change[0]))
    kinds = {
        "worse": [change for change in changed if change[0] < 0],
        "better": [change for change in changed if change[0] > 0],
        "different, with the same chrF": [change for change in changed if change[0] == 0],
    }
    yield f"{len(kinds['better'])} better, {len(kinds['worse'])} worse, {len(pairs) - len(changed)} unchanged"
    for kind, changes in kinds.items():
        for gain, old, new in changes[:limit]:
            yield f"\n{kind} ({gain:+.1f}): {new.source}"
            yield f"  was        {old.translation}\n  now        {new.translation}\n  reference  {new.reference}"
