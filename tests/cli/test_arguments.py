"""Wrong arguments, lists and ranges, and warnings."""

import json
import math

import pytest

from support import refusal, result, rows, run


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("ggh --masss 125", 2, ["--masss", "did you mean --mass"]),
        ("ggh --ouptut x", 2, ["did you mean --output"]),
        ("ggj", 2, ["did you mean ggh"]),
        ("ggh --mass nan", 2, ["--mass", "nan"]),
        ("ggh --mass inf", 2, ["--mass", "inf"]),
        ("ggh --mass -125", 2, ["--mass", "-125"]),
        ("ggh --mass", 2, ["--mass needs a value"]),
        ("ggh --mass --order lo", 2, ["--mass needs a value"]),
        ("ggh --mass 100,,200", 2, ["--mass"]),
        ("ggh --mass 125,09", 2, ["--mass", "decimal point"]),
        ("sushi card.in ''", 2, ["empty"]),
        ("ggh --sqrts 13.6", 2, ["--sqrts", "13.6TeV"]),
        ("ggh --sqrts 13600 GeV", 2, ["'GeV'", "no spaces"]),
        ("ggh --mur 0.15", 1, ["--mur", "Landau"]),
        ("ggh --mass 14TeV", 1, ["--mass", "--sqrts"]),
        ("ggh --order n4lo", 2, ["--order", "n3lo"]),
        ("ggh --format xml", 2, ["--format", "csv"]),
        ("ggh --threads 0", 2, ["--threads"]),
        ("ggh --shard 2/2", 2, ["--shard"]),
        ("ggh --columns nothing", 2, ["--columns", "nothing"]),
        ("ggh --columns inputs.nothing", 2, ["--columns", "nothing"]),
        ("ggh --map mass=mA", 2, ["--map", "--points"]),
        ("ggh --resume", 2, ["--output"]),
        ("ggh --errors pdf", 2, ["hfuse pdf install"]),
        ("ggh --pdf Absent", 1, ["hfuse pdf install Absent", "no-installed-sets"]),
        ("ggh --pdf Absent --mass 100,200", 1, ["hfuse pdf install Absent"]),
        ("ggh --points absent.csv", 1, ["absent.csv", "No such file"]),
        ("ggh --points .", 1, ["directory"]),
        ("ggh --mass 100:200", 2, ["FIRST:LAST:STEP"]),
        ("ggh --mass 100:200:0", 2, ["step"]),
        ("ggh --mass 200:100:10", 2, ["step"]),
        ("ggh --kt -1:1:log5", 2, ["logarithmic"]),
        ("ggh --mur 10:M:10", 2, ["both"]),
        ("ggh --mass 1:1e9:1e-9", 2, ["--mass", "limit of 1e+09"]),
        ("ggh --mass 100:200:log1000000001", 2, ["limit of 1e+09"]),
        ("ggh --mass 100:200:1e-5 --kt 0:1:1e-6", 2, ["limit of 1e+12"]),
    ],
)
def test_bad_input_is_named(line, status, words):
    done = run(line, status=status)
    assert done.stdout == ""
    assert [word for word in words if word not in done.stderr] == [], done.stderr


@pytest.mark.parametrize(("old", "new"), [("0.5 2\n---\n", ""), ("0.5 2\n---", "0.5 two\n---")])
def test_damaged_grid_gives_file_and_line(toy_set, old, new):
    grid = toy_set() / "Toy_0000.dat"
    grid.write_text(grid.read_text().replace(old, new))
    assert "Toy_0000.dat:21:" in refusal("ggh --pdf ./Toy")


@pytest.mark.parametrize(
    ("option", "values", "expected"),
    [
        ("mass", "100,1.2TeV", [100, 1200]),
        ("mass", "100:130:10", [100, 110, 120, 130]),
        ("mass", "100:125:10,90", [100, 110, 120, 90]),
        ("mass", "120:100:-10", [120, 110, 100]),
        ("mass", "100:100:1", [100]),
        ("mass", "10:1000:log3", [10, 100, 1000]),
        ("mass", "50:500:x2", [50, 100, 200, 400]),
        ("kt", "-0.1:0.3:0.1", [-0.1, 0, 0.1, 0.2, 0.3]),
        ("muf", "mH/2,mH:2mH:x2", [62.545, 125.09, 250.18]),
        ("mur", "M/2:2M:x2,50", [62.545, 125.09, 250.18, 50]),
    ],
)
def test_lists_and_ranges(option, values, expected):
    assert [float(r[option]) for r in rows(f"ggh --order lo --{option} {values}")] == expected


def test_product_has_the_digits_of_single_points():
    table = rows("ggh --order lo,nlo --mass 100,200")
    assert [r["order"] + r["mass"] for r in table] == ["lo100", "lo200", "nlo100", "nlo200"]
    for row in table:
        alone = result(f"ggh --order {row['order']} --mass {row['mass']}")
        assert float(row["sigma_pb"]) == alone["sigma_pb"]


def test_angles_in_lists_and_ranges():
    table = rows("ggh --order lo --cp-angle -pi/4,0:pi/2:pi/4")
    quarters = [float(r["cp_angle"]) / (math.pi / 4) for r in table]
    assert quarters == pytest.approx([-1, 0, 1, 2], rel=1e-15)


def test_later_option_replaces_an_earlier_one_with_a_warning():
    done = run("ggh --mass 100,200 --format csv --mass=300 --format json")
    point = json.loads(done.stdout)
    assert point["inputs"]["mass"] == 300 and point["warning_codes"] == ["given_twice"]
    assert "--mass is given twice, as '100,200' and as '300'" in point["warnings"][0]
    assert "--mass is given twice" in done.stderr and "--format is given twice" in done.stderr


