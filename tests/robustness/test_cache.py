"""Whatever state the cache is in, the translation is right. The toy pair keeps compiling quick."""

import os
import pickle
import random
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from metal import Translator
from metal.cli._main import main
from metal.notation import _cache

PAIR = Path(__file__).parent.parent / "own_pair"
TEXT, TRANSLATION = "homo vau kun dormi.", "sov man med hund."
COMMAND = ["translate", "--from", "xa", "--to", "xb", "--lingware", str(PAIR)]


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return tmp_path / "cache" / "metal"


def translate(folder=PAIR):
    return Translator("xb", source="xa", lingware=folder).translate(TEXT)


def test_an_edit_is_seen_though_size_and_time_stay(cache, tmp_path):
    folder = shutil.copytree(PAIR, tmp_path / "pair")
    assert translate(folder) == TRANSLATION
    words = folder / "lexicon/xa-xb/words.lex"
    status = words.stat()
    words.write_text(words.read_text().replace("= sov", "= nap"))
    os.utime(words, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert translate(folder) == "nap man med hund."


def flipped(data):
    place = random.Random(len(data)).randrange(len(data))
    return data[:place] + bytes([data[place] ^ 1]) + data[place + 1 :]


DAMAGES = {
    "empty": lambda path, data, other: b"",
    "cut": lambda path, data, other: data[: len(data) // 2],
    "one bit": lambda path, data, other: flipped(data),
    "swapped": lambda path, data, other: other,
    "no pickle": lambda path, data, other: _cache._checksum(path, b"junk") + b"junk",
}


@pytest.mark.parametrize("damage", DAMAGES)
def test_damaged_files_are_written_again(cache, damage):
    translate()
    files = {path: path.read_bytes() for path in cache.iterdir()}
    for (path, data), other in zip(files.items(), [*files.values()][1:] + [*files.values()][:1], strict=True):
        path.write_bytes(DAMAGES[damage](path, data, other))
    assert translate() == TRANSLATION
    assert all(pickle.loads(_cache._read(path)) is not None for path in files)


def test_a_cache_that_cannot_be_made_is_bypassed(cache):
    cache.parent.write_text("a file where the folder should be")
    assert translate() == TRANSLATION


def test_a_cache_that_cannot_be_written_keeps_no_drafts(cache, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "replace", refuse)
    assert translate() == TRANSLATION
    assert not list(cache.iterdir())


def test_the_files_used_longest_ago_make_room(cache, monkeypatch):
    monkeypatch.setattr(_cache, "_MAX_BYTES", 2500)
    for number in range(5):
        _cache.cached(str(number), lambda: bytes(1000), [])
    assert len(list(cache.iterdir())) == 2


def test_several_first_runs_at_once(cache, tmp_path):
    (tmp_path / "in.txt").write_text(TEXT)
    command = [sys.executable, "-m", "metal", *COMMAND, "-q", tmp_path / "in.txt"]
    runs = [subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) for _ in range(3)]
    assert [run.communicate()[0] for run in runs] == [TRANSLATION] * 3
    assert not list(cache.glob("*.*")) and translate() == TRANSLATION


def test_a_terminal_is_told_of_compiling_once(cache, tmp_path, capsys, monkeypatch):
    (tmp_path / "in.txt").write_text(TEXT)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    for first in (True, False):
        assert main([*COMMAND, str(tmp_path / "in.txt")]) == 0
        assert ("compiling the lingware" in capsys.readouterr().err) == first
