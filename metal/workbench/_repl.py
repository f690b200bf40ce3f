"""The loop of `metal repl`. No mistake ends it."""

from __future__ import annotations

import io
import sys
from collections.abc import Iterable

from metal._errors import MetalError
from metal.workbench._commands import Commands, note
from metal.workbench._session import Session


def loop(session: Session) -> None:
    commands = Commands(session)
    lines: Iterable[str] = sys.stdin
    if sys.stdin.isatty() and sys.stdout.isatty():
        from metal.workbench._terminal import prompted

        lines = prompted(session)
    elif isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(encoding="utf-8-sig", errors="replace")
    for line in lines:
        if line.strip():
            _answer(commands, line.strip())
        if commands.finished:
            return


def _answer(commands: Commands, line: str) -> None:
    try:
        if line != ":reload" and commands.session.changed():
            commands.reload("")
        for text in commands.run(line):
            print(text)
        sys.stdout.flush()
    except MetalError as error:
        note(f"error: {error}")
    except KeyboardInterrupt:
        if not sys.stdin.isatty():
            raise
        note("interrupted")
    except BrokenPipeError:
        raise
    except Exception as error:
        note(f"error: this is a fault in metal itself: {type(error).__name__}: {error}")
