"""`metal translate`."""

from __future__ import annotations

import argparse
import json
import sys
from typing import TYPE_CHECKING

from metal._engine import Engine
from metal.cli._options import add_lingware_options, load_lingware

if TYPE_CHECKING:
    from metal.cli._options import Commands


def register(commands: Commands) -> None:
    parser = commands.add_parser("translate", help="translate files or standard input")
    parser.add_argument("--lines", action="store_true", help="one segment per line in, exactly one line out")
    parser.add_argument("--json", action="store_true", help="one JSON object per segment and target")
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    engine = Engine(load_lingware(options))
    for line in sys.stdin:
        for result in engine.translate(line.rstrip("\r\n"), options.to):
            print(json.dumps(result.record(), ensure_ascii=False) if options.json else result.translation)
    return 0
