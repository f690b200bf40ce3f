"""`metal repl`."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from metal.cli._options import add_lingware_options, load_lingware

if TYPE_CHECKING:
    from metal.cli._options import Commands


def register(commands: Commands) -> None:
    parser = commands.add_parser("repl", help="translate, inspect and edit interactively, or from a pipe")
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from metal.workbench._repl import loop
    from metal.workbench._session import Session

    loop(Session(load_lingware(options), options.lingware, options.to))
    return 0
