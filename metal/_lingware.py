"""Loads the lingware of one source language. Each lexicon file is compiled and cached on its own."""

from __future__ import annotations

import functools
import hashlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from metal._errors import Fault, LingwareError, MetalError, Place
from metal._functions import Functions, unregistered
from metal.lexicons import _source, _target, _transfer
from metal.lexicons._inflection import Inflector
from metal.notation import _files
from metal.notation._cache import cached
from metal.notation._entries import read_transfers, read_words
from metal.notation._files import File
from metal.notation._grammar import read_grammar
from metal.notation._model import Grammar, Language
from metal.preferences._file import Weights, load

T = TypeVar("T")


class Target(NamedTuple):
    language: Language
    lexicon: _target.TargetLexicon
    transfers: _transfer.TransferLexicon
    functions: Functions
    weights: Weights
    subjects: Sequence[str]  # the fields that the user names
    subject_of: dict[str, str]  # by the name of a lexicon file


class Lingware:
    """`targets` are loaded at once, so that their faults are reported with the rest; others when first used.

    `compiling` is told the name of each file that the cache does not have.
    """

    def __init__(
        self,
        folders: Sequence[Path] = (),
        source: str = "de",
        targets: Sequence[str] = (),
        subjects: Sequence[str] = (),
        functions: Functions | None = None,
        preferences: str | Path | None = None,
        compiling: Callable[[str], object] = lambda name: None,
    ) -> None:
        self._compiling = compiling
        self.files, self.target_codes = _files.find(folders, source)
        self._subjects = subjects
        self.preferences_name = preferences
        self.preferences = load(preferences, source)
        self.functions = functions or {}
        self._targets: dict[str, Target] = {}
        faults: list[Fault] = []
        self.grammar = self._load_grammar(source, faults)
        inflector = Inflector(self.grammar.languages[source])
        indexes = self._compiled(
            source,
            "source",
            lambda file: _source.build_index(read_words(file, self.grammar, faults), inflector),
            faults,
        )
        self.lexicon = _source.SourceLexicon(self.grammar, [(file.layer, index) for file, index in indexes])
        self._targets = {code: self._load_target(code, faults) for code in targets}
        if faults:
            raise LingwareError(faults)
        if not self.grammar.languages[source].single("start"):
            raise MetalError(f"grammars/{source}: no `language` declaration names a start category")

    def target(self, code: str) -> Target:
        if code not in self._targets:
            faults: list[Fault] = []
            target = self._load_target(code, faults)
            if faults:
                raise LingwareError(faults)
            self._targets[code] = target
        return self._targets[code]

    def derived(self, name: str, make: Callable[[], T]) -> T:
        """Something slow to make that depends on nothing but the lingware. `name` must change when `make` does."""
        return cached(f"{name} {self._digests}", make, [])

    @functools.cached_property
    def _digests(self) -> list[str]:
        return [file.digest for file in self.files]

    def _load_grammar(self, source: str, faults: list[Fault]) -> Grammar:
        files = [file for file in self.files if not file.is_lexicon]
        for file in self.files:
            if file.is_lexicon and (file.folder != "lexicon" or not file.language):
                faults.append(
                    Fault(Place(file.name, 1), "a .lex file belongs in lexicon/LANGUAGE/ or lexicon/FROM-TO/")
                )

        def read() -> Grammar:
            self._compiling("the rules")
            declarations = [
                (file, declaration)
                for file in files
                for declaration in cached(f"syntax {file.digest}", functools.partial(file.declarations, faults), faults)
            ]
            return read_grammar(declarations, source, self.target_codes, faults)

        return cached(f"grammar {source} {self.target_codes} {[file.digest for file in files]}", read, faults)

    def _compiled(
        self, language: str, use: str, make: Callable[[File], T], faults: list[Fault]
    ) -> list[tuple[File, T]]:
        """A lexicon file depends on the features, and on the tables or word classes beside it, but on no rule."""
        inventory = self.grammar.inventory
        basis = (
            [(f.name, f.values, f.groups) for f in inventory.features.values()],
            [(c.name, list(c.features)) for c in inventory.categories.values()],
            [(name, list(flag.values())) for name, flag in inventory.flags.items()],
            self._description(language),
        )
        prefix = f"{use} {hashlib.sha256(repr(basis).encode()).hexdigest()}"

        def compile_file(file: File) -> T:
            self._compiling(file.name)
            return make(file)

        files = [file for file in self.files if file.is_lexicon and file.language == language]
        return [(file, cached(prefix + file.digest, functools.partial(compile_file, file), faults)) for file in files]

    def _description(self, code: str) -> object:
        language = self.grammar.languages.get(code)
        if language is None:
            source = self.grammar.languages[self.grammar.source]
            return source.classes, source.setting("modules")
        tables = [
            (t.name, t.stems, t.irregular, [(r.template, r.table, r.splits) for r in t.rows])
            for t in language.tables.values()
        ]
        return tables, language.spellings.get("inflection"), language.setting("particle")

    def _load_target(self, code: str, faults: list[Fault]) -> Target:
        grammar = self.grammar
        if code not in self.target_codes:
            raise MetalError(f"cannot translate into {code!r}; the targets are: {', '.join(self.target_codes)}")
        words = self._compiled(
            code, "target", lambda file: _target.build_index(read_words(file, grammar, faults)), faults
        )
        transfers = self._compiled(
            f"{grammar.source}-{code}",
            "pair",
            lambda f: _transfer.build_index(read_transfers(f, grammar, faults)),
            faults,
        )
        language = grammar.languages[code]
        lexicon = _target.TargetLexicon(grammar, language, [index for _, index in words])
        own = (entry for file, index in transfers if file.layer for entries in index.values() for entry in entries)
        calls = {term.call[0]: entry.place for entry in own for term in entry.terms if term.call} | grammar.calls
        faults += [unregistered(name, at, self.functions) for name, at in calls.items() if name not in self.functions]
        return Target(
            language,
            lexicon,
            _transfer.TransferLexicon(transfers, self._subjects),
            self.functions,
            self.preferences.targets.get(code, {}),
            self._subjects,
            {file.name: file.subject for file in self.files if file.is_lexicon},
        )
