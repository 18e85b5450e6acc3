"""--resum, against the independent contour integral of resummation_support.py and Report 4."""

import os

import numpy as np
import pytest

import hfuse
from resummation_support import resummed_over_lo
from support import refusal, result

pytestmark = pytest.mark.filterwarnings("ignore")  # the inputs are chosen to be telling, not usual

POINTS = [
    ("ggh", {"mass": 125, "mur": "M", "muf": "M/2", "masses": "heavy"}),
    ("ggh", {"mass": 20, "order": "nnlo", "mur": "M/2", "muf": "2M", "masses": "born"}),
    ("ggh", {"mass": 5000, "order": "nlo", "masses": "exact"}),
    ("ggh", {"mass": 700, "order": "lo", "sqrts": 100_000}),
    ("ggh", {"mass": 7.3, "sqrts": 33, "mur": 5.5, "muf": 6.6, "masses": "heavy"}),
    ("gga", {"mass": 300, "mur": "M/4", "muf": "M"}),
    ("bbh", {"mass": 125}),
    ("bbh", {"mass": 2000, "order": "nnlo", "mur": "M/2", "muf": "M"}),
    ("dy", {"mass": 400, "sqrts": 1960, "collider": "ppbar", "mur": "M/2"}),
    ("dy", {"mass": 8, "sqrts": 38.8, "order": "nlo"}),
]


def distance(process, r, **how):
    want = r.terms["lo"] * resummed_over_lo(process, r.inputs, **how)
    return abs(r.terms["resummed"] - want)


@pytest.mark.parametrize(("process", "options"), POINTS)
def test_the_term_and_its_error_are_true(process, options):
    r, fixed = (hfuse.compute(process, resum=on, **options) for on in (True, False))
    share_of_error = r.errors["numerical"] - fixed.errors["numerical"]
    assert distance(process, r) < share_of_error < 1e-5 * r.sigma_pb
    assert r.sigma_pb - fixed.sigma_pb == pytest.approx(r.terms["resummed"], rel=1e-9)


@pytest.mark.parametrize("contour", [1.3, 1.8, 2.5, 3.2])
def test_the_contour_does_not_matter(contour):
    """The library's is at 2.1 here."""
    r = hfuse.ggh(mass=125, mur="M", muf="M", masses="heavy", resum=True)
    assert distance("ggh", r, contour=contour) < 1e-6 * r.terms["resummed"]


@pytest.mark.parametrize("process", ["ggh", "dy"])
def test_a_higher_precision_is_met(process):
    options = {"mass": 1500, "resum": True, "precision": 1e-7}
    r = hfuse.compute(process, **options | ({"masses": "born"} if process == "ggh" else {}))
    assert distance(process, r) < r.errors["numerical"] < 1e-7 * r.sigma_pb


def test_the_error_is_true_on_real_sets(shared):
    """HFUSE_TEST_FACTOR multiplies the draws; -s shows the figures of docs/method.md."""
    sets = ["CT18NNLO", "CT10nlo", "MSHT20qed_nnlo", "MSTW2008nnlo68cl", "MRST2001nnlo", "cteq4m"]
    sets += ["NNPDF30_nnlo_as_0118", "NNPDF31_nnlo_as_0118", "NNPDF40_nnlo_as_01180", "cteq6l1"]
    random = np.random.default_rng(int(os.environ.get("HFUSE_TEST_SEED", 7)))

    def between(low, high):
        return low * (high / low) ** random.random()

    ratios, distances = [], []
    for _ in range(round(20 * max(1, float(os.environ.get("HFUSE_TEST_FACTOR", 1))))):
        process, highest = [("ggh", 3), ("gga", 2), ("bbh", 3), ("dy", 2)][random.integers(4)]
        sqrts = between(100, 1e5)
        mass = between(20, min(sqrts / 2, 5000))
        options = {"mass": mass, "sqrts": sqrts, "pdf": sets[random.integers(len(sets))]}
        options |= {"mur": mass * between(0.25, 2), "muf": mass * between(0.25, 2)}
        options |= {"order": min(highest, int(random.integers(5))), "resum": True}
        r = hfuse.compute(process, **options | ({"masses": "heavy"} if process[0] == "g" else {}))
        off = distance(process, r, cutoff=1600, points=1536)
        ratios.append(off / r.errors["numerical"])
        distances.append(off / abs(r.sigma_pb))
    covered = sum(ratio <= 1 for ratio in ratios)
    print(f"covered {covered} of {len(ratios)}, worst miss {max(ratios):.2g}")
    print(f"median estimate/error {1 / np.median(ratios):.2g}, error {np.median(distances):.1g}")
    assert covered >= 0.95 * len(ratios) and max(ratios) < 10


@pytest.mark.parametrize("grids_apart", [4, 8, 16])
def test_the_term_is_smooth_where_the_grid_changes(grids_apart):
    """The moments take a finer grid below Y = 125 h/pi, and blend over the next 3% of Y. A step
    shows in the eighth difference 35 times over."""
    big_y = 125 / np.pi / grids_apart * np.linspace(0.96, 1.01, 201)
    r = hfuse.ggh(mass=125, sqrts=125 * np.exp(big_y / 2), masses="heavy", mur="M", resum=True)
    steps = np.diff(r.terms["resummed"], 8) / 35 / r.sigma_pb[4:-4]
    assert abs(steps).max() < 1e-11


