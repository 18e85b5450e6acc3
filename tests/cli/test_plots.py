import math
import os
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

from support import refusal, rows, run

CURVES = "ggh --order nlo --mass 100:300:100"


def labels(line, *words, **options):
    done = run(line, *words, "--plot", "p.svg", **options)
    assert "/dev/stdin" not in done.stderr, "gnuplot complained"
    texts = ElementTree.parse("p.svg").iter("{http://www.w3.org/2000/svg}text")
    return ["".join(text.itertext()).strip() for text in texts]


def test_curves_have_orders_units_and_a_k_factor():
    found = labels(CURVES)
    assert {"LO", "NLO", "M [GeV]", "σ [pb]"} <= set(found) and "NNLO" not in found
    assert any(label.startswith("K = ") for label in found)


@pytest.fixture
def blocks(tmp_path):
    """Draws, and gives the data blocks that gnuplot got: rows of numbers, by name and panel."""
    spy = tmp_path / "spy/gnuplot"
    spy.parent.mkdir()
    spy.write_text(f'#!/bin/sh\ntee script | {shutil.which("gnuplot")} "$@"\n')
    spy.chmod(0o755)

    def draw(line, *words, **options):
        labels(line, *words, env={"PATH": f"{spy.parent}:{os.environ['PATH']}"}, **options)
        found = {}
        for name, text in re.findall(r"\$(\w+) << END\n(.*?)END", Path("script").read_text(), re.S):
            numbers = [[float(cell) for cell in row.split()] for row in text.splitlines() if row]
            found.setdefault(name, []).append(numbers)
        return found

    return draw


def test_each_uncertainty_is_drawn_and_named(toy_set, blocks):
    line = f"{CURVES} --pdf {toy_set()} --errors scale,pdf"
    assert {"scale", "PDF (68% CL)", "NLO error [%]"} <= set(labels(line))
    drawn = blocks(line)
    for error, band in (("scale", drawn["band0"][-1]), ("pdf", drawn["band1"][-1])):
        for row, edges in zip(rows(line), band, strict=True):
            down, up = (
                100 * float(row[f"errors.{error}.{side}"]) / float(row["sigma_pb"])
                for side in ("down", "up")
            )
            assert edges == pytest.approx([float(row["mass"]), -down, up], rel=1e-6)


def test_scale_bands_come_unless_other_errors_are_asked_for(toy_set):
    assert "scale" in labels(CURVES)
    assert "scale" not in labels(CURVES, "--errors", "none")
    found = labels(CURVES, "--pdf", toy_set(), "--errors", "pdf")
    assert "PDF (68% CL)" in found and "scale" not in found


def test_few_values_give_curves_and_their_ratios(blocks):
    line = "ggh --order lo --sqrts 7TeV,14TeV --mass 100:300:100"
    assert {"√s = 7 TeV", "√s = 14 TeV", "to √s = 7 TeV", "M [GeV]"} <= set(labels(line))
    sigma = [float(row["sigma_pb"]) for row in rows(line)]
    values, ratios = blocks(line)["line1"]
    assert [y for _, y in values] == pytest.approx(sigma[3:])
    assert [y for _, y in ratios] == pytest.approx([sigma[i + 3] / sigma[i] for i in range(3)])
    styles = re.findall(r"lc rgb '(#\w+)' dt (\S+)", Path("script").read_text())
    assert len({colour for colour, _ in styles}) == len({dash for _, dash in styles}) == 2


@pytest.mark.parametrize(
    ("scan", "names"),
    [
        ("--thdm II --cosba 0.3 --state h,H", {"state h", "state H"}),
        ("--pdf builtin,builtin-cteq4m", {"built-in PDF", "builtin-cteq4m"}),
        ("--muf M/4,2M", {"μF = M/4", "μF = 2 M"}),
    ],
)
def test_curves_are_named(scan, names):
    assert names <= set(labels(f"bbh --order lo --mass 100:300:100 {scan}"))


def test_no_curve_is_listed_that_is_not_drawn():
    found = labels("ggh --order lo --mass 200:400:100 --sqrts 100,7TeV", status=1)
    assert "√s = 7 TeV" in found and "√s = 0.1 TeV" not in found and "ratio" not in found


def test_what_differs_between_curves_is_not_stated_of_all():
    heading = " ".join(labels("bbh --order lo --mass 100:300:100 --preset none,dssw1998"))
    assert "preset: dssw1998" in heading and "built-in PDF" not in heading


