import json
import re

import pytest
from sacrebleu import corpus_chrf

WORDS = "lexicon/toy-plain/words.lex"
PAIRS = "Die Pumpe läuft.\tThe pump runs.\ndas Gerät\tthe unit\nder Motor\tthe motor\nder der\tthe the\n"


@pytest.fixture
def pairs(tmp_path):
    (tmp_path / "pairs.tsv").write_text(PAIRS, "utf-8")
    return tmp_path / "pairs.tsv"


def test_scores_and_rules_that_never_fired(toy, pairs):
    done = toy("eval", pairs)
    references = [line.split("\t")[1] for line in PAIRS.splitlines()]
    chrf = corpus_chrf(["The pump runs.", "the device", "the motor", "the the"], [references]).score
    assert re.search(rf"all +4 +{chrf:.1f} +[\d.]+ +75.0", done.out)
    assert done.out.endswith("Rules that never fired: 2\n  prepositional-phrase compound\n")


def test_groups(toy, pairs):
    pairs.write_text("\ufeffa\tdie Pumpe\tthe pump\tnote\r\n\r\nb\tdas Gerät\tzzz\r\n", "utf-8")
    assert re.search(r"a +1 +100.0 .*\nb +1 +0.0 .*\nall +2", toy("eval", pairs).out)


def test_what_got_better_or_worse(toy, pairs, tmp_path):
    run = tmp_path / "run.json"
    assert toy("eval", pairs, "--save", run).status == 0
    toy.replace(WORDS, "= device", "= unit")
    toy.replace(WORDS, "= motor", "= engine")
    out = toy("eval", pairs, "--against", run, "--save", run).out
    assert "1 better, 1 worse, 2 unchanged" in out
    assert re.search(r"worse \(-[\d.]+\): der Motor\n  was +the motor\n  now +the engine\n  reference +the motor", out)
    assert re.search(r"better \(\+[\d.]+\): das Gerät", out)
    assert json.loads(run.read_text("utf-8"))["version"] == 1
    assert "chrF +0.00" in toy("eval", pairs, "--against", run).out


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "nothing to score"),
        (b"a\tb\nc\n", "pairs.tsv:2: expected a source and a reference"),
        (b"\0\1\2", "binary"),
    ],
)
def test_bad_pairs(toy, pairs, content, message):
    pairs.write_bytes(content)
    done = toy("eval", pairs)
    assert (done.status, done.out) == (1, "")
    assert message in done.err


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("[1]", "not a run"),
        ("{", "not a run"),
        ('{"format": "metal-eval", "version": 2}', "has version 2"),
        ('{"format": "metal-eval", "version": 1, "target": "es"}', "into es"),
    ],
)
def test_bad_runs(toy, pairs, tmp_path, content, message):
    (tmp_path / "run.json").write_text(content)
    done = toy("eval", pairs, "--against", tmp_path / "run.json")
    assert done.status == 1
    assert message in done.err


def test_saving_never_replaces_another_kind_of_file(toy, pairs):
    assert toy("eval", pairs, "--save", pairs).status == 1
    assert pairs.read_text("utf-8") == PAIRS
