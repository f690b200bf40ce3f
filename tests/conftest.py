"""Fixtures that run the real command and the real lingware, away from the user's own folders."""

import os
import subprocess
import sys

import pytest

from metal._engine import Engine
from metal._lingware import Lingware


@pytest.fixture(scope="session", autouse=True)
def own_folders(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("XDG_DATA_HOME", str(tmp_path_factory.mktemp("data")))
        yield


@pytest.fixture(scope="session")
def metal(own_folders):
    """Runs `metal` with the given arguments, and returns the finished process."""

    def run(*arguments, stdin="", env=None, cwd=None):
        done = subprocess.run(
            [sys.executable, "-m", "metal", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            env=os.environ | (env or {}),
            cwd=cwd,
        )
        assert "Traceback" not in done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def engine(own_folders):
    return Engine(Lingware())


@pytest.fixture(scope="session")
def by_rules(own_folders):
    return Engine(Lingware(preferences="none"))


@pytest.fixture(scope="session")
def english(engine):
    return lambda text: engine.translate(text, ["en"])[0].translation


@pytest.fixture
def lingware(tmp_path):
    """Writes a linguist's folder from a mapping of file names to text, and returns its path."""

    def write(files):
        for name, text in files.items():
            path = tmp_path / "lingware" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
        return tmp_path / "lingware"

    return write
