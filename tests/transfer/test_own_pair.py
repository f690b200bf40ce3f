"""A made-up language pair, in lingware files alone (tests/own_pair). It also tries out the transfer lexicon.

The source puts its verb last and its adjectives after the noun. The target puts its verb first, and has genders.
"""

import io
import shutil
from pathlib import Path

import pytest

from metal.cli._main import main

PAIR = Path(__file__).parent.parent / "own_pair"


@pytest.fixture
def run(lingware, capsys, monkeypatch):
    """Runs a command on the pair, with more entries and files. Returns its output, or with `status` its errors."""

    def command(text, entries="", *options, files=None, name="translate", status=0, warned=False):
        folder = lingware({"lexicon/xa-xb/more.lex": entries} | (files or {}))
        shutil.copytree(PAIR, folder, dirs_exist_ok=True)
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8"))
        arguments = [name, text if name == "trace" else "--lines", "--from", "xa", "--to", "xb", "--lingware", folder]
        found = main([str(argument) for argument in (*arguments, *options)])
        out, err = capsys.readouterr()
        assert found == status, err
        return err if status or warned else out.strip()

    return command


def test_the_pair_translates(metal):
    text = "Miuk granda vau granda vidik.\nhomo vau kun dormi.\n"
    done = metal("translate", "--lines", "--from", "xa", "--to", "xb", "--lingware", PAIR, stdin=text)
    assert done.stdout.splitlines() == ["Se storas katas storo hund.", "sov man med hund."]


@pytest.mark.parametrize(
    ("entry", "fitting", "expected", "other"),
    [
        ("vidi [OBJ:vau] = spot", "homo vau vidi.", "spot man hund.", "vau homo vidi."),
        ("vidi OBJ:vau = spot", "homo vau vidi.", "spot man.", "homo vau granda vidi."),
        ("vidi [not OBJ] = spot", "homo vidi.", "spot man.", "homo vau vidi."),
        ("vidi [OBJ:@pets] = spot", "homo miu vidi.", "spot man kata.", "homo robo vidi."),
        ("vidi [OBJ:@CONCRETE] = spot", "homo robo vidi.", "spot man bot.", "homo tempo vidi."),
        ("vidi SUBJ:X OBJ:Y = spot SUBJ:Y OBJ:X", "homo vau vidi.", "spot hund man.", "homo vidi."),
        ("vidi kun:X = spot OBJ:X", "homo vau kun vidi.", "spot man hund.", "homo vau vidi."),
        ("vidi OBJ:X [X:@pets] = spot pa:X", "homo vau vidi.", "spot man pa hund.", "homo robo vidi."),
        (
            "vidi [OBJ:X] [X.ATTR:granda] = spot",
            "homo vau granda vidi.",
            "spot man storo hund.",
            "homo granda vau vidi.",
        ),
        ("vidi [OBJ:X] [not X.NU=SG] = spot", "homo vauk vidi.", "spot man hunds.", "homo vau vidi."),
        ("vidi [OBJ] <-> spot\n  vidi [SUBJ] [NU=SG] <- spot", "homo vau vidi.", "spot man hund.", "homo vidi."),
    ],
)
def test_an_entry_applies_only_where_it_fits(run, entry, fitting, expected, other):
    first, second = run(f"{fitting}\n{other}\n", f"transfers V\n  {entry}\n").splitlines()
    assert first == expected
    assert second.startswith("se ")


def test_specificity_whatever_the_order(run):
    entries = [
        "vidi OBJ:robo = a",
        "vidi OBJ:X = b OBJ:X",
        "vidi [OBJ:robo] [NU=SG] = c",
        "vidi [OBJ:robo] = d",
        "vidi [OBJ:@DEVICE] = e",
        "vidi [OBJ:@CONCRETE] = f",
        "vidi [OBJ] = g",
    ]
    for number in range(len(entries)):
        for ordered in (entries[number:], entries[number:][::-1]):
            assert run("homo robo vidi.", "\n  ".join(["transfers V", *ordered]))[0] == "abcdefg"[number]


