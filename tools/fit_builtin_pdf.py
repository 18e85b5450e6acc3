"""Fit the starting distributions of the built-in PDF to CT18NNLO's central member.

usage: fit_builtin_pdf.py CT18NNLO_0000.dat

The scale is the set's first Q knot above the bottom threshold. The form is that of
tools/tables/builtin_pdf.c.
"""

import sys
from pathlib import Path

import numpy as np

from fitting import Array, write_c

DEGREE = 9
POWER = 0.25


def fit(x: Array, xf: Array) -> tuple[Array, float]:
    """The coefficients, and the largest relative error for 1e-5 < x < 0.5."""
    used = (xf > 0) & (x < 0.8) & (xf > 1e-6 * xf.max() * x)
    x, xf = x[used], xf[used]
    chebyshev = np.polynomial.chebyshev.chebvander(2 * x**POWER - 1, DEGREE)
    basis = np.column_stack([np.log(x), np.log1p(-x), chebyshev])
    weight = np.where(x < 1e-6, 0.1, np.where(x < 0.5, 1, 0.1)) * np.minimum(1, (xf / 1e-3) ** 0.5)
    # A weak pull towards a plain power of 1-x keeps the form tame beyond the last point.
    pull = np.zeros(basis.shape[1])
    pull[1] = 1
    c = np.linalg.lstsq(
        np.vstack([basis * weight[:, None], 1e-3 * pull]),
        np.append(np.log(xf) * weight, 1e-3 * 6),
        rcond=None,
    )[0]
    error = np.abs(np.expm1(basis @ c - np.log(xf)))
    return c, float(error[(x > 1e-5) & (x < 0.5)].max())


def main() -> None:
    lines = Path(sys.argv[1]).read_text().split("---")[1].strip().splitlines()
    x, q, codes = (np.array(line.split(), dtype=float) for line in lines[:3])
    knot = int(np.searchsorted(q, 4.76))
    values = np.loadtxt(lines[3:]).reshape(len(x), len(q), -1)[:, knot]
    xf = {int(code): values[:, i] for i, code in enumerate(codes)}
    shapes = {
        "gluon": xf[21],
        "d valence": xf[1] - xf[-1],
        "u valence": xf[2] - xf[-2],
        **{f"anti-{name}": xf[-code] for code, name in enumerate("duscb", 1)},
    }
    rows = ""
    for name, shape in shapes.items():
        c, error = fit(x, shape)
        print(f"{name}: {error:.1e}, (1-x)^{c[1]:.1f}")
        rows += f"/* {name}: error {error:.0e} */\n{{{', '.join(f'{v:.8g}' for v in c)}}},\n"
    write_c(
        "tools/tables/builtin_fit.h",
        "/* Made by tools/fit_builtin_pdf.py: a fit to the central member of CT18NNLO, by Hou et "
        "al., arXiv:1912.10053. An error is the largest relative one for 1e-5 < x < 0.5. */\n"
        f"#pragma once\n\n#define START_SCALE {q[knot]}\n#define START_POWER {POWER}\n\n"
        f"static const double START_SHAPES[{len(shapes)}][{DEGREE + 3}] = {{\n{rows}}};\n",
    )


if __name__ == "__main__":
    main()
