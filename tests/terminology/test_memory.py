import json

import pytest

from metal import MetalError, Translator

RUNS = {"de-DE": "Die Pumpe läuft.", "EN-us": "The pump is in operation.", "es": "La bomba marcha."}


def records(done):
    return [(record["translation"], record["analysis"]) for record in map(json.loads, done.out.splitlines())]


def test_exact_matches_only(run, tmx):
    path = tmx(
        RUNS,
        {"de": "Erstens. Zweitens.", "en": "One and two."},
        {"de": 'Rot <bpt i="1">&lt;b></bpt>und<ept i="1">&lt;/b></ept> <ph>%s</ph>', "en": "Red &amp;\n<ph>%s</ph>"},
        {"de": "Open the file", "en": "Open file"},
    )
    lines = {
        "Die Pumpe läuft.": ("The pump is in operation.", "memory"),
        " Die\xa0Pumpe  la\u0308uft. ": (" The pump is in operation. ", "memory"),
        "Die Pumpe läuft. Die Pumpe läuft.": ("The pump is in operation. The pump is in operation.", "memory"),
        "Die Pumpe läuft. Die Tür ist offen.": ("The pump is in operation. The door is open.", "full"),
        "Die Tür ist offen. Die Pumpe läuft.": ("The door is open. The pump is in operation.", "full"),
        "Die Pumpe läuft!": ("The pump runs!", "full"),
        "Erstens. Zweitens.": ("One and two.", "memory"),
        "Rot und %s": ("Red & %s", "memory"),
        "Open the file": ("Open file", "memory"),
    }
    done = run("translate", "--lines", "--json", "--memory", path, stdin="\n".join(lines))
    assert records(done) == list(lines.values())


def test_each_target_has_its_own_matches(run, tmx):
    done = run("translate", "--to", "en,es", "--json", "--memory", tmx(RUNS), stdin="Die Pumpe läuft.")
    assert records(done) == [("The pump is in operation.", "memory"), ("La bomba marcha.", "memory")]


def test_a_match_is_the_only_alternative(run, tmx):
    record = json.loads(run("translate", "--nbest", 3, "--memory", tmx(RUNS), stdin="Die Pumpe läuft.").out)
    assert [alternative["translation"] for alternative in record["alternatives"]] == ["The pump is in operation."]


def test_markup_stays_and_the_later_unit_wins(tmx):
    translator = Translator(
        memory=tmx(RUNS, {**RUNS, "EN-us": "It <hi>turns</hi>."}, {"de": "Nutze ls.", "en": "Run ls."})
    )
    assert (
        translator.translate("# Die Pumpe läuft.\n\nNutze `ls`.\n", format="markdown") == "# It turns.\n\nRun `ls`.\n"
    )


def test_a_memory_for_other_languages_gets_a_warning(run, tmx):
    done = run("translate", "--memory", tmx({"de": "Pumpe", "fr": "pompe"}), stdin="die Pumpe")
    assert (done.status, done.out) == (0, "the pump")
    assert "memory.tmx: the memory has no pairs from de into en" in done.err


def test_a_bad_memory_is_named(write):
    with pytest.raises(MetalError, match="m.tmx: this is not TMX"):
        Translator(memory=write("m.tmx", "<xliff/>"))
