"""The formats, and the way from a file's bytes to those of its translation."""

from __future__ import annotations

import importlib
from pathlib import PurePath
from typing import TYPE_CHECKING, NamedTuple

from metal.documents._decoding import decode, line_end, with_newlines
from metal.documents._files import BadInput

if TYPE_CHECKING:
    from metal.documents._segments import Segments


class Format(NamedTuple):
    """Its module, loaded when first needed, has `translate(text, segments)` if the format `is_text`, and otherwise
    `translate_bytes(data, encoding, segments)`."""

    module: str
    extensions: tuple[str, ...]
    is_text: bool


FORMATS = {
    "text": Format("_plain", (".txt", ".text"), True),
    "markdown": Format("_markdown", (".md", ".markdown", ".mdx"), True),
    "html": Format("_html", (".html", ".htm", ".xhtml"), False),
    "docx": Format("_docx", (".docx",), False),
    "po": Format("_po", (".po", ".pot"), False),
    "xliff": Format("_xliff", (".xlf", ".xliff"), False),
}


def format_named(name: str) -> str | None:
    """A format goes by its name or by any of its extensions."""
    name = name.lower()
    return next((key for key, found in FORMATS.items() if name == key or f".{name}" in found.extensions), None)


def format_of(path: PurePath) -> str | None:
    return next((key for key, found in FORMATS.items() if path.suffix.lower() in found.extensions), None)


def translate_text(text: str, name: str, segments: Segments) -> str:
    """The lines of the result end as most of the source's do."""
    if not FORMATS[name].is_text:
        return translate_bytes(text.encode("utf-8", "replace"), name, "utf-8", segments).decode()
    module = importlib.import_module(f"metal.documents.{FORMATS[name].module}")
    translation: str = module.translate(with_newlines(text), segments)
    return translation.replace("\n", line_end(text))


def translate_bytes(data: bytes, name: str, encoding: str | None, segments: Segments) -> bytes:
    """The translation into the present target of `segments`. Text is written as UTF-8."""
    if FORMATS[name].is_text:
        if data.startswith(b"%PDF-"):
            raise BadInput("this is a PDF file; translate the document that it was made from")
        return translate_text(decode(data, encoding), name, segments).encode("utf-8", "replace")
    module = importlib.import_module(f"metal.documents.{FORMATS[name].module}")
    translation: bytes = module.translate_bytes(data, encoding, segments)
    return translation
