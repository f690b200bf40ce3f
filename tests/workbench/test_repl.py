import os
import random
import re
import select
import subprocess
import sys

import pytest
from prompt_toolkit.completion import CompleteEvent
from prompt_toolkit.document import Document

from metal._lingware import Lingware
from metal.workbench._commands import COMMANDS
from metal.workbench._session import Session
from metal.workbench._terminal import Names

SENTENCE = "Die Pumpe läuft."
WORDS = "lexicon/toy-plain/words.lex"
RULES = "grammars/toy/phrases.rules"


def ask(toy, *lines):
    done = toy("repl", stdin="\n".join(lines) + "\n")
    assert done.status == 0
    assert "fault in metal" not in done.err
    return done


def test_a_pipe_gets_only_results_and_no_mistake_ends_it(metal):
    done = metal("repl", stdin=":prase x\n:word\n\nvor einer Woche\n:rule nothing\n:quit\nvor einer Woche\n")
    assert (done.returncode, done.stdout) == (0, "a week ago\n")
    assert "did you mean :parse?" in done.stderr
    assert "write it like this: :word FORM" in done.stderr


def test_parse_shows_the_tree_before_and_after_flattening(toy):
    parsed, flattened = ask(toy, f":parse {SENTENCE}").out.split("After CONSTR:")
    assert re.findall(r'"(\w+)"', parsed) == ["Die", "Pumpe", "läuft"]
    assert re.findall(r'"(\w+)"', flattened) == ["läuft", "Die", "Pumpe"]
    assert "NP <noun-phrase>  ROL=SUBJ NU=SG CA=NOM GD=FEM" in parsed


def test_parse_as_a_category(toy):
    assert "\nNP <noun-phrase>" in ask(toy, ":parse NP das Gerät").out
    assert "No full analysis as PP" in ask(toy, ":parse PP das Gerät").out


def test_parse_shows_the_readings_that_the_chart_packed_away(toy):
    toy.write("grammars/toy/own.rules", "rule attribute: NP -> ^NP PP\n  score -1\n  PLAIN (XFM FLIP) (XFR)\n")
    toy.write("grammars/toy/rival.rules", "rule rival: NP -> ^NP PREP NP\n  score -2.5\n")
    others = ask(toy, ":parse die Pumpe mit dem Gerät").out.split("Other readings:")[1]
    assert re.search(r'-2.5 +the pump with the device +rival: NP "die Pumpe" \+ PREP "mit" \+ NP "dem Gerät"', others)
    assert "attribute" not in others


def test_tree_and_chart_work_on_the_last_text(toy):
    out = ask(toy, SENTENCE, ":tree", ":chart", ":chart NP").out
    assert 'V "läuft" → "run"' in out
    assert re.search(r"0-3 +Die Pumpe läuft +CLS +0.0 +clause +1", out)
    assert re.search(r"0-2 +Die Pumpe +NP +0.0 +noun-phrase +NU=SG CA=NOM/ACC", out)


def test_word_shows_readings_splits_and_transfers_with_their_places(toy):
    out = ask(toy, ":word Wasserpumpen", ":word vor", ":word blorf").out
    assert re.search(r"Wasser \+ Pumpe +N +0.0 +NU=PL .* compound \S+phrases.rules:\d+", out)
    assert re.search(r"Pumpe = pump +\S+toy-plain/words.lex:4", out)
    assert out.index("vor [GC=DAT] = ago {PO=POST}") < out.index("vor = in front of")
    assert "blorf has no reading" in out


def test_forms_of_source_and_target_words(toy):
    done = ask(toy, ":forms Motor", ":forms slow down", ":forms läuft", ":forms Pumpee")
    assert re.search(r"Motoren +NU=PL", done.out)
    assert re.search(r"slows down +NU=SG", done.out)
    assert "it is a form of laufen" in done.err
    assert "did you mean Pumpe?" in done.err


def test_trace_with_filters(toy):
    out = ask(toy, f":trace --rule clause --instruction MOVE {SENTENCE}").out
    assert re.findall(r"^ *(\(.*?\)|[A-Z]+ \S+)", out, re.M) == ["CONSTR clause", "(MOVE 2 FIRST-IN 0)"]


def test_stepping(toy):
    done = ask(
        toy, ":node", ":break subject-first", f":step {SENTENCE}", ":node", ":step", ":node 1.FATHER.2", ":node 7"
    )
    lines = done.out.splitlines()
    assert "ORO subject-first" in lines[1]
    assert lines[3].startswith('├─ 1 V "run"')
    assert "(MOVE SUBJ FIRST-IN 0)" in lines[5]
    assert lines[8].startswith('V "run"  NU=SG')
    assert "begin with :step" in done.err
    assert "has no 7" in done.err


