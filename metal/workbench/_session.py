"""What the REPL works on: lingware that follows its files, the targets, and the rules that are switched off."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from metal._engine import Engine
from metal._errors import MetalError, Place, bundle, suggestion
from metal._lingware import Lingware
from metal.notation._files import FOLDERS
from metal.notation._model import Grammar, Rule, TransferRule
from metal.workbench._examples import all_rules
from metal.workbench._live import Live

_NAMED = re.compile(
    r"(?:rule|word-rule|transfer-rule|macro|transformation|table|spelling|feature|category|flag|class)\s+([^\s:;]+)"
)


class Definition(NamedTuple):
    name: str
    place: Place
    text: str  # with the comment above it


class Session:
    def __init__(self, lingware: Lingware, folders: Sequence[Path], targets: Sequence[str]) -> None:
        self.targets = list(targets)
        self.disabled: frozenset[str] = frozenset()
        self.engine = Engine(lingware)
        self.live = Live()
        self._folders = folders
        self._seen = self._stamps()

    @property
    def grammar(self) -> Grammar:
        return self.engine.lingware.grammar

    @property
    def phrase_rules(self) -> list[Rule]:
        return [rule for rule in self.grammar.rules.values() if not (rule.inside_words or rule.name in self.disabled)]

    def rules(self) -> dict[str, Rule | TransferRule]:
        """Where targets have rules of the same name, the first target's."""
        return {rule.name: rule for rule, _ in all_rules(self.grammar, self.targets[::-1])}

    def rule(self, name: str) -> Rule | TransferRule:
        rules = self.rules()
        if name not in rules:
            raise MetalError(f"there is no rule {name}{suggestion(name, rules)}")
        return rules[name]

    def disable(self, names: frozenset[str]) -> None:
        self.disabled = names
        self.engine = Engine(self.engine.lingware, names)

    def _stamps(self) -> dict[Path, tuple[int, int, int]]:
        stamps = {}
        for root in (bundle(), *self._folders):
            for path in (path for folder in FOLDERS for path in (root / folder).rglob("[!.]*")):
                with contextlib.suppress(OSError):
                    if path.suffix in (".rules", ".lex"):
                        status = path.stat()
                        stamps[path] = (status.st_mtime_ns, status.st_size, status.st_ino)
        return stamps

    def changed(self) -> bool:
        return self._stamps() != self._seen

    def reload(self) -> None:
        """If this raises, the last good lingware stays."""
        self._seen = self._stamps()
        functions = self.engine.lingware.functions
        lingware = Lingware(
            self._folders,
            self.grammar.source,
            self.targets,
            functions=functions,
            preferences=self.engine.lingware.preferences_name,
        )
        self.engine = Engine(lingware, self.disabled)

    def definitions(self) -> Iterator[Definition]:
        """The named declarations of the source language and the present targets, weakest layer first."""
        for file in self.engine.lingware.files:
            if file.is_lexicon or file.language not in ("", self.grammar.source, *self.targets):
                continue
            lines = file.content.decode("utf-8-sig").split("\n")
            for number, line in enumerate(lines):
                if found := _NAMED.match(line):
                    yield Definition(found[1], Place(file.name, number + 1), _block(lines, number))

    def line(self, place: Place) -> str:
        """A line of the lingware as it was loaded, without its comment."""
        file = next((file for file in self.engine.lingware.files if file.name == place.file), None)
        text = file.content.decode("utf-8-sig").split("\n")[place.line - 1] if file else ""
        return " ".join(re.sub(r'("(?:[^"\\]|\\.)*")|;.*', r"\1", text).split())


def _block(lines: list[str], number: int) -> str:
    first, end = number, number + 1
    while first and lines[first - 1].startswith(";"):
        first -= 1
    for index in range(number + 1, len(lines)):
        if lines[index][:1].strip() not in ("", ";"):
            break
        if lines[index].strip() and not lines[index].startswith(";"):
            end = index + 1
    return "\n".join(line.rstrip() for line in lines[first:end])
