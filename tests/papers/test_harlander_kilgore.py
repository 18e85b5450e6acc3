"""The soft expansion of hep-ph/0201206 and the scale bands of hep-ph/0208096.

The percentages are those of an independent evaluation with the real sets, to the digits that it
gave.
"""

import numpy as np
import pytest

from support import result, rows


def scalar(sets, options=""):
    found = rows(f"ggh {sets.harlander_kilgore} --mass 100,150,200,250,300 {options}")
    return np.array([float(row["sigma_pb"]) for row in found])


@pytest.mark.parametrize(("power", "digits", "expected"), [(-1, 0, [-16, -12]), (0, 1, [5.0, 5.5])])
def test_first_terms_of_the_soft_expansion(sets, power, digits, expected):
    percent = 100 * (scalar(sets, f"--soft-order {power}") / scalar(sets) - 1)
    assert [percent.min(), percent.max()] == sets.near(expected, digits)


@pytest.mark.parametrize(
    ("order", "expected"), [("lo", [19, -16]), ("nlo", [17, -13]), ("nnlo", [9, -8])]
)
def test_pseudoscalar_scale_band(sets, order, expected):
    line = f"gga {sets.harlander_kilgore} --mass 115"
    centre, *edges = (
        result(f"{line} --mur {scale} --muf {scale}")["orders"][order]
        for scale in ("M", "M/2", "2M")
    )
    assert [100 * (edge / centre - 1) for edge in edges] == sets.near(expected, digits=0)
