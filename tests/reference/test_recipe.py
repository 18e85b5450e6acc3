"""The working group's recipe for gg -> H, and its error budget."""

import numpy as np
import pytest

import hfuse
from support import result

RECIPE = "ggh --preset yr4 --mass 125 --pdf builtin"
BORN = {"preset": "yr4", "mass": 125, "pdf": "builtin", "alphas_loops": 4, "ew": "none"}
BORN |= {"masses": "born", "mt_terms": "none"}

# In pb, with CT18NNLO: by quadrature of the tables, and checked with iHixs 2 (arXiv:1802.00827).
TERMS = {"lo": 15.85148, "nlo": 20.66984, "masses": -2.03495, "nnlo": 9.4878}
TERMS |= {"top_mass": 0.34194, "ew": 2.38459, "n3lo": 1.60809}


def sigma(**changes):
    return hfuse.ggh(**(BORN | changes)).sigma_pb


def test_the_seven_terms_on_the_builtin_pdf():
    """That PDF is near enough to CT18NNLO for the terms' ratios."""
    terms = result(RECIPE)["terms"]
    assert set(terms) == set(TERMS)
    for name, value in TERMS.items():
        assert terms[name] / terms["lo"] == pytest.approx(value / TERMS["lo"], rel=1e-3), name


@pytest.mark.parametrize(
    "options, top_mass, mass",
    [
        ("--sqrts 13600 --mur 62.5 --muf 62.5", 0.361024, 125),
        ("--sqrts 13000 --mur 125 --muf 125", 0.191489, 125),
        ("--sqrts 13000 --mur 125 --muf 62.5", 0.144773, 125),
        ("--sqrts 14000 --mur 150 --muf 150", 0.074907, 300),
    ],
)
def test_the_top_mass_term_at_other_scales(options, top_mass, mass):
    line = f"ggh --mass {mass} --order nnlo --alphas-loops 4 --masses born --mt-terms matched"
    assert result(f"{line} {options}")["terms"]["top_mass"] == pytest.approx(top_mass, rel=3e-3)


def test_the_top_mass_term_scales_with_the_top_alone():
    terms = result(f"{RECIPE} --ew none")["terms"]
    scaled = result(f"{RECIPE} --ew none --kt 2 --kb 5 --cg 1")["terms"]
    assert scaled["top_mass"] == pytest.approx(4 * terms["top_mass"], rel=1e-12)


@pytest.mark.parametrize("mass", [99, 346])
def test_outside_its_range_it_adds_nothing_and_warns(mass):
    r = result(f"ggh --mass {mass} --mt-terms matched")
    assert r["terms"]["top_mass"] == 0 and r["warning_codes"] == ["mt_terms_range"]
    assert r["sigma_pb"] == result(f"ggh --mass {mass}")["sigma_pb"]


def test_the_wilson_term_has_the_sign_of_the_factor():
    for mass in (125, 400):
        factor = result(f"ggh --mass {mass} --ew sm")["ew"]["delta"]
        wilson = result(f"ggh --mass {mass} --ew wilson")["ew"]["delta"]
        assert 0.8 < wilson / factor < 2 and (factor > 0) == (mass == 125)


def test_each_part_of_the_budget_is_as_defined():
    nlo_set = "builtin-MRST2001nlo"
    r = result(f"{RECIPE} --errors budget --pdf-nlo {nlo_set}")
    budget, total = r["errors"]["budget"], r["sigma_pb"]
    born, nnlo = sigma(), sigma(order="nnlo")
    with_nlo_set = sigma(order="nnlo", pdf=nlo_set, alphas_mz=0.118)
    steps = [
        sigma(masses="exact", order="nlo", **k) - sigma(masses="exact", order="lo", **k)
        for k in ({}, {"kb": 0, "kc": 0})
    ]
    nnlo_terms = sigma(order="nnlo", mt_terms="matched") - sigma(order="nlo")
    expected = {
        "pdf_order": total * abs(with_nlo_set / nnlo - 1) / 2,
        "light_quarks": 1.3 * abs(1 - steps[0] / steps[1]) * nnlo_terms,
        "ew": total / 100,
        "top_mass": total / 100,
    }
    for name, size in expected.items():
        assert budget[name] == pytest.approx({"up": size, "down": size}, rel=1e-6), name
    up = total * (sigma(mur="0.4M", muf="0.4M") / born - 1)
    down = total * (1 - sigma(mur="M", muf="M") / born)
    assert budget["scale"] == pytest.approx({"up": up, "down": down}, rel=1e-9)
    others = sum(expected.values())
    assert budget["theory"] == pytest.approx({"up": others + up, "down": others + down}, rel=1e-6)
    assert not r["warnings"]


def test_a_part_that_cannot_be_had_is_named():
    r = result("ggh --errors budget --masses born")
    assert set(r["errors"]["budget"]) == {"scale", "ew", "top_mass", "theory", "theory_gaussian"}
    assert r["warning_codes"] == ["budget_incomplete"] * 2
    assert "CT18NLO" in r["warnings"][0] and "--masses exact" in r["warnings"][1]
    r = result("ggh --errors budget --order nnlo --kt 0")
    assert "scale" not in r["errors"]["budget"] and "budget_undefined" in r["warning_codes"]


def test_the_combinations_with_pdf_and_alphas(shared):
    line = "ggh --preset yr4 --pdf CT18NNLO --pdf-nlo CT18NLO --errors"
    errors, without = result(line, "all,budget")["errors"], result(line, "all")["errors"]
    budget = errors.pop("budget")
    assert errors == without
    for side in ("up", "down"):
        theory, others = budget["theory"][side], errors["pdf_alphas"][side]
        assert budget["total"][side] == pytest.approx(theory + others)
        assert budget["total_quadrature"][side] == pytest.approx(np.hypot(theory, others))


def test_report_4_is_met_at_all_four_energies(shared):
    """It has the N3LO term as a threshold series, which is 0.26% less at 125 GeV and 13 TeV."""
    table = np.genfromtxt(shared / "reference/published/yr4_sm_ggF_n3lo.tsv", names=True)
    ours = hfuse.ggh(
        preset="yr4", pdf="PDF4LHC15_rebuilt", mass=table["mH_GeV"], sqrts=1e3 * table["sqrts_TeV"]
    )
    off = 100 * (ours.sigma_pb / table["xs_pb"] - 1)
    for energy in (7, 8, 13, 14):
        rows = table["sqrts_TeV"] == energy
        rounding = 100 * 0.005 / table["xs_pb"][rows]
        assert round(off[rows].mean(), 1) in (0.2, 0.3)
        assert np.all(abs(off[rows] - off[rows].mean()) < rounding + 0.01)
