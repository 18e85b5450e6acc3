"""The tables and corrections of Dicus, Stelzer, Sullivan and Willenbrock, hep-ph/9811492.

The bounds and percentages are those of an independent evaluation, to the digits that it gave.
"""

import re

import numpy as np
import pytest

from support import ROOT, result, rows

COLLIDERS = ["--sqrts 1800 --collider ppbar", "--sqrts 2000 --collider ppbar", "--sqrts 14000"]
LHC = "--preset dssw1998 --sqrts 14000"


@pytest.fixture
def printed(shared):
    """Masses, Table 2, and Table 1 by collider, column (LO, NLO, error) and mass."""
    source = (shared / "papers/dicus-stelzer-sullivan-willenbrock-1998.tex").read_text()
    source = re.sub(r"(?m)^%.*$", "", source)
    cells = re.findall(r"([\d.]+) & *\$([\d.]+)\\pm ([\d.]+)\$ & \$\\times 10\^\{(-?\d+)", source)
    table_1 = np.array([[float(f"{value}e{cell[3]}") for value in cell[:3]] for cell in cells])
    masses, table_2 = np.array(re.findall(r"(\d+) & (\d\.\d\d) & \\\\", source), float).T
    return masses, table_2, table_1.reshape(18, 3, 3).transpose(1, 2, 0)


def column(line, flag, values, key):
    return np.array([float(row[key]) for row in rows(line, flag, ",".join(map(str, values)))])


def table_1(masses, order):
    lines = [f"bbh --preset dssw1998 {collider}" for collider in COLLIDERS]
    return np.array([column(line, "--mass", masses, f"orders.{order}") for line in lines])


def test_table_1_at_lo(printed):
    masses, _, table = printed
    percent = 100 * (table_1(masses, "lo") / table[:, 0] - 1)
    assert round(abs(percent).max(), 1) <= 0.5


def test_table_1_at_nlo(printed):
    masses, _, table = printed
    excess = 100 * (table[:, 1] / table_1(masses, "nlo") - 1)
    assert (round(excess.min(), 1), round(excess.max(), 1)) == (0.1, 3.2)


def test_table_2(printed):
    masses, table, _ = printed
    ours = column("running --preset dssw1998", "--scale", masses, "running.mb")
    assert ours == pytest.approx(table, abs=0.01)


def test_the_tool_holds_the_printed_tables(printed):
    masses, table_2, table = printed
    held = np.loadtxt(ROOT / "tools/papers/dicus_printed.txt", unpack=True)
    assert np.array_equal(held, [masses, table_2, *table.reshape(9, 18)])


@pytest.mark.parametrize(
    ("process", "mass", "expected"),
    [
        ("bbh", 40, {"log": -88.0, "alphas": 52.5, "log2": 15.6}),
        ("bba", 40, {"log2": 17.8}),
        ("bbh", 1000, {"log": -36.9, "alphas": 42.0, "log2": 3.5}),
    ],
)
def test_corrections(shared, process, mass, expected):
    split = result(f"{process} {LHC} --mass {mass} --split")["split"]
    assert {part: round(100 * split[part] / split["lo"], 1) for part in expected} == expected


@pytest.mark.parametrize(("mass", "expected"), [(40, 21.9), (1000, 3.5)])
def test_massless_limit_of_the_double_logarithm(shared, mass, expected):
    nnlo = result(f"bbh {LHC} --mass {mass} --order nnlo")
    assert round(100 * nnlo["channels"]["gg"] / nnlo["orders"]["lo"], 1) == expected


def test_neither_finite_mass_nor_double_logarithm_explains_the_nlo_column(printed):
    """At 40 GeV, either moves the cross section several times as far as the printed one lies."""
    ours = result(f"bbh {LHC} --mass 40 --split")
    split, excess = ours["split"], printed[2][2, 1, 0] - ours["sigma_pb"]
    assert min(split["log_massive"] - split["log"], split["log2"]) > 5 * excess > 0
