"""What --resume does with the files of earlier runs."""

import csv
import shutil
from pathlib import Path

import pytest

from support import rows, run

# Release 1.0.0 left the files of resume_1/ when this scan met a full disk.
OLD_SCAN = "ggh --points p.csv --order nlo --masses born --kt 1,2 --columns channels,inputs.pdf"


@pytest.fixture
def old_files():
    shutil.copytree(Path(__file__).parent / "resume_1", ".", dirs_exist_ok=True)


def test_csv_of_format_1_keeps_its_rows_and_columns(old_files):
    saved = Path("old.csv.part").read_text()
    run(OLD_SCAN, "--output", "old.csv", "--resume")
    assert Path("old.csv").read_text().startswith(saved)
    with open("old.csv") as file:
        table = list(csv.DictReader(file))
    for row, fresh in zip(table, rows(OLD_SCAN), strict=True):
        assert [bool(cell) for cell in row.values()] == [bool(cell) for cell in table[0].values()]
        assert row["my id"] == fresh["my id"]
        for key in ("kt", "sigma_pb", "channels.gg", "channels.gq", "channels.qqbar"):
            assert float(row[key]) == pytest.approx(float(fresh[key]), rel=1e-9)


def test_table_of_format_1_keeps_its_columns(old_files):
    saved = Path("old.txt.part").read_text().splitlines()
    run(OLD_SCAN, "--output", "old.txt", "--resume")
    lines = Path("old.txt").read_text().splitlines()
    assert lines[:3] == saved[:3]  # the third line was beyond the checkpoint, and is made again
    assert [len(line) for line in lines[1:8]] == 6 * [len(saved[1])] + [0]
