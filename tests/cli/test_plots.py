import os
from pathlib import Path
from xml.etree import ElementTree

import pytest

from support import refusal, run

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


def test_plot_leaves_the_rows_as_they_are():
    assert run(CURVES, "--plot", "p.svg").stdout == run(CURVES).stdout


def test_map_of_a_grid_and_of_scattered_points():
    line = "gga --order lo --thdm 2"
    wanted = {"M [GeV]", "tan β", "σ [pb]"}
    assert wanted <= set(labels(line + " --mass 100:300:100 --tanb 1:50:log4"))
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
