import json
import random
from pathlib import Path

import pytest

from metal import MetalError, Translator
from metal._lingware import Lingware
from metal.terminology._setup import equipped_engine

TERMS = """\
Welle;spindle
Kabel;lead
Betrieb;duty
rote Taste;panic switch
Frei programmierbare Steuerung;soft controller
Stand der Technik;state of the craft
prüfen;to verify
abhängen;rely on
anmelden;enrol
außer Betrieb nehmen;mothball
sauber halten;groom
auf etw. warten;await sth.
entflanschen;unflange
abknurzen;trim
Xylotron;xylo unit
USV;backup supply
Sicherheitshinweise;safety notes
Wirbelrippen;swirl ribs
Schere;snips
Stellfüße;leveling feet
Wirbelhinweise;swirl information
Wirbelringe;swirler
Wirbelringen;swirling
Schraube (f);bolt
verriegelt;latched
im Uhrzeigersinn;rightward
Verschleissteil;consumable
SmartDrive;SmartDrive
Blaue Linie;do not translate
Schutzhaube;Schutzhaube
make;make
Zange;3" grip {x} [y]
"""


@pytest.fixture(scope="module")
def translate(tmp_path_factory):
    path = tmp_path_factory.mktemp("glossary") / "terms.csv"
    path.write_text(TERMS, "utf-8")
    engine = equipped_engine(Lingware, ["en"], [path])
    return lambda text: engine.translate(text, ["en"])[0]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("die Wellen", "the spindles"),
        ("WELLE", "SPINDLE"),
        ("die elektromagnetische Welle", "the electromagnetic spindle"),  # beats an entry for this context
        ("das Wellengehäuse", "the spindle housing"),
        ("die Antriebswellen", "the drive spindles"),  # listed whole
        ("die Kurbelwelle", "the crank spindle"),
        ("das Netzkabel", "the power lead"),  # listed with a synonym
        ("die Schwelle", "the threshold"),
        ("Nehmen Sie die Pumpe in Betrieb.", "Put the pump into duty."),
        ("Drücken Sie die roten Tasten.", "Press the panic switches."),
        ("die Farbe der roten Taste", "the color of the panic switch"),
        ("die grüne Lampe", "the green lamp"),
        ("mit frei programmierbaren Steuerungen", "with soft controllers"),
        ("wegen des Standes der Technik", "state of the craft"),
        ("Die Pumpe wurde geprüft.", "The pump was verified."),
        ("Der Wert hängt von der Pumpe ab.", "The value relies on the pump."),
        ("Der Benutzer meldet sich an.", "The user enrols."),
        ("Nehmen Sie die Pumpe außer Betrieb.", "Mothball the pump."),
        ("Halten Sie die Pumpe sauber.", "Groom the pump."),
        ("Der Benutzer wartet auf das Signal.", "The user awaits the signal."),
        ("Die Pumpe wurde entflanscht.", "The pump was unflanged."),
        ("Knurzen Sie das Rohr ab.", "Trim the pipe."),
        ("die Xylotrone", "the xylo units"),
        ("mit den Xylotrons", "with the xylo units"),
        ("Das Xylotron läuft.", "The xylo unit runs."),
        ("das Xylotrongehäuse", "the xylo unit housing"),
        ("Die USV läuft.", "The backup supply runs."),
        ("die Sicherheitshinweise", "the safety notes"),
        ("ein Sicherheitshinweis", "a safety note"),
        ("eine Wirbelrippe", "a swirl rib"),
        ("ein Stellfuß und zwei Stellfüße", "a leveling foot and two leveling feet"),
        ("Die Wirbelhinweise sind wichtig.", "The swirl information is important."),
        ("eine Wirbelringe", "a swirler"),  # only looks like a plural
        ("Die Schere ist scharf.", "The snips are sharp."),
        ("zwei Schrauben", "two bolts"),
        ("die verriegelte Tür", "the latched door"),
        ("Drehen Sie den Hebel im Uhrzeigersinn.", "Turn the lever rightward."),
        ("die Verschleißteile", "the consumables"),
        ("Starten Sie SmartDrive.", "Start SmartDrive."),
        ("Die Blaue Linie ist neu.", "The Blaue Linie is new."),
        ("die Schutzhauben", "the Schutzhauben"),
        ("Starten Sie make.", "Start make."),
        ("die Zange", 'the 3" grip {x} [y]'),
    ],
)
def test_a_term_wins_in_every_form(translate, source, expected):
    result = translate(source)
    assert expected in result.translation
    assert (result.analysis, result.unknown) == ("full", [])


def test_the_result_names_the_terms_that_were_hit(translate):
    assert sorted(translate("Prüfen Sie die Antriebswelle und die Wellen.").glossary) == ["Welle", "prüfen"]
    assert translate("Die Schwelle ist hoch.").glossary == []


def test_listed_nouns_are_found_in_all_their_forms(engine, write):
    lexicon = engine.lingware.lexicon
    nouns = [e for e in lexicon.entries() if e.category == "N" and e.table in ("-en", "umlaut-e", "umlaut-er")]
    nouns = random.Random(1).sample([entry for entry in nouns if entry.lemma.isalpha()], 60)
    path = write("g.tsv", "".join(f"{entry.lemma}\twidget\n" for entry in nouns))
    equipped = equipped_engine(Lingware, ["en"], [path])
    for entry in nouns:
        for text in sorted({form.text for form in lexicon.forms(entry) if not form.category}):
            if {reading.entry.lemma for reading in lexicon.readings(text) if reading.category.name != "STEM"} == {
                entry.lemma
            }:
                assert equipped.translate(text, ["en"])[0].translation in ("Widget", "Widgets"), text


