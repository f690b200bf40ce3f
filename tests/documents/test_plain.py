import random
import textwrap

import pytest

SENTENCES = [
    "Die Pumpe ist rot.",
    "Öffnen Sie die Tür.",
    "Die Datei wurde gelöscht.",
    "Wenn Sie die Tür öffnen, wird die Pumpe ausgeschaltet.",
    "Der Motor und das Ventil sind heiß.",
]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("", ""),
        ("\n\n  Die Pumpe ist rot.  \n\n\n\tDie Tür", "\n\n  The pump is red.  \n\n\n\tThe door"),
        ("Die Pumpe ist rot.\nDie Tür ist rot.\n", "The pump is red.\nThe door is red.\n"),
        ("Die Pumpe\nDie Tür\nDas Ventil\n", "The pump\nThe door\nThe valve\n"),
        ("Die Pumpe\nDas Ventil ist rot.\n", "The pump\nThe valve is red.\n"),
        ("- Die Pumpe\n  * Die Tür\n2) Die Tür\n> Die Tür\n", "- The pump\n  * The door\n2) The door\n> The door\n"),
        ("Das Ventil\n==========\nDie Tür\n", "The valve\n=========\nThe door\n"),
        ("-------\nDie Tür\n-------\n", "--------\nThe door\n--------\n"),
        ("Die Tür\tDas Ventil\n", "The door\tThe valve\n"),
        ("Das Ventil   1\nDie Tür      2\n", "The valve    1\nThe door     2\n"),
        ("Die Tür  1\n-------  -\nPumpe    2\n", "The door  1\n--------  -\nPump      2\n"),
        ("+---------+\n| Die Tür |\n+---------+\n", "+----------+\n| The door |\n+----------+\n"),
        ("Die Tür ........ 3\n", "The door ....... 3\n"),
        ("$ rm Datei\n\n    grep die datei\n```\nDie Tür\n```\n",) * 2,
    ],
)
def test_layout_stays(document, source, expected):
    assert document(source) == expected


@pytest.mark.parametrize(
    ("broken", "whole"),
    [
        ("Die Da-\ntei wurde gelöscht.", "Die Datei wurde gelöscht."),
        ("Die Da\xad\ntei wurde gelöscht.", "Die Datei wurde gelöscht."),
        ("Das USB-\nKabel ist rot.", "Das USB-Kabel ist rot."),
        ("Die Ein-\nund Ausgabe ist rot.", "Die Ein- und Ausgabe ist rot."),
        ("Öffnen Sie die rote\nTür.", "Öffnen Sie die rote Tür."),
    ],
)
def test_lines_are_joined_and_hyphens_mended(document, broken, whole):
    assert document(broken).split() == document(whole).split()


def test_a_list_item_is_wrapped_under_its_text(document):
    lines = document("1. Wenn Sie die Tür öffnen, wird die\n   Pumpe ausgeschaltet.\n2. Die Tür\n").splitlines()
    assert [line[:3] for line in lines] == ["1. ", "   ", "2. "]
    assert "If you open the door, the pump is" in " ".join(" ".join(lines).split())


@pytest.mark.parametrize("seed", range(12))
def test_wrapping_does_not_change_the_translation(document, seed):
    chance = random.Random(seed)
    text, width, indent = " ".join(chance.choices(SENTENCES, k=6)), chance.randint(30, 80), " " * chance.randint(0, 6)
    result = document(textwrap.fill(text, width, initial_indent=indent, subsequent_indent=indent))
    assert result.split() == document(text).split()
    assert all(len(line) <= width and line.startswith(indent) for line in result.splitlines())


@pytest.mark.parametrize(
    "code",
    ["%s", "%(name)s", "{name}", "{{a.b}}", "$VAR", "/etc/datei", "--alle", "https://example.org/die/tür", "1.2.3"],
)
def test_what_is_not_prose_stays(document, code):
    assert f" {code}" in document(f"Öffnen Sie die Tür mit {code} sofort.")


def test_a_pronoun_finds_its_antecedent_in_an_earlier_paragraph(document):
    assert document("Die Pumpe ist rot.\n\nSie ist heiß.") == "The pump is red.\n\nIt is hot."
    assert document("Die Pumpe ist rot.\n\nProtokollieren Sie sie.").endswith(" it.")
    assert document("Die Pumpen sind rot.\n\nProtokollieren Sie sie.").endswith(" them.")
