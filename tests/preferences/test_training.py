import math
import re

import pytest

from metal.preferences._file import load
from metal.preferences._learning import discriminant

TEXT = "Die Pumpe öffnet die Kiste.\nDie Pumpe schließt die Kiste.\n"


@pytest.mark.parametrize(
    ("good", "bad", "expected"), [(0, 0, 0), (3, 3, 0), (0, 2, -1), (2, 0, 1), (1, 5, -1), (9, 1, math.log2(3))]
)
def test_discriminants_follow_the_formula(good, bad, expected):
    assert discriminant(good, bad) == pytest.approx(expected)


@pytest.mark.parametrize("learner", ["gradient", "discriminants"])
def test_training_on_parallel_text_learns_a_sense_by_its_context(run, senses, parallel, tmp_path, learner):
    out = tmp_path / "learnt.txt"
    status, report, _ = run("train", parallel, "-o", out, "--learner", learner, *senses, "--preferences", "none")
    assert status == 0 and "by similarity to the reference" in report
    figures = {name: float(value) for name, value in re.findall(r"(\w+) +([\d.]+) %", report)}
    assert figures["trained"] > 90 > figures["random"] > figures["untrained"]
    translated = run("translate", "--lines", *senses, "--preferences", out, stdin=TEXT)[1]
    assert translated == "The pump opens the box.\nThe pump closes the chest.\n"


def test_training_keeps_the_sections_that_it_does_not_train(run, senses, parallel, tmp_path):
    old, new = tmp_path / "old.txt", tmp_path / "new.txt"
    old.write_text("metal-preferences 1\nanalysis\n  rule pronoun\n    +1 always\ntarget es\n  a\n    +2 always\n")
    run("train", parallel, "-o", new, *senses, "--preferences", old, "--keep-analysis", "--no-validation")
    before, after = load(old, "de"), load(new, "de")
    assert (after.analysis, after.targets["es"]) == (before.analysis, before.targets["es"])
    assert "N Kiste = box" in after.targets["en"]


def test_several_processes_learn_the_same(metal, run, senses, parallel, tmp_path):
    options = [parallel, *senses, "--no-validation", "-o"]
    run("train", *options, tmp_path / "one.txt")
    assert metal("train", *options, tmp_path / "two.txt", "--jobs", 2).returncode == 0
    assert (tmp_path / "one.txt").read_bytes() == (tmp_path / "two.txt").read_bytes()


def test_training_never_replaces_another_file(run, parallel):
    before = parallel.read_bytes()
    status, _, said = run("train", parallel, "-o", parallel)
    assert (status, parallel.read_bytes()) == (1, before)
    assert "parallel.tsv" in said


def test_judgements_are_saved_as_they_are_made_and_can_be_learnt_from(run, senses, tmp_path):
    source, saved = tmp_path / "text.txt", tmp_path / "text.txt.judgements"
    source.write_text("Kiste\nrote Kiste\n", "utf-8")
    options = [*senses, "--preferences", "none"]
    shown = run("judge", source, *options, stdin="n y q")[1]
    assert "1. Crate" in shown and "2. Box" in shown
    assert saved.read_text("utf-8").count("\n") == 3
    shown = run("judge", source, *options, stdin="n s n y n")[1]
    assert "1? Crate" not in shown and "3? Chest" in shown
    assert run("train", saved, "-o", tmp_path / "p.txt", "--learner", "discriminants", *options)[0] == 0
    assert run("translate", *senses, "--preferences", tmp_path / "p.txt", stdin="Kiste")[1] == "Box"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{"format": "metal-judgements", "version": 9}\n', "reads version 1"),
        ('{"format": "metal-judgements", "version": 1}\n{"source": 1}\n', "bad.txt:2"),
        ('{"format": "metal-judgements", "version": 1}\n', "no judgements"),
        ("only one column\n", "bad.txt:1"),
    ],
)
def test_bad_material_is_named_with_its_fault(run, tmp_path, content, message):
    (tmp_path / "bad.txt").write_text(content, "utf-8")
    status, _, said = run("train", tmp_path / "bad.txt", "-o", tmp_path / "p.txt")
    assert status == 1 and message in said
    assert not (tmp_path / "p.txt").exists()