def test_stepping_over_and_back(toy):
    lines = ask(toy, ":break clause", f":step {SENTENCE}", ":continue", ":step", ":next", ":back", ":continue", ":node")
    steps = re.findall(r"^\d+/\d+  (.*?)  ", lines.out, re.M)
    assert steps == ["CONSTR clause", "PLAIN clause", "(CLSXFR)", "(ORO)", "word laufen = run"]
    assert lines.out.endswith("Finished: The pump runs.\n")
    assert "has finished" in lines.err


def test_why_names_what_chose_moved_and_inflected_a_word(toy):
    out = ask(toy, SENTENCE, ":why runs").out
    assert re.search(r"chosen +\S+toy-plain/words.lex:10 +laufen = run", out)
    assert re.search(r'moved +\S+order.rules:3 +subject-first \(MOVE SUBJ FIRST-IN 0\): now after "Die Pumpe"', out)
    assert re.search(r"inflected +\S+plain/language.rules:15 +runs, for NU=SG", out)


def test_why_takes_a_compound_of_the_source(toy):
    out = ask(toy, "die Wasserpumpe", ":why Wasserpumpe").out
    assert re.findall('^".*', out, re.M) == ['"water" for "Wasser"', '"pump" for "pumpe"']


def test_why_and_parse_show_the_entries_and_readings_that_lost(toy):
    toy.write("lexicon/toy/own.lex", "words N noun\n  Pump FEM plural=Pumpen score=-2\n")
    toy.write("lexicon/toy-plain/zz.lex", "transfers N\n  Pump = loan\n  Pumpe = compressor\n")
    out = ask(toy, ":parse Das Gerät läuft. Die Pumpen laufen.", ":why pumps").out
    assert re.search(r'-2.0 +The loans run. +N "Pumpen" as Pump\n', out)
    assert re.search(r"not chosen +\S+zz.lex:3 +Pumpe = compressor", out)
    assert re.search(r"weighed +N Pumpe = pump: 1.00", out)


def test_why_knows_inserted_and_removed_words(toy):
    toy.replace(
        RULES, "NU CA GD)\n  PLAIN   (XFR)", 'NU CA GD)\n  PLAIN (DELETE 1) (INSERT (DET "a") FIRST-IN 0) (XFR)'
    )
    done = ask(toy, ":why a", "die Pumpe", ":why a", ":why die", ":why pomp")
    assert re.search(r"inserted +\S+ +noun-phrase \(INSERT", done.out)
    assert re.search(r'Nothing for "die"\n.*\n· removed +\S+ +noun-phrase \(DELETE 1\)', done.out)
    assert "translate something first" in done.err
    assert "did you mean pump?" in done.err


def test_whynot_names_the_rule_the_feature_and_both_values(command):
    for line in (":whynot mit das Gerät", ":whynot prepositional-phrase mit das Gerät"):
        out = command("repl", stdin=line).out
        assert 'prepositional-phrase: PP -> PREP "mit" + NP "das Gerät"  [grammars/de/preposition.rules:' in out
        assert 'CA: PREP "mit" has DAT, but NP "das Gerät" has NOM/ACC' in out


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("Die Pumpe laufen.", 'NU: NP "Die Pumpe" has SG, but V "laufen" has PL'),
        ("Dem Gerät läuft.", 'CA: NP "Dem Gerät" has DAT, and the test names NOM'),
        ("die Motor", 'NU CA GD together: DET "die" can be SG NOM FEM or'),
        ("die die", "No single test is to blame"),
        ("die Blorf", "Unknown or untranslated: Blorf"),
        (SENTENCE, "There is a full analysis"),
        (f"clause {SENTENCE}", 'clause did apply, to "Die Pumpe läuft"'),
        ("clause das Gerät", 'no V follows NP "das Gerät"'),
        ("prepositional-phrase das Gerät", "there is no PREP"),
        ("compound das Motorwasser", 'SORT: N "wasser" has UNIT'),
        ("subject-first das Gerät", "subject-first never ran: it is for CLS"),
        (f"subject-first {SENTENCE}", "subject-first did apply"),
    ],
)
def test_whynot(toy, line, answer):
    assert answer in ask(toy, f":whynot {line}").out


def test_whynot_tells_a_rule_that_lost_from_one_that_is_of_no_use(toy):
    toy.write("grammars/toy/own.rules", "rule rival: NP -> DET ^N\n  score -2\nrule idle: AP -> DET ^N\n")
    out = ask(toy, ":whynot rival das Gerät", ":whynot idle").out
    assert "the best analysis with it scores -2.0, against 0.0" in out
    assert "no full analysis has a use for this AP" in out


def test_whynot_shows_agreement_that_was_only_paid_for(toy):
    toy.replace(RULES, "(AGR 1 2 NU CA GD)", "(OR (AGR 1 2 NU CA GD) (SCORE -6))")
    out = ask(toy, ":whynot das Pumpe").out
    assert "It pays -6" in out
    assert 'GD: DET "das" has NEUT, but N "Pumpe" has FEM' in out


