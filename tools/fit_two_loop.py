"""Fits the two-loop quark form factors B(tau) of gg -> H and gg -> A.

The four ranges and their variables are those of src/process/gluon/form_factors.c.
"""

from pathlib import Path
from typing import Any

import numpy as np

from fitting import Array, Generator, read_columns, require, run
from fitting_series import LogSeries, SeriesProblem

GOAL = 2e-9  # a series grows until it meets its rows this well
TOLERANCE = 1e-7  # on rows left out
AGREEMENT = 1e-8  # of two fits to the same rows
TABLES = {"scalar": "ggh_two_loop_virtual.tsv", "pseudoscalar": "gga_two_loop_virtual.tsv"}


def problems(data: Path, parity: str) -> list[list[SeriesProblem]]:
    """For each range the real part, and above the threshold the imaginary part too."""
    table = read_columns(data / "reference" / TABLES[parity])
    tau, parts = table["tau"], (table["Re_B_exact"], table["Im_B_exact"])
    velocity = np.sqrt(np.abs(1 - tau) / np.maximum(1, tau))
    at_threshold = 2 if parity == "scalar" else 0  # a P wave has no Coulomb singularity
    ranges = [  # the rows, the variable, its first power, the logarithms, the first power with any
        (tau <= 0.5, tau, 0, 1, None),
        ((tau >= 0.5) & (tau < 1), velocity, 0, 3, at_threshold),
        ((tau > 1) & (tau <= 2), velocity, 0, 3, at_threshold),
        (tau >= 2, 1 / tau, 1, 5, None),
    ]
    size = np.hypot(*parts)
    return [
        [
            SeriesProblem(v[inside], part[inside], size[inside], first_power, logs, first_log_power)
            for part in parts
            if part[inside].any()
        ]
        for inside, v, first_power, logs, first_log_power in ranges
    ]


def fit_parity(data: Path, parity: str) -> str:
    """The C table of one form factor."""
    rows, worst = [], 0.0
    for number, parts in enumerate(problems(data, parity), 1):
        cells = ["{0}", "{0}"]
        for i, problem in enumerate(parts):
            series, error = problem.fit(GOAL)
            require(f"the {parity} form factor in range {number}", error, TOLERANCE)
            cells[i] = series.to_c()
            worst = max(worst, error)
        rows.append(f"{{{', '.join(cells)}}},\n")
    return f"/* {parity}: error {worst:.0e} */\n{{\n{''.join(rows)}}},\n"


def sources(data: Path) -> dict[str, str]:
    source = (
        "/* Made by tools/fit_two_loop.py: fits to the closed forms of Harlander and Kant, "
        "hep-ph/0509189, for 1e-4 < tau < 1e6. An error is the largest relative one at the "
        "table's points, each left out of the fit in turn. */\n"
        '#include "process/gluon/form_factors.h"\n\n'
        "const log_series TWO_LOOP_FITS[PARITIES][TWO_LOOP_RANGES][2] = {\n"
        f"{''.join(fit_parity(data, parity) for parity in TABLES)}}};\n"
    )
    return {"src/process/gluon/two_loop_fits.c": source}


def values(data: Path, _: str, table: Any) -> Array:
    found = []
    for parity, ranges in zip(TABLES, table, strict=True):
        for parts, cells in zip(problems(data, parity), ranges, strict=True):
            fitted = [cell for cell in cells if cell != [0]]
            for problem, series in zip(parts, fitted, strict=True):
                found.append(LogSeries(*series)(problem.v) / problem.size)
    return np.concatenate(found) / AGREEMENT


GENERATOR = Generator(sources, values)

if __name__ == "__main__":
    run(GENERATOR, __doc__)
