import pytest


@pytest.mark.parametrize(
    "text", ["The file was not found.", "It is an old hat.", "See also", "Error in line 5", "You will also need a tag."]
)
def test_english_stays(document, text):
    assert document(text) == text


def test_an_english_sentence_stays_among_german_ones(document):
    assert document("Die Tür ist rot. The man was also here. Die Tür ist rot.") == (
        "The door is red. The man was also here. The door is red."
    )


def test_an_english_quotation_or_link_stays(document):
    assert "“The file was not found”" in document("Die Meldung „The file was not found“ erscheint.")
    assert document("Öffnen Sie [What was in the man page](a).", "markdown") == "Open [What was in the man page](a)."


@pytest.mark.parametrize("text", ["Die Software ist up to date.", "Die Remote Shell", "die Option force"])
def test_german_with_borrowed_words_is_translated(document, text):
    assert document(text).lower().startswith("the ")
