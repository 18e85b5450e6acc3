"""Fits the five PDF sets of the three papers, from the bottom threshold to their largest scale.

Evolving a fit at one scale would not do: these sets were made with approximate evolutions. So the
coefficients of each shape are Chebyshev series in t, which runs evenly from 0 to 1 over a set's Q
knots. The bottom quark has a further factor at each knot. src/pdf/builtin.c evaluates the fits.
"""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.polynomial.chebyshev import chebvander
from numpy.typing import NDArray

from fitting import Array, Generator, Mask, predict_left_out, require, run
from fitting_pdfs import Subgrid, read_last_subgrid, shape_basis

SHAPE_TERMS, SCALE_TERMS = 18, 6  # as in src/pdf/shape.h and src/pdf/builtin.h
X_KNOTS = 130  # of the grids that the library fills
SMALLEST_X = 1e-5
DECIMALS = 5  # of a coefficient
TAIL_ERROR = 0.3  # relative, of the values that only keep a fit tame
BOTTOM = "anti-b"

# Errors are the root mean square of the relative ones, at knots left out with x < 0.4, Q > 10 GeV
# and three digits in the authors' table. Much of them is the ripple of the sets themselves.
TOLERANCE = 4e-3
AGREEMENT = 1e-3  # of two fits to the same knots, whose coefficients may round differently


@dataclass(frozen=True)
class PaperSet:
    name: str
    authors: str
    largest_x: float  # beyond it the set holds only the artefacts of its interpolation
    light_rounding: float  # half the last decimal of x f in the authors' table
    heavy_rounding: float  # the same for charm and bottom


CTEQ, MRST = "Lai et al.", "Martin, Roberts, Stirling, Thorne"
SETS = [
    PaperSet("cteq4m", CTEQ, 0.96, 1e-10, 1e-10),
    PaperSet("cteq4l", CTEQ, 0.96, 1e-10, 1e-10),
    PaperSet("MRST2001lo", MRST, 0.86, 5e-6, 5e-5),
    PaperSet("MRST2001nlo", MRST, 0.86, 5e-6, 5e-6),
    PaperSet("MRST2001nnlo", MRST, 0.86, 5e-6, 5e-6),
]
KEPT_KEYS = ["OrderQCD", "FlavorScheme", "NumFlavors", "MZ", "MCharm", "MBottom"]
KEPT_KEYS += ["AlphaS_MZ", "AlphaS_OrderQCD", "AlphaS_Type"]


def basis(x: Array, t: Array) -> Array:
    """At points (x, t), the terms by their index in x and then by that in t."""
    in_x, in_t = shape_basis(x, SHAPE_TERMS), chebvander(2 * t - 1, SCALE_TERMS - 1)
    return (in_x[:, :, None] * in_t[:, None, :]).reshape(len(x), -1)


@dataclass(frozen=True)
class Points:
    """The knots of one distribution that are fitted."""

    x: Array
    knot: NDArray[np.intp]  # in Q
    xf: Array
    error: Array  # the relative one that the fit assumes
    size: Array  # what the misses of the fit are measured against; infinite where they are not


def with_smooth_tail(x: Array, xf: Array, rounding: float, largest_x: float) -> tuple[Array, Mask]:
    """At large x the tables hold only rounding errors and zeros, and a fit would be free to rise.

    Gives the values at one Q, continued there as a power of 1-x, and which of them are so made.
    """
    tail = np.logical_or.accumulate((x > 0.1) & (xf < 3 * rounding)) | (x > largest_x)
    last = np.flatnonzero(~tail)[-1]
    earlier = last - 6
    power = np.log(xf[last] / xf[earlier]) / np.log((1 - x[last]) / (1 - x[earlier]))
    continued = xf[last] * ((1 - x) / (1 - x[last])) ** np.clip(power, 3, 10)
    return np.where(tail, continued, xf), tail


def points_of(paper_set: PaperSet, grid: Subgrid, name: str) -> Points:
    heavy = name in ("anti-c", BOTTOM)
    rounding = paper_set.heavy_rounding if heavy else paper_set.light_rounding
    x, knot = np.meshgrid(grid.x, np.arange(len(grid.q)), indexing="ij")
    first_knot = 1 if name == BOTTOM else 0
    xf, in_tail = grid.shapes()[name].copy(), np.zeros(x.shape, bool)
    for k in range(first_knot, len(grid.q)):
        xf[:, k], in_tail[:, k] = with_smooth_tail(grid.x, xf[:, k], rounding, paper_set.largest_x)
    # A valence distribution is known, and matters, only as a part of its quark.
    whole = {"d valence": grid.xf[1], "u valence": grid.xf[2]}.get(name, xf)

    used = (xf > 0) & (x < 1) & (knot >= first_knot)
    x, knot, xf, whole, in_tail = x[used], knot[used], xf[used], whole[used], in_tail[used]
    # A thousandth, and more towards x = 1, where the sets ripple; and the table's rounding.
    error = np.hypot(1e-3 * whole / (1 - x), rounding / 2) / xf
    if name == BOTTOM:
        # Near the threshold the sets' own interpolation is poor, and the more so at large x.
        t = knot / knot.max()
        error = np.minimum(error * (1 + (0.1 / t) ** 2 + (x / t) ** 4), TAIL_ERROR)
    error[in_tail] = TAIL_ERROR
    judged = (x < 0.4) & (grid.q[knot] > 10) & (whole > 200 * rounding)
    return Points(x, knot, xf, error, np.where(judged, whole, np.inf))


