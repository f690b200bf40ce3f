"""`metal lexicon unknown`."""

from __future__ import annotations

import argparse
import sys
from typing import TYPE_CHECKING

from metal.cli._options import add_lingware_options
from metal.cli._terminology import add_terminology_options, load_engine
from metal.cli._translate import add_input_options

if TYPE_CHECKING:
    from metal.cli._options import Commands


def register(tools: Commands) -> None:
    parser = tools.add_parser("unknown", help="list a text's unknown words by frequency, each with a guessed entry")
    parser.add_argument("inputs", nargs="*", metavar="FILE|DIR", help="the texts (default: standard input)")
    add_input_options(parser)
    add_terminology_options(parser, memory=False)
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from tqdm import tqdm

    from metal._errors import MetalError
    from metal.documents._batch import plan
    from metal.documents._files import about, read_bytes, read_stream
    from metal.documents._jobs import translate_document
    from metal.terminology._proposals import as_lexicon
    from metal.terminology._unknown import UnknownWords

    if len(options.to) > 1:
        options.parser.error("name one target")
    engine = load_engine(options)
    unknown, failed = UnknownWords(engine, options.to[0]), False
    jobs = plan(options.inputs, None, options.to, options.format, options.encoding)
    if not jobs:
        raise MetalError(f"{', '.join(options.inputs)}: there is no file to read")
    with tqdm(total=len(jobs), bar_format="{l_bar}{bar}| {remaining}", delay=1, leave=False, disable=None) as bar:
        for job in jobs:
            try:
                with about(job.name):
                    data = read_bytes(job.source) if job.source else read_stream(sys.stdin.buffer)
                    step = None if bar.disable else lambda share: bar.update(min(share, len(jobs) - bar.n))
                    _, segments = translate_document(engine, data, job.format or "text", options.to, job.encoding, step)
            except MetalError as error:
                bar.write(f"metal: {error}", file=sys.stderr)
                failed = True
                continue
            for segment in segments:
                unknown.add(segment.record["source"], segment.record["unknown"])
    proposals = unknown.proposals()
    print(as_lexicon(proposals, engine.lingware.grammar, options.to[0]), end="")
    print(f"{len(proposals):,} unknown word{'s' * (len(proposals) != 1)}", file=sys.stderr)
    return int(failed)
