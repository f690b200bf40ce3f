import gzip
import itertools
import json
import random

import pytest

from metal._errors import MetalError
from metal.streaming._lattice import Lattice, Link, best_path, simplified
from metal.streaming._pace import Pace
from metal.streaming._reading import read_lattices

ON_LINKS = r"""# a comment
VERSION=1.0
UTTERANCE=first
N=5 L=6
I=0 t=0.00
I=1 t=0.20
I=2 t=0.60
I=3 t=0.65
I=4 t=1.10
J=0 S=0 E=1 W=das a=-10.0 l=-1.0
J=1 S=0 E=1 W=der a=-10.5 l=-1.2
J=2 S=1 E=2 W=motor a=-30.0 l=-2.0
J=3 S=2 E=3 W=!NULL a=-1.0
J=4 S=3 E=4 W=l\303\244uft a=-25.0 l=-2.0
J=5 S=2 E=4 W="läuft" a=-40.0 l=-2.0
"""
ON_NODES = """VERSION=1.0
NODES=8 LINKS=8
I=0 time=0.0 WORD=<s>
I=7 time=0.2 WORD=die
I=2 time=0.3 WORD=äh
I=3 time=0.6 WORD=pumpe
I=4 time=0.5 WORD=lampe
I=5 time=0.9 WORD=läuft(2)
I=6 time=0.9 WORD=[noise]
I=1 time=1.0 WORD=</s>
J=0 START=0 END=7 acoustic=-5
J=1 START=7 END=2 acoustic=-5
J=2 START=2 END=3 acoustic=-5
J=3 START=2 END=4 acoustic=-1
J=4 START=3 END=5 acoustic=-5
J=5 START=5 END=6 acoustic=-5
J=6 START=6 END=1 acoustic=-5
J=7 START=5 END=1 acoustic=-50
"""


@pytest.fixture
def heard(command, tmp_path):
    def run(content, *options):
        path = tmp_path / "input.slf"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return command("translate", "--lattice", path, "-q", *options)

    return run


def row(words):
    return Lattice([Link(i, i + 1, word) for i, word in enumerate(words.split())], 0, len(words.split()))


def test_a_grammatical_path_beats_the_first_choice(heard):
    assert [link.word for link in best_path(read_lattices(ON_LINKS.encode())[0])][1] == "das"
    record = json.loads(heard(ON_LINKS, "--json").out)
    assert (record["source"], record["translation"]) == ("der motor läuft", "the motor runs")
    assert record["analysis"] == "full"


@pytest.mark.parametrize(
    ("content", "options"),
    [(ON_LINKS.replace("a=-10.5", "a=-60"), []), (ON_LINKS, ["--lattice-weight", "50"])],
)
def test_a_sure_recogniser_beats_the_grammar(heard, content, options):
    assert json.loads(heard(content, "--json", *options).out)["source"] == "das motor läuft"


def test_the_header_scales_the_scores():
    def score(header, fields):
        return read_lattices(f"{header}\nJ=0 S=0 E=1 W=ja {fields}".encode())[0].links[-1].score

    assert score("lmscale=10 wdpenalty=-5", "a=-100 l=-2") == pytest.approx(-12.5)
    assert score("base=10 acscale=0.5", "a=-2") == pytest.approx(-2.302585)
    assert score("base=0", "a=0.1 l=1") == pytest.approx(-2.302585)


def test_words_on_nodes_with_hesitation_noise_and_a_dead_end(heard):
    assert heard(ON_NODES).out == "the pump runs\n"


def test_gzip_several_lattices_standard_input_and_an_output_file(heard, command, tmp_path):
    assert heard(gzip.compress((ON_LINKS + ON_NODES).encode())).out == "the motor runs\nthe pump runs\n"
    assert command("translate", "--lattice", stdin=ON_NODES).out == "the pump runs\n"
    assert heard(ON_NODES, "-o", tmp_path / "out.txt").out == ""
    assert (tmp_path / "out.txt").read_text() == "the pump runs\n"


@pytest.mark.parametrize(
    "content",
    [
        "-10.0 das motor läuft\n-10.4 der motor läuft\n",
        "das motor läuft\t0.5\nder motor läuft\t0.4\n",
        "7 ||| DAS MOTOR LÄUFT ||| lm=-3 ||| -10\n7 ||| DER ÄHM MOTOR LÄUFT ||| lm=-4 ||| -10.4\n",
    ],
)
def test_n_best_lists(heard, content):
    assert heard(content).out == "the motor runs\n"