def test_the_term_is_smooth_where_the_precision_asks_for_a_finer_grid():
    precision = np.geomspace(1e-5, 1e-7, 400)
    r = hfuse.ggh(mass=125, sqrts=400, masses="heavy", mur="M", resum=True, precision=precision)
    term = r.terms["resummed"]
    assert 0 < abs(np.diff(term)).max() < np.ptp(term) / 10


def resummed(process="ggh", **options):
    return hfuse.compute(process, mass=300, mur="M", resum=True, **options).terms["resummed"]


def test_the_top_and_the_pointlike_coupling_are_resummed():
    born = resummed(masses="born")
    assert resummed(masses="exact", kt=0.5, kb=20) == pytest.approx(born / 4, rel=1e-12)
    lo = {m: hfuse.ggh(mass=300, masses=m).terms["lo"] for m in ("born", "heavy")}
    heavy = resummed(masses="heavy")
    assert born / heavy == pytest.approx(lo["born"] / lo["heavy"], rel=1e-12)
    # Through NLO a heavy top is the point-like coupling 1 + 11/4 a.
    heavy = resummed(masses="heavy", order="nlo")
    wilson = {"cg": 2, "cg_nlo": 5.5, "masses": "heavy", "order": "nlo"}
    assert resummed(kt=0, **wilson) == pytest.approx(4 * heavy, rel=1e-12)
    assert resummed(kt=1, **wilson) == pytest.approx(9 * heavy, rel=1e-12)


def test_a_cp_odd_part_is_the_pseudoscalar_at_nnll():
    odd = resummed("gga", kt=0.6, cg=0.2)
    assert resummed(kt_odd=0.6, cg_odd=0.2) == pytest.approx(resummed() + odd, rel=1e-12)
    assert resummed("bbh", kb_odd=2) == pytest.approx(5 * resummed("bba"), rel=1e-12)


def test_lower_orders_and_uncertainties_are_resummed():
    r = result("ggh --resum --errors scale --variations")
    for order, sigma in r["orders"].items():
        assert sigma == result("ggh --resum --order", order)["sigma_pb"]
    rows = r["variations"]
    for mur, muf, sigma in zip(rows["mur"], rows["muf"], rows["scale"], strict=True):
        assert sigma == result("ggh --resum --mur", mur, "--muf", muf)["sigma_pb"]


def test_the_budget_and_the_papers_pieces_are_not_resummed():
    for line, key in [("ggh --soft-virtual", "soft_virtual"), ("bbh --split", "split")]:
        assert result(line, "--resum")[key] == result(line)[key]
    on, off = (result("ggh --mur M --errors budget", *more) for more in (["--resum"], []))
    assert on["errors"]["budget"]["light_quarks"] == off["errors"]["budget"]["light_quarks"]
    down = [r["errors"]["budget"]["scale"]["down"] / r["sigma_pb"] for r in (on, off)]
    assert down[0] == pytest.approx(down[1], rel=1e-12)


def test_the_landau_pole_warns_and_then_refuses():
    line = "dy --mass 5 --sqrts 20 --order nlo --resum --mur"
    assert "landau_pole" not in result(line, 5)["warning_codes"]
    assert "landau_pole" in result(line, 2.5)["warning_codes"]
    assert "Landau pole, N = " in refusal(line, 1.5)
    assert "which an uncertainty needs" in refusal(line, 3, "--errors=scale")
    assert "Landau pole, N = " in refusal("ggh --mass 13599 --sqrts 13600 --resum")


def test_the_figures_of_ihixs(shared):
    """It was given exact moments of CT18NNLO, and the contour integral to 1e-5."""
    options = {"mass": 125, "pdf": "CT18NNLO", "masses": "heavy", "alphas_loops": 4, "resum": True}
    for sqrts, mu, figures in [
        (13000, 62.5, [1.17608, 0.75323, 0.06644, -0.05635]),
        (13600, 125, [1.04502, 4.00402, 2.56558, 1.00272]),
    ]:
        for order, want in enumerate(figures):
            r = hfuse.ggh(sqrts=sqrts, mur=mu, muf=mu, order=order, **options)
            assert r.terms["resummed"] == pytest.approx(want, abs=2e-5, rel=1e-5)


def test_report_4_at_nnlo_and_nnll(shared):
    """arXiv:1610.07922, for a scalar without electroweak corrections."""
    path = shared / "reference/published/yr4_bsm_ggF_nnlo_nnll.tsv"
    table = np.genfromtxt(path, names=True)
    table = table[(table["sqrts_TeV"] == 13) & (table["mH_GeV"] >= 60) & (table["mH_GeV"] <= 2000)]
    options = {"order": "nnlo", "mur": "M", "muf": "M", "pdf": "PDF4LHC15_rebuilt", "resum": True}
    options |= {"mt": 172.5, "mb": 4.92, "mc": 1.51, "mb_scheme": "pole", "mc_scheme": "pole"}
    ratio = hfuse.ggh(mass=table["mH_GeV"], sqrts=13000, **options).sigma_pb / table["xs_pb"]
    off = dict(zip(table["mH_GeV"], abs(ratio - 1), strict=True))
    assert len(off) == 84 and max(off.values()) < 0.012
    assert max(size for mass, size in off.items() if not 65 <= mass <= 105) < 0.01
