import json
import os
import re
import shutil
import subprocess
from urllib.parse import unquote

import pytest

from metal._engine import Engine
from metal._errors import bundle
from metal._lingware import Lingware
from metal.workbench._recording import Recording

SENTENCE = "Die Pumpe läuft."
BALL = "Dem Kind gab der Mann den Ball."


def events_of(done):
    assert done.status == 0
    return [json.loads(line) for line in done.out.splitlines()]


def in_order(text, *parts):
    return re.search(".*?".join(map(re.escape, parts)), text, re.DOTALL)


def test_a_week_ago_comes_from_sef_xfr_and_flip(command):
    out = command("trace", "vor einer Woche", "--rule", "prepositional-phrase").out
    assert in_order(
        out,
        "ENGLISH prepositional-phrase",
        "(SEF 1 CA GC)",
        "GC=DAT",
        "(XFR",
        "word vor = ago",
        "(XFM FLIP)",
        "before (PP (PREP ago) (NP a week))",
        "after  (PP (NP a week) (PREP ago))",
    )
    assert out.endswith("\na week ago\n")


def test_of_comes_from_the_package_of_the_genitive_rule(command):
    *events, result = events_of(command("trace", "ein Teil des Programms", "--json"))
    assert result["translation"] == "a part of the program"
    (inserting,) = (e for e in events for c in e["changes"] if "(PREP of)" in c["after"] and "of" not in c["before"])
    assert inserting["rule"] == "genitive-attribute"
    assert inserting["file"].startswith("grammars/de/")


def test_a_clause_is_flat_and_then_gets_clsxfr_oro_and_xfr(command):
    assert in_order(
        command("trace", BALL).out,
        "after  (CLS (PRED gab) (NP Dem Kind) (NP der Mann) (NP den Ball))",
        "ENGLISH statement",
        "(CLSXFR)",
        "word geben = give",
        "(ORO)",
        "ORO subject-before-verb",
        "after  (CLS (NP the man) (PRED give) ",
        "(XFR)",
        "word Ball = ball",
        "\nThe man gave the child the ball.\n",
    )


def test_one_subject_rule_orders_every_kind_of_clause(english, lingware):
    files = (bundle() / "transfer_grammar/en").glob("*.rules")
    rule = re.search(
        r"transfer-rule subject-before-verb:.*?\n\n", "\n".join(f.read_text("utf-8") for f in files), re.S
    )[0]
    edited = rule.replace("(#:1 (NP:4 PRED:2 -:3 -:5))", "(#:1 (PRED:2 NP:4 -:3 -:5))")
    assert edited != rule
    engine = Engine(Lingware([lingware({"transfer_grammar/en/verb-first.rules": edited})]))
    for text, subject, verb in [
        ("Der Mann öffnet die Datei.", "the man", "opens"),
        ("Die Datei öffnet der Mann.", "the man", "opens"),
        ("wenn der Mann die Datei öffnet", "the man", "opens"),
        ("die Datei, die der Mann öffnet", "the man", "opens"),
        ("Prüfen Sie, ob der Mann die Datei öffnet.", "the man", "opens"),
        ("Die Datei wurde geöffnet.", "the file", "opened"),
    ]:
        assert in_order(english(text).lower(), subject, verb)
        assert in_order(engine.translate(text, ["en"])[0].translation.lower(), verb, subject)


def test_a_trace_changes_no_translation_and_accounts_for_every_change(engine):
    examples = [example.text for rule in engine.lingware.grammar.rules.values() for example in rule.examples]
    for text in examples[::5]:
        recording = Recording(engine, text, "en")
        assert recording.result.translation == engine.translate(text, ["en"])[0].translation
        for event, following in zip(recording.events, recording.events[1:], strict=False):
            if following.depth == event.depth > 0 and following.before.number == event.after.number:
                assert following.before == event.after


def test_the_text_is_indented_and_shows_what_a_failed_test_found(toy):
    toy.replace(
        "transfer_grammar/plain/order.rules", "  (MOVE", "  (IF (INT SUBJ NU PL) (DELETE SUBJ)) (INT OBJ NU)\n  (MOVE"
    )
    lines = [line.split("  [")[0] for line in toy("trace", SENTENCE, "--rule", "subject-first").out.splitlines()]
    assert lines == [
        'ORO subject-first  on CLS "run Die Pumpe"',
        "  (IF (INT SUBJ NU PL) (DELETE SUBJ))",
        '    (INT SUBJ NU PL)  failed: NP "Die Pumpe" has NU=SG',
        "  (INT OBJ NU)  failed: there is no such node",
        "  (MOVE SUBJ FIRST-IN 0)",
        "    | before (CLS (V run) (NP Die Pumpe))",
        "    | after  (CLS (NP Die Pumpe) (V run))",
        "The pump runs.",
    ]


