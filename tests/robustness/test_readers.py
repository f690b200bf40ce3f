"""Damaged glossaries, memories, lattices and preferences are read, or refused with a message that names the place."""

import io
import random
import re

import openpyxl
import pytest

from metal._errors import MetalError
from metal.documents._files import about
from metal.preferences._file import load
from metal.streaming._pace import Pace
from metal.streaming._reading import read_lattices
from metal.terminology._setup import equipped_engine

SCRAPS = [
    *(bytes([byte]) for byte in b"\0\t\n\r \"',;=<>&|^{}\\-.09\xff\xc3"),
    b"nan",
    b"1e999",
    b"\xef\xbb\xbf",
    b"9" * 5000,
]
TERMS = "de,en,note\nWelle,spindle,\nrote Taste,red key,x\nprüfen,verify,\n".encode()
TBX = (
    b'<?xml version="1.0" encoding="UTF-8"?><martif><text><body><termEntry><langSet xml:lang="de"><tig><term>Welle'
    b'</term></tig></langSet><langSet xml:lang="en"><tig><term>spindle</term></tig></langSet></termEntry></body></text>'
    b"</martif>"
)
TMX = (
    b'<?xml version="1.0"?><tmx version="1.4"><header/><body><tu><tuv xml:lang="de"><seg>Die <ph>x</ph>Welle</seg>'
    b'</tuv><tuv xml:lang="en"><seg>The spindle</seg></tuv></tu></body></tmx>'
)
LATTICE = b"VERSION=1.0\nbase=10 lmscale=2\nN=3 L=3\nI=0 t=0\nI=1 t=1\nI=2 t=2\n" + (
    b"J=0 S=0 E=1 W=die a=-1.5 l=-2\nJ=1 S=1 E=2 W=Welle a=-1\nJ=2 S=1 E=2 W=Stelle a=-3\n"
)
N_BEST = b"-1.5\tdie Welle dreht\n-2.5\tdie Stelle dreht\n"
PREFERENCES = (
    b"metal-preferences 1\n\nanalysis\n  N Welle\n    +0.50 always\n\ntarget en\n  N Welle = wave\n    -1.25 always\n"
)


def workbook():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for line in TERMS.decode().splitlines():
        book.active.append(line.split(","))
    book.save(stream)
    return stream.getvalue()


def damaged(data, chance):
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(data) + 1)
        copied = data[chance.randrange(len(data) + 1) :][:12]
        new = chance.choice([b"", copied, chance.choice(SCRAPS), chance.choice(SCRAPS)])
        data = data[:start] + new + data[start + chance.choice([0, 1, 1, len(new), 8]) :]
    return data


def with_terms(engine, **files):
    """The lingware is shared, so what the terms add to it is taken out again."""
    lingware = engine.lingware
    phrases = dict(lingware.lexicon.phrases)
    try:
        equipped_engine(lambda: lingware, ["en"], **files).translate("Prüfen Sie die Welle.", ["en"])
    finally:
        lingware.lexicon.supplements.clear()
        lingware.lexicon.phrases = phrases
        lingware.target("en").transfers.revisions.clear()


def glossary(engine, path):
    with_terms(engine, glossaries=[path])


def memory(engine, path):
    with_terms(engine, memories=[path])


def lattice(engine, path):
    with about(path):
        for graph in read_lattices(path.read_bytes()):
            Pace().translate_lattice(engine, graph, ["en"])


def preferences(engine, path):
    load(path, "de")


@pytest.mark.parametrize(
    ("name", "content", "read"),
    [
        ("terms.csv", TERMS, glossary),
        ("terms.tsv", TERMS.replace(b",", b"\t"), glossary),
        ("terms.tbx", TBX, glossary),
        ("terms.xlsx", workbook(), glossary),
        ("memory.tmx", TMX, memory),
        ("heard.slf", LATTICE, lattice),
        ("heard.txt", N_BEST, lattice),
        ("weights.txt", PREFERENCES, preferences),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_only_located_messages_come_out(engine, tmp_path, name, content, read):
    chance, path, refused = random.Random(name), tmp_path / name, 0
    path.write_bytes(content)
    read(engine, path)
    for _ in range(25):
        path.write_bytes(damaged(content, chance))
        try:
            read(engine, path)
        except MetalError as error:
            assert re.match(rf"{re.escape(str(path))}:", str(error))
            refused += 1
    assert refused
