"""Extreme input takes work in line with its length. Work is counted in edges and look-ups, never by the clock."""

import itertools

import pytest

from metal.analysis._analyser import Analyser
from metal.analysis._words import WordAnalyser
from metal.documents._segments import translate_segment

NOUNS = ["Datei", "Ordner", "Tabelle", "Fenster", "Kabel", "Schalter", "Motor", "Pumpe", "Gerät"]
TEXTS = {
    "a long sentence": (lambda n: "Der Mann sagt" + ", dass er die Datei öffnet, die das Programm liest" * n, 11),
    "coordinated nouns": (lambda n: "Prüfen Sie " + ", ".join(itertools.islice(itertools.cycle(NOUNS), n)), 50),
    "a long word": (lambda n: "Die " + "Daten" * n + "bank", 700),
    "a long word after a cut one": (lambda n: "Ein- und " + "a" * n, 3400),
    "nested brackets": (lambda n: "Die Datei " + "(die Datei " * n + ")" * n, 40),
    "bare brackets": (lambda n: "(" * n + "Datei" + ")" * n, 400),
    "no full stop": (lambda n: "der Motor läuft und die Pumpe steht " * n, 60),
}


@pytest.mark.parametrize("name", TEXTS)
def test_three_times_the_text_takes_about_three_times_the_work(engine, monkeypatch, name):
    work = []
    filled, listed = Analyser.filled, WordAnalyser.listed

    def counted_filled(analyser, *arguments):
        chart = filled(analyser, *arguments)
        work[-1] += sum(chart.count(end + 1) for end in range(chart.last))
        return chart

    def counted_listed(words, text):
        work[-1] += len(text)
        return listed(words, text)

    monkeypatch.setattr(Analyser, "filled", counted_filled)
    monkeypatch.setattr(WordAnalyser, "listed", counted_listed)
    make, size = TEXTS[name]
    for text in (make(size), make(3 * size)):
        work.append(0)
        ((segment, _),) = translate_segment(engine, text, ["en"])
        assert not segment.warnings and len(segment.record["translation"]) > len(text) / 2
    assert work[1] < 4.5 * work[0]