def test_own_warnings_join_those_of_the_library():
    point = result("ggh --order nlo --mass 1 --mass 1000 --mur 5 --muf 5")
    alone = result("ggh --order nlo --mass 1000 --mur 5 --muf 5")
    assert alone["warnings"] and point["warnings"][1:] == alone["warnings"]
    assert point["warning_codes"] == ["given_twice", *alone["warning_codes"]]


def test_last_shard_of_a_long_range_is_reached():
    line = "running --scale 100:200:0.000125 --shard 999999/1000000"
    assert [r["scale"] for r in rows(line)] == ["200"]


def test_columns_hold_the_numbers_of_json():
    line = "ggh --errors scale --order nlo"
    whole, (row,) = result(line), rows(line, "--columns", "channels,inputs.mur")
    assert float(row["channels.gq"]) == whole["channels"]["gq"]
    assert float(row["errors.scale.down"]) == whole["errors"]["scale"]["down"]
    assert float(row["inputs.mur"]) == 62.545


@pytest.mark.parametrize(
    "line",
    [
        "ggh --order nlo --columns channels,parts,form,couplings,terms,inputs",
        "bbh --mass 100,200 --errors scale --columns channels,errors,inputs.pdf,inputs.order",
        "dy --columns channels,parts,channels.bg,inputs.kt_odd",
        "running --columns inputs",
    ],
)
def test_no_column_is_empty(line):
    for row in rows(line):
        assert {name for name, cell in row.items() if not cell} == {"warnings", "error"}


def test_columns_are_those_of_all_points():
    heavy, exact = rows("ggh --order lo --masses heavy,exact --columns parts")
    assert float(exact["parts.tb"]) < 0 and heavy["parts.tb"] == ""
    for scan, table in (("--cg 0,0.1", None), ("--points -", "cg\n0.0e0\n0.1\n")):
        assert float(rows(f"ggh --order lo --columns parts {scan}", input=table)[1]["parts.tp"]) > 0
    assert "no point has 'split'" in run("ggh --columns split --format csv").stderr


@pytest.mark.parametrize(
    ("line", "results"),
    [
        ("gga --order 1", "orders.lo orders.nlo errors.numerical"),
        ("dy --order lo,nlo", "orders.lo orders.nlo orders.nnlo errors.numerical"),
        ("dy --order lo,n3lo", "orders.lo orders.nlo orders.nnlo orders.n3lo errors.numerical"),
        ("bbh --order lo --split no", "orders.lo errors.numerical"),
    ],
)
def test_usual_columns_follow_the_options(line, results):
    names = list(rows(line)[0])
    assert names[names.index("sigma_pb") + 1 : -2] == results.split()


def test_traced_csv_can_be_made_again():
    line = "gga --mass 200,300 --mur M/3 --thdm II --tanb 4 --order nlo --columns version,inputs"
    row, plain = rows(line)[1], rows(line.partition(" --columns")[0])[1]
    assert plain.items() <= row.items() and row["version"] in run("--version").stdout
    flags = [f"--{name[7:]}={cell}" for name, cell in row.items() if name.startswith("inputs.")]
    flags.remove("--process=gga")
    assert result("gga --mass", row["mass"], *flags)["sigma_pb"] == float(row["sigma_pb"])


def test_table_for_people_shows_the_terms():
    terms = result("ggh --order nlo")["terms"]
    block = run("ggh --order nlo").stdout.partition("  Terms\n")[2].partition("\n\n")[0]
    lines = [line.split() for line in block.splitlines()]
    assert {line[0]: float(line[1]) for line in lines} == pytest.approx(terms, rel=1e-5)
    assert sum(float(line[3].rstrip("%")) for line in lines) == pytest.approx(100, abs=0.02)


def test_table_for_people_sets_the_budget_apart():
    theory = result("ggh --errors budget")["errors"]["budget"]["theory"]
    block = run("ggh --errors budget,scale").stdout.partition("  Error budget\n")[2]
    assert f"{theory['up']:+#11.4g} {-theory['down']:+#11.4g} pb" in block


def test_coefficients_take_an_order_by_its_number():
    assert rows("coefficients ggh --order 2") == rows("coefficients ggh --order nnlo")


@pytest.mark.parametrize("form", ["table", "json", "csv"])
@pytest.mark.parametrize("scan", ["", "--kb 1,2"])
@pytest.mark.parametrize(
    ("line", "word"),
    [
        ("ggh --mass 1000 --mur 5 --muf 5 --order nlo", "negative"),
        ("ggh --pdf ./Toy --muf 20000", "extrapolated"),
        ("bbh --pdf ./Toy --order lo", "quark"),
    ],
)
def test_warning_is_in_every_format(toy_set, line, word, scan, form):
    toy_set()
    done = run(f"{line} {scan} --format {form}")
    assert word in done.stderr
    text = done.stdout.partition('"warnings"')[2].partition('"notes"')[0]
    assert word in (text if form == "json" else done.stdout.partition("Notes")[0])


@pytest.mark.parametrize("line", ["", "ggh", "dy", "running", "coefficients", "pdf", "sushi"])
def test_help(line):
    assert "usage: hfuse" in run(line, "--help").stdout


def test_help_lists_every_process_and_each_group_once():
    text = run("--help").stdout
    processes = run("--processes").stdout.split()
    assert "ggh" in processes and all(f"\n  {name} " in text for name in processes)
    groups = [line for line in text.splitlines() if line.endswith(":")]
    assert len(groups) == len(set(groups)) > 5


def test_help_of_a_process_has_its_own_scales():
    lines = run("bbh --help").stdout.splitlines()
    assert [line.split()[-1] for line in lines if " SCALE " in line] == ["[M]", "[M/4]"]
