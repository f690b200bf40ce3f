import random
import re

import pytest

from metal.notation._features import union


@pytest.mark.parametrize(
    ("lemma", "category", "values", "expected"),
    [
        ("battery", "N", "NU=PL", "batteries"),
        ("switch", "N", "NU=PL", "switches"),
        ("axis", "N", "NU=PL", "axes"),
        ("^center of gravity", "N", "NU=PL", "centers of gravity"),
        ("stop", "V", "VF=PARTICIPLE", "stopped"),
        ("cool", "V", "VF=PARTICIPLE", "cooled"),
        ("open", "V", "VF=GERUND", "opening"),
        ("edit", "V", "VF=GERUND", "editing"),
        ("limit", "V", "VF=PARTICIPLE", "limited"),
        ("transmit", "V", "VF=PARTICIPLE", "transmitted"),
        ("embed", "V", "VF=PARTICIPLE", "embedded"),
        ("apply", "V", "VF=FINITE NU=SG", "applies"),
        ("undergo", "V", "VF=FINITE NU=SG", "undergoes"),
        ("switch off", "V", "VF=FINITE TN=PAST", "switched off"),
        ("write", "V", "VF=PARTICIPLE", "written"),
        ("flammable", "A", "DERIVED=QUALITY", "flammability"),
        ("hot", "A", "DG=COMPARATIVE", "hotter"),
        ("reliable", "A", "DG=COMPARATIVE", "more reliable"),
        ("reliable", "A", "USE=ADVERB", "reliably"),
        ("automatic", "A", "USE=ADVERB", "automatically"),
        ("easy", "A", "USE=ADVERB", "easily"),
        ("full", "A", "USE=ADVERB", "fully"),
    ],
)
def test_inflection(engine, lemma, category, values, expected):
    features, lexicon = engine.lingware.grammar.inventory.features, engine.lingware.target("en").lexicon
    bits = union(features[name].values[value] for name, value in (pair.split("=") for pair in values.split()))
    assert lexicon.inflect(lexicon.word(lemma, category), bits) == expected


@pytest.mark.parametrize(
    ("german", "expected"),
    [
        ("eine URL", "a URL"),
        ("eine XML-Datei", "an XML file"),
        ("ein USB-Kabel", "a USB cable"),
        ("eine LED", "an LED"),
        ("eine Stunde", "an hour"),
        ("eine Einheit", "a unit"),
        ("ein unbekannter Motor", "an unknown motor"),
        ("ein 8-Bit-Wert", "an 8 bit value"),
        ("ein anderer Motor", "another motor"),
    ],
)
def test_the_indefinite_article_goes_by_the_sound(english, german, expected):
    assert english(german) == expected


def test_numbers_change_their_signs_and_never_their_digits(english):
    chance = random.Random(4)
    for _ in range(60):
        number = f"{chance.randrange(1, 10 ** chance.randrange(1, 9)):,}.{chance.randrange(1000)}"
        german = number.translate(str.maketrans(",.", ".,"))
        frame = chance.choice(["Der Abstand beträgt {} mm.", "Der Wert ist {}.", "Wir haben {} Liter Öl."])
        assert re.findall(r"\d[\d,.]*\d", english(frame.format(german))) == [number]
