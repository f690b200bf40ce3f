"""Reads XML without loading anything from outside the file, and writes it as UTF-8."""

from __future__ import annotations

import re

from lxml import etree

from metal.documents._decoding import decode
from metal.documents._files import MAX_DEPTH, BadInput, too_deep

Element = etree._Element

XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)""")


def read_xml(data: bytes, encoding: str | None = None) -> Element:
    """The root element. Raises `BadInput` for malformed XML, and for XML that declares entities."""
    declared = _DECLARED.match(data)
    text = decode(data, encoding, declared[1].decode("latin-1") if declared else None).lstrip()
    if not text:
        raise BadInput("the file is empty")
    parser = etree.XMLParser(
        encoding="utf-8", resolve_entities=False, load_dtd=False, no_network=True, strip_cdata=False
    )
    try:
        root = etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        if "depth" in str(error):
            raise too_deep() from None
        raise BadInput(f"malformed XML: {error.msg}") from None
    definitions = root.getroottree().docinfo.internalDTD
    if definitions is not None and definitions.entities():  # type: ignore[union-attr]
        raise BadInput("the XML declares entities, which are not resolved; write their text in their place")
    if root.xpath("boolean(" + "/*" * (MAX_DEPTH + 1) + ")"):
        raise too_deep()
    return root


def write_xml(root: Element) -> bytes:
    tree = root.getroottree()
    standalone = ' standalone="yes"' if tree.docinfo.standalone else ""
    return f'<?xml version="1.0" encoding="UTF-8"{standalone}?>\n{etree.tostring(tree, encoding="unicode")}\n'.encode()


def local_name(element: Element) -> str:
    """The tag without its namespace; empty for a comment or processing instruction."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""
