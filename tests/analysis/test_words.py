import random

import pytest


@pytest.mark.parametrize(
    ("lemma", "forms"),
    [
        ("Anschluss", "Anschlusses Anschlüsse Anschlüssen"),
        ("Haus", "Hauses Häuser Häusern"),
        ("Ergebnis", "Ergebnisses Ergebnisse"),
        ("Kunde", "Kunden"),
        ("Herr", "Herrn Herren"),
        ("Kriterium", "Kriterien"),
        ("arbeiten", "arbeitet arbeitest arbeitete gearbeitet arbeitende"),
        ("ändern", "ändert änderte geändert geänderten"),
        ("feiern", "gefeiert"),
        ("kopieren", "kopiert kopierte"),
        ("verstehen", "versteht verstand verstanden verstünde"),
        ("an|geben", "angibt angab angegeben anzugeben anzugebende gibt gib"),
        ("nehmen", "nimmst nimm nähme genommen"),
        ("wiederher|stellen", "wiederhergestellt wiederherzustellen"),
        ("groß", "größer größten großem"),
        ("dunkel", "dunkle dunkler"),
    ],
)
def test_forms_lead_to_their_lemma(engine, lemma, forms):
    for form in forms.split():
        assert lemma in {reading.entry.lemma for reading in engine.lingware.lexicon.readings(form)}, form


@pytest.mark.parametrize("form", ["gekopiert", "geverstanden", "geangeben", "nehmte", "großeste"])
def test_what_is_no_form_has_no_reading(engine, form):
    assert not [r for r in engine.lingware.lexicon.readings(form) if r.category.name != "STEM"]


def test_every_form_that_a_table_makes_is_found_again(engine):
    lexicon = engine.lingware.lexicon
    for entry in random.Random(2).sample(list(lexicon.entries()), 150):
        for form in lexicon.forms(entry):
            assert form.text in lexicon, (entry.lemma, form.text)


@pytest.mark.parametrize(
    ("german", "expected"),
    [
        ("das Pumpengehäusedichtungsmaterial", "the pump housing seal material"),
        ("die Ventil- und Pumpendaten", "the valve and pump data"),
        ("alle Ein- und Ausgänge", "all inputs and outputs"),
        ("die Im- und Exportfunktionen", "the import and export functions"),
        ("die Ver- und Entschlüsselungsverfahren", "the encryption and decryption methods"),
        ("der 24-V-Motor", "the 24 V motor"),
        ("die Groesse", "the size"),
        ("die Grösse", "the size"),
        ("WARNUNG", "WARNING"),
    ],
)
def test_words_that_the_lexicon_does_not_list_as_written(english, german, expected):
    assert english(german) == expected
