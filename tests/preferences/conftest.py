import io
import sys

import pytest

from metal.cli._main import main

NOUNS = ["Motor", "Schalter", "Sensor", "Hebel", "Kolben", "Deckel", "Lüfter", "Schlauch", "Zylinder", "Riemen"]


@pytest.fixture
def run(capsys, monkeypatch):
    """Runs `metal` in this process, and gives its status, output and messages."""

    def call(*arguments, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return (status, *capsys.readouterr())

    return call


@pytest.fixture
def senses(lingware):
    """Options for lingware in which "Kiste" is an open choice of three, with no learnt weights."""
    folder = lingware({"lexicon/de-en/own.lex": "transfers N\n  Kiste = crate\n  Kiste = box\n  Kiste = chest\n"})
    return ["--lingware", folder]


@pytest.fixture
def parallel(tmp_path):
    """Text in which a "Kiste" is a box when it is opened, and a chest when it is closed."""
    rows = [
        f"Der {noun} {verb} die Kiste.\tThe thing {english}.\n"
        for noun in NOUNS * 3
        for verb, english in [("öffnet", "opens the box"), ("schließt", "closes the chest")]
    ]
    (tmp_path / "parallel.tsv").write_text("".join(rows), "utf-8")
    return tmp_path / "parallel.tsv"
