"""Fits the electroweak corrections to gg -> H with cubic splines in the mass."""

from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from scipy.interpolate import BSpline, CubicHermiteSpline, make_lsq_spline

from fitting import Array, Generator, Mask, predict_left_out, read_columns, require, run

# On rows left out, as fractions of the cross section. At the WW, ZZ and top thresholds the
# corrections turn within a row or two, so that no fit can foresee a missing one.
TOLERANCE, TOLERANCE_AT_THRESHOLDS = 1e-4, 1e-3
THRESHOLDS, THRESHOLD_WIDTH = np.array([161, 182, 345]), 8  # GeV


@dataclass(frozen=True)
class Curve:
    name: str
    mass: Array
    values: Array
    goal: Array  # knots are added until each row is met this well
    effect: float  # the relative change of the cross section by a unit of the values

    def fit(self, rows: Mask) -> tuple[BSpline, Array]:
        """The spline and its knots. The worst interval is halved until the goal is met."""
        rows = rows.copy()
        rows[[0, -1]] = True  # the spline is not used beyond these
        mass, values, goal = self.mass[rows], self.values[rows], self.goal[rows]
        edges = [0, len(mass) - 1]
        while True:
            knots = np.concatenate([[mass[0]] * 3, mass[edges], [mass[-1]] * 3])
            spline = make_lsq_spline(mass, values, knots, w=1 / goal)
            excess = np.abs(spline(mass) - values) / goal
            if excess.max() <= 1:
                return spline, mass[edges]
            splittable = [(a, b) for a, b in pairwise(edges) if b - a > 1]
            a, b = max(splittable, key=lambda ends: excess[ends[0] : ends[1] + 1].max())
            edges = sorted([*edges, (a + b) // 2])


def curves(data: Path) -> dict[str, list[Curve]]:
    """By the name of their C table."""
    full = read_columns(data / "reference/ggh_ew_sm_factor.tsv")
    light = read_columns(data / "reference/ggh_ew_light_quarks.tsv")
    tops = ["delta(mt=171.06)", "delta(mt=172.64)", "delta(mt=174.22)"]
    factor_goal = np.where(full["M/GeV"] < 150, 2e-6, 2e-5)
    # The amplitude E is tabulated with four digits, and enters as 2 alpha E.
    amplitude_goal = 3e-4 * np.hypot(light["Re_E"], light["Im_E"])
    return {
        "EW_SM_FITS": [Curve(top, full["M/GeV"], full[top], factor_goal, 1) for top in tops],
        "EW_LIGHT_FITS": [
            Curve(part, light["M/GeV"], light[part], amplitude_goal, 1 / 64)
            for part in ("Re_E", "Im_E")
        ],
    }


def fit_curve(curve: Curve) -> str:
    """The C table of one spline: its knots, and its values and slopes there."""
    count = len(curve.mass)
    left_out = predict_left_out(count, lambda rows: curve.fit(rows)[0](curve.mass))
    errors = curve.effect * np.abs(left_out - curve.values)
    near = np.abs(curve.mass[:, None] - THRESHOLDS).min(axis=1) <= THRESHOLD_WIDTH
    error, error_near = errors[~near].max(), errors[near].max()
    require(curve.name, error, TOLERANCE)
    require(f"{curve.name} at the thresholds", error_near, TOLERANCE_AT_THRESHOLDS)

    spline, knots = curve.fit(np.ones(count, bool))
    columns = ", ".join(
        "(const double[]){" + ", ".join(f"{x:.7g}" for x in column) + "}"
        for column in (knots, spline(knots), spline(knots, 1))
    )
    return (
        f"/* {curve.name}: error {error:.0e}, and {error_near:.0e} at the thresholds */\n"
        f"{{{len(knots)}, {columns}}},\n"
    )


def sources(data: Path) -> dict[str, str]:
    factor, amplitude = ("".join(map(fit_curve, group)) for group in curves(data).values())
    source = (
        "/* Made by tools/fit_electroweak.py, from values as SusHi (Harlander, Liebler, Mantler, "
        "arXiv:1605.03190) holds them. An error is the largest at the table's masses, each left "
        "out of the fit in turn, as a fraction of the cross section. */\n"
        '#include "process/gluon/electroweak.h"\n\n'
        "/* Actis, Passarino, Sturm, Uccirati, arXiv:0809.1301 and arXiv:0809.3667 */\n"
        f"const mass_spline EW_SM_FITS[3] = {{\n{factor}}};\n\n"
        "/* Aglietti, Bonciani, Degrassi, Vicini, hep-ph/0404071 */\n"
        f"const mass_spline EW_LIGHT_FITS[2] = {{\n{amplitude}}};\n"
    )
    return {"src/process/gluon/electroweak_fits.c": source}


def values(data: Path, name: str, splines: Any) -> Array:
    found = []
    for curve, (count, *columns) in zip(curves(data)[name], splines, strict=True):
        spline = CubicHermiteSpline(*(column[:count] for column in columns))
        found.append(spline(curve.mass) / (2.1 * curve.goal))  # each fit is within the goal
    return np.concatenate(found)


GENERATOR = Generator(sources, values)

if __name__ == "__main__":
    run(GENERATOR, __doc__)
