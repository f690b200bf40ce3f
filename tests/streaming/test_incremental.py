import random

import pytest

from metal import IncrementalTranslator, MetalError, Translator
from metal.streaming._lattice import Lattice, Link
from metal.streaming._pace import Pace
from metal.streaming._stream import GraphStream, TextStream


def fed(incremental, text):
    shown = []
    for word in text.split():
        incremental.add(word)
        shown.append(incremental.best())
    return shown, incremental.finish()


def test_there_is_a_translation_after_every_word(incremental):
    shown, final = fed(incremental, "Der Motor läuft nicht.")
    assert shown[1:] == ["The motor", "The motor runs", "The motor does not run."]
    assert final == shown[-1]
    assert (incremental.best(), incremental.finish()) == ("", "")


@pytest.mark.parametrize(
    "text",
    [
        "Schalten Sie das Gerät vor der Wartung aus.",
        "Prüfen Sie die Ein- und Ausgänge ab und zu.",
        "Verwenden Sie z. B. eine Zange. Sie liegt im Koffer. Er ist rot. Der Motor läuft. Er ist heiß.",
        'Geben Sie "a. B. C. D. E /tmp" ein.',
        "der die das und und Motor ) läuft",
        "Press the button and wait for the light.",
    ],
)
def test_words_that_change_earlier_ones_end_as_in_batch(incremental, translator, text):
    assert fed(incremental, text)[1] == translator.translate(text)


def test_the_grammars_examples_end_as_in_batch(incremental, translator, examples):
    chance = random.Random(1)
    for _ in range(20):
        text = " ".join(chance.sample(examples, 3))
        assert fed(incremental, text)[1] == translator.translate(text)


def test_edits_anywhere_end_as_in_batch(engine, english, examples):
    chance, stream, text = random.Random(2), TextStream(engine, "en"), ""
    for _ in range(60):
        cut = chance.randint(0, len(text))
        text = text[:cut] + chance.choice(["", f" {chance.choice(examples)} "]) + text[cut + chance.randrange(30) :]
        stream.update(text)
        assert bool(stream.best().translation.strip()) == bool(text.strip())
        assert stream.finish().translation == english(text)


def parsed_while_typing(engine, text):
    stream, words = TextStream(engine, "en"), text.split()
    for count in range(len(words)):
        stream.update(" ".join(words[: count + 1]))
    stream.finish()
    return stream.sentences[0].parser


def test_each_vertex_is_parsed_once(engine):
    parser = parsed_while_typing(engine, "Die rote Lampe blinkt neben der grünen Taste.")
    assert parser.vertices_parsed == len(parser.graph)


def test_a_particle_rolls_the_chart_back_to_its_verb_only(engine):
    parser = parsed_while_typing(engine, "Die kleine rote Lampe schaltet sofort ab")
    assert parser.vertices_parsed == len(parser.graph) + len(["schaltet", "sofort"])


LINKS = [
    Link(0, 20, "das", -1.0),
    Link(0, 20, "der", -1.5),
    Link(20, 45, "mode", -0.5),
    Link(20, 60, "motor", -2.0),
    Link(60, 70, "äh"),
    Link(70, 110, "läuft"),
    Link(110, 140, "nicht"),
]


def test_edges_end_as_the_whole_graph_does(incremental, engine):
    shown = []
    for link in LINKS:
        incremental.add_edge(*link)
        shown.append(incremental.best())
    assert shown[3:] == ["the motor", "the motor", "the motor runs", "the motor does not run"]
    whole = Pace().translate_lattice(engine, Lattice(LINKS, 0, 140), ["en"])[0]
    assert incremental.finish() == whole.translation == "the motor does not run"


def test_a_further_edge_is_not_parsed_from_the_start(engine):
    stream = GraphStream(engine, "en")
    stream.links += LINKS[:-1]
    stream.best()
    before = stream.sentence.parser.vertices_parsed
    stream.links.append(LINKS[-1])
    stream.best()
    assert stream.sentence.parser.vertices_parsed - before <= 2 < before


def test_bad_calls_lose_nothing(incremental):
    incremental.add("Der Motor")
    with pytest.raises(MetalError, match="call finish"):
        incremental.add_edge(0, 1, "läuft")
    with pytest.raises(MetalError, match="must end after it starts"):
        incremental.add_edge(1, 1, "läuft")
    with pytest.raises(MetalError, match="finite"):
        incremental.add_edge(0, 1, "läuft", float("nan"))
    with pytest.raises(TypeError):
        incremental.add(3)
    assert incremental.finish() == "The motor"


def test_a_glossary_counts(tmp_path):
    (tmp_path / "terms.csv").write_text("de,en\nMotor,prime mover\n")
    shown, final = fed(IncrementalTranslator(Translator(glossary=tmp_path / "terms.csv")), "Der Motor läuft.")
    assert (shown[1], final) == ("The prime mover", "The prime mover runs.")
