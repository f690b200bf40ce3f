import io
import json
import os
import subprocess
import sys
from pathlib import Path

import lxml.html
import pytest

import metal as package
from metal.cli import _review, _terminology
from metal.cli._main import main
from metal.documents import _files


@pytest.fixture
def translate(engine, tmp_path, monkeypatch, capsys):
    """Runs the command in a new folder that holds `files`, and returns its status, output and messages."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(_terminology, "load_lingware", lambda *_, **__: engine.lingware)

    def run(*arguments, files=None, stdin=b""):
        for name, content in (files or {}).items():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        try:
            status = main(["translate", *arguments])
        except SystemExit as exit:
            status = exit.code
        return status, *capsys.readouterr()

    return run


def tree(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()
    }


def test_standard_input_with_a_summary(translate):
    status, out, err = translate("--format", "md", stdin="# Die Tür\n\nDie Xyzzq ist rot.\n".encode("utf-16"))
    assert (status, out) == (0, "# The door\n\nThe Xyzzq is red.\n")
    assert err == "de-en: 2 segments, 100% fully analysed, 1 unknown word: Xyzzq\n"


def test_encoding_and_quiet(translate):
    assert translate("--encoding", "cp850", "-q", stdin="Die Tür".encode("cp850")) == (0, "The door", "")


def test_a_folder_is_mirrored_and_bad_files_do_not_stop_it(translate):
    files = {
        "de/a.md": "*Tür*",
        "de/b/bad.txt": b"\0\1\2",
        "de/b/c.html": "<p>Tür",
        "de/b/d.png": b"\0",
        "de/.git/e": "e",
    }
    for _ in range(2):
        status, out, err = translate("de", "missing.md", "-o", "de/en", files=files)
        assert (status, out) == (1, "")
        assert tree("de/en") == {"de/a.md": b"*Door*", "de/b/c.html": b"<p>Door", "de/b/d.png": b"\0"}
        assert f"{Path('de/b/bad.txt')}: this is a binary file" in err
        assert "missing.md: No such file" in err


def test_several_targets(translate):
    translate("a.md", "--to", "en,es", "-o", "one/b.md", files={"a.md": "*Tür*", "de/a.md": "*Tür*"})
    assert tree("one") == {"b.en.md": b"*Door*", "b.es.md": b"*Puerta*"}
    translate("de", "--to", "en,es", "-o", "all")
    assert tree("all") == {"en/a.md": b"*Door*", "es/a.md": b"*Puerta*"}
    assert translate("--lines", "--to", "en,es", stdin="Tür".encode())[1] == "Door\tPuerta\n"


def test_json_has_a_record_for_each_segment_and_target(translate):
    _, out, _ = translate("a.html", "--json", "--to", "en,es", files={"a.html": "<p>Die <b>Tür</b><p>Die Tür"})
    records = [json.loads(line) for line in out.splitlines()]
    assert [record["target"] for record in records] == ["en", "es", "en", "es"]
    assert records[0] == {
        "source": "Die Tür",
        "target": "en",
        "translation": "The door",
        "analysis": "full",
        "unknown": [],
    }


def test_each_line_gets_one_line(translate):
    lines = "Die Tür\r\n\n  \nDie\x0cTür\u2028Tür\nThe file was not found.\nDie Tür".encode()
    out = translate("--lines", stdin=lines)[1].splitlines()
    assert out[:3] + out[4:] == ["The door", "", "  ", "The file was not found.", "The door"]
    assert len([json.loads(line) for line in translate("--lines", "--json", stdin=lines)[1].splitlines()]) == 6


def test_lines_are_independent(translate):
    text = "Die Pumpen sind rot.\nPrüfen Sie sie.\nDie Pumpe ist rot.\nPrüfen Sie sie.\n"
    out = translate("--lines", stdin=text.encode())[1].splitlines()
    assert out[1] == out[3]


def test_a_line_is_answered_before_the_next_arrives(engine):
    command = [sys.executable, "-m", "metal", "translate", "--lines", "-q"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as process:
        for line, answer in [("\n", "\n"), ("Die Tür\n", "The door\n")]:
            process.stdin.write(line)
            process.stdin.flush()
            assert process.stdout.readline() == answer
    assert process.returncode == 0


@pytest.mark.parametrize(
    "arguments",
    [
        ["de/a.md", "-o", "de/../de/a.md"],
        ["de/a.md", "-o", "link.md"],
        ["de", "-o", "de"],
        ["de/a.md", "--lines", "-o", "de"],
        ["de/a.md", "--report", "de/a.md"],
        ["de/a.md", "-o", "b.md", "--report", "b.md"],
        ["de/a.md", "other/a.md", "-o", "en"],
    ],
)
def test_nothing_is_overwritten(translate, arguments):
    translate("-q", files={"de/a.md": "Tür", "other/a.md": "Tür"})
    os.link("de/a.md", "link.md")
    before = tree(".")
    status, _, err = translate(*arguments)
    assert status == 1 and ".md: " in err
    assert tree(".") == before


def test_a_failure_leaves_the_old_output(translate):
    status, _, err = translate(
        "a.txt", "--lines", "-o", "b.txt", files={"a.txt": b"Die Pumpe ist rot.\n\0", "b.txt": "old"}
    )
    assert status == 1 and "a.txt: line 2" in err
    assert tree(".") == {"a.txt": b"Die Pumpe ist rot.\n\0", "b.txt": b"old"}


def test_a_file_beyond_the_size_limit_is_refused(translate):
    with open("big.txt", "wb") as file:
        file.truncate(_files.MAX_BYTES + 1)
    assert translate("big.txt")[::2] == (
        1,
        "metal: big.txt: the file is larger than the limit of 100 MiB; split it up\n",
    )


@pytest.mark.parametrize("arguments", [["--format", "pdf"], ["--encoding", "x"], ["."], ["--lines", "--format", "po"]])
def test_wrong_usage(translate, arguments):
    assert translate(*arguments)[0] == 2


def test_the_report_marks_where_to_look(translate):
    text = "Die Xyzzq ist rot.\n\nmit weil die ob <script>a</script>\n\nDie Tür ist rot.\n"
    translate("<i>.txt", "gone.txt", "--report", "report.html", files={"<i>.txt": text})
    page = lxml.html.parse("report.html")
    rows = page.findall(".//tbody/tr")
    assert [row.get("class") for row in rows] == ["full", "partial", "full sound"]
    assert [mark.text for mark in rows[0].iter("mark")] == ["Xyzzq", "Xyzzq"]
    assert [cell.text for cell in rows[2][1:3]] == ["Die Tür ist rot.", "The door is red."]
    assert not page.xpath("//script | //i")
    assert "gone.txt" in page.find(".//p[@class='error']").text


def test_terms_and_matches_are_marked_and_keep_their_markup(translate):
    files = {
        "a.md": "Öffnen Sie die **rote Tür** mit `key`.\n\nDie Wellen sind rot.\n",
        "terms.csv": "Welle,spindle\n",
        "old.tmx": '<tmx version="1.4"><header srclang="de"/><body><tu>'
        '<tuv xml:lang="de"><seg>Öffnen Sie die rote Tür mit key.</seg></tuv>'
        '<tuv xml:lang="en"><seg>Use key to get the red door open.</seg></tuv></tu></body></tmx>',
    }
    _, out, err = translate("a.md", "--glossary", "terms.csv", "--memory", "old.tmx", "--report", "r.html", files=files)
    assert out == "Use `key` to get the **red door** open.\n\nThe spindles are red.\n"
    assert "2 segments, 1 from memory" in err
    remembered, with_term = lxml.html.parse("r.html").findall(".//tbody/tr")
    assert "memory" in remembered.get("class")
    assert with_term.find(".//mark[@class='glossary']").text.startswith("Welle")


def test_a_terminal_gets_a_progress_bar(translate, monkeypatch):
    monkeypatch.setattr(_review, "_BAR_DELAY", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    status, out, err = translate("a.txt", files={"a.txt": "Die Tür\n"})
    assert (status, out) == (0, "The door\n")
    assert "% |" in err and "1 segment," in err


def test_python_gives_the_same_result(translate):
    text = "# Die Tür\r\n\r\nSie müssen die *rote\r\nTür* öffnen.\r\n"
    translate("a.md", "-o", "b.md", files={"a.md": text})
    translator = package.Translator()
    translator.translate_file("a.md", "c.md")
    assert Path("b.md").read_bytes() == Path("c.md").read_bytes() == translator.translate(text, format="md").encode()
    with pytest.raises(package.MetalError, match="overwrite"):
        translator.translate_file("a.md", "a.md")
    with pytest.raises(package.MetalError, match="gone.md"):
        translator.translate_file("gone.md", "c.md")
