"""`--scheduler`, on a cluster of the tests' own that listens on the loopback interface alone."""

import contextlib
import socket
import sys

import dask
import pytest
from distributed import LocalCluster

from metal.cli._main import main
from metal.documents._lines import translate_line
from metal.parallel import _cluster
from metal.parallel._recipe import Recipe
from metal.parallel._workers import Workers


def local_cluster(folder, **options):
    return LocalCluster(
        host="127.0.0.1",
        protocol="tcp://",
        scheduler_port=0,
        dashboard_address="127.0.0.1:0",
        worker_dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        local_directory=str(folder),
        **options,
    )


@pytest.fixture(scope="module")
def cluster(own_folders, tmp_path_factory):
    with local_cluster(tmp_path_factory.mktemp("dask"), n_workers=2, threads_per_worker=2) as running:
        yield running


def test_the_users_files_travel_and_a_worker_may_die(metal, cluster, sentences, deadly, tmp_path):
    """The glossary is named relative to a folder that the workers are not in."""
    options, flag = deadly
    (tmp_path / "terms.csv").write_text("de,en\nDatei,dossier\n")
    arguments = ["translate", "--lines", "-q", "--glossary", "terms.csv", *options]
    text = "\n".join([*sentences(200), "die Lampe", *sentences(200)])
    done = metal(*arguments, "--scheduler", cluster.scheduler_address, stdin=text, cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    assert not flag.exists() and "dossiers" in done.stdout
    assert done.stdout == metal(*arguments, stdin=text, cwd=tmp_path).stdout


def test_files_are_translated_and_bad_ones_named(cluster, tmp_path, capfd):
    (tmp_path / "a.md").write_text("# Die *Datei*\n")
    (tmp_path / "b.docx").write_text("no archive")
    files = [str(tmp_path / name) for name in ("a.md", "b.docx")]
    assert main(["translate", *files, "-o", str(tmp_path / "en"), "--scheduler", cluster.scheduler_address]) == 1
    assert (tmp_path / "en" / "a.md").read_text() == "# The *file*\n"
    err = capfd.readouterr().err
    assert "b.docx: " in err and "warning" not in err


def test_workers_with_another_version_are_not_used(cluster, tmp_path, capfd, monkeypatch):
    monkeypatch.setattr(_cluster, "_build", lambda source: "older")
    (tmp_path / "a.txt").write_text("die Datei\n")
    assert main(["translate", "-q", str(tmp_path / "a.txt"), "--scheduler", cluster.scheduler_address]) == 0
    out, err = capfd.readouterr()
    assert out == "the file\n" and "another version of metal" in err


@pytest.mark.parametrize("loss", ["workers", "scheduler"])
def test_the_main_process_finishes_when_the_cluster_is_gone(engine, tmp_path, monkeypatch, loss):
    warnings, recipe = [], Recipe("de", ["en"], [], 0, None, [], [], [], [], [])
    monkeypatch.setattr(_cluster, "_PATIENCE", 3)
    with (
        dask.config.set({"distributed.comm.timeouts.connect": "3s"}),
        local_cluster(tmp_path, n_workers=1, processes=False) as running,
        contextlib.closing(_cluster.Cluster(running.scheduler_address, recipe)) as pool,
    ):
        monkeypatch.setattr(_cluster, "_PATIENCE", 0.3)
        running.sync(running.workers[0].close if loss == "workers" else running.scheduler.close)
        (segment,) = Workers(pool, engine, warnings.append).submit(translate_line, "die Datei", ["en"])()
    assert segment.record["translation"] == "the file"
    assert len(warnings) == 1 and warnings[0].startswith("the cluster has ")


def test_a_scheduler_that_does_not_answer_is_an_error(capfd, monkeypatch):
    monkeypatch.setattr(_cluster, "_PATIENCE", 0.3)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        assert main(["translate", "--scheduler", f"tcp://127.0.0.1:{closed.getsockname()[1]}"]) == 1
    assert "cannot reach a Dask scheduler" in capfd.readouterr().err


def test_without_dask_the_extra_is_named(capfd, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert main(["translate", "--scheduler", "unused"]) == 1
    assert "metal-mt[cluster]" in capfd.readouterr().err