def test_a_blank_line_separates_lists_and_silence_is_an_empty_line(heard):
    assert heard("-1 Der Motor läuft.\n\n-1 äh\n-9 ja\n\n-2 die pumpe").out == "The motor runs.\n\nthe pump\n"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("J=5 S=2 E=4", "J=5 S=2 E=1", "line 15: this link closes a cycle"),
        ("J=5 S=2 E=4", "J=5 S=2 E=2", "line 15: this link closes a cycle"),
        ("J=5 S=2 E=4", "J=5 S=2 E=9", "line 15: E=9 names a node that does not exist"),
        ("J=5 S=2 E=4", "J=5 S=2", "line 15: E= is missing"),
        ("J=5", "J=4", "line 15: J=4 is already defined on line 14"),
        ("a=-30.0", "a=nan", "line 12: a=nan is not a usable number"),
        ("a=-30.0", "loud", "line 12: expected name=value, found 'loud'"),
        ("L=6", "L=7", "line 4: L=7, but 6 links follow"),
        ("J=2 S=1 E=2", "J=2 S=0 E=1", "line 9: no path leads from the start, node 0, to the end, node 4"),
        (ON_LINKS, "-1 ja\nnein\n", "line 2: expected a score"),
        (ON_LINKS, "\n", "there is no word graph"),
    ],
)
def test_a_broken_graph_is_reported_with_its_line(heard, old, new, message):
    done = heard(ON_LINKS.replace(old, new))
    assert (done.status, done.out) == (1, "")
    assert f"input.slf: {message}" in done.err


def test_damaged_gzip(heard):
    assert "cut short" in heard(gzip.compress(ON_LINKS.encode())[:60]).err


@pytest.mark.parametrize("options", [["--lines"], ["--nbest", "2"], ["--deadline", "-1"], ["--deadline", "nan"]])
def test_wrong_usage(heard, options):
    assert heard(ON_LINKS, *options).status == 2


def test_damaged_files_are_read_or_refused(engine):
    chance, read = random.Random(1), 0
    for _ in range(300):
        parts = chance.choice([ON_LINKS, ON_NODES]).replace("\n", " \n ").replace("=", "=\0").replace(" ", "\0 ")
        parts = parts.split("\0")
        parts[chance.randrange(len(parts))] = chance.choice(
            ["", "3", "-1", "1e99", '"', "\\", " end=2", " base=0", "\n"]
        )
        try:
            lattices = read_lattices("".join(parts).encode())
        except MetalError as error:
            assert str(error).startswith("line ")
        else:
            read += all(Pace().translate_lattice(engine, lattice, ["en"]) for lattice in lattices)
    assert read > 30


@pytest.mark.parametrize(
    "sentence",
    [
        "Schalten Sie das Gerät aus",
        "Die Wasserpumpe ist im Gehäuse",
        "Der Motor läuft ab und zu",
        "Wenn die Lampe blinkt, drücken Sie die Taste",
        "Der Motor stoppt, weil die Pumpe nicht läuft",
    ],
)
def test_capitals_and_commas_are_not_needed(engine, english, sentence):
    written, spoken = (
        Pace().translate_lattice(engine, row(words), ["en"])[0]
        for words in (sentence, sentence.lower().replace(",", ""))
    )
    assert (written.source, written.translation) == (sentence, english(sentence))
    assert spoken.source == sentence.lower().replace(",", "")
    assert spoken.translation.lower() == english(sentence).lower()


def test_an_idiom_is_found_across_rival_words(engine):
    links = [
        Link(0, 1, "vielen", -1),
        Link(0, 1, "fielen"),
        Link(1, 2, "äh"),
        Link(2, 3, "bank"),
        Link(2, 3, "dank", -1),
    ]
    result = Pace().translate_lattice(engine, Lattice(links, 0, 3), ["en"])[0]
    assert (result.source, result.translation) == ("vielen dank", "thank you")


def rows_of(lattice):
    """Every row of words through a lattice, with its best score."""
    found = {lattice.start: {(): 0.0}}
    for link in sorted(lattice.links):
        for words, score in found.get(link.start, {}).items():
            longer, there = words + (link.word,) * bool(link.word), found.setdefault(link.end, {})
            there[longer] = max(there.get(longer, -1e9), score + link.score)
    return found.get(lattice.end, {})


def test_simplifying_keeps_the_best_row_and_invents_none():
    chance = random.Random(2)
    for _ in range(300):
        spans = [
            (a, b) for a, b in itertools.combinations(range(7), 2) if b - a < 3 for _ in range(chance.randrange(3))
        ]
        links = [Link(a, b, chance.choice(["a", "b", "c", ""]), -chance.random() * 4) for a, b in spans]
        before, after = rows_of(Lattice(links, 0, 6)), rows_of(simplified(Lattice(links, 0, 6), str))
        if before:
            assert max(after, key=after.get) == max(before, key=before.get)
            assert all(score == pytest.approx(before[words], abs=1e-3) for words, score in after.items() if words)


def test_a_graph_too_long_for_one_analysis_is_covered_by_clauses(engine):
    words = " ".join(["die pumpe läuft nicht"] * 30)
    result = Pace().translate_lattice(engine, row(words), ["en"])[0]
    assert (result.source, result.analysis) == (words, "partial")
    assert result.translation.count("pump") == 30
    assert "does not run" in result.translation


def test_a_dense_graph_without_scores_is_cut_down(engine):
    words = ["der", "die", "das", "motor", "pumpe", "läuft", "mit", "und", "ist", "nicht"]
    lattice = Lattice([Link(i, i + 1, word) for i in range(12) for word in words * 4], 0, 12)
    assert len(simplified(lattice, str).links) < 80
    assert len(Pace().translate_lattice(engine, lattice, ["en"])[0].source.split()) == 12
