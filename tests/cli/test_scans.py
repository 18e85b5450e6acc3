"""Threads, shards, failed points, and output that loses nothing."""

import contextlib
import fcntl
import json
import os
import pty
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest

from support import command, refusal, rows, run

SCAN = "ggh --order nlo --mass 100:400:25,20000 --muf M/2,M --kt 0.5,1,2"
WARNING_SCAN = "ggh --order lo --pdf ./Toy --mass 100:400:1 --threads 2"


def files():
    return sorted(os.listdir())


def limit_files_to(size):
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


@pytest.mark.parametrize("form", ["json", "csv"])
def test_same_bits_for_any_threads_and_shards(form):
    line = f"{SCAN} --format {form}"
    whole = run(line, "--threads", 1, status=1).stdout.splitlines()
    head = form == "csv"
    assert len(whole) == 84 + head
    assert run(line, "--threads", 7, status=1).stdout.splitlines() == whole
    parts = [run(line, "--shard", f"{i}/5", status=None).stdout.splitlines() for i in range(5)]
    assert all(part[:head] == whole[:head] for part in parts)
    assert [row for part in parts for row in part[head:]] == whole[head:]


def test_shards_of_a_points_file_times_a_list():
    Path("p.csv").write_text("id,mass\n" + "".join(f"r{m},{m}\n" for m in range(100, 103)))
    line = "bbh --order lo --points p.csv --kb 1,2,3"
    whole = rows(line)
    assert [r["id"] for r in whole] == 3 * ["r100"] + 3 * ["r101"] + 3 * ["r102"]
    for count in (2, 11):
        assert [r for i in range(count) for r in rows(line, f"--shard={i}/{count}")] == whole


def test_failed_point_gets_a_row_and_the_scan_goes_on():
    line = "ggh --mass 20000,100"
    bad, good = rows(line, status=1)
    assert (bad["mass"], bad["sigma_pb"], good["error"]) == ("20000", "", "")
    assert "sqrts" in bad["error"] and float(good["sigma_pb"]) > 0
    done = run(line, "--format", "json", status=1)
    bad, good = map(json.loads, done.stdout.splitlines())
    assert bad["inputs"] == {"mass": 20000} and "sqrts" in bad["error"] and "error" not in good
    assert "1 of 2 points" in done.stderr
    assert "not below --sqrts" in run(line, status=1).stdout


@pytest.mark.parametrize(
    "line", ["--mass 20000", "--mass 20000,30000", "--pdf Absent", "--mass 1:2", "--points none"]
)
def test_failed_run_keeps_the_older_file(line):
    Path("out.csv").write_text("older")
    refusal(f"ggh {line} --output out.csv")
    assert files() == ["out.csv"] and Path("out.csv").read_text() == "older"


def test_output_follows_a_link_and_keeps_the_mode():
    Path("real").write_text("older")
    Path("real").chmod(0o600)
    Path("out.json").symlink_to("real")
    assert run("ggh --output out.json").stdout == ""
    assert json.loads(Path("real").read_text())["process"] == "ggh"
    assert Path("real").stat().st_mode & 0o777 == 0o600 and files() == ["out.json", "real"]


def test_output_never_replaces_the_points_file():
    Path("p.csv").write_text("mass\n100\n")
    assert "overwritten" in refusal("ggh --points p.csv --output ./p.csv")
    assert Path("p.csv").read_text() == "mass\n100\n"


def test_two_runs_cannot_write_one_file():
    with open("out.csv.part", "w") as part:
        fcntl.flock(part, fcntl.LOCK_EX)
        assert "another run" in refusal("ggh --mass 100,200 --output out.csv")


def signal_in_mid_scan(line, number, on_interrupt=signal.SIG_DFL):
    """Runs a scan into "out", and gives its status and messages. Its stderr is a full pipe, so it
    waits for the signal at its first warning, which follows the first saved row."""
    reading, writing = os.pipe()
    os.set_blocking(writing, False)
    with contextlib.suppress(BlockingIOError):
        while True:
            os.write(writing, b" " * 4096)
    os.set_blocking(writing, True)
    process = subprocess.Popen(
        command(line, "--output", "out"),
        stderr=writing,
        preexec_fn=lambda: signal.signal(signal.SIGINT, on_interrupt),
    )
    os.close(writing)
    checkpoint = Path("out.resume")
    while process.poll() is None:
        fields = checkpoint.read_text().split() if checkpoint.exists() else []
        if len(fields) == 7 and int(fields[4], 16) > 0:
            break
        time.sleep(0.001)
    process.send_signal(number)
    with open(reading) as messages:
        text = messages.read()
    return process.wait(), text


