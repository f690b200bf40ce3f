import re
import threading
from pathlib import Path

from prompt_toolkit.application import create_app_session
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output import DummyOutput

from metal._engine import Engine, Result
from metal._lingware import Lingware
from metal.analysis._rivals import rivals
from metal.integration._discourse import Discourse
from metal.streaming._sentence import Sentence
from metal.streaming._stream import TextStream
from metal.transfer._run import Run
from metal.workbench._session import Session
from metal.workbench._terminal import prompted

EXAMPLES = Path(__file__).parents[2] / "examples"
SWEDISH = ["--lingware", EXAMPLES / "swedish", "--from", "sv", "--to", "plain"]


def test_the_swedish_example_reuses_its_noun(command):
    assert command("check", *SWEDISH).status == 0
    out = command("repl", *SWEDISH, stdin="montering\n:chart\n").out
    assert out.startswith("the mounting\n")
    assert re.search(r"translations +0-1 +montering +N +mounting +1×", out)


def test_chart_shows_every_layer(command):
    out = command("repl", stdin=":chart Guten Morgen, der Motor läuft.\n").out
    layers = dict.fromkeys(re.findall(r"^(\w+) +\d+-\d+", out, re.MULTILINE))
    assert [*layers] == ["words", "idioms", "phrases", "clauses", "translations"]
    assert re.search(r"idioms +0-\d +Guten Morgen", out)
    assert re.search(r"translations .* Good morning, the motor runs\.", out)


def test_an_idiom_is_one_leaf_and_penalises_the_words_beneath_it(engine):
    def score_of_first_word(text):
        graph = engine.analyser.graphs.graph(next(engine.analyser.tokeniser.sentences(text)))
        return max(edge[0] for edge in graph[0])

    assert score_of_first_word("vielen Dank") < score_of_first_word("vielen Pumpen")
    result = engine.translate("Vielen Dank", ["en"])[0]
    assert [piece.text for piece in result.pieces] == ["Thank you"]


def reused(sentence, text):
    cells = sentence.transfers("en").cells
    return {text[start:end] for (start, end), cell in cells.items() if any(stored.reuses for stored in cell)}


def test_later_input_reuses_translations(by_rules):
    stream = TextStream(by_rules, "en")  # with weights, the later adverb is a cue, and so changes the key
    for text in ("Die rote Lampe blinkt", "Die rote Lampe blinkt schnell"):
        stream.update(text)
        stream.best()
    assert "Die rote Lampe" in reused(stream.sentences[0], text)


def test_competing_readings_share_translations_and_come_out_as_without_the_chart(engine, examples):
    shared = 0
    for text in examples[::2]:
        sentence = Sentence(engine)
        sentence.read(next(engine.analyser.tokeniser.sentences(text)))
        best = sentence.parser.analysis()
        for edges in [best.edges, *([edge] for edge, _ in zip(rivals(best, 6.0), range(4), strict=False))]:
            charted, plain = Result(text, "en"), Result(text, "en")
            sentence.add_whole(charted, best._replace(edges=edges), Discourse())
            engine.add_sentence(plain, sentence.tokens, best._replace(edges=edges), Run(engine.program("en")), "")
            assert charted.translation == plain.translation
        shared += bool(reused(sentence, text))
    assert shared > 10


def test_what_the_father_passes_down_or_a_rule_reads_from_it_keeps_translations_apart(lingware):
    rules = """
rule plural: SEGMENT -> ^NP "!"
  PLAIN (PUT 1.WORD NU PL) (XFR)
rule marked: SEGMENT -> ^STOP NP "?"
  PLAIN (XFR)
rule unmarked: SEGMENT -> ^STOP NP
  PLAIN (XFR)
rule curious: NP -> ^PRON
  PLAIN (XFR) (IF (HAS NEXT) (SAY 1 "who"))
"""
    engine = Engine(Lingware([EXAMPLES / "toy", lingware({"grammars/toy/more.rules": rules})], "toy"))
    for before, after, expected in (("die Pumpe", "die Pumpe!", "the pumps!"), (".er", ".er?", ".who?")):
        stream = TextStream(engine, "plain")
        stream.update(before)
        assert expected[:-1] not in stream.best().translation
        stream.update(after)
        assert stream.finish().translation == engine.translate(after, ["plain"])[0].translation == expected


def test_live_on_a_pipe_shows_each_step(command):
    out = command("repl", stdin=":live\nDer Motor läuft nicht.\n:live\nDer Motor läuft.\n").out.splitlines()
    assert out[2:] == [
        "The motor …",
        "The motor runs …",
        "The motor does not run.",
        "Live translation: off",
        "The motor runs.",
    ]


def test_live_on_a_terminal_shows_the_translation_before_enter(engine):
    session = Session(engine.lingware, [], ["en"])
    session.live.on = True
    with create_pipe_input() as keys:

        class Screen(DummyOutput):
            shown = ""

            def write(self, data):
                self.shown += data

            def flush(self):
                keys.send_text("\r" if "pump" in self.shown else "")

        screen = Screen()
        with create_app_session(keys, screen):
            keys.send_text("Die Pumpx\x7fe")
            giving_up = threading.Timer(60, keys.send_text, ["?\r"])
            giving_up.start()
            line = next(prompted(session))
            giving_up.cancel()
    assert line == "Die Pumpe"
    assert "pump" in screen.shown
