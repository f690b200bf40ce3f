from metal import _memo


def test_word_caches_are_bounded_and_forgetting_changes_nothing(engine, english, monkeypatch):
    sentences = [f"Die Xq{'z' * number} ist rot." for number in range(1, 30)]
    monkeypatch.setattr(_memo, "_MAX_ENTRIES", 5)
    assert [english(sentence) for sentence in sentences] == [f"The {s.split()[1]} is red." for s in sentences]
    assert len(engine.analyser.words._unlisted) <= 5
