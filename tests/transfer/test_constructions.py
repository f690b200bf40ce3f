"""Divergences that need more than one word, through the whole system."""

import re

import pytest


@pytest.mark.parametrize("german", ["Das passt mir echt schlecht.", "Das passt echt schlecht bei mir."])
def test_schlecht_is_not_well_with_a_verb_that_expects_praise(english, german):
    assert re.fullmatch(r"\w+ (really )?does not suit me (really )?well\.", english(german))


@pytest.mark.parametrize("german", ["Der Motor läuft schlecht.", "Das passt mir nicht schlecht."])
def test_but_not_elsewhere_or_under_a_negation(english, german):
    assert "well" not in english(german)


@pytest.mark.parametrize(
    ("german", "noun"),
    [
        ("einen Termin anbieten", "a date"),
        ("Wir haben einen Termin vorgeschlagen.", "a date"),
        ("einen Termin haben", "an appointment"),
        ("Der Termin wurde abgesagt.", "The appointment"),
    ],
)
def test_the_verb_chooses_the_noun(english, german, noun):
    assert noun in english(german)


@pytest.mark.parametrize(
    ("german", "expected"),
    [
        ("Hans schwimmt gerne.", "Hans likes to swim."),
        ("Hans schwimmt nicht gern.", "Hans does not like to swim."),
        ("Hans schwimmt ungern.", "Hans does not like to swim."),
        ("Hans schwimmt sehr gerne.", "Hans loves to swim."),
        ("Schwimmt Hans gerne?", "Does Hans like to swim?"),
        ("Wir lasen gern.", "We liked to read."),
        ("Hans wird gerne lesen.", "Hans will like to read."),
        ("Ich würde gerne die Datei öffnen.", "I would like to open the file."),
        ("weil Hans lieber liest", "because Hans prefers to read"),
        ("Gerne helfen wir Ihnen.", "We are happy to help you."),
        ("Ich möchte gerne lesen.", "I want to read."),
    ],
)
def test_head_switching(english, german, expected):
    assert english(german) == expected


def test_a_glossary_keeps_a_word_from_being_renamed_and_switched(metal, tmp_path):
    glossary = tmp_path / "terms.csv"
    glossary.write_text("de,en\ngerne,willingly\n")
    assert "willingly" in metal("translate", "--glossary", glossary, stdin="Hans liest gerne.").stdout


def test_no_head_switching_in_the_passive(english):
    assert "like" not in english("Die Funktion wird gerne verwendet.")


@pytest.mark.parametrize(
    ("german", "expected"),
    [
        ("unter www.example.org", "at www.example.org"),
        ("unter /etc/apt", "in /etc/apt"),
        ("unter foo_bar", "under foo_bar"),
        ("Rufen Sie https://example.org/hilfe auf.", "Visit https://example.org/hilfe."),
    ],
)
def test_the_shape_of_a_code_chooses_the_words_around_it(english, german, expected):
    assert english(german) == expected


@pytest.mark.parametrize(
    ("german", "first", "second"),
    [
        ("Wir arbeiten nach zwei Stunden im Keller.", "basement", "hours"),
        ("Wir arbeiten im Keller nach zwei Stunden.", "basement", "hours"),
        ("Wir prüfen am Montag in der Werkstatt das Gerät.", "workshop", "Monday"),
        ("Am Montag arbeiten wir in der Werkstatt.", "Monday", "workshop"),
        ("die Sitzung am Abend in Berlin", "Berlin", "evening"),
    ],
)
def test_place_comes_before_time_unless_time_opens_the_clause(english, german, first, second):
    translation = english(german)
    assert translation.index(first) < translation.index(second)