def solve(terms: Array, logarithms: Array, errors: Array) -> Array:
    """Least squares, with a weak pull to zero: the terms are nearly dependent."""
    matrix = np.vstack([terms / errors[:, None], np.eye(terms.shape[1])])
    wanted = np.append(logarithms / errors, np.zeros(terms.shape[1]))
    return np.round(np.linalg.lstsq(matrix, wanted, rcond=None)[0], DECIMALS)


def fit_points(points: Points, terms: Array, rows: Mask, is_bottom: bool) -> tuple[Array, Array]:
    """The coefficients, and a factor at each Q knot, which is 1 but for the bottom quark.

    Its factor is t, times what is left of the set's ripple in Q: scale bands feel that.
    """
    knot, error = points.knot[rows], points.error[rows]
    t = np.linspace(0, 1, points.knot.max() + 1)
    factors = t if is_bottom else np.ones_like(t)
    logarithms = np.log(points.xf[rows] / factors[knot])
    coefficients = solve(terms[rows], logarithms, error)
    if is_bottom:
        residuals, weights = logarithms - terms[rows] @ coefficients, error**-2
        for k in range(1, len(factors)):
            factors[k] *= np.exp(np.average(residuals[knot == k], weights=weights[knot == k]))
    return coefficients, factors


def fit_shape(paper_set: PaperSet, grid: Subgrid, name: str) -> tuple[str, Array]:
    """The C table of one distribution, and its factors."""
    points = points_of(paper_set, grid, name)
    terms = basis(points.x, points.knot / points.knot.max())

    def fit(rows: Mask) -> Array:
        coefficients, factors = fit_points(points, terms, rows, name == BOTTOM)
        return factors[points.knot] * np.exp(terms @ coefficients)

    misses = np.abs(predict_left_out(len(terms), fit) - points.xf) / points.size
    error = float(np.sqrt(np.mean(misses[np.isfinite(points.size)] ** 2)))
    require(f"{paper_set.name}'s {name}", error, TOLERANCE)
    coefficients, factors = fit_points(points, terms, np.ones(len(terms), bool), name == BOTTOM)
    rows = ", ".join(c_list(row, DECIMALS) for row in coefficients.reshape(SHAPE_TERMS, -1))
    return f"/* {name}: error {error:.0e} */\n{{{rows}}},\n", factors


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
    }
    for key in ("AlphaS_Qs", "AlphaS_Vals"):
        keys[key] = f"[{', '.join(f'{number:.7g}' for number in json.loads(original[key]))}]"
    return "\n".join(f'"{key}: {value}\\n"' for key, value in keys.items())


def log_x_knots() -> Array:
    """Denser at large x, where the distributions fall steeply. The first is rounded outwards."""
    s = np.linspace(1, 0, X_KNOTS)
    return np.floor(1e9 * np.log(SMALLEST_X) * (0.15 * s + 0.85 * s**3)) / 1e9


def log_q2_knots(grid: Subgrid) -> Array:
    """The set's own, with the ends moved outwards by more than their rounding."""
    knots = 2 * np.log(grid.q)
    knots[[0, -1]] += [-1e-9, 1e-9]
    return knots


def set_source(data: Path, paper_set: PaperSet) -> str:
    grid, stem = read_last_subgrid(data, paper_set.name), paper_set.name.upper()
    fits = {name: fit_shape(paper_set, grid, name) for name in grid.shapes()}
    shapes, bottom_factors = "".join(table for table, _ in fits.values()), fits[BOTTOM][1]
    return (
        f"static const char {stem}_INFO[] = {info_text(data, paper_set)};\n\n"
        f"static const double {stem}_LOG_Q2[] = {c_list(log_q2_knots(grid), 9)};\n\n"
        f"static const double {stem}_BOTTOM[] = {c_list(bottom_factors, 6)};\n\n"
        f"static const evolving_shape {stem}_SHAPES[SHAPES] = {{\n{shapes}}};\n\n"
        f'const builtin_set {stem}_FIT = {{.name = "builtin-{paper_set.name}", '
        f".info = {stem}_INFO, .x_count = {X_KNOTS}, .q_count = {len(grid.q)}, .log_x = LOG_X, "
        f".log_q2 = {stem}_LOG_Q2, .shapes = {stem}_SHAPES, .bottom_factors = {stem}_BOTTOM}};\n"
    )


def sources(data: Path) -> dict[str, str]:
    source = (
        "/* Made by tools/fit_paper_pdfs.py: fits to the PDF sets of the three papers, whose "
        "authors each Reference names. An error is the root mean square of the relative ones at "
        "the knots with x < 0.4, Q > 10 GeV and three digits in the authors' table, each left "
        "out of the fit in turn. */\n"
        '#include "pdf/builtin.h"\n\n'
        f"static const double LOG_X[] = {c_list(log_x_knots(), 9)};\n\n"
    )
    return {"src/pdf/paper_fits.c": source + "\n".join(set_source(data, each) for each in SETS)}


def values(_data: Path, name: str, table: Any) -> Array:
    if name.endswith("_BOTTOM"):
        return np.log(table[1:]) / AGREEMENT
    if not name.endswith("_SHAPES"):
        return np.array(table) / 1e-8  # knots
    x, t = np.meshgrid(np.geomspace(SMALLEST_X, 0.9, 60), np.linspace(0, 1, 10))
    return basis(x.ravel(), t.ravel()) @ np.reshape(table, (len(table), -1)).T / AGREEMENT


GENERATOR = Generator(sources, values)

if __name__ == "__main__":
    run(GENERATOR, __doc__)
