"""Most cases run in this process on the toy pair of examples/toy, which loads at once and does not change."""

import io
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest

from metal.cli._main import main

ROOT = Path(__file__).parents[2]


@pytest.fixture
def command(capsys, monkeypatch):
    """Runs `metal` in this process. `stdin` is a text, or any iterable of lines."""

    def run(*arguments, stdin=""):
        monkeypatch.setattr("sys.stdin", io.StringIO(stdin) if isinstance(stdin, str) else _Lines(stdin))
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


class _Lines(io.StringIO):
    """Input whose lines are made as they are read, so that a test can edit files between them."""

    def __init__(self, lines):
        super().__init__()
        self._lines = iter(lines)

    def __next__(self):
        return next(self._lines)


class Toy:
    """A copy of the toy pair that a test may change."""

    def __init__(self, folder, command):
        self.folder = shutil.copytree(ROOT / "examples/toy", folder)
        self.options = ["--lingware", self.folder, "--from", "toy", "--to", "plain"]
        self._command = command

    def __call__(self, name, *arguments, stdin=""):
        return self._command(name, *self.options, *arguments, stdin=stdin)

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, "utf-8")

    def replace(self, name, old, new):
        text = (self.folder / name).read_text("utf-8")
        assert old in text
        self.write(name, text.replace(old, new))


@pytest.fixture
def toy(tmp_path, command, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))  # or it would crowd out the bundled lingware's
    return Toy(tmp_path / "toy", command)
