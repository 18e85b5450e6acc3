"""What --resume does with the files of earlier runs."""

import csv
import os
import resource
import shutil
import subprocess
from pathlib import Path

import pytest

from mssm_support import MSSM
from mssm_support import saved as save_spectrum
from support import BUILD, ROOT, refusal, rows, run

# Release 1.0.0 left the files of resume_1/ when this scan met a full disk.
OLD_SCAN = "ggh --points p.csv --order nlo --masses born --kt 1,2 --columns channels,inputs.pdf"


@pytest.fixture
def old_files():
    shutil.copytree(Path(__file__).parent / "resume_1", ".", dirs_exist_ok=True)


def test_csv_of_format_1_keeps_its_rows_and_columns(old_files):
    saved = Path("old.csv.part").read_text()
    assert "did not record" in run(OLD_SCAN, "--output", "old.csv", "--resume").stderr
    assert Path("old.csv").read_text().startswith(saved)
    with open("old.csv") as file:
        table = list(csv.DictReader(file))
    for row, fresh in zip(table, rows(OLD_SCAN), strict=True):
        assert None not in row and None not in row.values() and row["channels.bg"] == ""
        assert row["my id"] == fresh["my id"]
        for key in ("kt", "sigma_pb", "channels.gg", "channels.gq", "channels.qqbar"):
            assert float(row[key]) == pytest.approx(float(fresh[key]), rel=1e-9)


def test_table_of_format_1_keeps_its_columns(old_files):
    saved = Path("old.txt.part").read_text().splitlines()
    run(OLD_SCAN, "--output", "old.txt", "--resume")
    lines = Path("old.txt").read_text().splitlines()
    assert lines[:2] == saved[:2]
    # The third line was beyond the checkpoint and is made again, now with its inputs.pdf.
    assert lines[2].split() == [*saved[2].split()[:-1], "builtin"]
    assert [len(line) for line in lines[1:8]] == 6 * [len(saved[1])] + [0]


def break_off(line):
    """Leaves out.csv.part with some rows, as a full disk would."""

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1500, 1500))

    assert "--resume" in refusal(line, "--threads", 1, "--output", "out.csv", preexec_fn=limit)


def resume(line, **options):
    return run(line, "--output", "out.csv", "--resume", **options).stderr


@pytest.mark.parametrize(
    ("options", "member"),
    [
        ("--pdf ./Toy", 0),
        ("--pdf ./Toy --member 2", 2),
        ("--pdf ./Toy --member 0,1", 1),
        ("--pdf ./Toy --errors pdf", 2),
        ("--pdf builtin,./Toy", 0),
        ("--pdf-lo ./Toy", 0),
        ("--pdf-nlo ./Toy", 0),
        ("--errors alphas --pdf-alphas-down builtin --pdf-alphas-up ./Toy", 0),
        ("--points sets.csv", 0),
    ],
)
def test_other_contents_behind_a_sets_name_are_refused(toy_set, options, member):
    grid = toy_set() / f"Toy_{member:04}.dat"
    Path("sets.csv").write_text("pdf\nbuiltin\n./Toy\n")
    line = f"ggh --order nlo --masses heavy --mass 100:130:1 {options}"
    break_off(line)
    saved, contents = Path("out.csv.part").read_bytes(), grid.read_text()
    grid.write_text(contents.replace("0.25", "0.26"))
    assert "PDF set that had other contents" in resume(line, status=2)
    assert Path("out.csv.part").read_bytes() == saved
    grid.write_text(contents)
    resume(line)
    assert Path("out.csv").read_text() == run(line, "--format", "csv").stdout


def test_a_changed_spectrum_file_is_refused():
    names = [save_spectrum(MSSM, name) for name in ("a.slha", "b.slha")]
    line = f"bba --delta-b 0:0.3:0.01 --slha {' '.join(names)}"
    break_off(line)
    save_spectrum(MSSM.replace("10.0", "11.0"), "b.slha")
    assert "spectrum file or PDF set that had other contents" in resume(line, status=2)
    save_spectrum(MSSM, "b.slha")
    resume(line)
    assert Path("out.csv").read_text() == run(line, "--format", "csv").stdout


def test_sets_of_a_preset_are_fingerprinted(toy_set):
    for name in ("MRST2001lo", "MRST2001nlo", "MRST2001nnlo"):
        toy_set(name)
    line, here = "ggh --preset hk2002 --mass 100:130:1", {"LHAPDF_DATA_PATH": os.getcwd()}
    resume(line, env=here)
    grid = Path("MRST2001lo/MRST2001lo_0000.dat")
    grid.write_text(grid.read_text().replace("0.5 2", "0.5 3"))
    assert "already holds" not in resume(line, env=here)
    assert Path("out.csv").read_text() == run(line, "--format", "csv", env=here).stdout


SCAN = "ggh --order lo --mass 100:130:1"


@pytest.mark.parametrize(
    ("place", "digit", "words"),
    [(len("hfuse resume "), "3", "later release"), (50, "x", "results differ")],
)
def test_checkpoint_of_another_release_is_refused(place, digit, words):
    break_off(SCAN)
    line = Path("out.csv.resume").read_text()
    assert line.startswith("hfuse resume 2 ")
    digit = digit.replace("x", "1" if line[place] == "0" else "0")
    Path("out.csv.resume").write_text(line[:place] + digit + line[place + 1 :])
    assert words in resume(SCAN, status=2)


def test_other_map_is_another_scan():
    Path("p.csv").write_text("a,b\n" + "100,200\n" * 40)
    break_off("ggh --order lo --points p.csv --map mass=a")
    assert "other options" in resume("ggh --order lo --points p.csv --map mass=b", status=2)


def identity(path):
    return os.stat(path).st_ino, os.stat(path).st_mtime_ns


@pytest.mark.parametrize(("masses", "status"), [("100,200", 0), ("100,20000", 1)])
def test_finished_file_is_left_alone(masses, status):
    line = f"ggh --order lo --mass {masses}"
    resume(line, status=status)
    before = identity("out.csv")
    assert "already holds" in resume(line, status=status)
    assert identity("out.csv") == before


def test_file_that_is_cut_or_of_another_scan_is_not_finished():
    resume(SCAN)
    os.truncate("out.csv", 500)
    for line in (SCAN, f"{SCAN} --kt 2"):
        resume(line)
        assert Path("out.csv").read_text() == run(line, "--format", "csv").stdout


def test_resubmitted_slurm_tasks_keep_their_shards():
    Path("points.csv").write_text("mass\n" + "".join(f"{m}\n" for m in range(100, 140)))

    def task(index, count):
        slurm = {"SLURM_ARRAY_TASK_ID": str(index), "SLURM_ARRAY_TASK_COUNT": str(count)}
        path = {"PATH": f"{BUILD}:{os.environ['PATH']}"}
        subprocess.run(
            ["sh", ROOT / "examples/scan.slurm"], env=os.environ | slurm | path, check=True
        )

    task(0, count=20)
    before = identity("shard-0000.csv")
    task(0, count=2)
    task(1, count=2)
    assert identity("shard-0000.csv") == before
    assert [line[:4] for line in Path("shard-0001.csv").read_text().split()[1:]] == ["102,", "103,"]