@pytest.mark.parametrize(
    ("number", "form"),
    [
        (signal.SIGINT, "csv"),
        (signal.SIGTERM, "table"),
        (signal.SIGHUP, "json"),
        (signal.SIGKILL, "csv"),
    ],
)
def test_resume_gives_the_unbroken_file(toy_set, number, form):
    toy_set()
    line = f"{WARNING_SCAN} --format {form}"
    Path("out").write_text("older")
    status, message = signal_in_mid_scan(line, number)
    assert status == -number
    assert number == signal.SIGKILL or "--resume" in message
    assert Path("out").read_text() == "older"
    with open("out.part", "r+") as part:
        part.write("@")  # shows that the saved rows are not computed again
        part.seek(0, os.SEEK_END)
        part.write("half a ro")
    assert "other options" in refusal(line, "--kt", 2, "--output", "out", "--resume")
    run(line, "--output", "out", "--resume", "--threads", 3)
    assert Path("out").read_bytes() == b"@" + run(line).stdout.encode()[1:]
    assert files() == ["Toy", "out"]


def test_ignored_interrupt_stays_ignored(toy_set):
    toy_set()
    assert signal_in_mid_scan(WARNING_SCAN, signal.SIGINT, signal.SIG_IGN)[0] == 0


def test_full_disk_is_an_error_and_resume_remembers_failures():
    Path("p.csv").write_text("mass\n20000\n" + "".join(f"{m}\n" for m in range(100, 200)))
    line = "ggh --order lo --points p.csv --format json"
    message = refusal(line, "--output", "out", preexec_fn=limit_files_to(20000))
    assert "out: File too large" in message and "--resume" in message and "out" not in files()
    points = Path("p.csv").read_text()
    Path("p.csv").write_text(points.replace("150", "151"))
    assert "other options or points" in refusal(line, "--output", "out", "--resume")
    Path("p.csv").write_text(points)
    assert "1 of 101" in run(line, "--output", "out", "--resume", status=1).stderr
    assert Path("out").read_text() == run(line, status=1).stdout


def test_resume_of_the_stored_format():
    """Files as release 1.0 leaves them, after one point."""
    saved = "header\nfirst row\n"
    Path("out.csv.part").write_text(saved)
    Path("out.csv.resume").write_text(
        f"hfuse resume 1 1797c159c5a207f5 {1:016x} {0:016x} {len(saved):016x}\n"
    )
    run("ggh --mass 100,200 --output out.csv --resume")
    assert Path("out.csv").read_text().startswith(saved + "200,")


@pytest.mark.parametrize("checkpoint", [None, "", "nonsense", "hfuse resume 1 0 1 0 ffff\n"])
def test_resume_without_a_good_checkpoint_starts_anew(checkpoint):
    Path("out.csv.part").write_text("rubbish")
    if checkpoint is not None:
        Path("out.csv.resume").write_text(checkpoint)
    run("ggh --mass 100,200 --output out.csv --resume")
    assert Path("out.csv").read_text() == run("ggh --mass 100,200 --format csv").stdout


@pytest.mark.parametrize("line", ["ggh", "ggh --mass 100,200", "--help", "pdf list"])
def test_full_standard_output_is_an_error(line):
    with open("/dev/full", "w") as full:
        done = subprocess.run(command(line), stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 1 and "No space left" in done.stderr


@pytest.mark.parametrize("default_action", [True, False])
def test_closed_pipe_ends_quietly(default_action):
    with subprocess.Popen(
        command("ggh --mass 100:200:1e-6 --format json"),
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        restore_signals=default_action,
    ) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == (-signal.SIGPIPE if default_action else 1)


def test_progress_bar_on_a_terminal():
    ours, theirs = pty.openpty()
    line = "ggh --mass 100:200:1e-6 --format json --threads 1"
    with subprocess.Popen(command(line), stdout=subprocess.DEVNULL, stderr=theirs) as process:
        os.close(theirs)
        shown = os.read(ours, 1000)
        process.kill()
    os.close(ours)
    assert b"of 100000001 points" in shown and b"left" in shown
