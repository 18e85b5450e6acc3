"""The soft expansion of hep-ph/0201206 and the scale bands of hep-ph/0208096.

The percentages are those of an independent evaluation, to the digits that it gave.
"""

import numpy as np
import pytest

from support import result, rows


def scalar(options=""):
    found = rows(f"ggh --preset hk2002 --mass 100,150,200,250,300 {options}")
    return np.array([float(row["sigma_pb"]) for row in found])


@pytest.mark.parametrize(("power", "digits", "expected"), [(-1, 0, (-16, -12)), (0, 1, (5.0, 5.5))])
def test_first_terms_of_the_soft_expansion(shared, power, digits, expected):
    percent = np.round(100 * (scalar(f"--soft-order {power}") / scalar() - 1), digits)
    assert (percent.min(), percent.max()) == expected


@pytest.mark.parametrize(
    ("order", "expected"), [("lo", [19, -16]), ("nlo", [17, -13]), ("nnlo", [9, -8])]
)
def test_pseudoscalar_scale_band(shared, order, expected):
    centre, *edges = (
        result(f"gga --preset hk2002 --mass 115 --mur {scale} --muf {scale}")["orders"][order]
        for scale in ("M", "M/2", "2M")
    )
    assert [round(100 * (edge / centre - 1)) for edge in edges] == expected
