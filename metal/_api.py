"""The Python interface."""

from __future__ import annotations

import functools
import os
import threading
import warnings
from collections.abc import Iterable
from pathlib import Path

from metal._errors import MetalError
from metal._lingware import Lingware
from metal.documents._batch import check_outputs
from metal.documents._files import about
from metal.documents._formats import FORMATS, format_named, format_of, translate_text
from metal.documents._jobs import Job, run_job
from metal.documents._segments import Segment, Segments
from metal.terminology._setup import equipped_engine, subject_fault

Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


class Translator:
    """Loads the lingware once, for any number of texts and files.

    `lingware` names folders whose files are loaded over the bundled ones. `glossary`, `memory` and `subject` take one
    value or several, and do what the command's options of those names do. `preferences` names a file of learnt
    weights in place of the shipped ones, or is "none". Bad lingware and bad files raise `MetalError`.
    """

    def __init__(
        self,
        to: str = "en",
        *,
        source: str = "de",
        lingware: Paths = (),
        glossary: Paths | None = None,
        memory: Paths | None = None,
        subject: str | Iterable[str] | None = None,
        preferences: str | os.PathLike[str] | None = None,
    ) -> None:
        learnt = Path(preferences) if isinstance(preferences, os.PathLike) else preferences
        subjects = [subject] if isinstance(subject, str) else list(subject or ())
        loaded = Lingware(_paths(lingware), source, [to], subjects, preferences=learnt)
        if fault := subject_fault(loaded, subjects):
            raise MetalError(fault)
        glossaries, memories = _paths(glossary), _paths(memory)
        self._terminology = [*glossaries, *memories]
        self._target = to
        self._engine = equipped_engine(lambda: loaded, [to], glossaries, memories, warnings.warn)
        self._lock = threading.Lock()

    def translate(self, text: str, *, format: str = "text") -> str:
        """Translate a text in any format but DOCX, and keep its layout and markup."""
        if not isinstance(text, str):
            raise TypeError(f"the text must be a str, not {type(text).__name__}")
        name = _known_format(format)
        with self._lock, about("the text"):
            segments = Segments(self._engine, [self._target])
            translation = translate_text(text.lstrip("\ufeff"), name, segments)
        _warn(segments.done)
        return translation

    def translate_file(
        self,
        path: str | os.PathLike[str],
        output: str | os.PathLike[str],
        *,
        format: str | None = None,
        encoding: str | None = None,
    ) -> None:
        """Do what `metal translate PATH -o OUTPUT` does for one file. A bad file raises `MetalError`."""
        name = _known_format(format) if format else format_of(Path(path)) or "text"
        job = Job(Path(path), name, {self._target: Path(output)}, encoding)
        check_outputs([job], self._terminology)
        with self._lock:
            outcome = run_job(self._engine, job)
        if outcome.error:
            raise MetalError(outcome.error)
        _warn(outcome.segments)


def _warn(segments: Iterable[Segment]) -> None:
    for segment in segments:
        for warning in segment.warnings:
            warnings.warn(warning, stacklevel=3)


def _paths(given: Paths | None) -> list[Path]:
    return [Path(given)] if isinstance(given, str | os.PathLike) else [Path(path) for path in given or ()]


def _known_format(name: str) -> str:
    if found := format_named(name):
        return found
    raise MetalError(f"there is no format {name!r}; the formats are: {', '.join(FORMATS)}")


@functools.cache
def _translator(to: str) -> Translator:
    return Translator(to)


def translate(text: str, to: str = "en") -> str:
    """Translate German plain text with the bundled lingware."""
    return _translator(to).translate(text)
