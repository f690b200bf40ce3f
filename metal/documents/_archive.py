"""Reads the ZIP archives that office files are, within the limits."""

from __future__ import annotations

import io
import zipfile
import zlib

from metal.documents._files import MAX_UNPACKED_BYTES, BadInput, too_large

_MAX_MEMBERS = 20_000
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def unpack(data: bytes, kind: str) -> list[tuple[zipfile.ZipInfo, bytes]]:
    """`kind` names what the file should be, for messages."""
    if data.startswith(_OLD_OFFICE):
        raise BadInput(f"this is an old Office file, or one with a password; save it as a plain {kind}")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if len(members) > _MAX_MEMBERS:
                raise BadInput(f"the archive holds more files than the limit of {_MAX_MEMBERS:,}")
            if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
                raise too_large(MAX_UNPACKED_BYTES, "the unpacked content")
            if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
                raise BadInput(f"this is not a {kind} file: it is compressed in another way")
            return [(member, archive.open(member).read(member.file_size + 1)) for member in members]
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError) as error:
        raise BadInput(f"this is not a {kind} file, or it is damaged: {error}") from None


def pack(members: list[tuple[zipfile.ZipInfo, bytes]]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for member, content in {member.filename: (member, content) for member, content in members}.values():
            archive.writestr(zipfile.ZipInfo(member.filename, member.date_time), content, member.compress_type)
    return buffer.getvalue()
