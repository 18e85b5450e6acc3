"""Fits the starting distributions of the built-in PDF to CT18NNLO's central member.

The scale is the set's first Q knot above the bottom threshold. tools/tables/builtin_pdf.c evolves
the distributions from there.
"""

from pathlib import Path
from typing import Any

import numpy as np

from fitting import Array, Generator, Mask, predict_left_out, require, run
from fitting_pdfs import read_last_subgrid, shape_basis

SHAPE_TERMS = 12  # C sets the further coefficients of a shape to zero
ABOVE_BOTTOM = 4.76  # GeV
TOLERANCE = 1e-2  # relative, on knots left out with 1e-5 < x < 0.5
AGREEMENT = 1e-5  # of two fits to the same knots


def solve(x: Array, xf: Array) -> Array:
    weight = np.where((x >= 1e-6) & (x < 0.5), 1, 0.1) * np.minimum(1, (xf / 1e-3) ** 0.5)
    # A weak pull towards (1-x)^6 keeps the form tame beyond the last point.
    pull = 1e-3 * np.eye(SHAPE_TERMS)[1]
    matrix = np.vstack([shape_basis(x, SHAPE_TERMS) * weight[:, None], pull])
    wanted = np.append(np.log(xf) * weight, 1e-3 * 6)
    return np.linalg.lstsq(matrix, wanted, rcond=None)[0]


def fit_shape(name: str, x: Array, xf: Array) -> str:
    """The C table of one distribution."""
    used = (xf > 0) & (x < 0.8) & (xf > 1e-6 * xf.max() * x)
    x, xf = x[used], xf[used]

    def fit(rows: Mask) -> Array:
        return np.exp(shape_basis(x, SHAPE_TERMS) @ solve(x[rows], xf[rows]))

    errors = np.abs(predict_left_out(len(x), fit) / xf - 1)
    error = errors[(x > 1e-5) & (x < 0.5)].max()
    require(f"CT18NNLO's {name}", error, TOLERANCE)
    return f"/* {name}: error {error:.0e} */\n{{{', '.join(f'{c:.8g}' for c in solve(x, xf))}}},\n"


def sources(data: Path) -> dict[str, str]:
    grid = read_last_subgrid(data, "CT18NNLO")
    knot = int(np.searchsorted(grid.q, ABOVE_BOTTOM))
    rows = "".join(fit_shape(name, grid.x, xf[:, knot]) for name, xf in grid.shapes().items())
    source = (
        "/* Made by tools/fit_builtin_pdf.py: a fit to the central member of CT18NNLO, by Hou et "
        "al., arXiv:1912.10053. An error is the largest relative one at the knots with "
        "1e-5 < x < 0.5, each left out of the fit in turn. */\n"
        f'#pragma once\n\n#include "pdf/shape.h"\n\n#define START_SCALE {grid.q[knot]}\n\n'
        f"static const double START_SHAPES[SHAPES][SHAPE_TERMS] = {{\n{rows}}};\n"
    )
    return {"tools/tables/builtin_fit.h": source}


def values(_data: Path, _name: str, shapes: Any) -> Array:
    return shape_basis(np.geomspace(1e-9, 0.9, 200), SHAPE_TERMS) @ np.transpose(shapes) / AGREEMENT


GENERATOR = Generator(sources, values)

if __name__ == "__main__":
    run(GENERATOR, __doc__)
