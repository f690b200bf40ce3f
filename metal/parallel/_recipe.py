"""All that another process needs in order to make the same engine."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from metal._engine import Engine
from metal._functions import load_functions
from metal._lingware import Lingware
from metal.terminology._setup import equipped_engine


class Recipe(NamedTuple):
    source: str
    targets: list[str]
    subjects: list[str]
    nbest: int
    preferences: str | None
    lingware: list[Path]
    functions: list[Path]
    glossaries: list[Path]
    memories: list[Path]
    dictionaries: list[Path]

    def engine(self) -> Engine:
        """Warnings about the files are left to the process that made the recipe."""

        def load() -> Lingware:
            functions = load_functions(self.functions)
            return Lingware(self.lingware, self.source, self.targets, self.subjects, functions, self.preferences)

        return equipped_engine(
            load, self.targets, self.glossaries, self.memories, nbest=self.nbest, dictionaries=self.dictionaries
        )
