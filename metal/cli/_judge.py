"""`metal judge`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from metal.cli._options import add_lingware_options, load_lingware

if TYPE_CHECKING:
    from metal.cli._options import Commands

_SHOWN = 5
_KEYS = "y acceptable, n not acceptable, s skip the segment, q quit"


def register(commands: Commands) -> None:
    parser = commands.add_parser("judge", help="mark the best translations of each line as acceptable or not")
    parser.add_argument("file", type=Path, metavar="FILE", help="source text, one segment per line")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="default: FILE with .judgements added")
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def _key() -> str:
    """One of the keys. The end of the input, or Ctrl-D, quits."""
    while True:
        key = _pressed() if sys.stdin.isatty() else sys.stdin.read(1)
        if key in ("", "\x03", "\x04"):
            return "q"
        if key.lower() in "ynsq":
            return key.lower()


def _pressed() -> str:
    from prompt_toolkit import PromptSession
    from prompt_toolkit.key_binding import KeyBindings

    keys = KeyBindings()
    for name in ("<any>", "c-c", "c-d"):
        keys.add(name, eager=True)(lambda event: event.app.exit(result=event.data[:1] or " "))
    return PromptSession[str](key_bindings=keys, erase_when_done=True).prompt("    y/n? ")


def run(options: argparse.Namespace) -> int:
    from metal._engine import Engine
    from metal.documents._decoding import decode
    from metal.documents._files import about, read_bytes
    from metal.preferences import _judgements
    from metal.preferences._candidates import Candidates

    with about(options.file):
        lines = [line.strip() for line in decode(read_bytes(options.file)).splitlines() if line.strip()]
    output = options.output or Path(f"{options.file}.judgements")
    done = _judgements.read(output) if output.is_file() and output.stat().st_size else {}
    engine, count = Engine(load_lingware(options)), 0
    print(_KEYS, file=sys.stderr)
    for source, target in [(source, target) for source in dict.fromkeys(lines) for target in options.to]:
        best = [c.translation for c in Candidates(engine, source, engine.analyse(source), target).best(_SHOWN)]
        waiting = [text for text in best if text not in done.get((source, target), ())] if len(best) > 1 else []
        if waiting:
            print(f"\n{source}", *(f"  {number}. {text}" for number, text in enumerate(best, 1)), sep="\n")
        key = ""
        for text in waiting:
            print(f"{best.index(text) + 1}? {text}", flush=True)
            if (key := _key()) in "sq":
                break
            _judgements.append(output, source, target, text, key == "y")
            count += 1
        if key == "q":
            break
    print(f"{count} judgements added to {output}", file=sys.stderr)
    return 0
