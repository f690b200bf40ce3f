"""A fault in the rules costs one sentence its analysis, and nothing more."""

import json

import pytest

from metal import Translator
from metal.documents import _guard
from metal.documents._segments import translate_segment

TEXT = "Die Pumpe ist neu. Der Motor läuft mit 230 V. Das Kabel ist rot."
AGAIN = 'transfer-rule endless: CLS\n  (IF (SRC SUBJ "Motor") (ORO))\n'


@pytest.fixture
def faulty(lingware):
    return lingware({"transfer_grammar/en/own.rules": AGAIN})


def test_the_sentence_goes_word_by_word_and_other_targets_are_spared(metal, engine, faulty):
    done = metal("translate", "--json", "-q", "--to", "en,es", "--lingware", faulty, stdin=TEXT)
    english, spanish = map(json.loads, done.stdout.splitlines())
    assert (done.returncode, english["analysis"], spanish["analysis"]) == (0, "partial", "full")
    assert english["translation"].startswith("The pump is new. ")
    assert english["translation"].endswith(" 230 V. The cable is red.")
    assert "läuft" not in english["translation"]
    assert spanish["translation"] == engine.translate(TEXT, ["es"])[0].translation
    (warning,) = done.stderr.splitlines()
    assert '"Der Motor läuft mit 230 V." is translated word by word' in warning
    assert "own.rules:1:1: ORO never ends" in warning


def test_the_word_graphs_after_a_fault_are_translated(metal, faulty):
    lists = "-1 Der Motor läuft\n-9 Der Motor kauft\n\n-1 Das Kabel ist rot\n"
    done = metal("translate", "--lattice", "-q", "--lingware", faulty, stdin=lists)
    first, second = done.stdout.splitlines()
    assert (done.returncode, second) == (0, "The cable is red")
    assert "motor" in first.lower() and "läuft" not in first
    assert "ORO never ends" in done.stderr


def test_python_gets_a_warning(faulty):
    with pytest.warns(UserWarning, match="ORO never ends"):
        translation = Translator(lingware=faulty).translate(f"<p><b>{TEXT}</b> <code>x</code></p>", format="html")
    assert translation.startswith("<p><b>The pump is new. ") and translation.endswith("red.</b> <code>x</code></p>")


def test_even_if_every_word_fails_the_text_stays(engine, monkeypatch):
    monkeypatch.setattr(engine.builder, "tree", lambda *_: 1 / 0)
    ((segment, _),) = translate_segment(engine, f" {TEXT} ", ["en"])
    assert segment.record["translation"] == f" {TEXT} "
    assert len(segment.warnings) == 3 and "internal error: ZeroDivisionError" in segment.warnings[0]


def test_a_huge_segment_is_done_by_sentences_with_the_same_result(engine, monkeypatch):
    text = f"{TEXT} Es ist lang.  Der Xqz und der Xqz haben 3 Tasten. "
    protected = [(text.index("Kabel"), text.index("Kabel") + 5)]

    def outcome():
        answer = translate_segment(engine, text, ["en", "es"], protected=protected)
        return [(segment, [(p.text, p.start, p.end, p.space) for p in pieces]) for segment, pieces in answer]

    whole = outcome()
    monkeypatch.setattr(_guard, "_LONGEST_WHOLE", 10)
    assert outcome() == whole