def test_events_point_at_their_lines(toy):
    *events, result = events_of(toy("trace", SENTENCE, "--json"))
    assert (result["kind"], result["translation"], result["version"]) == ("result", "The pump runs.", 1)
    assert {event["kind"] for event in events} == {"construction", "package", "transfer-rule", "instruction", "entry"}
    for event in events:
        if event["file"]:
            assert event["text"] in (toy.folder / event["file"]).read_text("utf-8").split("\n")[event["line"] - 1]


def test_filters(toy):
    moves = events_of(toy("trace", SENTENCE, "--json", "--instruction", "move"))
    assert [event.get("name") for event in moves] == ["clause", "MOVE", "subject-first", "MOVE", None]
    changing = events_of(toy("trace", SENTENCE, "--json", "--changes"))
    assert all(event["changes"] for event in changing if event["kind"] in ("instruction", "entry"))
    assert "laufen" in [event.get("name") for event in changing]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([SENTENCE, "--rule", "subject-frist"], "did you mean subject-first?"),
        ([SENTENCE, "--instruction", "XFN"], "there is no instruction XFN"),
        ([" "], "empty"),
    ],
)
def test_wrong_usage(toy, arguments, message):
    done = toy("trace", *arguments)
    assert (done.status, done.out) == (2, "")
    assert message in done.err


def test_the_page_replaces_only_a_page(toy, tmp_path):
    page, manual = tmp_path / "trace.html", tmp_path / "manual.html"
    manual.write_text("<p>Anleitung</p>")
    assert [toy("trace", SENTENCE, "--html", path).status for path in (page, page, manual, tmp_path)] == [0, 0, 1, 1]
    assert manual.read_text() == "<p>Anleitung</p>"
    assert not re.search(r"\b(src|href)=|https?:", page.read_text("utf-8"))


DRIVER = """<script>
const seen = [], texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
const look = () => seen.push({
  step: texts("#text")[0], words: texts("svg .word").join(" ").trim().replace(/ +/g, " "), source: texts("#source")[0],
  working: texts("svg .at-work > text:first-of-type"), changed: texts("svg .changed > text:first-of-type"),
  rows: document.querySelectorAll("#steps li:not([hidden])").length, images: document.images.length});
const press = (key) => document.dispatchEvent(new KeyboardEvent("keydown", {key}));
look();
while (!document.getElementById("next").disabled) { document.getElementById("next").click(); look(); }
press("ArrowLeft"); look();
document.getElementById("brief").click(); look();
document.body.textContent = "SEEN" + encodeURIComponent(JSON.stringify(seen)) + "SEEN";
</script>"""


def browse(page, tmp_path):
    """What the page shows at each step, in a real browser."""
    browser = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if browser is None:
        pytest.skip("there is no Chromium on the PATH")
    page.write_text(page.read_text("utf-8").replace("</body>", DRIVER + "</body>"), "utf-8")
    quiet = ["gpu", "quic", "background-networking", "component-update", "sync"]
    options = ["--headless", "--no-first-run", f"--user-data-dir={tmp_path / 'profile'}", "--dump-dom"]
    options += [f"--disable-{name}" for name in quiet] + ["--no-sandbox"] * (
        hasattr(os, "geteuid") and not os.geteuid()
    )
    dom = subprocess.run([browser, *options, page.as_uri()], capture_output=True, encoding="utf-8", timeout=120).stdout
    return json.loads(unquote(dom.split("SEEN")[1]))


def test_the_page_steps_through_the_tree_in_a_browser(toy, tmp_path):
    source = f"{SENTENCE} </script><img src=x> <!-- &amp; /*DATA*/"
    toy("trace", source, "--html", tmp_path / "trace.html")
    *steps, back, everything = browse(tmp_path / "trace.html", tmp_path)
    assert (steps[0]["source"], steps[0]["images"]) == (source, 0)
    assert steps[0]["words"] == "läuft Die Pumpe ."
    move = next(step for step in steps if step["step"] == "(MOVE SUBJ FIRST-IN 0)")
    assert (move["words"], move["working"], len(move["changed"])) == ("Die Pumpe run .", ["CLS"], 1)
    assert "the pump run ." in [step["words"] for step in steps]
    assert back == steps[-2]
    assert everything["rows"] > back["rows"]
