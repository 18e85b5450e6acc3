"""Fit the electroweak corrections to gg -> H with cubic splines in the mass.

usage: fit_electroweak.py FOLDER   (with ggh_ew_sm_factor.tsv and ggh_ew_light_quarks.tsv)
"""

import sys
from pathlib import Path

import numpy as np
from scipy.interpolate import make_lsq_spline

from fitting import Array, read_columns, write_c


def fit_spline(name: str, mass: Array, values: Array, allowed: Array) -> str:
    """Splits the worst interval until no error exceeds `allowed`, and gives the C table."""
    edges = [0, len(mass) - 1]
    while True:
        knots = np.concatenate([[mass[0]] * 3, mass[edges], [mass[-1]] * 3])
        spline = make_lsq_spline(mass, values, knots, w=1 / allowed)
        excess = np.abs(spline(mass) - values) / allowed
        if excess.max() <= 1:
            break
        splittable = [(a, b) for a, b in zip(edges, edges[1:], strict=False) if b - a > 1]
        a, b = max(splittable, key=lambda ends: excess[ends[0] : ends[1] + 1].max())
        edges = sorted([*edges, (a + b) // 2])
    error = float(np.abs(spline(mass) - values).max())
    print(f"{name}: {len(edges)} knots, error {error:.1e}")
    at = mass[edges]
    columns = ", ".join(
        "(const double[]){" + ", ".join(f"{x:.7g}" for x in column) + "}"
        for column in (at, spline(at), spline(at, 1))
    )
    return f"/* {name}: error {error:.0e} */\n{{{len(edges)}, {columns}}},\n"


def main() -> None:
    full = read_columns(Path(sys.argv[1]) / "ggh_ew_sm_factor.tsv")
    light = read_columns(Path(sys.argv[1]) / "ggh_ew_light_quarks.tsv")
    tops = ["delta(mt=171.06)", "delta(mt=172.64)", "delta(mt=174.22)"]
    allowed = np.where(full["M/GeV"] < 150, 2e-6, 2e-5)
    factor = [fit_spline(top, full["M/GeV"], full[top], allowed) for top in tops]
    # The amplitude is tabulated with four digits.
    allowed = 3e-4 * np.hypot(light["Re_E"], light["Im_E"])
    amplitude = [fit_spline(e, light["M/GeV"], light[e], allowed) for e in ("Re_E", "Im_E")]
    write_c(
        "src/process/gluon/electroweak_fits.c",
        "/* Made by tools/fit_electroweak.py, from values as SusHi (Harlander, Liebler, Mantler, "
        "arXiv:1605.03190) holds them. Errors are absolute. */\n"
        '#include "process/gluon/electroweak.h"\n\n'
        "/* Actis, Passarino, Sturm, Uccirati, arXiv:0809.1301 and arXiv:0809.3667 */\n"
        f"const mass_spline EW_SM_FITS[3] = {{\n{''.join(factor)}}};\n\n"
        "/* Aglietti, Bonciani, Degrassi, Vicini, hep-ph/0404071; an error in E moves a cross "
        "section by 1/64 of it. */\n"
        f"const mass_spline EW_LIGHT_FITS[2] = {{\n{''.join(amplitude)}}};\n",
    )


if __name__ == "__main__":
    main()