def test_map_has_cells_on_its_points_and_true_contours(blocks):
    """The rate goes as the square of a coupling over the vev, so a contour is a straight line."""
    line = "bbh --order lo --kb 0.1:10:log9 --vev 100:1000:log9"
    drawn, table = blocks(line), rows(line)
    for cell, row in zip(drawn["cells"][0], table, strict=True):
        x, y, left, right, bottom, top, sigma = cell
        assert [x, y, sigma] == pytest.approx([float(row[k]) for k in ("kb", "vev", "sigma_pb")])
        assert [math.sqrt(left * right), math.sqrt(bottom * top)] == pytest.approx([x, y])
    unit = float(table[0]["sigma_pb"]) / (0.1 / 100) ** 2
    levels = {f"{unit * (kb / vev) ** 2:.5g}" for kb, vev in drawn["contours"][0]}
    assert levels == {"0.001", "0.01", "0.1", "1", "10", "100"}
    named = re.findall(r"set label '(.*)' at graph", Path("script").read_text())
    assert {"0.01", "0.1", "1", "10"} <= set(named) <= levels


def test_map_says_what_it_leaves_out():
    line = "bbh --order lo --mass 100:900:100 --sqrts 600:1400:100 --errors scale"
    assert "no uncertainties" in run(line, "--plot", "p.svg", status=1).stderr
    heading = " ".join(labels(line, status=1))
    assert "central values only" in heading and "blank: no result" in heading


def test_plot_leaves_the_rows_as_they_are():
    assert run(CURVES, "--plot", "p.svg").stdout == run(CURVES).stdout


def test_map_of_a_grid_and_of_scattered_points():
    line = "gga --order lo --thdm 2"
    wanted = {"M [GeV]", "tan β", "σ [pb]"}
    assert wanted <= set(labels(line + " --mass 100:300:25 --tanb 1:50:log9"))
    assert wanted <= set(labels(line + " --points -", input="mass,tanb\n100,1\n200,7\n150,3\n"))


@pytest.mark.parametrize(
    ("scan", "status"),
    [
        ("--mass 100,20000,200", 1),
        ("--mass 100,20000", 1),
        ("--mass 100,100", 0),
        ("--mass 100,20000 --kt 1,2", 1),
        ("--kt -1:1:1 --masses heavy", 0),
        ("--mur M/4:4M:x2", 0),
        ("--mur 1,2,100", 0),
        ("--kv 1,2", 0),
        ("--kt 1e-6:2e-6:2e-7 --kb 0 --kc 0", 0),
        ("--mass 100:108:1 --kv 1:9:1 --shard 1/2", 0),
        ("--kv 1:9:1 --alpha-em 0.001:0.009:0.001", 0),
        ("--kt 0:1:0.5 --kb 0,1 --kc 0 --errors all", 0),
        ("--mass 100,200 --errors budget", 0),
        ("--kt 0 --masses heavy --mass 100,200", 0),
    ],
)
def test_awkward_scans_are_drawn(scan, status):
    assert "σ [pb]" in labels(f"ggh --order nlo {scan}", status=status)


@pytest.mark.parametrize(("name", "magic"), [("p.png", b"\x89PNG"), ("p.PDF", b"%PDF")])
def test_other_formats(name, magic):
    run(CURVES, "--plot", name)
    assert Path(name).read_bytes().startswith(magic)


@pytest.mark.parametrize(
    "title",
    [
        "`touch made`",
        "'; system('touch made'); '",
        "x\n!touch made",
        "</text><a & b>",
        "@x \\y",
        '"&#x0; a_b',
    ],
)
def test_title_stays_text(title):
    found = labels(CURVES, "--title", title)
    assert os.listdir() == ["p.svg"]
    assert title.replace("\n", "?").replace("&#", "& #") in found


def test_title_may_end_in_a_backslash():
    assert "a\\" in labels(CURVES, "--title", "a\\")


def test_names_of_the_plot_and_the_set_stay_text(toy_set):
    name = toy_set("'`touch made`<").name
    run(CURVES, "--pdf", name, "--plot", "|touch made;.svg")
    assert sorted(os.listdir()) == [name, "|touch made;.svg"]
    ElementTree.parse("|touch made;.svg")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("--plot p.svg", "one or two numeric options"),
        ("--plot p.svg --order lo,nlo", "one or two numeric options"),
        ("--plot p.svg --mass 100,200 --kt 1,2 --kb 1,2", "one or two numeric options"),
        ("--plot p.svg --mass 100,200 --state h,H,h,H,h,H,h,H,h", "up to 8"),
        ("--plot p.jpg --mass 100,200", ".svg, .png or .pdf"),
        ("--plot p.svg --mass 100:200:1e-4", "1000000 points"),
        ("--plot absent/p.svg --mass 100,200", "absent/p.svg"),
    ],
)
def test_refused_before_the_scan(line, words):
    done = run("ggh " + line, status=None)
    assert done.returncode in (1, 2) and words in done.stderr and done.stdout == ""


def test_missing_gnuplot():
    assert "apt install gnuplot" in refusal(CURVES, "--plot", "p.svg", env={"PATH": "."})
