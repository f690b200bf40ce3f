"""Word documents: the body, tables, text boxes, headers, footers, notes and comments."""

from __future__ import annotations

import re

from metal.documents._archive import pack, unpack
from metal.documents._docx_runs import CODE_STYLE, Paragraphs
from metal.documents._files import MAX_BYTES, BadInput, too_large
from metal.documents._messages import primary
from metal.documents._segments import Segments
from metal.documents._xml import Element, local_name, read_xml, write_xml

_KINDS = ("main", "header", "footer", "footnotes", "endnotes", "comments", "styles", "core-properties")
_TYPE = re.compile(rf"(?:wordprocessingml|ms-word|package)\.(?:.*\.)?({'|'.join(_KINDS)})\+xml$")
_USUAL_NAME = re.compile(r"word/(document|header|footer|footnotes|endnotes|comments|styles)\d*\.xml")


def translate_bytes(data: bytes, encoding: str | None, segments: Segments) -> bytes:
    members = unpack(data, "DOCX")
    contents = {member.filename: content for member, content in members}
    kinds = _kinds(contents)
    roots = {name: _read(name, contents) for name in sorted(kinds, key=lambda name: _KINDS.index(kinds[name]))}
    code_styles = {style for name in roots if kinds[name] == "styles" for style in _code_styles(roots[name])}
    for name, root in roots.items():
        namespace = root.tag[: -len(local_name(root))]
        if kinds[name] == "core-properties":
            for title in root.iterfind("{*}title"):
                title.text = segments.translate(title.text or "")
        else:
            paragraphs = Paragraphs(namespace, code_styles, segments)
            for paragraph in list(root.iter(f"{namespace}p")):
                paragraphs.translate(paragraph)
            _relabel(root, namespace, segments)
        contents[name] = write_xml(root)
    return pack([(member, contents[member.filename]) for member, _ in members])


def _read(name: str, contents: dict[str, bytes]) -> Element:
    if len(contents[name]) > MAX_BYTES:
        raise too_large(MAX_BYTES, name)
    try:
        return read_xml(contents[name])
    except BadInput as error:
        raise BadInput(f"{name}: {error}") from None


def _kinds(contents: dict[str, bytes]) -> dict[str, str]:
    """The kind of each member that holds text or names a language."""
    usual = {name: _USUAL_NAME.fullmatch(name) for name in contents}
    kinds = {name: found[1].replace("document", "main") for name, found in usual.items() if found}
    if "[Content_Types].xml" in contents:
        for override in _read("[Content_Types].xml", contents).iter("{*}Override"):
            name, kind = (override.get("PartName") or "").lstrip("/"), _TYPE.search(override.get("ContentType") or "")
            if kind and name in contents:
                kinds[name] = kind[1]
    if "main" not in kinds.values():
        raise BadInput("this is not a DOCX file: the archive holds no Word document")
    return kinds


def _code_styles(styles: Element) -> set[str]:
    namespace = styles.tag[: -len(local_name(styles))]
    return {
        style.get(f"{namespace}styleId") or ""
        for style in styles.iter(f"{namespace}style")
        if any(CODE_STYLE.search(name.get(f"{namespace}val") or "") for name in style.iter(f"{namespace}name"))
    }


def _relabel(root: Element, namespace: str, segments: Segments) -> None:
    """The descriptions of pictures, and the language for the spelling checker."""
    for picture in root.iter("{*}docPr"):
        for name in ("title", "descr"):
            if text := picture.get(name):
                picture.set(name, segments.translate(text))
    for language in root.iter(f"{namespace}lang"):
        if primary(language.get(f"{namespace}val") or "") == segments.source:
            language.set(f"{namespace}val", segments.target)
