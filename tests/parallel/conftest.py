import random

import pytest

SENTENCES = [
    "Der Motor ist heiß.",
    "Er läuft.",
    "Die Pumpe ist neu. Sie ist laut.",
    "Öffnen Sie die Dateien.",
    "Sie sind groß.",
    "Prüfen Sie die Spannung und den Widerstand.",
    "Der Treiber speichert die Datenbank.",
    "Das Gerät hat {} Tasten.",
    "Schalten Sie es aus.",
    "Der Frobnikator wartet {} Sekunden.",
]
DYING = """
import os, pathlib

def survives(*_):
    flag = pathlib.Path({flag!r})
    if flag.exists():
        flag.unlink()
        os._exit(1)
    return False
"""


@pytest.fixture(scope="session")
def sentences():
    """So many sentences, whose pronouns and subject fields depend on those before them."""

    def make(count, seed=0):
        chance = random.Random(seed)
        return [chance.choice(SENTENCES).format(number + 2) for number in range(count)]

    return make


@pytest.fixture
def deadly(lingware, tmp_path):
    """Options with which the first process to meet "Lampe" dies, and the file that is gone once one has."""
    flag = tmp_path / "armed"
    flag.touch()
    (tmp_path / "dying.py").write_text(DYING.format(flag=str(flag)))
    folder = lingware({"lexicon/de-en/own.lex": "transfers N\n  Lampe [(survives)] = torch\n"})
    return ["--lingware", folder, "--functions", tmp_path / "dying.py"], flag
