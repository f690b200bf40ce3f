"""The clock here counts how often it is read, so no test depends on the machine's speed."""

import itertools
import json
import os
import signal
import subprocess
import sys

from metal.streaming._pace import Pace

SENTENCE = "Der Techniker hat die in der Tabelle angegebenen Werte geprüft."


def within(engine, ticks, text, **more):
    pace = Pace(ticks, clock=itertools.count().__next__, **more)
    return pace.translate(engine, text, ["en"], {}, ())[0]


def test_words_then_phrases_then_the_clause(engine, english):
    results = [within(engine, ticks, SENTENCE) for ticks in range(70)]
    words, *_, phrases, clause = dict.fromkeys(result.translation for result in results)
    assert words.index("table") < words.index("values") < words.index("checked")
    assert phrases.index("values") < phrases.index("table") < phrases.index("checked")
    assert clause == english(SENTENCE)
    assert (results[0].analysis, results[-1].analysis) == ("partial", "full")


def test_every_answer_covers_the_whole_input(engine):
    text = " Die Pumpe 17 läuft.  Der Motor Blorf treibt sie im Gehäuse an! "
    for ticks in range(0, 90, 3):
        answer = within(engine, ticks, text).translation
        assert all(part in answer for part in (" The pump 17", ".  The ", "motor", "Blorf", "housing", "! "))


def test_with_time_enough_the_answer_is_the_unhurried_one(engine, english, examples):
    for text in map(" ".join, zip(examples[::4], examples[1::4], strict=False)):
        assert within(engine, 10**9, text).translation == english(text)


def test_an_interruption_gives_what_has_been_translated(engine):
    readings = itertools.count()

    def clock():
        pace.interrupted = next(readings) >= 35
        return 0

    pace = Pace(1000, clock=clock)
    result = pace.translate(engine, SENTENCE, ["en"], {}, ())[0]
    assert result.analysis == "partial"
    assert "values specified in the table" in result.translation


def test_the_partial_mode_joins_its_phrases(engine, english):
    result = Pace(partial=True).translate(engine, SENTENCE, ["en"], {}, ())[0]
    assert (result.translation, result.analysis) == (english(SENTENCE), "full")


def test_the_options(command):
    text = "Der Motor läuft nicht.\n\n"
    assert command("translate", "--lines", "--deadline", "0", stdin=text).out == "The motor runs not.\n\n"
    assert command("translate", "--lines", "--deadline", "1e6", stdin=text).out == "The motor does not run.\n\n"
    assert command("translate", "--lines", "--partial", stdin=text).out == "The motor does not run.\n\n"
    marked = command("translate", "--format", "markdown", "--deadline", "0", stdin="# Der **Motor** läuft\n")
    assert marked.out == "# The **motor** runs\n"
    spoken = command("translate", "--lattice", "--deadline", "0", "--json", stdin="-1 der motor läuft nicht")
    assert json.loads(spoken.out)["translation"] == "the motor runs not"


def test_terminology_counts_under_a_deadline(command, tmp_path):
    (tmp_path / "terms.csv").write_text("de,en\nMotor,prime mover\n")
    (tmp_path / "memory.tmx").write_text(
        '<tmx version="1.4"><header srclang="de"/><body><tu><tuv xml:lang="de"><seg>Es regnet.</seg></tuv>'
        '<tuv xml:lang="en"><seg>Rain falls.</seg></tuv></tu></body></tmx>'
    )
    options = ["--glossary", tmp_path / "terms.csv", "--memory", tmp_path / "memory.tmx", "--deadline", "0"]
    assert (
        command("translate", *options, stdin="Es regnet. Der Motor läuft.").out == "Rain falls. The prime mover runs."
    )


def test_a_pipe_is_answered_line_by_line_and_an_interruption_hurries_it(own_folders):
    arguments = [sys.executable, "-m", "metal", "translate", "--lines", "--deadline", "1e6", "-q"]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(
        arguments, **pipes, encoding="utf-8", preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    ) as process:

        def answer():
            print("Der Motor läuft nicht.", file=process.stdin, flush=True)
            return process.stdout.readline()

        assert answer() == "The motor does not run.\n"
        os.kill(process.pid, signal.SIGINT)
        assert "word for word" in process.stderr.readline()
        assert answer() == "The motor runs not.\n"
        os.kill(process.pid, signal.SIGINT)
        assert process.wait() == 130
