"""The examples in the grammar writer's pages do what the pages say."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from metal.notation._instructions import SIGNATURES
from metal.workbench._commands import COMMANDS

ROOT = Path(__file__).parents[2]


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def blocks(text, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.M | re.S)


@pytest.mark.skipif(os.name != "posix", reason="needs a POSIX shell")
@pytest.mark.parametrize("name", ["tutorial.md", "workbench.md"])
def test_the_commands_print_what_the_page_shows(name, tmp_path):
    steps = re.findall(
        r"^\$ (.*<<'END'\n(?s:.*?)^END|.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks(page(name), "console")), re.M
    )
    assert steps
    for command, shown in steps:
        script = f'metal() {{ "$PYTHON" -m metal "$@"; }}\n{command}'
        env = os.environ | {"PYTHON": sys.executable}
        done = subprocess.run(["sh", "-c", script], cwd=tmp_path, env=env, capture_output=True, encoding="utf-8")
        pattern = ".*".join(map(re.escape, re.sub(r"^\.\.\.\n", "...", shown, flags=re.M).split("...")))
        assert re.fullmatch(pattern, done.stdout, re.S), f"{command}\n{done.stdout}{done.stderr}"
        assert done.returncode == ("1 error" in shown), done.stderr


def without(name, text):
    """The text with each use of an instruction cut out, or where it is the condition of an IF, replaced."""
    while found := re.search(rf"(\(IF )?(\({name}[ )])", text):
        end = start = found.start(2)
        while end == start or text.count("(", start, end) > text.count(")", start, end):
            end += 1
        text = text[:start] + "(INT CAPS TITLE)" * bool(found[1]) + text[end:]
    return text


@pytest.mark.parametrize("name", SIGNATURES)
def test_each_instruction_has_an_example_that_passes_and_needs_it(name, toy, tmp_path):
    section = re.search(rf"^### (?:\w+ and )?{name}\b.*?(?=^##|\Z)", page("instructions.md"), re.M | re.S)
    assert section, f"docs/instructions.md needs a section for {name}"
    options = ["--lingware", tmp_path]
    for language, option in {"python": "--functions", "preferences": "--preferences"}.items():
        for text in blocks(section[0], language):
            (tmp_path / language).write_text(text, "utf-8")
            options += [option, tmp_path / language]

    def check(edit):
        for text in blocks(section[0], "rules"):
            path = tmp_path / (text.split()[1] if text.startswith(";") else "grammars/toy/example.rules")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(edit(text), "utf-8")
        return toy("check", *options).out

    assert check(str).endswith(" 0 errors, 0 warnings\n"), check(str)
    assert re.search("expected|should reject|does not use", check(lambda text: without(name, text)))


def test_every_command_of_the_repl_is_described():
    assert [name for name in COMMANDS if f"`{name}" not in page("workbench.md")] == []
