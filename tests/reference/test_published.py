"""Our numbers beside the LHC Higgs Working Group's (arXiv:1610.07922), as in docs/validation.md."""

import numpy as np
import pytest

import hfuse

SET = "LUXqed17_plus_PDF4LHC15_nnlo_30"  # the nearest at hand to the report's PDF4LHC15


def test_report_4_at_n3lo(shared):
    table = np.genfromtxt(shared / "reference/published/yr4_sm_ggF_n3lo.tsv", names=True)
    ours = hfuse.ggh(preset="yr4", pdf=SET, mass=table["mH_GeV"], sqrts=1e3 * table["sqrts_TeV"])
    finite_top_mass_at_nnlo = 1.007
    assert ours.sigma_pb * finite_top_mass_at_nnlo == pytest.approx(table["xs_pb"], rel=0.019)