def test_the_trace_shows_the_winner_and_only_the_fitting_entries_that_it_blocks(run):
    trace = run("homo vau vidi.", "transfers V\n  vidi [OBJ:vau] = spot\n  vidi [OBJ:miu] = other\n", name="trace")
    assert trace.index("vidi = spot") < trace.index("blocks vidi = se")
    assert "other" not in trace


def test_modules_apply_in_sequence(run):
    entries = """
transfers V module=idioms
  ronki [SUBJ:miu] OBJ:X = dormi kun:X
transfers N module=spelling
  myu = miu
"""
    assert run("myu vau ronki.", entries).split()[:2] == ["sov", "kata"]
    assert {"med", "hund"} < set(run("myu vau ronki.", entries).rstrip(".").split())
    assert run("vau miu ronki.", entries) == "ronki hund kata."


def test_a_module_leaves_a_word_to_a_stronger_layer(run, tmp_path):
    own = tmp_path / "stronger" / "lexicon" / "xa-xb" / "own.lex"
    own.parent.mkdir(parents=True)
    own.write_text("transfers N\n  myu = puss\n")
    entries = "transfers N module=spelling\n  myu = miu\n"
    assert run("myu dormi.", entries) == "sov kata."
    assert run("myu dormi.", entries, "--lingware", tmp_path / "stronger") == "sov puss."


def test_rules_run_before_and_after_transfer(run):
    rules = """
transfer-rule guess-sort: N
  phase before
  (AND (SPELT "v.*") (PUT SORT DEVICE))
transfer-rule verb-last-after-all: CLAUSE
  phase after
  (AND (LEX OBJ "hund") (MOVE V LAST-IN 0))
"""
    files = {"transfer_grammar/xb/phases.rules": rules}
    assert run("homo vau vidi.", "transfers V\n  vidi [OBJ:@DEVICE] = spot\n", files=files) == "man hund spot."


FUNCTIONS = """
WANTED = "PL"

def plural(terms, *markers):
    return ("", "NU", markers[-1], WANTED) in terms

def broken(terms, marker):
    return 1 / 0
"""


def test_entries_and_rules_call_a_registered_function(run, tmp_path):
    (tmp_path / "own.py").write_text(FUNCTIONS)
    entries = "transfers V\n  vidi [OBJ:X] [(plural X)] = count\n"
    files = {
        "transfer_grammar/xb/more.rules": 'transfer-rule many: CLAUSE\n  (AND (CALL plural SUBJ) (SAY SUBJ "all"))\n'
    }
    text = "homo vauk vidi.\nmiuk vau vidik.\n"
    assert run(text, entries, "--functions", tmp_path / "own.py", files=files) == "count man hunds.\nse alls hund."
    assert "no function plural is registered" in run(text, entries, files=files, status=1)


def test_a_function_that_fails_is_reported_at_its_entry(run, tmp_path):
    (tmp_path / "own.py").write_text(FUNCTIONS)
    error = run("homo vidi.", "transfers V\n  vidi [(broken)] = x\n", "--functions", tmp_path / "own.py", warned=True)
    assert "more.lex:2:3: the function broken failed: ZeroDivisionError" in error


def test_lingware_alone_runs_no_code(run, tmp_path):
    files = {"lexicon/xa-xb/own.py": f"open({str(tmp_path / 'ran')!r}, 'w')\ndef plural(terms, word): return True\n"}
    assert "--functions" in run("homo vidi.", "transfers V\n  vidi [(plural)] = x\n", files=files, status=1)
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ("transfers V\n  vidi [OBJ:@pet] = x", "2:13: there is no class pet; did you mean pets?"),
        ("transfers V\n  vidi [X.ATTR] = x", "2:9: nothing before this says what X is"),
        ("transfers V\n  vidi ^OBJ:X = x OBJ:X", "2:8: an entry rewrites only its word's own dependents"),
        ("transfers V module=idiom\n  vidi = x", "1:20: there is no module idiom; did you mean idioms?"),
    ],
)
def test_faults_in_entries_are_located(run, entries, message):
    assert f"more.lex:{message}" in run("homo vidi.", entries, status=1)
