"""The `metal` command. Exit status: 0 done, 1 failed, 2 wrong usage."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence

from metal._errors import MetalError
from metal.cli import _check, _eval, _judge, _lexicon, _repl, _trace, _train, _translate

_COMMANDS = (_translate, _repl, _trace, _check, _eval, _lexicon, _judge, _train)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="metal", description="Translate German technical documents by rule.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in _COMMANDS:
        command.register(commands)
    options = parser.parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="")
    try:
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
    return status
