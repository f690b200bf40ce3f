"""`metal trace`."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from metal._engine import Engine
from metal.cli._options import add_lingware_options, load_lingware
from metal.transfer._trace import Tracer

if TYPE_CHECKING:
    from metal.cli._options import Commands


def register(commands: Commands) -> None:
    parser = commands.add_parser("trace", help="show each instruction that runs for a sentence")
    parser.add_argument("sentence")
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    engine = Engine(load_lingware(options))
    for target in options.to:
        tracer = Tracer()
        result = engine.translate(options.sentence, [target], tracer=tracer)[0]
        for event in tracer.events:
            indent = "  " * event.depth
            print(f"{indent}{event.kind} {event.text} [{event.place}]{'' if event.held else ': failed'}")
        print(result.translation)
    return 0
