"""Makes the engine for a run, with the user's terminology around the lingware."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from metal._engine import Engine
from metal._errors import MetalError, suggestion
from metal._lingware import Lingware
from metal.notation._files import GENERAL
from metal.terminology._dictionary import Dictionary, Store, installed
from metal.terminology._files import about_terms
from metal.terminology._memory import Memory


def subject_fault(lingware: Lingware, subjects: Sequence[str]) -> str:
    """What is wrong with the names of the subject fields, if anything."""
    known = sorted({GENERAL, *(file.subject for file in lingware.files if file.is_lexicon)})
    for name in subjects:
        if name not in known:
            return f"there is no subject {name!r}{suggestion(name, known) or ';'} the subjects are: {', '.join(known)}"
    return ""


def equipped_engine(
    load: Callable[[], Lingware],
    targets: Sequence[str],
    glossaries: Sequence[Path] = (),
    memories: Sequence[Path] = (),
    warn: Callable[[str], object] = lambda message: None,
    nbest: int = 0,
    dictionaries: Sequence[Path] | None = None,
) -> Engine:
    """Terminology changes the analysis, so with any of it each target gets lingware and an engine of its own."""
    lingware = load()
    source = lingware.grammar.source
    imported = installed() if dictionaries is None else map(Store, dictionaries)
    stores = [(store, store.about()[:2]) for store in imported]
    if not (glossaries or memories or any(pair == (source, target) for _, pair in stores for target in targets)):
        return Engine(lingware, nbest=nbest)
    engines: dict[str, Engine] = {}
    used: set[Path] = set()
    for target in targets:
        lingware = load() if engines else lingware
        if glossaries:
            used |= _add_glossaries(lingware, target, glossaries, len(targets) == 1, warn)
        for dictionary in (Dictionary(store, lingware) for store, pair in stores if pair == (source, target)):
            lingware.lexicon.supplements.append(dictionary)
            lingware.target(target).transfers.revisions.append(dictionary.revise)
        pairs = {path: _pairs(path, source, target) for path in memories}
        used |= {path for path in memories if pairs[path]}
        engines[target] = Engine(lingware, nbest=nbest)
        engines[target].sharing = len(targets)
        engines[target].memory = Memory(pair for own in pairs.values() for pair in own)
    for path in (*glossaries, *memories):
        if path in glossaries and path not in used:
            raise MetalError(f"{path}: the glossary has no terms from {source} into {' or '.join(targets)}")
        if path not in used:
            warn(f"{path}: the memory has no pairs from {source} into {' or '.join(targets)}")
    first = engines.pop(targets[0])
    first.others = engines
    return first


def _pairs(path: Path, source: str, target: str) -> list[tuple[str, str]]:
    from metal.terminology._tmx import read_pairs

    with about_terms(path):
        return list(read_pairs(path, source, target))


def _add_glossaries(
    lingware: Lingware, target: str, paths: Sequence[Path], alone: bool, warn: Callable[[str], object]
) -> set[Path]:
    """Returns the glossaries that are for this target."""
    from metal.terminology._glossary import Glossary
    from metal.terminology._precedence import Precedence
    from metal.terminology._rows import read_rows

    glossary, used = Glossary(lingware, target, warn), set()
    for path in paths:
        with about_terms(path):
            rows = read_rows(path, lingware.grammar, target, alone)
        if rows is not None:
            used.add(path)
            glossary.add(rows)
        if rows == []:
            warn(f"{path}: the glossary is empty")
    lingware.lexicon.supplements.append(glossary)
    lingware.target(target).transfers.revisions.append(Precedence(glossary).revise)
    return used
