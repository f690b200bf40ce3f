import random
import re

import pytest
from markdown_it import MarkdownIt

from metal.documents._files import BadInput


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("## Die Tür ##\n\nDie Tür\n---\n", "## The door ##\n\nThe door\n---\n"),
        ("Sie müssen die __rote Tür__ *öffnen*.", "You must *open* the __red door__."),
        ('Sie müssen [die Tür](/die/tür "Tür") öffnen.', 'You must open [the door](/die/tür "Door").'),
        ("Öffnen Sie [die Tür].\n\n[die Tür]: /a\n", "Open [the door][die Tür].\n\n[die Tür]: /a\n"),
        ("![Die Tür](tür.png)", "![The door](tür.png)"),
        ("Sie müssen `` die`Tür `` öffnen.", "You must open `` die`Tür ``."),
        ("Sie müssen <kbd>Tür</kbd> und <http://a.de> öffnen.", "You must open <kbd>Tür</kbd> and <http://a.de>."),
        ("Öffnen Sie a\\_b &amp; die Tür.", "Open a\\_b &amp; the door."),
        ("```\nDie Tür\n```\n\n    Die Tür\n\n<!-- Die Tür -->\n",) * 2,
        ("> 1. Die Tür ist rot.\n>    Die Tür ist rot.\n", "> 1. The door is red.\n>    The door is red.\n"),
        ("- Sie müssen die\n  Tür öff-\n  nen.\n", "- You must open the door.\n"),
        ("Die Tür  \nDie Pumpe\\\nDie Tür", "The door  \nThe pump\\\nThe door"),
        ("- [x] Die Tür[^1]\n\n[^1]: Die Tür\n", "- [x] The door[^1]\n\n[^1]: The door\n"),
        (":::note Die Tür\nDie Tür\n:::\n", ":::note The door\nThe door\n:::\n"),
        ("> [!NOTE]\n> Die Tür\n", "> [!NOTE]\n> The door\n"),
        ("# Die Tür {#tür}", "# The door {#tür}"),
        ("import Tür from './die'\n",) * 2,
        ("<div>\n  Die Tür\n</div>\n", "<div>\n  The door\n</div>\n"),
        ('<div translate="no">\n\nTür\n\n</div>\n\nTür', '<div translate="no">\n\nTür\n\n</div>\n\nDoor'),
        ("| Tür | `a\\|b` |\n|---|--:|\n| Pumpe | Tür |\n", "| Door | `a\\|b` |\n|---|--:|\n| Pump | Door |\n"),
        ("| Tür | a |\n|:----|---|\n| Tür | b |\n", "| Door | a |\n|:-----|---|\n| Door | b |\n"),
        (
            "---\ntitle: 'Die Tür' # Tür\nslug: tür\nlang: de\ndescription: >\n  Die Tür\n---\nTür",
            "---\ntitle: 'The door' # Tür\nslug: tür\nlang: en\ndescription: >\n  The door\n---\nDoor",
        ),
        ('+++\ntitle = "Die Tür"\n+++\n', '+++\ntitle = "The door"\n+++\n'),
    ],
)
def test_only_prose_changes(document, source, expected):
    assert document(source, "markdown") == expected


def test_a_wrapped_paragraph_is_wrapped_again(document):
    source = "> Wenn Sie die rote Tür öffnen, wird die große\n> Pumpe ausgeschaltet, und die Datei wird\n> gelöscht."
    lines = document(source, "markdown").splitlines()
    assert len(lines) > 1
    assert all(line.startswith("> ") and len(line) <= 46 for line in lines)


def test_nesting_has_a_limit(document):
    assert document("> " * 50 + "Die Tür", "markdown").endswith("> The door")
    with pytest.raises(BadInput, match="limit of 200"):
        document("> " * 5000 + "Die Tür", "markdown")


PIECES = [
    *("Sie müssen", "die Tür", "öffnen", "Pumpe", "ist rot.", "1.", " ", " ", " ", " ", "\n", "\n", "\n\n", "  \n"),
    *(
        "*",
        "**",
        "_",
        "__",
        "`",
        "[",
        "]",
        "](/a)",
        "![",
        "<b>",
        "</b>",
        "\\",
        "&amp;",
        "# ",
        "> ",
        "- ",
        "    ",
        "===",
    ),
    *("\t", "[Pumpe]", "<div>", "<http://a.de>", '"', "(", ")"),
]


def structure(text):
    page = MarkdownIt("commonmark").render(text)
    return sorted(re.sub(r' alt="[^"]*"', "", tag) for tag in re.findall(r"<code>.*?</code>|<[^<>]*>", page, re.DOTALL))


@pytest.mark.parametrize("seed", range(10))
def test_any_text_keeps_its_rendered_structure(document, seed):
    chance = random.Random(seed)
    for _ in range(25):
        source = "".join(chance.choices(PIECES, k=chance.randint(3, 25))) + "\n\n[Pumpe]: /b\n"
        assert structure(document(source, "markdown")) == structure(source), source
