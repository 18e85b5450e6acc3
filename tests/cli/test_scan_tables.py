"""Tables as scan programs write them. The rules for names are tested in columns_test.c."""

import json
from pathlib import Path

import pytest

from support import refusal, result, rows, run

SCANNER = (
    "\tmHl\tmHh\tmA\tmHp\ttbeta\tm12sq\talpha\tyuktype\n0\t125\t400\t450\t460\t5\t3e4\t-0.1\t{}\n"
)
THDMC = "mh mH mA mC sba m12_2 tb type\n125 400 450 460 -0.99 3e4 5 {}\n"
BSMPT = "type\tm12sq\ttbeta\tmH\tmh\tmA\tmHc\talpha\n{}\t3e4\t5\t400\t125\t450\t460\t-0.1\n"


def point(line, table):
    return result(f"{line} --order lo --points -", input=table)


@pytest.mark.parametrize(
    ("table", "mixing", "types"),
    [
        (SCANNER, "--alpha -0.1", {3: "lepton-specific", 4: "flipped"}),
        (BSMPT, "--alpha -0.1", {2: "II", 3: "lepton-specific"}),
        (THDMC, "--sinba -0.99", {3: "flipped", 4: "lepton-specific"}),
    ],
)
@pytest.mark.parametrize(("boson", "mass"), [("ggh", 125), ("bbh --state H", 400), ("gga", 450)])
def test_table_gives_the_point_that_is_spelt_out(table, mixing, types, boson, mass):
    for number, name in types.items():
        got = point(boson, table.format(number))
        wanted = result(f"{boson} --order lo --mass {mass} --thdm {name} --tanb 5 {mixing}")
        assert got["sigma_pb"] == wanted["sigma_pb"] and got["warnings"] == wanted["warnings"]


def test_charged_mass_is_not_the_charm_mass():
    got = point("gga --thdm 2", "mass,mC,tanb\n450,450,5\n")
    assert got["inputs"] == result("gga --order lo --thdm 2 --mass 450 --tanb 5")["inputs"]
    assert got["extra"] == {"mC": "450"}


def test_fed_column_is_named_and_carried():
    done = run("gga --order lo --points - --format json", input="m_A [TeV];id\n0,4;x\n")
    got, note = json.loads(done.stdout), "the column 'm_A [TeV]' gives --mass"
    assert got["inputs"]["mass"] == 400 and got["extra"] == {"m_A [TeV]": "0,4", "id": "x"}
    assert note in done.stderr and (got["notes"][0], got["note_codes"][0]) == (note, "column_used")


@pytest.mark.parametrize("table", ["kt\n1\n", "mA,kt\n400,1\n", "Mass of H,kt\n400,1\n"])
def test_default_mass_gets_a_warning(table):
    assert "default_mass" in point("ggh", table)["warning_codes"]
    assert "--map mass=" in run("ggh --order lo --points -", input=table).stderr
    assert point("ggh --mass 125.09", table)["warnings"] == []


def test_map_chooses_and_may_come_in_parts():
    table = "mass,x,y\n1,300,2\n"
    (row,) = rows("ggh --order lo --points - --map mass=x,mur=x --map kt=y", input=table)
    assert [row[name] for name in ("mass", "mur", "kt", "points.mass")] == ["300", "300", "2", "1"]
    assert "no column 'z'" in refusal("ggh --points - --map mass=z", input=table)
    assert "also a column" in refusal("ggh --points - --map kt=y --kt 1,2", input=table)


@pytest.mark.parametrize(
    "table",
    [
        "3.0e+02 2.5e+00\n4.0e+02 1.0e+00\n",
        "# a scan\n300,2.5\n400,1\n",
        "300, 2.5\n400, 1\n",
        "300\t2,5\n400\t1\n",
        "300 2,5\n400 1\n",
    ],
)
def test_columns_without_a_header_go_by_number(table):
    Path("p.txt").write_text(table)
    got = rows("ggh --order lo --points p.txt --map mass=1,kt=2")
    assert [(r["mass"], r["kt"]) for r in got] == [("300", "2.5"), ("400", "1")]
    assert "--map" in refusal("ggh --points p.txt")


def test_header_of_unknown_names_is_found_through_the_map():
    got = rows("ggh --order lo --points - --map mass=x", input="My scan\nx;y\n300;a\n")
    assert [(r["mass"], r["y"]) for r in got] == [("300", "a")]
