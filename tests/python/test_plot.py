"""Figures from Python, and that they say what the command's do."""

import re
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from matplotlib import pyplot

import hfuse
from support import run

matplotlib.use("Agg")
pytestmark = pytest.mark.filterwarnings("error", "ignore::hfuse.HfuseWarning")

MASSES = np.array([100.0, 200, 300])


@pytest.fixture(autouse=True)
def close_figures():
    yield
    pyplot.close("all")


def plain(text):
    return re.sub(r"\\mathrm|[$_^{}]", "", text)


def legend(axes):
    return [plain(text.get_text()) for text in axes.get_legend().get_texts()]


def heading(figure):
    top = figure.axes[0]
    return plain(f"{top.get_title('left')} {top.texts[0].get_text()}").replace("\n", " ")


def test_orders(tmp_path):
    own = hfuse.ggh(mass=[200, 100, 150], errors="scale")
    top, bottom = own.plot(tmp_path / "curves.svg").axes
    assert legend(top) == ["N3LO", "NNLO", "NLO", "LO", "scale"]
    assert top.lines[3].get_xdata().tolist() == [100, 150, 200]
    assert top.lines[3].get_ydata().tolist() == own.sigma_pb[[1, 2, 0]].tolist()
    assert bottom.lines[1].get_ydata()[0] == own.orders.nlo[1] / own.orders.lo[1]
    assert len(top.collections) == 4 and "GeV" in bottom.get_xlabel()
    assert "<svg" in (tmp_path / "curves.svg").read_text()


def test_each_uncertainty_is_drawn_and_named():
    own = hfuse.ggh(mass=MASSES, order="nlo", errors="all")
    errors = own.plot().axes[-1]
    assert legend(errors) == ["scale", "αs", "total"]
    for place, name in enumerate(("scale", "alphas", "total")):
        down, up = (line.get_ydata() for line in errors.lines[2 * place : 2 * place + 2])
        assert down == pytest.approx(-100 * own.errors[name].down / own.sigma_pb)
        assert up == pytest.approx(100 * own.errors[name].up / own.sigma_pb)


def test_few_values_give_curves_and_their_ratios():
    own = hfuse.ggh(mass=MASSES, sqrts=np.c_[[100, 7000, 14000]], order="lo", on_error="nan")
    top, bottom = own.plot().axes
    assert legend(top) == ["√s = 7 TeV", "√s = 14 TeV"]
    assert top.lines[1].get_ydata().tolist() == own.sigma_pb[2].tolist()
    assert bottom.lines[1].get_ydata() == pytest.approx(own.sigma_pb[2] / own.sigma_pb[1])
    assert top.lines[0].get_color() != top.lines[1].get_color()
    assert [line.is_dashed() for line in top.lines] == [False, True]


def test_a_family_has_a_panel_for_each_error():
    own = hfuse.bbh(mass=MASSES, muf=np.c_[["M/4", "M"]], order="nlo", errors="all")
    top, _, *errors = own.plot().axes
    assert legend(top) == ["μF = M/4", "μF = M", "total"]
    assert [plain(axes.texts[0].get_text()) for axes in errors] == ["scale", "αs"]


def test_map_has_cells_on_its_points_and_true_contours():
    """The rate goes as the square of a coupling over the vev, so a contour is a straight line."""
    kb, vev = np.geomspace(0.1, 10, 9), np.geomspace(100, 1000, 10)
    own = hfuse.bbh(order="lo", kb=kb[:, None], vev=vev)
    axes = own.plot().axes[0]
    cells, contours = axes.collections
    assert cells.get_array().tolist() == own.sigma_pb.T.tolist()
    edges = np.asarray(cells.get_coordinates())[0, :, 0]
    assert np.sqrt(edges[1:] * edges[:-1]) == pytest.approx(kb)
    assert {"0.01", "0.1", "1", "10"} <= {text.get_text() for text in contours.labelTexts}
    unit = own.sigma_pb[0, 0] / (kb[0] / vev[0]) ** 2
    for label in contours.labelTexts:
        on_page = label.get_transform().transform(label.get_position())
        x, y = axes.transData.inverted().transform(on_page)
        assert unit * (x / y) ** 2 == pytest.approx(float(label.get_text()), rel=1e-6)


