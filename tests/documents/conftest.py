import pytest

from metal.documents._jobs import translate_document


@pytest.fixture(scope="session")
def document(engine):
    """Translates a file's content into English: bytes to bytes, or text to text."""

    def translate(content, format="text", encoding=None):
        data = content.encode() if isinstance(content, str) else content
        (result,), _ = translate_document(engine, data, format, ["en"], encoding)
        return result.decode() if isinstance(content, str) else result

    return translate
