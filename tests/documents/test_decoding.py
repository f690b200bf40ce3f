import codecs
import io
import unicodedata

import pytest

from metal.documents._decoding import decode, stream_lines
from metal.documents._files import BadInput

TEXT = "Öffnen Sie die große Tür.\n\nDie „Größe“ wurde geändert.\n"
SAVED = [
    TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
] + [codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be")]


class Trickle(io.BytesIO):
    def read1(self, size=-1):
        return super().read1(3)


@pytest.mark.parametrize("data", SAVED)
def test_any_usual_encoding_is_read(data):
    assert decode(data) == TEXT
    assert list(stream_lines(Trickle(data))) == TEXT.splitlines()


def test_a_given_encoding_beats_a_declared_one_which_beats_a_guess():
    data = "Tür".encode("cp850")
    assert decode(data, declared="cp850") == decode(data, "cp850", declared="utf-8") == "Tür"


def test_a_stale_declaration_of_latin_1_gives_way_to_utf_8():
    assert decode("Tür".encode(), declared="iso-8859-1") == "Tür"


@pytest.mark.parametrize(
    ("data", "declared", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", None, "binary"),
        (bytes(range(1, 256)), None, "binary"),
        ("Tür\nT".encode() + b"\xfcr", None, "line 2: byte 0xFC is not utf-8"),
        (b"T\xfcr", "utf-8", "--encoding"),
        (b"a", "klingon", "no encoding 'klingon'"),
        (b"a", "base64", "no encoding 'base64'"),
    ],
)
def test_what_cannot_be_read_is_refused(data, declared, cause):
    with pytest.raises(BadInput, match=cause):
        decode(data, declared=declared)


@pytest.mark.parametrize("format", ["text", "markdown", "html"])
def test_line_ends_stay(document, format):
    source = "<p>Die Tür</p>\n\n<p>Die Pumpe</p>\n" if format == "html" else TEXT
    assert document(source.replace("\n", "\r\n"), format) == document(source, format).replace("\n", "\r\n")


CLEAN = "Prüfen Sie, dass die große Tür geöffnet ist. Öffnen Sie die Datei „Größe“."


@pytest.mark.parametrize(
    "typed",
    [
        unicodedata.normalize("NFD", CLEAN),
        CLEAN.replace("geöffnet", "ge\xadöff\xadnet").replace("Datei", "Da\xadtei"),
        CLEAN.replace("die ", "die\xa0"),
        CLEAN.replace("„", "»").replace("“", "«"),
        CLEAN.replace("„", "«").replace("“", "»"),
        CLEAN.replace("ß", "ss"),
        CLEAN.replace("dass", "daß"),
        CLEAN.replace("ü", "ue").replace("ö", "oe").replace("Ö", "Oe"),
    ],
)
def test_other_ways_of_typing_give_the_same_translation(document, typed):
    assert document(typed) == document(CLEAN)


def test_a_no_break_space_stays_beside_a_number(document):
    assert document("Öffnen Sie Kapitel\xa05.").endswith("hapter\xa05.")


def test_a_heading_in_capitals(document):
    assert document("DIE GROSSE TÜR") == document("Die große Tür").upper()
