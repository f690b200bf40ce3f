"""The options that bring in the user's terminology."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from metal._engine import Engine
from metal._lingware import Lingware
from metal.cli._options import load_lingware
from metal.cli._process import keep_loaded
from metal.terminology._setup import equipped_engine, subject_fault


def add_terminology_options(parser: argparse.ArgumentParser, memory: bool = True) -> None:
    def add(flag: str, kind: type, name: str, text: str) -> None:
        parser.add_argument(flag, action="append", type=kind, default=[], metavar=name, help=text)

    add("--glossary", Path, "FILE", "terms that always win: CSV, TSV, XLSX or TBX")
    add("--subject", str, "NAME", "prefer the senses of a subject field, such as electrical")
    if memory:
        add("--memory", Path, "FILE.tmx", "take exact matches from a translation memory")
    else:
        parser.set_defaults(memory=[])


def warn(message: str) -> None:
    print(f"metal: warning: {message}", file=sys.stderr)


def load_engine(options: argparse.Namespace, nbest: int = 0) -> Engine:
    """With the glossaries, memories and imported dictionaries. An unknown subject is wrong usage."""

    def load() -> Lingware:
        lingware = load_lingware(options, options.subject)
        if fault := subject_fault(lingware, options.subject):
            options.parser.error(fault)
        keep_loaded()
        return lingware

    return equipped_engine(load, options.to, options.glossary, options.memory, warn, nbest)
