import pytest


@pytest.mark.parametrize(
    ("german", "expected"),
    [
        ("Die Pumpe ist heiß. Berühren Sie sie nicht.", "touch it"),
        ("Die Pumpen sind heiß. Berühren Sie sie nicht.", "touch them"),
        ("Der Kunde kommt. Er ist hier.", "He is"),
        ("Der Motor läuft. Er ist heiß.", "It is"),
        ("Wenn die Daten fehlen, lädt das Programm sie.", "loads it"),
        ("Der Techniker prüft sein Werkzeug.", "his tool"),
        ("Der Motor verliert sein Öl.", "its oil"),
        ("Die Motoren verlieren ihr Öl.", "their oil"),
    ],
)
def test_a_pronoun_takes_after_its_antecedent(english, german, expected):
    assert expected in english(german)


def test_the_antecedent_may_be_in_an_earlier_segment(engine):
    context = {}
    engine.translate("Der Kunde ist hier.", ["en"], context)
    assert engine.translate("Er ist groß.", ["en"], context)[0].translation.startswith("He ")
    assert engine.translate("Er ist groß.", ["en"])[0].translation.startswith("It ")
