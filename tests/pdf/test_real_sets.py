"""The reader against LHAPDF's values, and the built-in PDF against the set it approximates."""

import csv

import numpy as np
import pytest

import hfuse

PARTONS = [-5, -4, -3, -2, -1, 21, 1, 2, 3, 4, 5]


def test_the_values_are_lhapdfs(shared):
    with open(shared / "reference/lhapdf_values.tsv") as file:
        rows = list(csv.reader(file, delimiter="\t"))[1:]
    assert len(rows) > 100
    for name, member, *numbers in rows:
        x, q, alphas, *want = map(float, numbers)
        pdf = hfuse.PDF(name, int(member))
        assert pdf.alphas(q) == pytest.approx(alphas, rel=1e-12), (name, q)
        assert pdf.xf(PARTONS, x, q) == pytest.approx(want, rel=1e-12, abs=1e-17), (name, x, q)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("sqrts", [1960, 13600, 1e5])
@pytest.mark.parametrize("low, high, allowed", [(0.001, 0.1, 0.003), (0.1, 0.3, 0.02)])
def test_the_built_in_pdf_is_near_ct18(shared, sqrts, low, high, allowed):
    mass = np.geomspace(max(low * sqrts, 20), high * sqrts, 30)
    ours, theirs = (
        hfuse.ggh(mass=mass, sqrts=sqrts, masses="heavy", pdf=pdf).sigma_pb
        for pdf in ("builtin", "CT18NNLO")
    )
    assert ours == pytest.approx(theirs, rel=allowed)
