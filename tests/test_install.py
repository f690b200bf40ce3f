"""Installed outside the checkout, from a wheel or a git URL, `metal` finds its lingware. Nothing is downloaded."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", "--no-cache-dir"]
OFFLINE = ["--no-index", "--no-deps", "--no-build-isolation"]


def from_wheel(folder, monkeypatch):
    """On a machine whose compiler does not work."""
    for name in ("CC", "CXX"):
        monkeypatch.setenv(name, "no-such-compiler")
    subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT], check=True)
    return next(folder.glob("metal_mt-*.whl"))


def from_git(folder, monkeypatch):
    if not shutil.which("git") or not (ROOT / ".git").exists():
        pytest.skip("this is no git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [from_wheel, from_git])
def test_the_installed_command_translates_a_file(engine, tmp_path, monkeypatch, source):
    site, package = tmp_path / "site", source(tmp_path, monkeypatch)
    subprocess.run([*PIP, "install", *OFFLINE, "--no-compile", "--target", site, package], check=True)
    (tmp_path / "de.txt").write_text("Der Mann gab dem Kind den Ball.\n", "utf-8")

    def run(*command):
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.run(command, cwd=tmp_path, env=environment, check=True, stdout=subprocess.PIPE, text=True)

    found = run(sys.executable, "-c", "from metal._errors import bundle; print(bundle())").stdout.strip()
    assert Path(found) == (site / "metal" / "_bundle").resolve()
    command = shutil.which("metal", path=site / "bin")
    if os.name == "posix":
        compiles = source is from_git and shutil.which("c++")
        assert ("compiled parser" if compiles else "parser in Python") in run(command, "--version").stdout
    run(command, "translate", "de.txt", "--to", "en,es", "-o", "out.txt")
    assert (tmp_path / "out.en.txt").read_text("utf-8") == "The man gave the child the ball.\n"
    assert (tmp_path / "out.es.txt").read_text("utf-8").startswith("El hombre ")
