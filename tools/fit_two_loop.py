"""Fit the two-loop quark form factors B(tau) of gg -> H and gg -> A.

usage: fit_two_loop.py FOLDER   (with ggh_two_loop_virtual.tsv and gga_two_loop_virtual.tsv)

The four ranges and their variables are those of src/process/gluon/form_factors.c.
"""

import sys
from pathlib import Path

import numpy as np

from fitting import fit_log_series, read_columns, write_c

TOLERANCE = 2e-9


def fit_parity(path: Path, name: str) -> str:
    """The C table of one form factor."""
    table = read_columns(path)
    tau, parts = table["tau"], (table["Re_B_exact"], table["Im_B_exact"])
    velocity = np.sqrt(np.abs(1 - tau) / np.maximum(1, tau))
    first_log = 2 if name == "scalar" else 0  # a P wave has no Coulomb singularity
    ranges = [
        (tau <= 0.5, tau, 0, 1, 0),
        ((tau >= 0.5) & (tau < 1), velocity, 0, 3, first_log),
        ((tau > 1) & (tau <= 2), velocity, 0, 3, first_log),
        (tau >= 2, 1 / tau, 1, 5, 0),
    ]
    rows, worst = [], 0.0
    for inside, v, first_power, logs, log_power in ranges:
        size = np.hypot(*parts)[inside]
        fits = [
            fit_log_series(v[inside], part[inside], size, first_power, logs, TOLERANCE, log_power)
            for part in parts
            if part[inside].any()
        ]
        worst = max(worst, *(error for _, error in fits))
        imaginary = fits[1][0].to_c() if len(fits) > 1 else "{0}"
        rows.append(f"{{{fits[0][0].to_c()}, {imaginary}}},\n")
    print(f"{name}: {worst:.1e}")
    return (
        f"/* {name}: relative error {worst:.0e} at {len(tau)} points */\n{{\n{''.join(rows)}}},\n"
    )


def main() -> None:
    folder = Path(sys.argv[1])
    write_c(
        "src/process/gluon/two_loop_fits.c",
        "/* Made by tools/fit_two_loop.py: fits to the closed forms of Harlander and Kant, "
        "hep-ph/0509189, for 1e-4 < tau < 1e6. */\n"
        '#include "process/gluon/form_factors.h"\n\n'
        "const log_series TWO_LOOP_FITS[PARITIES][TWO_LOOP_RANGES][2] = {\n"
        + fit_parity(folder / "ggh_two_loop_virtual.tsv", "scalar")
        + fit_parity(folder / "gga_two_loop_virtual.tsv", "pseudoscalar")
        + "};\n",
    )


if __name__ == "__main__":
    main()
