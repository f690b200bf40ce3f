"""`--jobs` changes nothing but the time."""

import subprocess
import sys

import pytest

from metal.cli._main import main
from metal.documents._jobs import translate_document
from metal.parallel import _files, _processes, _stretches
from metal.parallel._workers import Workers


@pytest.fixture
def run(capfdbinary):
    def command(*arguments):
        status = main(["translate", *map(str, arguments)])
        return status, *capfdbinary.readouterr()

    return command


@pytest.mark.parametrize("options", [["--to", "en,es"], ["--nbest", "2"]])
def test_lines_come_out_the_same(run, sentences, tmp_path, options):
    (tmp_path / "in.txt").write_text("\n".join([*sentences(200), "", "  ", "The end is not German."]), "utf-8")
    alone = run("--lines", tmp_path / "in.txt", *options)
    assert alone[1].count(b"\n") == 203
    assert run("--lines", tmp_path / "in.txt", *options, "--jobs", 2) == alone


def test_the_lines_before_a_bad_one_are_answered(run, tmp_path):
    (tmp_path / "in.txt").write_bytes(b"die Datei\ndie Pumpe\n\0\ndas Kabel\n")
    status, out, err = run("--lines", tmp_path / "in.txt", "--jobs", 2)
    assert (status, out) == (1, b"the file\nthe pump\n")
    assert b"in.txt: line 3" in err


def test_a_line_is_answered_before_the_next_arrives():
    command = [sys.executable, "-m", "metal", "translate", "--lines", "-q", "--jobs", "2"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        for line, answer in [(b"die Datei\n", b"the file\n"), (b"die Pumpe\n", b"the pump\n")]:
            process.stdin.write(line)
            assert process.stdout.readline() == answer
    assert process.returncode == 0


def test_a_folder_comes_out_the_same(run, sentences, tmp_path, monkeypatch):
    monkeypatch.setattr(_stretches, "SHORTEST_STRETCH", 2000)
    monkeypatch.setattr(_files, "SHORTEST_STRETCH", 2000)
    source = tmp_path / "de"
    source.mkdir()
    for number in range(20):
        (source / f"{number}.md").write_text("# " + "\n\n* ".join(sentences(5, number)), "utf-8")
    (source / "large.html").write_text("".join(f"<p>{sentence}</p>\n" for sentence in sentences(300)), "utf-8")
    (source / "bad.docx").write_bytes(b"no archive")
    (source / "picture.png").write_bytes(b"\x89PNG")
    runs = [
        run(source, "-o", tmp_path / jobs, "--report", tmp_path / jobs / "report.html", "--jobs", jobs) for jobs in "12"
    ]
    assert runs[0] == runs[1]
    assert runs[0][0] == 1 and b"bad.docx" in runs[0][2]
    one, two = ({path.name: path.read_bytes() for path in (tmp_path / jobs).iterdir()} for jobs in "12")
    assert len(one) == 23 and one == two


class InTurn:
    """A pool that does each task when it is waited for."""

    size = 8

    def __init__(self, engine):
        self.engine = engine
        self.tasks = 0

    def submit(self, task):
        self.tasks += 1
        return lambda: task(self.engine)


@pytest.mark.parametrize("run_up", [0, 40, 900])
def test_a_document_does_not_depend_on_where_it_is_cut(engine, sentences, monkeypatch, run_up):
    """A run-up that is too short gives a worker the wrong antecedents, which must be noticed."""
    monkeypatch.setattr(_stretches, "SHORTEST_STRETCH", 100)
    monkeypatch.setattr(_stretches, "_RUN_UP", run_up)
    data = "\n\n".join(sentences(90) + ["Die Dateien sind neu.", "Sie sind groß."] * 30).encode()
    pool = InTurn(engine)
    cut = _stretches.translate_in_stretches(Workers(pool, engine, pytest.fail), data, "text", ["en", "es"], None, None)
    assert pool.tasks == 8
    assert cut == translate_document(engine, data, "text", ["en", "es"])


def test_the_work_of_a_worker_that_dies_is_done_again(metal, sentences, deadly):
    options, flag = deadly
    text = "\n".join([*sentences(200), "die Lampe", *sentences(200)])
    done = metal("translate", "--lines", "-q", "--jobs", 2, *options, stdin=text)
    assert not flag.exists() and "a worker has died" in done.stderr
    assert (done.returncode, done.stdout) == (0, metal("translate", "--lines", *options, stdin=text).stdout)


def test_workers_that_are_not_forked_load_the_same_terms(run, tmp_path, monkeypatch):
    monkeypatch.setattr(_processes, "_FORKS", False)
    (tmp_path / "terms.csv").write_text("de,en\nDatei,dossier\n")
    (tmp_path / "in.txt").write_text("die Dateien\n")
    found = run("--lines", "-q", tmp_path / "in.txt", "--glossary", tmp_path / "terms.csv", "--jobs", 2)
    assert found == (0, b"the dossiers\n", b"")


@pytest.mark.parametrize("options", ["--jobs 0", "--jobs x", "--jobs 2 --deadline 5", "--scheduler="])
def test_wrong_usage(run, options):
    with pytest.raises(SystemExit, match="2"):
        run(*options.split())