def test_an_edit_counts_at_once_and_a_broken_one_keeps_the_last_good_lingware(toy):
    def lines():
        yield "die Pumpe"
        toy.replace(WORDS, "= pump", "= compressor")
        yield "die Pumpe"
        toy.replace(RULES, "(AGR 1 2 CA)", "(AGR 1 2 CAS)")
        yield "die Pumpe"
        yield "das Gerät"
        toy.replace(RULES, "(AGR 1 2 CAS)", "")
        yield "mit das Gerät"

    done = toy("repl", stdin=lines())
    assert done.out.splitlines() == ["the pump", "the compressor", "the compressor", "the device", "with the device"]
    assert done.err.count("did you mean CA?") == 1
    assert "partial" not in done.err


def test_edit_opens_the_editor_at_the_line_and_reloads(toy, tmp_path, monkeypatch):
    editor = tmp_path / "editor.py"
    editor.write_text(
        "import sys, pathlib\npath = pathlib.Path(sys.argv[2])\nlines = path.read_bytes().splitlines(True)\n"
        "path.write_bytes(b''.join(lines[: int(sys.argv[1]) - 1]))\n"
    )
    monkeypatch.delenv("VISUAL", raising=False)
    monkeypatch.setenv("EDITOR", f"'{sys.executable}' '{editor}'")
    done = ask(toy, ":edit compound", ":rule clause", ":rule compound")
    assert "; The clause is flattened to its canonical form, with the verb first.\nrule clause:" in done.out
    assert done.out.endswith("(CLSXFR) (ORO) (XFR)\n")
    assert "nothing is declared as compound" in done.err
    monkeypatch.setenv("EDITOR", str(tmp_path / "missing"))
    assert "cannot start the editor" in ask(toy, ":edit Pumpe").err


def test_disable_enable_and_target(toy):
    done = ask(toy, ":disable subject-first", SENTENCE, ":reload", SENTENCE, ":enable subject-first", SENTENCE)
    assert [line for line in done.out.splitlines() if "pump" in line] == ["Runs the pump."] * 2 + ["The pump runs."]
    done = ask(toy, ":disable noun-phrase", "die Pumpe", ":disable claus", ":target fr", ":target plain")
    assert "partial analysis" in done.err
    assert "did you mean clause?" in done.err
    assert "cannot translate into 'fr'" in done.err
    assert done.out.endswith("Target: plain (of plain)\n")


def test_no_line_of_commands_and_words_upsets_it(toy):
    generator = random.Random(3)
    words = [
        "die",
        "Pumpe",
        "läuft",
        ".",
        "mit",
        "NP",
        "clause",
        "compound",
        "subject-first",
        "--rule",
        "1",
        "\xad",
        "\0",
    ]
    starts = [*(name for name in COMMANDS if name not in (":edit", ":quit", ":reload")), "", ":"]
    lines = (
        " ".join([generator.choice(starts), *generator.choices(words, k=generator.randrange(4))]) for _ in range(400)
    )
    assert ask(toy, *lines, ":enable noun-phrase", "das Gerät").out.endswith("the device\n")


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        (":wh", [":why", ":whynot"]),
        (":whynot subj", ["subject-first"]),
        (":parse NOM", ["NOMINAL"]),
        (":rule FL", ["FLIP"]),
        (":trace --instruction XF", ["XFM", "XFR"]),
        (":target ", ["plain"]),
        ("die Pu", []),
    ],
)
def test_completion(toy, typed, offered):
    names = Names(Session(Lingware([toy.folder], "toy"), [toy.folder], ["plain"]))
    assert [found.text for found in names.get_completions(Document(typed), CompleteEvent())] == offered


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_a_terminal_has_a_prompt_and_history(toy, tmp_path):
    near, far = os.openpty()
    env = os.environ | {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1", "XDG_DATA_HOME": str(tmp_path)}
    arguments = [sys.executable, "-m", "metal", "repl", *map(str, toy.options)]

    def expect(*texts):
        seen = b""
        while not re.search(b".*".join(text.encode() for text in texts), seen, re.S):
            assert select.select([near], [], [], 60)[0], seen
            seen += os.read(near, 4096)

    with subprocess.Popen(arguments, stdin=far, stdout=far, stderr=far, env=env) as process:
        try:
            expect("toy-plain>")
            os.write(near, b"die Pumpe\r")
            expect("the pump", "toy-plain>")
            os.write(near, b"\x04")
            assert process.wait(60) == 0
        finally:
            process.kill()
            os.close(near)
            os.close(far)
    assert "+die Pumpe" in (tmp_path / "metal/repl-history").read_text()
