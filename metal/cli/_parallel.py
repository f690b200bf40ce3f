"""The options of `metal translate` that spread the work."""

from __future__ import annotations

import argparse
import contextlib
import functools
import os
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from metal._engine import Engine
from metal.cli._options import positive
from metal.cli._terminology import warn
from metal.documents._jobs import Job, Outcome, run_job
from metal.terminology._dictionary import installed

if TYPE_CHECKING:
    from metal.parallel._workers import Pool, Workers


def _address(text: str) -> str:
    if not text.strip():
        raise argparse.ArgumentTypeError("expected the address of a Dask scheduler, such as tcp://HOST:8786")
    return text


def add_parallel_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_mutually_exclusive_group().add_argument
    add("--jobs", type=positive, default=1, metavar="N", help="use up to N processes; the output stays the same")
    add("--scheduler", type=_address, metavar="ADDRESS", help="send the work to this Dask cluster")


def is_parallel(options: argparse.Namespace) -> bool:
    return options.jobs > 1 or options.scheduler is not None


@contextlib.contextmanager
def hired(engine: Engine, options: argparse.Namespace) -> Iterator[Workers | None]:
    """None if this process is to work alone. More processes than cores would only cost memory."""
    if not is_parallel(options):
        yield None
        return
    from metal.parallel._recipe import Recipe
    from metal.parallel._workers import Workers

    recipe = Recipe(
        source=options.source,
        targets=options.to,
        subjects=options.subject,
        nbest=options.nbest,
        preferences=options.preferences,
        lingware=options.lingware,
        functions=options.functions,
        glossaries=options.glossary,
        memories=options.memory,
        dictionaries=[store.path for store in installed()],
    )
    pool: Pool
    if options.scheduler:
        from metal.parallel._cluster import Cluster

        pool = Cluster(options.scheduler, recipe)
    else:
        from metal.parallel._processes import Processes

        pool = Processes(min(options.jobs, max(os.cpu_count() or 1, 2)), engine, recipe)
    with contextlib.closing(pool):
        yield Workers(pool, engine, warn)


def file_runner(engine: Engine, workers: Workers | None, jobs: Sequence[Job]) -> Callable[..., Outcome]:
    """What runs each of the jobs in turn, given the job and whom to tell of its progress."""
    if workers is None:
        return functools.partial(run_job, engine)
    from metal.parallel._files import FileBatches

    return FileBatches(workers, jobs).run
