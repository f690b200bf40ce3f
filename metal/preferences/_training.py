"""Reads what there is to learn from, has it turned into lessons, and puts the new weights in their place."""

from __future__ import annotations

import contextlib
import functools
import signal
import sys
from collections.abc import Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from tqdm import tqdm

from metal._engine import Engine
from metal._errors import MetalError
from metal._functions import load_functions
from metal._lingware import Lingware
from metal.preferences import _judgements
from metal.preferences._file import Preferences, Weights
from metal.preferences._learning import Course
from metal.preferences._lessons import Feature, Lesson, Teacher
from metal.workbench._evaluation import read_pairs

_BATCH = 50

Item = tuple[str, str | Mapping[str, bool]]  # a source text, with its reference or its judged translations


@dataclass(frozen=True, eq=False)
class Setup:
    """What another process needs for making lessons."""

    folders: Sequence[Path]
    source: str
    functions: Sequence[Path]
    preferences: str | None
    target: str
    analysis: bool


def read_material(paths: Sequence[Path], target: str) -> list[Item]:
    material: list[Item] = []
    for path in paths:
        if _judgements.holds_judgements(path):
            judged = [(source, marks) for (source, code), marks in _judgements.read(path).items() if code == target]
            if not judged:
                raise MetalError(f"{path}: there are no judgements for the target {target}; see --to")
            material += judged
        else:
            material += [(pair.source, pair.reference) for pair in read_pairs(path)]
    return material


_teachers: dict[str, Teacher] = {}


def _lesson(setup: Setup, item: Item) -> Lesson:
    if repr(setup) not in _teachers:
        functions = load_functions(setup.functions)
        lingware = Lingware(setup.folders, setup.source, functions=functions, preferences=setup.preferences)
        lingware.preferences = with_weights(lingware.preferences, {}, setup)
        _teachers[repr(setup)] = Teacher(Engine(lingware), setup.target, setup.analysis)
    teacher, (source, truth) = _teachers[repr(setup)], item
    return teacher.from_reference(source, truth) if isinstance(truth, str) else teacher.from_judgements(source, truth)


def course_of(material: Sequence[Item], setup: Setup, jobs: int) -> Course:
    work = functools.partial(_lesson, setup)
    with contextlib.ExitStack() as stack:
        stack.callback(_teachers.clear)
        if jobs > 1:
            pool = ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
            stack.callback(pool.shutdown, cancel_futures=True)
        lessons = pool.map(work, material, chunksize=_BATCH) if jobs > 1 else map(work, material)
        course = Course(tqdm(lessons, total=len(material), leave=False, delay=1, disable=not sys.stderr.isatty()))
    if not course.lessons:
        raise MetalError("there is nothing to learn: no segment has both a better and a worse translation")
    return course


def with_weights(preferences: Preferences, learnt: Mapping[Feature, float], setup: Setup) -> Preferences:
    """The sections that were trained are replaced, and the others stay."""
    analysis: Weights = {}
    target: Weights = {}
    for (in_analysis, option, cue), weight in learnt.items():
        (analysis if in_analysis else target).setdefault(option, {})[cue] = weight
    return Preferences(
        analysis if setup.analysis else preferences.analysis, preferences.targets | {setup.target: target}
    )