def test_any_term_is_safe(write):
    chance = random.Random(2)
    pieces = [*'^|{}[]()"\\:=/+.-_%<>&İß', " ", " ", "Welle", "rote", "sich", "in", "etw.", "X", "1", "prüfen", "to"]

    def text():
        return "".join(chance.choices(pieces, k=chance.randint(1, 5))).strip() or "x"

    terms = {f"{text()}{chance.choice(['', ' '])}Q{number}{text()}": text() for number in range(150)}
    terms |= {f"{text()} {verb}": text() for verb in ("prüfen", "halten", "öffnen", "drehen", "ziehen", "lösen")}
    rows = "".join('"{}";"{}"\n'.format(*(cell.replace('"', '""') for cell in row)) for row in terms.items())
    translator = Translator(glossary=write("g.csv", rows))
    for term in terms:
        assert translator.translate(f"Die Pumpe und {term}").startswith("The pump")


def test_conflicting_rows_are_named(run, write):
    write("g.csv", "de,en\nWelle,spindle\nPumpe,pump\n\nWelle,spindle\nwelle,axle\n")
    done = run("translate", "--glossary", "g.csv", stdin="Welle")
    assert (done.status, done.out) == (1, "")
    assert "g.csv: line 2 gives Welle as 'spindle', but line 6 as 'axle'" in done.err


def test_a_later_glossary_wins_and_python_agrees_with_the_command(run, write):
    paths = [write("a.csv", "Welle,spindle\nPumpe,blower\n"), write("b.csv", "Welle,axle\n")]
    done = run("translate", "--glossary", paths[0], "--glossary", paths[1], stdin="die Welle der Pumpe")
    assert done.out == Translator(glossary=paths).translate("die Welle der Pumpe") == "the axle of the blower"


def test_doubtful_glossaries_get_a_warning(run, write):
    write("g.csv", "shaft,Welle\npump,Pumpe\nGehäuse,\n")
    done = run("translate", "--glossary", "g.csv", stdin="das Gehäuse")
    assert done.out == "the Gehäuse"
    assert "g.csv: the columns seem to be swapped" in done.err
    assert "g.csv:3: Gehäuse has no translation" in done.err


def test_the_glossary_is_never_written_over(run, write):
    path = write("g.csv", "Welle,spindle\n")
    assert run("translate", "--glossary", "g.csv", "-o", "g.csv", stdin="Welle").status == 1
    assert path.read_text() == "Welle,spindle\n"


def test_the_report_marks_the_hits(run, write, tmp_path):
    write("g.csv", "Welle,spindle\n")
    run("translate", "--glossary", "g.csv", "--report", "r.html", stdin="Die Antriebswelle ist neu.")
    assert '<mark class="glossary">welle</mark>' in (tmp_path / "r.html").read_text("utf-8")


def test_each_target_takes_its_own_column(run, write):
    write("g.csv", "de,es,en\nWelle,husillo,spindle\nKühlmittelpumpenhaube,,jacket\n")
    done = run("translate", "--to", "en,es", "--json", "--glossary", "g.csv", stdin="Welle\n\nKühlmittelpumpenhaube")
    records = [json.loads(line) for line in done.out.splitlines()]
    assert [record["translation"] for record in records[:3]] == ["Spindle", "Husillo", "Jacket"]
    assert "bomba" in records[3]["translation"].lower()


def test_a_spanish_term_brings_its_gender(write):
    terms = "Welle;barra\nPumpe;grupo impulsor\nSicherheitshinweise;notas de seguridad\n"
    translator = Translator("es", glossary=write("g.csv", terms))
    assert translator.translate("die Hohlwellen") == "las barras huecas"
    assert translator.translate("die Kreiselpumpe") == "el grupo impulsor centrífugo"
    assert translator.translate("ein Sicherheitshinweis") == "una nota de seguridad"


def test_a_language_without_drafts_can_have_a_glossary(write):
    toy = Path(__file__).parents[2] / "examples" / "toy"
    translator = Translator("plain", source="toy", lingware=toy, glossary=write("g.csv", "Pumpe,blower\nFoo,bar\n"))
    assert translator.translate("Die Pumpen laufen.") == "The blowers run."


def test_a_subject_prefers_its_senses(run):
    assert run("translate", "--subject", "electrical", stdin="die Leitung").out == "the cable"
    assert Translator(subject="general").translate("die Leitung") == "the line"


def test_a_glossary_beats_the_subject(write):
    assert Translator(subject="electrical", glossary=write("g.csv", "Leitung,wire")).translate("Leitung") == "Wire"


def test_an_unknown_subject_is_wrong_usage(run):
    done = run("translate", "--subject", "electric")
    assert done.status == 2
    assert "did you mean electrical?" in done.err
    with pytest.raises(MetalError, match="no subject 'cooking'"):
        Translator(subject="cooking")
