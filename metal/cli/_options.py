"""The options that several commands share."""

from __future__ import annotations

import argparse
import contextlib
import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from metal._functions import load_functions
from metal._lingware import Lingware

if TYPE_CHECKING:
    Commands = argparse._SubParsersAction[argparse.ArgumentParser]


def _codes(text: str) -> list[str]:
    return list(dict.fromkeys(code.strip() for code in text.split(",")))


def positive(text: str) -> int:
    if not text.isascii() or not text.isdigit() or not int(text):
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 up, found {text!r}")
    return int(text)


def add_lingware_options(parser: argparse.ArgumentParser, every_target: bool = False) -> None:
    default, shown = ([], "all") if every_target else (["en"], "en")
    parser.add_argument(
        "--to", type=_codes, default=default, metavar="en|es|en,es", help=f"the targets (default: {shown})"
    )
    parser.add_argument("--from", dest="source", default="de", metavar="CODE", help="the source language (default: de)")
    parser.add_argument(
        "--lingware",
        action="append",
        type=Path,
        default=[],
        metavar="DIR",
        help="load your own files over the bundled ones",
    )
    parser.add_argument(
        "--functions",
        action="append",
        type=Path,
        default=[],
        metavar="FILE.py",
        help="run this Python file, and let rules and entries call its functions",
    )
    parser.add_argument(
        "--preferences", metavar="FILE|none", help="learnt weights in place of the shipped ones, or none"
    )
    parser.set_defaults(parser=parser)


@contextlib.contextmanager
def _compiling_note(quiet: bool) -> Iterator[Callable[[str], None]]:
    """On a terminal, one line that names the file being compiled and is gone afterwards."""
    shown = ""

    def show(line: str) -> None:
        nonlocal shown
        if (line or shown) and not quiet and sys.stderr.isatty():
            print(f"\r{line:{len(shown)}}", end="" if line else "\r", file=sys.stderr, flush=True)
            shown = line

    try:
        yield lambda name: show(f"metal: compiling the lingware, once: {name[-40:]}")
    finally:
        show("")


def load_lingware(options: argparse.Namespace, subjects: Sequence[str] = ()) -> Lingware:
    """An unknown target is wrong usage."""
    with _compiling_note(getattr(options, "quiet", False)) as note:
        lingware = Lingware(
            options.lingware,
            options.source,
            subjects=subjects,
            functions=load_functions(options.functions),
            preferences=options.preferences,
            compiling=note,
        )
        for code in options.to:
            if code not in lingware.target_codes:
                options.parser.error(
                    f"cannot translate into {code!r}; the targets are: {', '.join(lingware.target_codes)}"
                )
            lingware.target(code)
    return lingware
