import pytest


def sentences(engine, text):
    return [text[tokens[0].start : tokens[-1].end] for tokens in engine.analyser.tokeniser.sentences(text)]


@pytest.mark.parametrize(
    "expected",
    [
        ["Der Motor läuft.", "Die Lampe blinkt!", "Warum?"],
        ["Verwenden Sie z. B. Öl bzw. Fett."],
        ["Siehe Abb. 4 und Kap. 3.2."],
        ["Am 3. März beginnt die Prüfung.", "Sie dauert ca. 2 Std."],
        ["Version 2.10.34 liest /etc/apt/sources.list.", "Danach startet sie."],
        ["Er meldet „Fertig.“", "Dann stoppt er."],
        ["Prüfen Sie Pumpen, Ventile usw.", "Danach starten Sie."],
        ["Die Seite https://example.org/a.html erklärt das."],
    ],
)
def test_sentences_end_where_a_reader_would_end_them(engine, expected):
    assert sentences(engine, " ".join(expected)) == expected


@pytest.mark.parametrize(
    "code", ["/etc/fstab", "~/.ssh/config", "--dry-run", "%(name)s", "{reason}", "$HOME", "ssh(1)", "a@example.org"]
)
def test_code_is_one_token_and_stays(english, code):
    assert english(f"Verwenden Sie {code} nicht.") == f"Do not use {code}."


def test_a_sentence_with_no_analysis_is_translated_in_phrases(engine):
    [result] = engine.translate("Der Motor und und weil die rote Lampe", ["en"])
    assert result.analysis == "partial"
    assert result.translation.startswith("The motor and and")
    assert result.translation.endswith("the red lamp")


def test_an_unknown_word_passes_through_and_is_listed(engine):
    [result] = engine.translate("Der Quaxibor wurde nicht geprüft.", ["en"])
    assert (result.translation, result.analysis, result.unknown) == (
        "The Quaxibor was not checked.",
        "full",
        ["Quaxibor"],
    )
