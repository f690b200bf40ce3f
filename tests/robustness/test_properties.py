"""What holds for any text."""

import collections
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from metal import _footprint
from metal._engine import Engine
from metal.documents._jobs import translate_document
from metal.documents._segments import translate_segment

TARGETS = ["en", "es"]
FRAMES = [
    "Öffnen Sie die Datei mit dem Programm .",
    "Wenn Sie die Taste drücken , wird der Motor nicht gestartet .",
    "Das Format kommt zum Einsatz , das der Treiber liest .",
    "Es steht ein Speicher zur Verfügung , der sich schnell füllt .",
    "Mit dem Befehl können Sie es ändern , indem Sie darauf klicken .",
    "Er hat sich gestern darüber gefreut , dass man die Pumpe prüft .",
    "Achten Sie darauf , das Kabel und den Stecker zu trennen .",
    "Es gibt keine Ein- und Ausgabe für sie .",
]
KEPT = ["%s", "%1", "{0}", "${HOME}", "/etc/x.conf", "--force", "v2.1", "Xqzt"]


def translations(engine, text):
    answer = translate_segment(engine, text, TARGETS)
    assert not any(segment.warnings for segment, _ in answer)
    return [segment.record["translation"] for segment, _ in answer]


def digits(text):
    return collections.Counter(re.findall(r"\d", text))


def generated(count, seed):
    """Sentences with things put in at any place, whether that makes sense or not, and what must survive of them."""
    chance = random.Random(seed)
    for _ in range(count):
        words, kept = chance.choice(FRAMES).split(), chance.sample(KEPT, 2)
        for thing in (*kept, chance.choice(["17", "1", "3,5 mm", "1.000", "2-4", "Nr. 8"])):
            shape = chance.choice(["{}", "{}", "({})", "– {} –", "„{}“", "mit {}", ", auch {} ,", "[{}]"])
            words.insert(chance.randrange(len(words)), shape.format(thing))
        yield re.sub(r" ([,.])", r"\1", " ".join(words)), kept


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(
    st.lists(st.text(max_size=6) | st.sampled_from(" ".join(FRAMES).split()), max_size=12), st.sampled_from(["", " "])
)
def test_any_text_gives_output_and_keeps_its_digits(engine, parts, space):
    text = space.join(parts)
    for translation in translations(engine, text):
        assert bool(translation.strip()) == bool(text.strip())
        assert digits(translation) == digits(text)


def test_digits_placeholders_and_unknown_words_survive(engine):
    for text, kept in generated(250, 1):
        for translation in translations(engine, text):
            assert digits(translation) == digits(text), (text, translation)
            assert all(translation.count(thing) == 1 for thing in kept), (text, translation)


def test_no_noun_vanishes(engine):
    chance = random.Random(2)
    for _ in range(200):
        words = chance.choice(FRAMES).split()
        words.insert(chance.randrange(len(words)), chance.choice(["({})", "mit der {}", "der {}", "und die {}"]))
        text = " ".join(words).format("Batterie")
        english, spanish = translations(engine, text)
        assert "batter" in english.lower() and re.search("bater|pila", spanish.lower()), (text, english, spanish)


def test_markup_survives(engine):
    chance = random.Random(3)
    for _ in range(100):
        words = chance.choice(FRAMES).split()
        for tag in ("b", "code"):
            place = chance.randrange(len(words))
            words[place] = f"<{tag}>{words[place]}</{tag}>"
        page = f"<p>{' '.join(words)}</p>"
        for document in translate_document(engine, page.encode(), "html", TARGETS)[0]:
            assert set(re.findall("<.*?>", document.decode())) == set(re.findall("<.*?>", page)), (page, document)


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("Das Format kommt nur zum Einsatz, wenn es neu ist.", "only"),
        ("Es kommt ein Format zum Einsatz, das die Pumpe nicht liest.", "pump"),
        ("Halten Sie [F9] gedrückt.", "F9"),
    ],
)
def test_what_hangs_on_a_dropped_word_stays(english, text, word):
    assert word in english(text)


def test_an_adverb_that_becomes_a_verb_takes_nothing_with_it(engine):
    for translation in translations(engine, "Hiermit wird alle 2 Sekunden neu angezeigt, wer angemeldet ist."):
        assert "2" in translation


def test_the_hash_seed_has_no_part(metal):
    text = "\n".join(text for text, _ in generated(40, 4))
    first, second = (
        metal("translate", "--json", "--to", "en,es", stdin=text, env={"PYTHONHASHSEED": seed}) for seed in "12"
    )
    assert first.stdout and (first.stdout, first.stderr) == (second.stdout, second.stderr)


def test_forgetting_bounds_the_tables_and_changes_nothing(engine, monkeypatch):
    texts = [text for text, _ in generated(12, 5)]
    expected = [translations(engine, text) for text in texts]
    monkeypatch.setattr(_footprint, "_BUDGET", 200_000)
    monkeypatch.setattr(_footprint, "_SENTENCES", 1)
    small, analysers = Engine(engine.lingware), set()
    for text, translation in zip(texts, expected, strict=True):
        assert translations(small, text) == translation
        analysers.add(small.analyser)
    assert len(analysers) > 1
