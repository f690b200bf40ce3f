"""The one place where bytes become text."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from io import BufferedIOBase

from metal.documents._files import BadInput, too_large

_MAX_LINE = 2**20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]")
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_BINARY = "this is a binary file, not text"


def codec_name(label: str) -> str:
    """Python's name for a text encoding. Raises `BadInput` if there is none."""
    try:
        "a".encode(label)
        name = codecs.lookup(label).name
    except (LookupError, ValueError):
        raise BadInput(f"there is no encoding {label!r}") from None
    if name in ("idna", "punycode", "unicode-escape", "raw-unicode-escape"):
        raise BadInput(f"{label!r} is no encoding for files")
    return name


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one."""
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    even, odd = data[0:4096:2], data[1:4096:2]
    for name, low, high in (("utf-16-le", even, odd), ("utf-16-be", odd, even)):
        if high.count(0) * 2 > len(high) and low.count(0) * 20 <= len(low):
            return name
    return None


def decode(data: bytes, encoding: str | None = None, declared: str | None = None) -> str:
    """The text, by the first of: `encoding`, a byte-order mark, the charset `declared` inside, UTF-8, Windows-1252.

    Line ends stay as they are. Raises `BadInput` for binary data and for bytes that the encoding does not have.
    """
    name = codec_name(encoding) if encoding else marked_encoding(data)
    if not (name or "").startswith(("utf-16", "utf-32")) and b"\0" in data:
        raise BadInput(f"the file is not in {name}, or is binary" if encoding else _BINARY)
    name = name or _unmarked_encoding(data, declared)
    try:
        text = data.decode(name)
    except UnicodeError as error:
        raise _undecodable(data, name, getattr(error, "start", 0)) from None
    if "\0" in text or len(_CONTROL.findall(text, 0, 8192)) > max(2, min(len(text), 8192) // 50):
        raise BadInput(_BINARY)
    return text.lstrip("\ufeff")


def _unmarked_encoding(data: bytes, declared: str | None) -> str:
    """A declaration of Latin-1 or UTF-16 is often left behind when a file is saved again, so the bytes count more."""
    if declared:
        try:
            name = codec_name(declared)
        except BadInput as error:
            raise BadInput(f"{error}, which the file declares; name the right one with --encoding") from None
        if name not in ("ascii", "iso8859-1", "cp1252") and not name.startswith(("utf-16", "utf-32")):
            return name
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "utf-8" if _UTF8_LETTER.search(data) else "cp1252"
    return "utf-8"


def _undecodable(data: bytes, name: str, position: int, first_line: int = 1) -> BadInput:
    if len(_CONTROL.findall(data[:8192].decode("latin-1"))) > 8 and not name.startswith("utf-16"):
        return BadInput(_BINARY)
    line = first_line + data.count(b"\n", 0, position)
    return BadInput(f"line {line}: byte 0x{data[position]:02X} is not {name}; name the encoding with --encoding")


def line_end(text: str) -> str:
    """The way in which most lines of the text end."""
    both = text.count("\r\n")
    counts = {"\n": text.count("\n") - both, "\r\n": both, "\r": text.count("\r") - both}
    return max(counts, key=counts.__getitem__)


def with_newlines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def stream_lines(stream: BufferedIOBase, encoding: str | None = None) -> Iterator[str]:
    """Each line as soon as it has arrived, without its end. Only a line feed ends a line.

    With no encoding given or marked, each line is UTF-8 if it can be, and otherwise Windows-1252.
    """
    chunk = stream.read1(2**16)
    while 0 < len(chunk) < 4 and b"\n" not in chunk and (more := stream.read1(2**16)):
        chunk += more
    name = codec_name(encoding) if encoding else marked_encoding(chunk)
    wide = (name or "").startswith(("utf-16", "utf-32"))
    decoder = codecs.getincrementaldecoder(name if name and wide else "latin-1")()
    number, rest = 0, ""
    while True:
        try:
            *lines, rest = (rest + decoder.decode(chunk, not chunk)).split("\n")
        except UnicodeError:
            raise BadInput(f"after line {number}: the text is not {name}; name the encoding with --encoding") from None
        for line in lines if chunk or not rest else [*lines, rest]:
            number += 1
            yield (line if wide else _narrow_line(line.encode("latin-1"), name, number)).lstrip("\ufeff").rstrip("\r")
        if not chunk:
            return
        if len(rest) > _MAX_LINE:
            raise too_large(_MAX_LINE, f"line {number + 1}")
        chunk = stream.read1(2**16)


def _narrow_line(data: bytes, name: str | None, number: int) -> str:
    if b"\0" in data:
        raise BadInput(f"line {number}: {_BINARY}")
    name = name or _unmarked_encoding(data, None)
    try:
        return data.decode(name)
    except UnicodeDecodeError as error:
        raise _undecodable(data, name, error.start, number) from None
