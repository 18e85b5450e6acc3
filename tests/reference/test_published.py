"""Our numbers beside the LHC Higgs Working Group's (arXiv:1610.07922), as in docs/validation.md."""

import numpy as np
import pytest

import hfuse

# Report 4's inputs, written out, without its 1/m_t term and with the electroweak factor as a whole.
INPUTS = {"order": "n3lo", "mur": "M/2", "muf": "M/2", "masses": "exact", "ew": "sm"}
INPUTS |= {"mt": 162.7, "mb": 4.18, "mc": 0.986, "mc_scale": 3}
INPUTS |= {f"m{quark}_scheme": "msbar" for quark in "tbc"}


def per_cent_off(shared, pdf):
    table = np.genfromtxt(shared / "reference/published/yr4_sm_ggF_n3lo.tsv", names=True)
    assert set(table["sqrts_TeV"]) == {7, 8, 13, 14}
    ours = hfuse.ggh(pdf=pdf, mass=table["mH_GeV"], sqrts=1e3 * table["sqrts_TeV"], **INPUTS)
    return 100 * (ours.sigma_pb / table["xs_pb"] - 1)


def test_report_4_at_n3lo(shared):
    """At 125 GeV and 13 TeV the report has 0.71% more from its 1/m_t term, 0.08% more from its
    electroweak term, and 0.26% less from its threshold series at N3LO."""
    off = per_cent_off(shared, "PDF4LHC15_rebuilt")
    assert off.min() > -0.62 and off.max() < -0.38


def test_the_gluon_of_luxqed_gives_less(shared):
    luxqed = per_cent_off(shared, "LUXqed17_plus_PDF4LHC15_nnlo_30")
    shift = luxqed - per_cent_off(shared, "PDF4LHC15_rebuilt")
    assert shift.min() > -1.25 and shift.max() < -1.15


@pytest.mark.parametrize(
    ("process", "table", "low", "high"),
    [
        ("wh", "yr4_bsm_WH", 1.5, 2.0),
        ("wh", "yr4_sm_WH", -5.5, -5.0),
        ("wh", "yr5_sm_WH", -4.9, -4.3),
        ("zh", "yr4_sm_ZH", -3.7, -3.3),
        ("zh", "yr5_sm_ZH", -2.8, -2.3),
    ],
)
def test_higgs_strahlung_lacks_the_top_loops_and_electroweak_terms(
    shared, process, table, low, high
):
    rows = np.genfromtxt(shared / f"reference/published/{table}.tsv", names=True)
    rows = rows[np.abs(rows["mH_GeV"] - 125) <= 5]
    of_quarks = rows["xs_pb"] - (rows["ggZH_pb"] if process == "zh" else 0)
    points = {"mass": rows["mH_GeV"], "sqrts": 1e3 * rows["sqrts_TeV"]}
    ours = hfuse.compute(process, order="nnlo", pdf="LUXqed17_plus_PDF4LHC15_nnlo_30", **points)
    per_cent = 100 * (of_quarks / ours.sigma_pb - 1)
    assert per_cent.min() > low and per_cent.max() < high
