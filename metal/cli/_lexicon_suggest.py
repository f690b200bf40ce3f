"""`metal lexicon suggest`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from metal.cli._options import add_lingware_options
from metal.cli._terminology import add_terminology_options, load_engine

if TYPE_CHECKING:
    from metal.cli._options import Commands


def register(tools: Commands) -> None:
    parser = tools.add_parser("suggest", help="mine candidate entries from your parallel text")
    parser.add_argument("parallel", nargs="+", type=Path, metavar="PARALLEL", help="sentence pairs, as TSV or TMX")
    parser.add_argument("--min-count", type=int, default=2, metavar="N", help="pairs that must agree (default: 2)")
    add_terminology_options(parser, memory=False)
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from tqdm import tqdm

    from metal.terminology._mining import Miner, read_parallel
    from metal.terminology._proposals import as_lexicon

    if len(options.to) > 1:
        options.parser.error("name one target")
    if options.min_count < 1:
        options.parser.error("--min-count must be at least 1")
    engine, target = load_engine(options), options.to[0]
    pairs = [pair for path in options.parallel for pair in read_parallel(path, engine.lingware.grammar, target)]
    miner = Miner(engine, target)
    for pair in tqdm(dict.fromkeys(pairs), unit=" pairs", delay=1, leave=False, disable=None):
        miner.add(*pair)
    proposals = miner.proposals(options.min_count)
    print(as_lexicon(proposals, engine.lingware.grammar, target), end="")
    print(f"pairs: {len(pairs):,}; candidates: {len(proposals):,}", file=sys.stderr)
    return 0