def test_scattered_points_are_dots_and_a_line_is_a_curve():
    dots = hfuse.gga({"mass": [100, 200, 150], "tanb": [1, 2, 3]}, thdm=2, order="lo").plot()
    assert dots.axes[0].collections[0].get_offsets().tolist() == [[100, 1], [200, 2], [150, 3]]
    line = hfuse.gga(mass=MASSES, mur=MASSES / 4, tanb=[1, 2, 3], thdm=2, order="lo").plot()
    assert legend(line.axes[0]) == ["LO"]
    assert "μR = M/4" in heading(line) and "tan β varies too" in heading(line)


@pytest.mark.parametrize(
    ("process", "options", "phrases"),
    [
        ("ggh", {"ew": "sm"}, ["gg → H, NLO, pp, √s = 13.6 TeV built-in PDF, μR = M/2", "SM-like"]),
        ("ggh", {"kt": 2, "mur": 70, "mt": 170}, ["μR = 70 GeV", "κt = 2", "mt = 170 GeV"]),
        ("bba", {"thdm": "II", "tanb": 5}, ["2HDM type 2, state A, tan β = 5"]),
        ("zh", {"collider": "ppbar", "muf": "2Q"}, ["pp̄", "μR = Q, μF = 2Q"]),
    ],
)
def test_the_heading_is_the_commands(process, options, phrases, tmp_path):
    own = heading(hfuse.compute(process, mass=MASSES, order="nlo", **options).plot())
    assert [phrase for phrase in phrases if phrase not in own] == []
    flags = " ".join(f"--{name} {value}" for name, value in options.items())
    line = f"{process} --mass 100:300:100 --order nlo --errors none {flags}"
    run(line, "--plot", tmp_path / "p.svg")
    texts = ElementTree.parse(tmp_path / "p.svg").iter("{http://www.w3.org/2000/svg}text")
    assert own in " ".join("".join(text.itertext()).strip() for text in texts)


def test_a_title_leaves_the_statement():
    figure = hfuse.ggh(mass=MASSES, order="lo").plot(title="Mine")
    assert heading(figure).startswith("Mine gg → H, LO")


def test_labels_come_from_the_library(tmp_path):
    top, bottom = hfuse.dy(mur=[50, 100]).plot(tmp_path / "labels.png").axes
    assert [plain(bottom.get_xlabel()), plain(top.get_ylabel())] == ["μR [GeV]", "Q2 dσ/dQ2 [pb]"]
    assert hfuse.dy(80, mass_max=[90, 100], order="lo").plot().axes[0].get_ylabel() == "σ [pb]"


@pytest.mark.parametrize(
    "options",
    [
        {"mass": [100, 20000, 200]},
        {"mass": [100, 100]},
        {"mass": [100, 20000], "mur": np.c_[["M", "M/2"]]},
        {"mass": [100, 200], "kt": 0, "masses": "heavy", "errors": "scale"},
        {"kv": np.c_[1:10], "alpha_em": np.linspace(0.001, 0.009, 9)},
        {"mass": MASSES, "preset": np.c_[["none", "hk2002"]]},
    ],
)
def test_awkward_results_are_drawn(options):
    figure = hfuse.ggh(order="nlo", on_error="nan", **options).plot()
    figure.draw_without_rendering()
    assert "σ [pb]" in [axes.get_ylabel() for axes in figure.axes]


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"order": ["lo", "nlo"]},
        {"kt": [1, 2], "kb": [[1], [2]], "kc": [[[1]], [[2]]]},
        {"mass": [2e4, 3e4], "on_error": "nan"},
    ],
)
def test_what_cannot_be_plotted(options):
    with pytest.raises(hfuse.InputError, match="a plot needs"):
        hfuse.ggh(**options).plot()
