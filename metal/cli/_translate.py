"""`metal translate`."""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from metal._errors import MetalError
from metal.cli._options import add_lingware_options, positive
from metal.cli._parallel import add_parallel_options, file_runner, hired, is_parallel
from metal.cli._review import Review
from metal.cli._streaming import add_streaming_options, check_streaming_options, is_paced, paced, run_lattices
from metal.cli._terminology import add_terminology_options, load_engine
from metal.documents._batch import check_outputs, plan
from metal.documents._decoding import codec_name
from metal.documents._formats import FORMATS, format_named
from metal.documents._jobs import Job
from metal.documents._lines import run_lines

if TYPE_CHECKING:
    from metal.cli._options import Commands


def _format(name: str) -> str:
    if found := format_named(name):
        return found
    raise argparse.ArgumentTypeError(f"there is no format {name!r}; the formats are: {', '.join(FORMATS)}")


def _encoding(name: str) -> str:
    try:
        return codec_name(name)
    except MetalError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def add_input_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--format", type=_format, metavar="|".join(FORMATS), help="default: by the extension, else text")
    add("--encoding", type=_encoding, metavar="NAME", help="of the input (default: detected); the output is UTF-8")


def register(commands: Commands) -> None:
    parser = commands.add_parser("translate", help="translate files, folders or standard input")
    add = parser.add_argument
    add("inputs", nargs="*", metavar="FILE|DIR", help="what to translate (default: standard input)")
    add("-o", "--output", metavar="OUT", help="the file or folder to write (default: standard output)")
    add_input_options(parser)
    add("--lines", action="store_true", help="one segment per line in, exactly one line out")
    add("--json", action="store_true", help="one JSON object per segment and target")
    add("--report", type=Path, metavar="FILE.html", help="also write source beside translation, for review")
    add("--nbest", type=positive, default=0, metavar="N", help="add the N best translations; implies --json")
    add("-q", "--quiet", action="store_true", help="show no progress bar and no summary")
    add_streaming_options(parser)
    add_parallel_options(parser)
    add_terminology_options(parser)
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def _jobs(options: argparse.Namespace) -> list[Job]:
    if options.lines and options.format not in (None, "text"):
        options.parser.error("--lines reads plain text, so it cannot go with --format")
    check_streaming_options(options)
    if is_parallel(options) and is_paced(options):
        options.parser.error("--jobs and --scheduler cannot go with --lattice, --deadline or --partial")
    options.json = options.json or bool(options.nbest)
    if options.output == "":
        options.parser.error("-o needs a name")
    to_folders = options.output is not None or options.json or options.lines or options.report
    if not to_folders and any(map(os.path.isdir, options.inputs)):
        options.parser.error("a folder is translated into another one: name that with -o")
    as_lines = options.lines or options.lattice
    jobs = plan(options.inputs, options.output, options.to, options.format, options.encoding, options.json, as_lines)
    if not jobs:
        raise MetalError(f"{', '.join(options.inputs)}: there is no file to translate")
    printed = [job for job in jobs if job.format == "docx" and None in job.outputs.values() and not options.json]
    if printed and not options.lines and (sys.stdout.isatty() or len(jobs) * len(options.to) > 1):
        options.parser.error(f"{printed[0].name}: a DOCX cannot be printed; name the output with -o")
    check_outputs(jobs, [*options.glossary, *options.memory], [options.report] if options.report else [])
    return jobs


def run(options: argparse.Namespace) -> int:
    jobs = _jobs(options)
    engine = load_engine(options, nbest=options.nbest)
    with (
        paced(engine, options),
        hired(engine, options) as workers,
        Review(jobs, options.report, options.source, options.quiet) as review,
    ):
        run_file = file_runner(engine, workers, jobs)
        for job in jobs:
            review.begin(job)
            if options.lattice:
                review.end(run_lattices(engine, job))
            elif options.lines:
                review.end(run_lines(engine, job, review.add, review.progress, workers))
            else:
                review.end(run_file(job, review.progress))
    return 1 if review.errors else 0
