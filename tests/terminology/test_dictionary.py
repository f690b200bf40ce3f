"""The lines are written for these tests, in Ding's format."""

import pytest

DING = """\
# A comment :: no entry
Zaunkönig {m} [ornith.] | Zaunkönige {pl} :: wren | wrens
Knorz {m} | Knörze {pl} :: grumbler [coll.]; knob | grumblers; knobs
Zwurgel {f} [cook.] | Zwurgeln {pl} :: dumpling | dumplings
Zwurgel {f} | Zwurgeln {pl} :: sleeve | sleeves
Achszwurgel {f} [techn.] :: axle sleeve
Plonk {m} :: thud
Plonk {m} [techn.] :: ram
Quarkum {n} (Physik) | Quarka {pl} :: quarkum | quarkums
Pumpe {f} | Pumpen {pl} :: ticker | tickers
etw. abknurzen {vt} | abknurzend | abgeknurzt :: to trim sth. | trimming | trimmed
auf etw. zwirgeln {vi} :: to insist on sth.
quorklig; knurzig {adj} :: wobbly
ein quorkliger Tag :: a bad day
"""
SENTENCES = {
    "die Zaunkönige": "the wrens",
    "mit den Knörzen": "with the knobs",
    "die Zwurgel": "the sleeve",
    "der Plonk": "the ram",
    "die Quarka": "the quarkums",
    "das Zwurgelgehäuse": "the sleeve housing",
    "die Pumpe": "the pump",
    "Knurzen Sie das Rohr ab.": "Trim the pipe.",
    "Das Rohr wurde abgeknurzt.": "The pipe was trimmed.",
    "Der Benutzer zwirgelt auf dem Wert.": "The user insists on the value.",
    "ein quorkliges Rad": "a wobbly wheel",
}


def test_import_use_list_and_remove(run, write, tmp_path):
    assert run("lexicon", "import", "ding", write("de-en", DING)).status == 0
    assert [path.name for path in (tmp_path / "data/metal/dictionaries").iterdir()] == ["ding.sqlite3"]
    assert run("translate", "--lines", stdin="\n".join(SENTENCES)).out.splitlines() == list(SENTENCES.values())
    assert run("translate", "--glossary", write("g.csv", "Plonk,piston"), stdin="der Plonk").out == "the piston"
    assert run("lexicon", "list").out.startswith("ding\tde-en\t11 words")

    done = run("lexicon", "import", "ding", write("notes.txt", "Pumpe = pump\n"))
    assert done.status == 1
    assert "notes.txt: this is no Ding dictionary" in done.err
    assert run("lexicon", "list").out.startswith("ding")

    assert run("lexicon", "remove", "ding").status == 0
    assert run("lexicon", "list").out == ""
    assert run("translate", stdin="der Plonk").out == "the Plonk"


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["remove", "ding"], 1, "ding is not imported"),
        (["remove", "other"], 2, "invalid choice"),
        (["import", "ding", "none"], 1, "none: No such file"),
    ],
)
def test_mistakes(run, arguments, status, message):
    done = run("lexicon", *arguments)
    assert done.status == status
    assert message in done.err


def test_a_damaged_import_can_be_removed(run, tmp_path):
    path = tmp_path / "data/metal/dictionaries/ding.sqlite3"
    path.parent.mkdir(parents=True)
    path.write_text("damaged " * 99)
    done = run("translate", stdin="Pumpe")
    assert done.status == 1
    assert "metal lexicon remove ding" in done.err
    assert run("lexicon", "remove", "ding").status == 0
