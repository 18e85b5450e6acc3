"""The keys that say how values are taken from a set. The numbers are those of LHAPDF 6.5.6."""

import numpy as np
import pytest

import hfuse
from pdf.toy_set import INFO, POINT, XS, grid
from support import refusal, result, run

POINTS = [(0.013, 125), (0.85, 3.3), (7e-6, 700), (1e-7, 50), (0.2, 1.5), (1e-7, 3000)]

GLUON = {
    ("logcubic", "continuation"): [
        2160.4580803,
        5.7523708799,
        76668.349752,
        234074.40165,
        31.199309731,
        492248.99634,
    ],
    ("logcubic", "nearest"): [
        2160.4580803,
        5.7523708799,
        76668.349752,
        48106.173394,
        50.62354622,
        84944.713452,
    ],
    ("log", "continuation"): [
        2164.0601264,
        5.8561230787,
        76710.364804,
        234074.40165,
        31.310599036,
        492248.99634,
    ],
    ("cubic", "continuation"): [
        2252.1560387,
        5.797113437,
        82843.649278,
        254972.89104,
        33.807189205,
        492248.99634,
    ],
    ("linear", "nearest"): [
        2078.6505406,
        5.9696425039,
        73204.860035,
        44774.355666,
        51.167278655,
        84944.713452,
    ],
}


def curved_grid():
    return grid(power=0.3)


@pytest.mark.parametrize("interpolator, extrapolator", GLUON)
def test_the_rules_give_lhapdfs_values(write, interpolator, extrapolator):
    keys = f"Interpolator: {interpolator}\nExtrapolator: {extrapolator}\n"
    pdf = hfuse.PDF(write(INFO + keys, curved_grid()))
    found = [pdf.xf(21, x, q) for x, q in POINTS]
    assert found == pytest.approx(GLUON[interpolator, extrapolator], rel=1e-10)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    "keys, mass, sqrts",
    [
        ("Interpolator: linear", 125, 13600),
        ("Interpolator: cubic", 125, 13600),
        ("Extrapolator: nearest", 2400, 13600),
        ("Extrapolator: nearest", 14, 10000),
    ],
)
def test_a_cross_section_follows_the_rules(write, keys, mass, sqrts):
    """At LO it is proportional to the gluon luminosity, which is summed here from single values."""

    def over_luminosity(folder):
        y = np.linspace(0, 2 * np.log(sqrts / mass), 4001)
        xg = hfuse.PDF(folder).xf(21, np.exp(-y), mass / 2)
        sigma = hfuse.ggh(mass=mass, sqrts=sqrts, masses="heavy", order="lo", pdf=folder).sigma_pb
        return sigma, sigma / (xg @ xg[::-1])

    usual, ratio = over_luminosity(write(INFO, curved_grid()))
    changed, same_ratio = over_luminosity(write(f"{INFO}{keys}\n", curved_grid()))
    assert changed != pytest.approx(usual, rel=1e-3)
    assert same_ratio == pytest.approx(ratio, rel=5e-5)


def test_a_set_may_forbid_extrapolation(write):
    folder = write(INFO, grid(header="Extrapolator: Error\n"))
    assert result(POINT, folder)["sigma_pb"] == result(POINT, write())["sigma_pb"]
    for words in ("--muf=1001", "--muf=1.9", "--muf=600 --errors=scale", "--mass=20"):
        assert "'Extrapolator: error'" in refusal(POINT, folder, *words.split())
    pdf = hfuse.PDF(folder)
    assert pdf.xf(21, 1.001 * XS[0], 1000) > 0
    with pytest.raises(hfuse.PointError, match="x = 1e-07 is outside"):
        pdf.xf(21, 1e-7, 100)


def test_the_nearest_value_is_an_extrapolation_too(write):
    assert "extrapolat" in run(POINT, write(INFO + "Extrapolator: nearest\n"), "--muf=2000").stderr


def test_a_rule_that_cannot_be_followed_is_named(write):
    for key in ("Interpolator", "Extrapolator"):
        assert f"toy.info:17: {key}: 'spline'" in refusal(POINT, write(f"{INFO}{key}: spline\n"))
    short = grid().replace("1.00000000000000e+00\n", "0.9\n")
    assert "'nearest' needs" in refusal(POINT, write(INFO + "Extrapolator: nearest\n", short))


ODE = """NumFlavors: 6
MCharm: 1.4
MBottom: 4.75
MTop: 172.5
AlphaS_Type: ode
AlphaS_MZ: 0.118
"""
THRESHOLDS = "ThresholdCharm: 2.828\nThresholdBottom: 9.595\nThresholdTop: 348.45\n"
ALPHAS_AT_2_7_AND_500_GEV = {
    1: [0.26579622, 0.18571900, 0.095798400],
    2: [0.29605068, 0.19246901, 0.095099218],
    3: [0.30019975, 0.19291797, 0.095079289],
    4: [0.30179912, 0.19306290, 0.095073317],
}


@pytest.mark.parametrize("loops", ALPHAS_AT_2_7_AND_500_GEV)
def test_an_ode_coupling_has_its_decoupling_logarithms(write, loops):
    """The tolerances are the errors of LHAPDF's own solution, which one loop shows."""
    pdf = hfuse.PDF(write(f"{ODE}{THRESHOLDS}AlphaS_OrderQCD: {loops}\n"))
    for q, want, tolerance in zip(
        (2, 7, 500), ALPHAS_AT_2_7_AND_500_GEV[loops], (6e-5, 3e-6, 3e-7), strict=True
    ):
        assert pdf.alphas(q) == pytest.approx(want, rel=tolerance)


def test_the_couplings_own_masses_and_thresholds_come_first(write):
    own = (ODE + THRESHOLDS).replace("\nM", "\nAlphaS_M").replace("Thr", "AlphaS_Thr")
    other = "MCharm: 1\nMBottom: 4\nMTop: 100\nThresholdBottom: 3\n"
    want = hfuse.PDF(write(ODE + THRESHOLDS)).alphas([2, 7, 500])
    assert list(hfuse.PDF(write(own + other)).alphas([2, 7, 500])) == list(want)
