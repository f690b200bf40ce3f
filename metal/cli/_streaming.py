"""The options of `metal translate` for word graphs and deadlines."""

from __future__ import annotations

import argparse
import contextlib
import gc
import math
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from metal._engine import Engine
from metal._errors import MetalError
from metal.documents._files import about, read_bytes, read_stream, write_bytes
from metal.documents._guard import attempted
from metal.documents._jobs import Job, Outcome
from metal.documents._lines import answer
from metal.documents._segments import Segment, foreign_text, translate_segment

if TYPE_CHECKING:
    from metal.streaming._lattice import Lattice

_INTERRUPTED = b"metal: interrupted; the rest is translated word for word. Interrupt again to stop.\n"


def _amount(text: str) -> float:
    with contextlib.suppress(ValueError):
        if 0 <= float(text) < math.inf:
            return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a number from 0 up")


def add_streaming_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--lattice", action="store_true", help="the input is a recogniser's HTK lattice or scored n-best list")
    add("--lattice-weight", type=_amount, metavar="W", help="of its scores against the grammar's (default: 1)")
    add("--deadline", type=_amount, metavar="MS", help="answer each segment with the best found in so much time")
    add("--partial", action="store_true", help="build small phrases first, and join only the promising ones")


def is_paced(options: argparse.Namespace) -> bool:
    return bool(options.lattice or options.partial or options.deadline is not None)


def check_streaming_options(options: argparse.Namespace) -> None:
    if options.lattice and (options.format or options.lines):
        options.parser.error("--lattice reads word graphs, so it cannot go with --format or --lines")
    if options.lattice and any(map(os.path.isdir, options.inputs)):
        options.parser.error("--lattice reads files, not folders")
    if options.lattice_weight is not None and not options.lattice:
        options.parser.error("--lattice-weight needs --lattice")
    if options.nbest and is_paced(options):
        options.parser.error("--nbest cannot go with --lattice, --deadline or --partial")


@contextlib.contextmanager
def paced(engine: Engine, options: argparse.Namespace) -> Iterator[None]:
    """With a deadline or a lattice, the first interruption only hurries the work."""
    if not is_paced(options):
        yield
        return
    from metal.streaming._pace import Pace

    pace = Pace(None if options.deadline is None else options.deadline / 1000, options.partial)
    if options.lattice_weight is not None:
        pace.weight = options.lattice_weight
    for own in (engine, *engine.others.values()):
        own.pace = pace
        for target in options.to if pace.deadline is not None else ():
            own.program(target)
    if pace.deadline is not None:
        foreign_text(engine).prepare()
        gc.freeze()

    def hurry(*_: object) -> None:
        pace.interrupted = True
        signal.signal(signal.SIGINT, signal.default_int_handler)
        os.write(2, _INTERRUPTED)

    listens = (options.lattice or pace.deadline is not None) and threading.current_thread() is threading.main_thread()
    listens = listens and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if listens:
        signal.signal(signal.SIGINT, hurry)
    try:
        yield
    finally:
        if listens:
            signal.signal(signal.SIGINT, signal.default_int_handler)


def _heard(engine: Engine, lattice: Lattice, targets: Sequence[str]) -> list[Segment]:
    """After a fault in the rules, the recogniser's first choice is translated like any text."""
    from metal.streaming._ground import GroundMaker

    pace = engine.pace
    assert pace is not None
    results = attempted(lambda: pace.translate_lattice(engine, lattice, targets))
    if not isinstance(results, str):
        return [Segment(result.record(), result.glossary) for result in results]
    text = GroundMaker(engine, lattice, pace.weight).first_choice()
    segments = [segment for segment, _ in translate_segment(engine, text, targets)]
    if not any(segment.warnings for segment in segments):
        segments[0] = segments[0]._replace(warnings=[f'only the first choice, "{text}", is translated: {results}'])
    return segments


def run_lattices(engine: Engine, job: Job) -> Outcome:
    """One line for each word graph in the file."""
    from metal.streaming._reading import read_lattices

    outcome, lines = Outcome(), []
    try:
        with about(job.name):
            data = read_bytes(job.source) if job.source else read_stream(sys.stdin.buffer)
            lattices = read_lattices(data, job.encoding)
        for lattice in lattices:
            segments = _heard(engine, lattice, [*job.outputs])
            outcome.segments += segments
            lines.append(answer(segments, job.as_json))
        if path := next(iter(job.outputs.values())):
            write_bytes(path, b"".join(lines))
        else:
            outcome.printed = b"".join(lines)
    except MetalError as error:
        return Outcome(error=str(error))
    return outcome
