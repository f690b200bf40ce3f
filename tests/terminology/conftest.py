import io
import sys
from types import SimpleNamespace

import pytest

from metal.cli._main import main


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    """Runs the command in this process and in `tmp_path`, with a data folder of its own."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))

    def run(*arguments, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(stdin.encode()))))
        try:
            status = main([*map(str, arguments)])
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def tmx(write):
    """Writes a memory from units, each a mapping of languages to segments."""

    def tmx(*units, name="memory.tmx"):
        body = "".join(
            "<tu>" + "".join(f'<tuv xml:lang="{code}"><seg>{text}</seg></tuv>' for code, text in unit.items()) + "</tu>"
            for unit in units
        )
        return write(name, f'<?xml version="1.0"?>\n<tmx version="1.4"><header/><body>{body}</body></tmx>')

    return tmx
