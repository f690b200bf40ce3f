"""`metal check`."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from metal._engine import Engine
from metal._errors import Fault, LingwareError
from metal._functions import load_functions
from metal._lingware import Lingware
from metal.cli._options import add_lingware_options
from metal.notation import _files

if TYPE_CHECKING:
    from metal.cli._options import Commands


def register(commands: Commands) -> None:
    parser = commands.add_parser("check", help="lint the lingware and run the examples of its rules")
    add_lingware_options(parser, every_target=True)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from metal.workbench._examples import Examples
    from metal.workbench._lint import Lint
    from metal.workbench._show import counted

    known = _files.find(options.lingware, options.source)[1]
    targets = options.to or known
    for code in set(targets) - set(known):
        options.parser.error(f"cannot translate into {code!r}; the targets are: {', '.join(known)}")
    try:
        lingware = Lingware(
            options.lingware,
            options.source,
            targets,
            functions=load_functions(options.functions),
            preferences=options.preferences or "none",
        )
    except LingwareError as error:
        print(f"{error}\n{counted(len(error.faults), 'error')}; the examples run once the lingware loads")
        return 1
    lint, examples = Lint(lingware, targets), Examples(Engine(lingware), targets)
    errors = LingwareError([*lint.errors, *examples.faults()]).faults
    warnings = LingwareError(lint.warnings).faults
    for fault in (*(Fault(warning.place, f"warning: {warning.message}") for warning in warnings), *errors):
        print(fault)
    for code, count in lint.untranslated.items():
        print(f"warning: {counted(count, 'word')} with no transfer into {code}")
    counts = {"example": examples.count, "error": len(errors), "warning": len(warnings) + len(lint.untranslated)}
    print(", ".join(counted(count, noun) for noun, count in counts.items()))
    return 1 if errors else 0
