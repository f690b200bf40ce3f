"""Reads the terms of a term base in TBX 2 (`martif`) or TBX 3."""

from __future__ import annotations

from collections.abc import Iterator

from metal._errors import Place
from metal.documents._files import BadInput
from metal.documents._xml import Element, local_name, read_xml
from metal.terminology._rows import Row, tidy
from metal.terminology._tmx import language_of, named

_LABELS = ("partOfSpeech", "grammaticalGender")
_REJECTED = ("deprecated", "superseded", "notrecommended", "obsolete", "forbidden")


def read_tbx(data: bytes, name: str, source: str, target: str) -> list[Row] | None:
    """Each source term of a concept gets the preferred target term. None if there is no term in the target."""
    root = read_xml(data)
    if local_name(root) not in ("martif", "tbx"):
        raise BadInput(f"this is not TBX: its root element is <{local_name(root)}>")
    rows = []
    for concept in named(root, "termEntry", "conceptEntry"):
        usable = [(text, status) for text, _, status, _ in _terms(concept, target) if not status.startswith(_REJECTED)]
        usable.sort(key=lambda term: not term[1].startswith("preferred"))
        for text, labels, _, line in _terms(concept, source) if usable else ():
            rows.append(Row(text, usable[0][0], labels, Place(name, line)))
    return rows or None


def _terms(concept: Element, language: str) -> Iterator[tuple[str, tuple[str, ...], str, int]]:
    """Each term with its labels, its status and its line."""
    for section in named(concept, "langSet", "langSec"):
        for term in named(section, "term") if language_of(section) == language else ():
            siblings = [*term.itersiblings(), *term.itersiblings(preceding=True)]
            notes = {note.get("type") or local_name(note): _text(note) for top in siblings for note in top.iter("*")}
            status = notes.get("administrativeStatus") or notes.get("normativeAuthorization") or ""
            if text := _text(term):
                labels = tuple(notes[kind] for kind in _LABELS if kind in notes)
                yield text, labels, status.lower().replace(" ", ""), term.sourceline or 0  # type: ignore[misc]


def _text(element: Element) -> str:
    return tidy("".join(map(str, element.itertext())))
