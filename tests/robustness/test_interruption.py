"""Ctrl-C, a request to terminate and a closed pipe end the command quietly."""

import os
import signal
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(os.name != "posix", reason="signals and process groups")
LINES = b"Der Motor ist neu.\n" * 20_000  # more than a pipe holds, so writing them waits until the command reads


def started(*options):
    command = [sys.executable, "-m", "metal", "translate", "--lines", *map(str, options)]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen(
        command,
        **pipes,
        bufsize=0,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


@pytest.mark.parametrize(("number", "jobs"), [(signal.SIGINT, 1), (signal.SIGINT, 2), (signal.SIGTERM, 2)])
def test_a_signal_leaves_the_old_file_and_no_worker(engine, tmp_path, number, jobs):
    (tmp_path / "out.txt").write_text("old")
    with started("-o", tmp_path / "out.txt", "--jobs", jobs) as process:
        process.stdin.write(LINES[:100_000])
        os.killpg(process.pid, number)
        assert process.stderr.read() == b""  # which ends only when the workers have
    assert process.returncode == 128 + number
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out.txt": "old"}


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_closed_pipe(engine, tmp_path, jobs):
    (tmp_path / "in.txt").write_bytes(LINES)
    with started(tmp_path / "in.txt", "--jobs", jobs) as process:
        assert process.stdout.readline().endswith(b" is new.\n")
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 1
