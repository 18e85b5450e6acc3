"""What the fits of PDF sets share: reading a grid, and the form of src/pdf/shape.h."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from fitting import Array

GLUON = 21


@dataclass(frozen=True)
class Subgrid:
    x: Array
    q: Array
    xf: dict[int, Array]  # by PDG code, x knot and Q knot

    def shapes(self) -> dict[str, Array]:
        """The distributions that are fitted, in the order of src/pdf/shape.h."""
        return {
            "gluon": self.xf[GLUON],
            "d valence": self.xf[1] - self.xf[-1],
            "u valence": self.xf[2] - self.xf[-2],
            **{f"anti-{name}": self.xf[-code] for code, name in enumerate("duscb", 1)},
        }


def read_last_subgrid(data: Path, name: str) -> Subgrid:
    """The subgrid of the largest scales, of the central member of a set in LHAPDF6 format."""
    text = (data / "pdfsets" / name / f"{name}_0000.dat").read_text()
    lines = text.split("---")[-2].strip().splitlines()
    x, q, codes = (np.array(line.split(), dtype=float) for line in lines[:3])
    values = np.loadtxt(lines[3:]).reshape(len(x), len(q), -1)
    return Subgrid(x, q, {int(code): values[:, :, i] for i, code in enumerate(codes)})


def shape_basis(x: Array, terms: int) -> Array:
    """The terms of ln(x f): ln x, ln(1-x), and Chebyshev polynomials in the fourth root of x."""
    return np.column_stack([np.log(x), np.log1p(-x), chebvander(2 * x**0.25 - 1, terms - 3)])
