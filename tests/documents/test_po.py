import polib
import pytest

from metal.documents._files import BadInput

CATALOGUE = r"""# Kopf
msgid ""
msgstr ""
"Content-Type: text/plain; charset=ISO-8859-1\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"

#: main.c:1
#, c-format
msgctxt "Tür"
msgid "Eine Datei wurde gelöscht.\n"
msgid_plural "%d Dateien "
"wurden gelöscht.\n"
msgstr[0] ""
msgstr[1] ""

msgid "Die Pumpe"
msgstr "Our   own"

msgid "Sie müssen <b>\"%s\"</b> öffnen.\n\tDie Tür\033[0m"
msgstr ""

msgid "&Datei öffnen"
msgstr ""

#~ msgid "Tür"
#~ msgstr ""
"""


def test_empty_translations_are_filled_and_marked(document):
    text = document(CATALOGUE.encode("latin-1"), "po").decode()
    catalogue = polib.pofile(text)
    plural, kept, marked, label, obsolete = catalogue
    assert plural.msgstr_plural == {0: "A file was deleted.\n", 1: "%d files were deleted.\n"}
    assert (plural.msgctxt, plural.flags) == ("Tür", ["fuzzy", "c-format"])
    assert (kept.msgstr, kept.flags) == ("Our   own", [])
    assert marked.msgstr.startswith('You must open <b>"%s"</b>.\n\tThe door')
    assert 'The door\\033[0m"' in text
    assert (label.msgstr, label.flags) == ("&Open file", ["fuzzy"])
    assert obsolete.obsolete and not obsolete.msgstr
    assert catalogue.metadata == {
        "Content-Type": "text/plain; charset=UTF-8",
        "Language": "en",
        "Plural-Forms": "nplurals=2; plural=(n != 1);",
    }


def test_a_second_run_changes_nothing(document):
    once = document(CATALOGUE, "po")
    assert document(once, "po") == once


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('msgid "Tür\nmsgstr ""', "line 1: malformed PO"),
        ('msgid "a"\nmsgid "b"\nmsgstr ""', "line 2: malformed PO: expected msgid_plural or msgstr"),
        ('msgid "a"\n', "line 1: malformed PO: the last entry has no msgstr"),
        ("Die Tür", "line 1: malformed PO"),
        ('msgid ""\nmsgstr "Language: fr\\n"', "for the language 'fr', not for 'en'"),
    ],
)
def test_a_bad_catalogue_is_refused(document, text, cause):
    with pytest.raises(BadInput, match=cause):
        document(text, "po")
