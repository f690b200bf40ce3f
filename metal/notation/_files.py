"""Finds the lingware files of a source language and its targets."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from metal._errors import Fault, MetalError, Place, bundle
from metal.notation._syntax import Declaration, parse

FOLDERS = ("grammars", "transfer_grammar", "lexicon")
GENERAL = "general"


class File(NamedTuple):
    name: str  # as messages show it
    layer: int  # 0 for the bundle, then the user's folders
    folder: str
    language: str  # "de", "de-en", or empty for a file that all languages share
    subject: str
    content: bytes

    @property
    def is_lexicon(self) -> bool:
        return self.name.endswith(".lex")

    @property
    def digest(self) -> str:
        return hashlib.sha256(f"{self[:-1]}".encode() + self.content).hexdigest()

    def declarations(self, faults: list[Fault]) -> list[Declaration]:
        try:
            text = self.content.decode("utf-8-sig")
        except UnicodeDecodeError as error:
            line = self.content.count(b"\n", 0, error.start) + 1
            faults.append(Fault(Place(self.name, line), "this is not UTF-8; save the file in that encoding"))
            return []
        return parse(text, self.name, faults)


def read_folder(root: Path, layer: int) -> Iterator[File]:
    for folder in FOLDERS:
        for path in sorted((root / folder).rglob("*"), key=lambda path: (path.parent.name != folder, path)):
            if path.suffix not in (".rules", ".lex") or path.name.startswith("."):
                continue
            language, subject = (*path.relative_to(root / folder).parts[:-1], "", "")[:2]
            name = str(path) if layer else path.relative_to(root).as_posix()
            try:
                yield File(name, layer, folder, language, subject or GENERAL, path.read_bytes())
            except OSError as error:
                raise MetalError(f"{path}: {error.strerror}") from None


def find(folders: Sequence[Path], source: str) -> tuple[list[File], list[str]]:
    """The files that matter for a source language, weakest layer first, and the targets that it has."""
    files = list(read_folder(bundle(), 0))
    for layer, folder in enumerate(folders, 1):
        if not folder.is_dir():
            raise MetalError(f"{folder}: there is no such lingware folder")
        own = list(read_folder(folder.resolve(), layer))
        if not own:
            raise MetalError(f"{folder}: no .rules or .lex files under {', '.join(name + '/' for name in FOLDERS)}")
        files += own
    sources = sorted({file.language for file in files if file.folder == "grammars" and file.language})
    if source not in sources:
        raise MetalError(f"there is no grammar for {source!r}; the source languages are: {', '.join(sources)}")
    pairs = {file.language for file in files if file.language.startswith(f"{source}-")}
    targets = sorted(pair.partition("-")[2] for pair in pairs)
    wanted = {"grammars": {source}, "transfer_grammar": set(targets), "lexicon": {source, *targets, *pairs}}
    return [file for file in files if not file.language or file.language in wanted[file.folder]], targets
