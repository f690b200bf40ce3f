"""`metal train`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from metal.cli._options import add_lingware_options, positive

if TYPE_CHECKING:
    from metal.cli._options import Commands


def register(commands: Commands) -> None:
    parser = commands.add_parser("train", help="learn preferences from judgements or from parallel text")
    add = parser.add_argument
    add("inputs", nargs="+", type=Path, metavar="FILE", help="what `metal judge` wrote, or tab-separated parallel text")
    add("-o", "--output", type=Path, required=True, metavar="OUT", help="the file of preferences to write")
    add("--learner", choices=("gradient", "discriminants"), default="gradient", help="default: gradient")
    add("--keep-analysis", action="store_true", help="learn only the target's choices, and not how to rank analyses")
    add("--no-validation", action="store_true", help="skip the five-fold cross-validation")
    add("--jobs", type=positive, default=1, metavar="N", help="the number of processes (default: 1)")
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from metal.cli._options import load_lingware
    from metal.documents._files import write_bytes
    from metal.preferences._learning import LEARNERS, cross_validation
    from metal.preferences._training import Setup, course_of, read_material, with_weights
    from metal.workbench._saving import check_replaceable

    if len(options.to) != 1:
        options.parser.error("train one target at a time")
    target, learner = options.to[0], LEARNERS[options.learner]
    check_replaceable(options.output, "metal-preferences")
    material = read_material(options.inputs, target)
    preferences = load_lingware(options).preferences
    setup = Setup(
        options.lingware, options.source, options.functions, options.preferences, target, not options.keep_analysis
    )
    course = course_of(material, setup, options.jobs)
    weights = course.learn(learner)
    write_bytes(options.output, with_weights(preferences, weights, setup).text().encode())
    print(f"{len(weights)} weights from {len(course.lessons)} of {len(material)} segments, written to {options.output}")
    if options.no_validation:
        return 0
    if (experiment := cross_validation(course, learner)) is None:
        print("too few segments for cross-validation", file=sys.stderr)
        return 0
    judges = {"by similarity to the reference" if isinstance(truth, str) else "by a person" for _, truth in material}
    print(f"five-fold cross-validation on {experiment.segments} segments, judged {' or '.join(sorted(judges))}")
    print("an acceptable candidate is picked from the top five:")
    for name in ("trained", "untrained", "random"):
        print(f"  {name:<10} {getattr(experiment, name):5.1f} %")
    return 0
