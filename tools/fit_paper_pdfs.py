"""Fits the five PDF sets of the three papers, from the bottom threshold to their largest scale.

Evolving a fit at one scale would not do: these sets were made with approximate evolutions. So the
coefficients of each shape are Chebyshev series in t, which is linear in ln ln(Q/0.2 GeV) and runs
from 0 to 1. The bottom quark has a further factor t. src/pdf/builtin.c evaluates the fits.
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from fitting import Array, Generator, Mask, predict_left_out, require, run
from fitting_pdfs import SHAPE_TERMS, Subgrid, read_last_subgrid, shape_basis

SCALE_TERMS = 6
X_KNOTS, Q_KNOTS = 130, 36  # of the grids that the library fills
SMALLEST_X = 1e-5
LAMBDA = 0.2  # GeV

# Errors are the root mean square of the relative ones beyond the rounding of the set's own table,
# at knots left out with x < 0.4 and Q > 10 GeV. Much of them is the ripple of the sets themselves.
TOLERANCE = 4e-3
AGREEMENT = 2e-3  # of two fits to the same knots, whose coefficients are rounded to five decimals


@dataclass(frozen=True)
class PaperSet:
    name: str
    authors: str
    light_rounding: float  # half the last decimal of x f in the authors' table
    heavy_rounding: float  # the same for charm and bottom
    alphas: dict[str, Any]  # the keys of a formula that gives the set's table of alpha_s


def expanded(loops: int, lambda4: float, lambda5: float) -> dict[str, Any]:
    return {"Type": "analytic", "OrderQCD": loops, "Lambda4": lambda4, "Lambda5": lambda5}


def solved(loops: int) -> dict[str, Any]:
    return {"Type": "ode", "OrderQCD": loops}


CTEQ, MRST = "Lai et al.", "Martin, Roberts, Stirling, Thorne"
SETS = [  # Lambda4 makes alpha_s continuous at the bottom mass
    PaperSet("cteq4m", CTEQ, 1e-9, 1e-9, expanded(2, 0.297924, 0.202)),
    PaperSet("cteq4l", CTEQ, 1e-9, 1e-9, expanded(1, 0.236038, 0.181)),
    PaperSet("MRST2001lo", MRST, 5e-6, 5e-5, solved(1)),
    PaperSet("MRST2001nlo", MRST, 5e-6, 5e-6, solved(2)),
    PaperSet("MRST2001nnlo", MRST, 5e-6, 5e-6, solved(3)),
]
KEPT_KEYS = ["OrderQCD", "FlavorScheme", "NumFlavors", "MZ", "MCharm", "MBottom", "AlphaS_MZ"]


def basis(x: Array, t: Array) -> Array:
    """At points (x, t), the terms by their index in x and then by that in t."""
    products = shape_basis(x)[:, :, None] * chebvander(2 * t - 1, SCALE_TERMS - 1)[:, None, :]
    return products.reshape(len(x), -1)


def solve(terms: Array, logarithms: Array, errors: Array) -> Array:
    # A weak pull towards (1-x)^6 keeps the form tame where the sets hold only noise.
    tame, pull = np.zeros((SHAPE_TERMS, SCALE_TERMS)), np.full((SHAPE_TERMS, SCALE_TERMS), 3.0)
    tame[1, 0] = 6
    pull[1, 1:] = 30
    matrix = np.vstack([terms / errors[:, None], np.diag(pull.ravel())])
    wanted = np.append(logarithms / errors, pull * tame)
    return np.round(np.linalg.lstsq(matrix, wanted, rcond=None)[0], 5)


def fit_shape(paper_set: PaperSet, grid: Subgrid, name: str) -> str:
    """The C table of one distribution."""
    log_log = np.log(np.log(grid.q / LAMBDA))
    x, t = np.meshgrid(grid.x, (log_log - log_log[0]) / np.ptp(log_log), indexing="ij")
    xf = grid.shapes()[name]
    # A valence distribution is known, and matters, only as a part of its quark.
    whole = {"d valence": grid.xf[1], "u valence": grid.xf[2]}.get(name, xf)
    factor = t if name == "anti-b" else np.ones_like(t)
    used = (xf > 0) & (x < 1) & (factor > 0)
    judged = ((x < 0.4) & (grid.q > 10))[used]
    x, t, xf, whole, factor = (array[used] for array in (x, t, xf, whole, factor))

    heavy = name in ("anti-c", "anti-b")
    rounding = paper_set.heavy_rounding if heavy else paper_set.light_rounding
    errors = np.hypot(1e-3 * whole / (1 - x) ** 2, rounding / 5) / xf
    if name == "anti-b":
        errors *= 1 + (0.1 / t) ** 2  # the sets' own interpolation is poor at the threshold
    terms, logarithms = basis(x, t), np.log(xf / factor)

    def fit(rows: Mask) -> Array:
        return factor * np.exp(terms @ solve(terms[rows], logarithms[rows], errors[rows]))

    misses = np.maximum(np.abs(predict_left_out(len(x), fit) - xf) - rounding, 0) / whole
    error = float(np.sqrt(np.mean(misses[judged] ** 2)))
    require(f"{paper_set.name}'s {name}", error, TOLERANCE)
    rows = solve(terms, logarithms, errors).reshape(SHAPE_TERMS, SCALE_TERMS)
    return f"/* {name}: error {error:.0e} */\n{{{', '.join(c_list(row, 5) for row in rows)}}},\n"


def c_list(numbers: Array, decimals: int) -> str:
    return "{" + ", ".join(f"{number + 0:.{decimals}f}" for number in numbers) + "}"


def info_text(data: Path, paper_set: PaperSet) -> str:
    """What the built-in set's .info file would hold, as C strings."""
    name = paper_set.name
    text = (data / "pdfsets" / name / f"{name}.info").read_text()
    original = dict(re.findall(r"(?m)^(\w+): *(.*)$", text))
    keys = {
        "SetDesc": f"an approximation of {name}",
        "Approximates": name,
        "Reference": f"{paper_set.authors}, {original['Reference']}",
        "NumMembers": 1,
        **{key: original[key] for key in KEPT_KEYS},
        **{f"AlphaS_{key}": value for key, value in paper_set.alphas.items()},
    }
    return "\n".join(f'"{key}: {value}\\n"' for key, value in keys.items())


