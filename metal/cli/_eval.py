"""`metal eval`."""

from __future__ import annotations

import argparse
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING

from metal._engine import Engine
from metal._errors import MetalError
from metal.cli._options import add_lingware_options, load_lingware

if TYPE_CHECKING:
    from metal.cli._options import Commands


def register(commands: Commands) -> None:
    parser = commands.add_parser("eval", help="score translations of parallel text, and compare runs")
    parser.add_argument("file", type=Path, metavar="FILE.tsv", help="[group,] source and reference, with tabs between")
    parser.add_argument("--save", type=Path, metavar="RUN.json", help="keep this run")
    parser.add_argument("--against", type=Path, metavar="RUN.json", help="show what changed since a saved run")
    parser.add_argument("--show", type=int, default=10, metavar="N", help="changes of each kind to show (default: 10)")
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    if len(options.to) != 1:
        options.parser.error("the references are in one language, so --to takes one target")
    if options.show < 0:
        options.parser.error("--show cannot be negative")
    try:
        from metal.workbench import _evaluation, _saving
    except ModuleNotFoundError as error:
        raise MetalError(f"eval needs {error.name}; install it with: pip install sacrebleu") from None

    target = options.to[0]
    pairs = _evaluation.read_pairs(options.file)
    earlier = _evaluation.read_run(options.against, target) if options.against else None
    if options.save:
        _saving.check_replaceable(options.save, _evaluation.MARK)
    segments, idle = _evaluation.translated(Engine(load_lingware(options)), pairs, target)
    if options.save:
        _evaluation.save(options.save, segments, target)
    print(_evaluation.scores(segments))
    if earlier is not None:
        print("", *_evaluation.comparison(segments, earlier, options.show), sep="\n")
    print(f"\nRules that never fired: {len(idle)}")
    if idle:
        print(textwrap.fill(" ".join(idle), 110, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False))
    return 0
