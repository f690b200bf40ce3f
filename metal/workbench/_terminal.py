"""Reads the REPL's lines from a terminal, with history and completion."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory, History, InMemoryHistory

from metal.notation._instructions import SIGNATURES
from metal.workbench._commands import COMMANDS
from metal.workbench._session import Session


class Names(Completer):
    """Completes commands, and the names that each command takes."""

    def __init__(self, session: Session) -> None:
        self._session = session

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        *before, word = document.text_before_cursor.lstrip().split(" ")
        for name in sorted(set(self._choices([word for word in before if word]) if before else COMMANDS)):
            if name.startswith(word):
                yield Completion(name, -len(word))

    def _choices(self, before: list[str]) -> Iterable[str]:
        session = self._session
        if before[0] == ":trace":
            after: dict[str, Iterable[str]] = {"--rule": session.rules(), "--instruction": SIGNATURES}
            return after.get(before[-1], [*after, "--changes"])
        if len(before) > 1 or before[0] not in COMMANDS:
            return ()
        kinds: dict[str, Iterable[str]] = {
            "CAT": session.grammar.inventory.categories,
            "RULE": session.disabled if before[0] == ":enable" else session.rules(),
            "NAME": (definition.name for definition in session.definitions()),
            "CODES": session.engine.lingware.target_codes,
        }
        return kinds.get(COMMANDS[before[0]].arguments.partition(" ")[0].strip("[]"), ())


def prompted(session: Session) -> Iterator[str]:
    reader: PromptSession[str] = PromptSession(
        history=_history(), completer=Names(session), complete_while_typing=False
    )
    print("Type a sentence to translate it, or :help. Tab completes, and Ctrl-D leaves.")
    while True:
        try:
            yield from reader.prompt(lambda: _prompt(session, reader)).splitlines()
        except KeyboardInterrupt:
            continue
        except EOFError:
            return


def _prompt(session: Session, reader: PromptSession[str]) -> str:
    """While `:live` is on, the translation of the unfinished line stands above it."""
    text, live = reader.default_buffer.text.strip(), session.live
    shown = live.on and not text.startswith(":") and not reader.app.is_done
    above = [f"{live.so_far(session.engine, target, text)}\n" for target in session.targets if shown]
    return f"{''.join(above)}{session.grammar.source}-{','.join(session.targets)}> "


def _history() -> History:
    base = os.environ.get("XDG_DATA_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.local/share")
    path = Path(base) / "metal" / "repl-history"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(0o600)
        path.open("a").close()
    except OSError:
        return InMemoryHistory()
    return FileHistory(str(path))
