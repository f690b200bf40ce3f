import codecs
import unicodedata

import openpyxl
import pytest

from metal import MetalError
from metal.terminology._files import about_terms
from metal.terminology._rows import read_rows

PAIRS = [("Welle", "spindle"), ("Maß", "gauge, fixed")]
PLAIN = 'Welle,spindle\nMaß,"gauge, fixed"\n'
TBX = """<?xml version="1.0"?>
<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">
<martif type="TBX"><text><body>
<termEntry>
  <langSet xml:lang="de-DE"><tig><term>Welle</term><termNote type="partOfSpeech">noun</termNote></tig></langSet>
  <langSet xml:lang="en-US">
    <tig><term>axle</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
    <tig><term>arbor</term></tig>
    <tig><term>spindle</term><termNote type="administrativeStatus">preferredTerm-admn-sts</termNote></tig>
  </langSet>
</termEntry>
<termEntry>
  <langSet xml:lang="en"><ntig><termGrp><term>gauge, fixed</term></termGrp></ntig></langSet>
  <langSet xml:lang="de"><ntig><termGrp><term>Maß</term></termGrp></ntig></langSet>
</termEntry>
<termEntry><langSet xml:lang="de"><tig><term>Pumpe</term></tig></langSet></termEntry>
</body></text></martif>
"""


@pytest.fixture
def rows(engine):
    def rows(path, target="en", alone=True):
        with about_terms(path):
            return read_rows(path, engine.lingware.grammar, target, alone)

    return rows


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        codecs.BOM_UTF16_BE + PLAIN.encode("utf-16-be"),
        PLAIN.encode("cp1252"),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        "Welle;spindle\nMaß;gauge, fixed",
        "sep=;\nWelle;spindle\nMaß;gauge, fixed",
        "Wel\xadle\xa0\t spindle\n\n\t\nMaß\tgauge,\xa0fixed\n",
        "de,en\n" + PLAIN,
        "source,target\n" + PLAIN,
        "Begriff,Übersetzung\n" + PLAIN,
        "Glossar der Pumpen\n\n" + PLAIN,
        "Glossar,\n,\nDeutsch,Englisch\n" + PLAIN,
        "Glossar;Stand Mai\nNr.;English (US);Kommentar;Benennung DE\n1;spindle;neu;Welle\n2;gauge, fixed;;Maß\n",
        ";1;Welle;spindle\n;2;Maß;gauge, fixed\n",
    ],
)
def test_tables_as_people_save_them(rows, write, content):
    assert [row[:2] for row in rows(write("g.csv", content))] == PAIRS


def test_decomposed_umlauts_and_quoted_words(rows, write):
    text = unicodedata.normalize("NFD", 'Tür;hatch\n"Start"-Taste;go key\n')
    assert [row[:2] for row in rows(write("g.csv", text))] == [("Tür", "hatch"), ('"Start"-Taste', "go key")]


@pytest.mark.parametrize("first", ["Quelle,source", "Deutsch,German", "Begriff,term", "Ziel,target", "Wort,word"])
def test_a_term_that_looks_like_a_heading_stays_a_term(rows, write, first):
    assert len(rows(write("g.csv", f"{first}\n{PLAIN}"))) == 3


def test_xlsx(rows, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me", "first"])
    sheet = book.create_sheet("Terms")
    for row in (["Glossar"], [], [None, "German", "English"], *([None, *pair] for pair in PAIRS)):
        sheet.append(row)
    book.save(tmp_path / "g.xlsx")
    found = rows(tmp_path / "g.xlsx")
    assert [row[:2] for row in found] == PAIRS
    assert str(found[1].place).endswith("g.xlsx[Terms]:5")


@pytest.mark.parametrize("version", [2, 3])
def test_tbx(rows, write, version):
    text = TBX
    if version == 3:
        text = text.replace('<martif type="TBX">', '<tbx xmlns="urn:iso:std:iso:30042:ed-2">').replace("martif", "tbx")
        text = text.replace("termEntry", "conceptEntry").replace("langSet", "langSec").replace("<tig", "<termSec")
        text = text.replace("</tig", "</termSec")
    found = rows(write("g.tbx", text))
    assert [row[:2] for row in found] == PAIRS
    assert (found[0].labels, found[0].place.line) == (("noun",), 5)


def test_a_glossary_for_other_targets_is_refused(run, write):
    write("g.csv", "Deutsch,Französisch\nWelle,arbre\n")
    done = run("translate", "--glossary", "g.csv", stdin="Welle")
    assert (done.status, done.err) == (1, "metal: g.csv: the glossary has no terms from de into en\n")


def test_several_targets_need_headings(rows, write):
    with pytest.raises(MetalError, match="head each column with its language"):
        rows(write("g.csv", PLAIN), alone=False)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("g.csv", "Welle\nPumpe\n", "needs two columns"),
        ("g.csv", 'Welle,spindle\n"Maß,gauge\nPumpe,pump\n', "line 2: a quotation mark is never closed"),
        ("g.csv", b"\x00\x01\x02\x03\xff" * 9, "binary"),
        ("g.csv", "Tür,door\n".encode() + b"Ma\xdf,gauge", "line 2: .* save the file as UTF-8"),
        ("g.xlsx", PLAIN, "no readable XLSX"),
        ("g.xls", b"\xd0\xcf\x11\xe0", "old or encrypted Excel"),
        ("g.tbx", "<martif>", "malformed XML"),
        ("g.tbx", "<html/>", "not TBX"),
        ("g.tbx", '<!DOCTYPE tbx [<!ENTITY a "b">]><tbx>&a;</tbx>', "declares entities"),
    ],
)
def test_a_bad_file_is_named_with_the_cause(rows, write, name, content, cause):
    with pytest.raises(MetalError, match=f"{name}: .*{cause}"):
        rows(write(name, content))


def test_a_missing_file(rows, tmp_path):
    with pytest.raises(MetalError, match="none.csv: No such file"):
        rows(tmp_path / "none.csv")