def log_x_knots() -> Array:
    """Denser at large x, where the distributions fall steeply."""
    s = np.linspace(1, 0, X_KNOTS)
    return np.log(SMALLEST_X) * (0.15 * s + 0.85 * s**3)


def log_q2_knots(grid: Subgrid) -> Array:
    """Even in t."""
    return 2 * (np.geomspace(*np.log(grid.q[[0, -1]] / LAMBDA), Q_KNOTS) + np.log(LAMBDA))


def sources(data: Path) -> dict[str, str]:
    # Rounded outwards, so that the grids reach at least as far as the sets' own.
    log_x = np.floor(1e9 * log_x_knots()) / 1e9
    tables = [f"static const double LOG_X[] = {c_list(log_x, 9)};\n"]
    for paper_set in SETS:
        grid, stem = read_last_subgrid(data, paper_set.name), paper_set.name.upper()
        log_q2 = log_q2_knots(grid)
        log_q2[[0, -1]] += [-1e-9, 1e-9]
        shapes = "".join(fit_shape(paper_set, grid, name) for name in grid.shapes())
        tables += [
            f"static const char {stem}_INFO[] = {info_text(data, paper_set)};\n",
            f"static const double {stem}_LOG_Q2[] = {c_list(log_q2, 9)};\n",
            f"static const evolving_shape {stem}_SHAPES[SHAPES] = {{\n{shapes}}};\n",
            f'const builtin_set {stem}_FIT = {{.name = "builtin-{paper_set.name}", '
            f".info = {stem}_INFO, .x_count = {X_KNOTS}, .q_count = {Q_KNOTS}, .log_x = LOG_X, "
            f".log_q2 = {stem}_LOG_Q2, .shapes = {stem}_SHAPES}};\n",
        ]
    source = (
        "/* Made by tools/fit_paper_pdfs.py: fits to the PDF sets of the three papers, whose "
        "authors each Reference names. An error is the root mean square of the relative ones at "
        "the knots with x < 0.4 and Q > 10 GeV, each left out of the fit in turn. */\n"
        '#include "pdf/builtin.h"\n\n' + "\n".join(tables)
    )
    return {"src/pdf/paper_fits.c": source}


def values(_: Path, name: str, table: Any) -> Array:
    if not name.endswith("_SHAPES"):
        return np.array(table) / 1e-8  # knots
    x, t = np.meshgrid(np.geomspace(SMALLEST_X, 0.9, 60), np.linspace(0, 1, 10))
    return basis(x.ravel(), t.ravel()) @ np.reshape(table, (len(table), -1)).T / AGREEMENT


GENERATOR = Generator(sources, values)

if __name__ == "__main__":
    run(GENERATOR, __doc__)
