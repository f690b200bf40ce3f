"""The `metal` command. Exit status: 0 done, 1 failed, 2 wrong usage."""

from __future__ import annotations

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence

from metal._errors import MetalError
from metal.cli._process import keep_loaded, take_over

_COMMANDS = (
    "translate",
    "repl",
    "trace",
    "check",
    "eval",
    "lexicon",
    "judge",
    "train",
)  # each has a module of its name


class _ShowVersion(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        from metal.analysis._core import COMPILED

        print(f"metal {version('metal-mt')}, with the {'compiled parser' if COMPILED else 'parser in Python'}")
        parser.exit()


def _options(arguments: Sequence[str]) -> argparse.Namespace:
    """Only the command that is asked for is imported."""
    parser = argparse.ArgumentParser(prog="metal", description="Translate German technical documents by rule.")
    parser.add_argument("--version", action=_ShowVersion, nargs=0, help="show the version, and the parser in use")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name in [name for name in _COMMANDS if name in arguments[:1]] or _COMMANDS:
        importlib.import_module(f"metal.cli._{name}").register(commands)
    return parser.parse_args(arguments)


def main(arguments: Sequence[str] | None = None) -> int:
    """Without `arguments`, the process is the command's own."""
    try:
        if arguments is None:
            take_over()
        options = _options(sys.argv[1:] if arguments is None else arguments)
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="")
        status: int = options.run(options)
        sys.stdout.flush()
    except MetalError as error:
        print(f"metal: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        return 130
    keep_loaded()  # which spares the collection at exit
    return status
