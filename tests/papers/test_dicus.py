"""The tables and corrections of Dicus, Stelzer, Sullivan and Willenbrock, hep-ph/9811492.

The bounds and percentages are those of an independent evaluation with the real cteq4m, to the
digits that it gave.
"""

import re

import numpy as np
import pytest

from support import ROOT, result, rows

COLLIDERS = ["--sqrts 1800 --collider ppbar", "--sqrts 2000 --collider ppbar", "--sqrts 14000"]
MASSES, TABLE_2, *_COLUMNS = np.loadtxt(ROOT / "tools/papers/dicus_printed.txt").T
TABLE_1 = np.reshape(_COLUMNS, (3, 3, 18))  # by collider, column (LO, NLO, error) and mass


def test_the_printed_tables_are_those_of_the_papers_source(shared):
    source = (shared / "papers/dicus-stelzer-sullivan-willenbrock-1998.tex").read_text()
    source = re.sub(r"(?m)^%.*$", "", source)
    cells = re.findall(r"([\d.]+) & *\$([\d.]+)\\pm ([\d.]+)\$ & \$\\times 10\^\{(-?\d+)", source)
    table_1 = np.array([[float(f"{value}e{cell[3]}") for value in cell[:3]] for cell in cells])
    table_2 = np.array(re.findall(r"(\d+) & (\d\.\d\d) & \\\\", source), float).T
    assert np.array_equal(table_1.reshape(18, 3, 3).transpose(1, 2, 0), TABLE_1)
    assert np.array_equal(table_2, [MASSES, TABLE_2])


def column(line, flag, values, key):
    return np.array([float(row[key]) for row in rows(line, flag, ",".join(map(str, values)))])


def table_1(sets, order):
    lines = [f"bbh {sets.dicus} {collider}" for collider in COLLIDERS]
    return np.array([column(line, "--mass", MASSES, f"orders.{order}") for line in lines])


def test_table_1_at_lo(sets):
    percent = 100 * (table_1(sets, "lo") / TABLE_1[:, 0] - 1)
    assert abs(percent).max() == sets.near(0.5)


def test_table_1_at_nlo(sets):
    excess = 100 * (TABLE_1[:, 1] / table_1(sets, "nlo") - 1)
    assert [excess.min(), excess.max()] == sets.near([0.1, 3.2])


def test_table_2(sets):
    ours = column(f"running {sets.dicus}", "--scale", MASSES, "running.mb")
    assert ours == pytest.approx(TABLE_2, abs=0.01)


@pytest.mark.parametrize(
    ("process", "mass", "expected"),
    [
        ("bbh", 40, {"log": -88.0, "alphas": 52.5, "log2": 15.6}),
        ("bba", 40, {"log2": 17.8}),
        ("bbh", 1000, {"log": -36.9, "alphas": 42.0, "log2": 3.5}),
    ],
)
def test_corrections(sets, process, mass, expected):
    split = result(f"{process} {sets.dicus} --sqrts 14000 --mass {mass} --split")["split"]
    assert {part: 100 * split[part] / split["lo"] for part in expected} == sets.near(expected)


@pytest.mark.parametrize(("mass", "expected"), [(40, 21.9), (1000, 3.5)])
def test_massless_limit_of_the_double_logarithm(sets, mass, expected):
    nnlo = result(f"bbh {sets.dicus} --sqrts 14000 --mass {mass} --order nnlo")
    assert 100 * nnlo["channels"]["gg"] / nnlo["orders"]["lo"] == sets.near(expected)


def test_neither_finite_mass_nor_double_logarithm_explains_the_nlo_column(sets):
    """At 40 GeV, either moves the cross section several times as far as the printed one lies."""
    ours = result(f"bbh {sets.dicus} --sqrts 14000 --mass 40 --split")
    split, excess = ours["split"], TABLE_1[2, 1, 0] - ours["sigma_pb"]
    assert min(split["log_massive"] - split["log"], split["log2"]) > 5 * excess > 0
