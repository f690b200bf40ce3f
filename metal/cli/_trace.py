"""`metal trace`."""

from __future__ import annotations

import argparse
import json
from pathlib import Path
from typing import TYPE_CHECKING

from metal._errors import MetalError
from metal.cli._options import add_lingware_options
from metal.cli._terminology import add_terminology_options, load_engine

if TYPE_CHECKING:
    from metal.cli._options import Commands


def register(commands: Commands) -> None:
    parser = commands.add_parser("trace", help="show each instruction that runs for a sentence")
    parser.add_argument("sentence")
    parser.add_argument("--json", action="store_true", help="one JSON object per event")
    parser.add_argument("--html", type=Path, metavar="FILE", help="write a page that draws the tree at each step")
    parser.add_argument("--rule", action="append", default=[], metavar="NAME", help="only the steps of this rule")
    parser.add_argument(
        "--instruction", action="append", default=[], type=str.upper, metavar="NAME", help="only this instruction"
    )
    parser.add_argument("--changes", action="store_true", help="only the steps that change something")
    add_terminology_options(parser, memory=False)
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from metal.documents._files import write_bytes
    from metal.workbench import _saving, _trace_html, _trace_json, _trace_text
    from metal.workbench._recording import Filter, Recording

    if not options.sentence.strip():
        options.parser.error("the sentence is empty")
    if options.html:
        _saving.check_replaceable(options.html, _trace_html.MARK)
    engine = load_engine(options)
    wanted = Filter(options.rule, options.instruction, options.changes)
    try:
        wanted.check(engine)
    except MetalError as error:
        options.parser.error(str(error))
    recordings = [Recording(engine, options.sentence, target) for target in options.to]
    if options.html:
        page = _trace_html.page(recordings, wanted, engine.lingware.grammar.conventions.role)
        write_bytes(options.html, page.encode())
    for recording in recordings:
        if options.json:
            for record in _trace_json.records(recording, wanted):
                print(json.dumps(record, ensure_ascii=False))
        else:
            print(recording.result.translation if options.html else "\n".join(_trace_text.lines(recording, wanted)))
    return 0
