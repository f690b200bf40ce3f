import json

import pytest

from metal._engine import Engine
from metal._lingware import Lingware
from metal.preferences._file import load

BOX = "metal-preferences 1\ntarget en\n  N Kiste = box\n    +0.40 always\n    +0.90 OBJ of öffnen\n"


@pytest.fixture
def box(tmp_path):
    (tmp_path / "box.txt").write_text(BOX, "utf-8")
    return ["--preferences", tmp_path / "box.txt"]


def test_weights_add_up_against_the_head_start_of_the_first_entry(run, senses, box):
    text = "Öffnen Sie die Kiste.\nSchließen Sie die Kiste.\n"
    assert run("translate", "--lines", *senses, *box, stdin=text)[1] == "Open the box.\nClose the crate.\n"
    assert "box" not in run("translate", *senses, "--preferences", "none", stdin=text)[1]


def test_the_trace_shows_the_parts_of_a_score(run, senses, box):
    shown = run("trace", "Öffnen Sie die Kiste.", *senses, *box)[1]
    assert "N Kiste = box: 1.30 (+0.40 always, +0.90 OBJ of öffnen); N Kiste = crate: 1.00" in shown


def test_a_glossary_outranks_preferences(run, senses, box, tmp_path):
    (tmp_path / "terms.csv").write_text("Kiste,casket\n", "utf-8")
    out = run("translate", *senses, *box, "--glossary", tmp_path / "terms.csv", stdin="Öffnen Sie die Kiste.")[1]
    assert out == "Open the casket."


def test_weights_rank_analyses(run, tmp_path):
    (tmp_path / "p.txt").write_text("metal-preferences 1\nanalysis\n  rule statement\n    +4 1 FILLED=OBJECT\n")
    text = "Die Lampe prüft die Dichtung."
    assert run("translate", "--preferences", "none", stdin=text)[1] == "The lamp checks the seal."
    assert run("translate", "--preferences", tmp_path / "p.txt", stdin=text)[1] == "The seal checks the lamp."


@pytest.mark.parametrize(
    "text", ["Öffnen Sie die Kiste.", "Die Lampe prüft die Dichtung im Gehäuse. Sie ist rot.", "und und die Kiste", ""]
)
def test_the_n_best_are_distinct_and_ranked_and_begin_with_the_translation(run, senses, text):
    record = json.loads(run("translate", "--lines", "--nbest", 6, *senses, stdin=text + "\n")[1])
    texts, scores = zip(*((a["translation"], a["score"]) for a in record["alternatives"]), strict=True)
    assert len(set(texts)) == len(texts) <= 6
    assert len(texts) >= 3 or not text
    assert list(scores) == sorted(scores, reverse=True)
    assert texts[0] == record["translation"] == run("translate", *senses, stdin=text)[1]


def test_twenty_choices_are_not_multiplied_out(senses, box, monkeypatch):
    engine = Engine(Lingware([senses[1]], preferences=box[1]), nbest=5)
    rendered, render = [], engine.render
    monkeypatch.setattr(engine, "render", lambda *arguments: rendered.append(1) or render(*arguments))
    [result] = engine.translate("Öffnen Sie " + ", ".join(["die Kiste"] * 19) + " und die Kiste.", ["en"])
    assert len(result.alternatives) == 5
    assert len(rendered) < 50


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "not a file of preferences"),
        (b"metal-preferences 7\n", "reads version 1"),
        (b"metal-preferences 1\nanalysis\n  rule a\n    nan always\n", "p.txt:4"),
        (b"metal-preferences 1\n  rule a\n", "p.txt:2"),
        (b"\xff\xfe", "not UTF-8"),
    ],
)
def test_a_bad_file_is_named_with_its_fault(run, tmp_path, content, message):
    (tmp_path / "p.txt").write_bytes(content)
    status, _, said = run("translate", "--preferences", tmp_path / "p.txt", stdin="Hallo")
    assert status == 1
    assert "p.txt" in said and message in said


def test_the_shipped_file_is_written_as_it_is_read(tmp_path):
    shipped = load(None, "de")
    (tmp_path / "copy.txt").write_text(shipped.text().replace("\n", "\r\n"), "utf-8-sig", newline="")
    assert shipped.targets["en"] and load(tmp_path / "copy.txt", "de") == shipped
