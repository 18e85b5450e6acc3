"""`hfuse sushi` against the outputs of SusHi 1.6.1."""

import csv
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support import HFUSE, run
from sushi_support import entries


def test_check_of_the_totals(shared):
    subprocess.run([sys.executable, shared / "check-sushi-cards", "--hfuse", HFUSE], check=True)


def test_matched_top_mass_terms(shared):
    found = entries(run("sushi", shared / "inputs/top_mass_terms.in", "-").stdout)
    assert found["SUSHIggh", 1] == pytest.approx(43.548, abs=0.023)


# SusHi's faults and its N3LO series: the sizes that docs/sushi.md gives, as hfuse / SusHi - 1.
KNOWN = {
    "quirk_sm_A125_nlo_ew1": {("SUSHIggh", 1): -0.035, ("XSGGHEFF", 4): -1},
    "quirk_thdm2_H400_nlo_yuk2": {("SUSHIggh", 1): 98}
    | {("XSGGH", key): 98 for key in (1, 2, 21, 22, 23)},
    "sm_A345_nlo": {("SUSHIggh", 1): -0.0083, ("XSGGH", 2): -0.0083, ("XSGGH", 21): -0.0082},
    "sm_H345_nlo_ew2": {("SUSHIggh", 1): 4.0e-4, ("XSGGH", 2): 3.9e-4, ("XSGGH", 21): 3.7e-4},
    "sm_A360_nnlo": {("SUSHIggh", 1): -4.8e-4, ("XSGGH", 2): -6.0e-4, ("XSGGH", 21): -5.8e-4},
    "sm_H360_nnlo": {("SUSHIggh", 1): -3.6e-4, ("XSGGH", 2): -4.6e-4, ("XSGGH", 21): -4.6e-4},
    "sm_H125_n3lo_ew2": {
        ("XSGGHEFF", 31): 0.0014,
        ("XSGGHEFF", 32): -0.0026,
        ("XSGGHEFF", 33): -0.094,
        ("XSGGHEFF", 34): 0.11,
        ("XSGGHEFF", 35): -0.22,
    },
}


def is_error_estimate(block, key):
    return key > 100 if block.startswith("XS") else (block[:5], key) == ("SUSHI", 101)


def allowance(name, block, key, theirs, index):
    """Four of SusHi's standard deviations, and 2e-4 for its approximations; else its digits."""
    size = abs(theirs[block, key])
    if block == "SUSHIggh" and key > 101:  # a difference of two totals
        return 0.015 * size if "n3lo" in name else 2 * allowance(name, block, 1, theirs, index)
    if block in ("SUSHIggh", "SUSHIbbh", "XSBBH"):
        return (4 * float(index[name]["ggh_err" if "ggh" in block else "bbh_err"]) + 2e-4) * size
    if block.startswith("XS"):
        return 4 * theirs.get((block, 191 if key == 19 else key + 100), 0) + 2e-4 * size
    return 2e-7 * size


def layout(text):
    """The lines of an output without its results and notes; of the header, only its length."""
    header, _, body = text.partition("Block SUSHIinfo")
    lines = re.sub(r"[ -]\d\.\d{8}E[+-]\d\d", "NUMBER", body).splitlines()
    return header.count("\n") * ["#"] + [line for line in lines if not line.startswith("# Note:")]


def check_layout(ours, theirs):
    """Each line is SusHi's, but for the echo of its N3LO series, and comments for 2HDMC's lines."""
    of_2hdmc = re.compile(r"2HDMC version|2HDMCOUT|0=failed, 1=ok|width in GeV")
    for line, wanted in zip(layout(ours), layout(theirs), strict=True):
        if of_2hdmc.search(wanted):
            assert line.startswith("#") and not of_2hdmc.search(line)
        else:
            assert line == wanted.replace("1 16  0   # N3LO", "0  0  0   # N3LO")


def test_every_entry_of_sushis_outputs(shared):
    cards = shared / "sushi/cards"
    lines = (cards / "INDEX.tsv").read_text().partition("# name")[2].splitlines()
    index = {row[""]: row for row in csv.DictReader(lines, delimiter="\t")}
    shutil.copytree(cards, "cards", ignore=shutil.ignore_patterns("*.out*", "*mt_matched*"))
    run("sushi cards")
    paths, misses = sorted(Path("cards").glob("*.out")), []
    assert len(paths) == len(index) - 1
    for path in paths:
        name, texts = path.stem, [path.read_text(), (cards / path.name).read_text()]
        ours, theirs = map(entries, texts)
        kept = [k for k in theirs if k[0] != "2HDMCOUT" and k != ("SUSHIinfo", 5)]
        assert list(ours) == kept, name
        check_layout(*texts)
        known = KNOWN.get(name, {})
        for entry, value in ours.items():
            if is_error_estimate(*entry) or entry == ("GGHSOFT", 3) or value == theirs[entry]:
                continue
            if entry in known:
                good = value / theirs[entry] - 1 == pytest.approx(known[entry], rel=0.05)
            elif entry[0] == "SUSHIggh" and (total := ("SUSHIggh", 1)) in known:
                shift = abs(ours[total] - theirs[total])  # the band moves by less than the total
                good = abs(value - theirs[entry]) < shift
            else:
                good = abs(value - theirs[entry]) <= allowance(name, *entry, theirs, index)
            misses += [] if good else [(name, entry, value, theirs[entry])]
    assert not misses, "\n".join(map(str, misses))


@pytest.mark.parametrize("name", ["sm_H125_nnlo_ew2", "sm_H125_n3lo_ew2"])
def test_table_of_the_scale_dependence(shared, name):
    run("sushi", shared / f"sushi/cards/{name}.in", "out")
    ours, theirs = (
        [list(map(float, line.split())) for line in path.read_text().splitlines()[2:]]
        for path in (Path("out_murdep"), shared / f"sushi/cards/{name}.out_murdep")
    )
    for row, wanted in zip(ours, theirs, strict=True):
        assert row[:4] == pytest.approx(wanted[:4], rel=5e-4)
        assert row[4] == pytest.approx(wanted[4], rel=3e-3)  # exact in z against a series
