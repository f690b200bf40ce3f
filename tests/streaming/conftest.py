"""The command runs in this process, on the session's engine, so that the lingware is loaded once."""

import io
from types import SimpleNamespace

import pytest

from metal import IncrementalTranslator, Translator
from metal.cli._main import main


@pytest.fixture(scope="session")
def translator(own_folders):
    return Translator()


@pytest.fixture
def incremental(translator):
    return IncrementalTranslator(translator)


@pytest.fixture
def command(capsys, monkeypatch, engine):
    def run(*arguments, stdin=""):
        if arguments[0] == "translate" and not {"--glossary", "--memory", "--lingware"} & set(arguments):
            monkeypatch.setattr("metal.cli._translate.load_engine", lambda *_, **__: engine)
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin.encode()), "utf-8"))
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        finally:
            engine.pace = None
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


@pytest.fixture(scope="session")
def examples(engine):
    """The sentences that the grammar's rules give as their examples."""
    return [example.text for rule in engine.lingware.grammar.rules.values() for example in rule.examples]
