"""Fit the coefficient functions that the three papers do not print.

usage: fit_partonic.py FOLDER   (with ggh_regular.tsv, bbh_regular.tsv and dy_regular.tsv)

Each function is a series in z and ln z on two ranges, and in 1-z and ln(1-z) on a third. The first
range ends at z = 1/13, where the N3LO tables have a small step.
"""

import sys
from pathlib import Path

import numpy as np

from fitting import Array, fit_log_series, read_columns, write_c

TOLERANCE = 2e-9
TABULATED = "n3loxs (Baglio, Duhr, Mistlberger, Szafron, arXiv:2209.06138)"
PROCESSES = {
    "ggh": ("gluon", ["n3lo"], "Mistlberger, arXiv:1802.00833"),
    "bbh": (
        "annihilation",
        ["nnlo", "n3lo"],
        "Harlander and Kilgore, hep-ph/0304035, and Duhr, Dulat, Mistlberger, arXiv:1904.09990",
    ),
    "dy": (
        "drell_yan",
        ["nnlo"],
        "Hamberg, van Neerven, Matsuura, Nucl. Phys. B359 (1991) 343, corrected in hep-ph/0201206",
    ),
}


def local_size(values: Array) -> Array:
    """The largest magnitude among the neighbouring rows, which has no zeros."""
    return np.array([np.abs(values[max(0, i - 20) : i + 21]).max() for i in range(len(values))])


def fit_column(name: str, z: Array, values: Array, logs: int) -> tuple[str, float]:
    """The C table of one function and its largest error."""
    size = local_size(values)
    # Near z = 1 a function that vanishes is known, and matters, only to an absolute accuracy.
    size = np.where(z > 0.5, np.maximum(size, size[np.searchsorted(z, 0.9)]), size)
    pole = abs(values[0]) > 1e3 * size[200]
    ranges = [
        ("1. / 13", False, z <= 1 / 13, -1 if pole else 0, logs),
        ("0.5", False, (z > 1 / 13) & (z <= 0.5), -1, 3),
        ("1", True, z >= 0.5, 0, logs),
    ]
    rows, worst = [], 0.0
    for limit, in_1mz, inside, first_power, range_logs in ranges:
        v = 1 - z[inside] if in_1mz else z[inside]
        series, error = fit_log_series(
            v, values[inside], size[inside], first_power, range_logs, TOLERANCE
        )
        rows.append(f"{{{limit}, {str(in_1mz).lower()}, {series.to_c()}}},\n")
        worst = max(worst, error)
    return f"/* error {worst:.0e} */\nconst expansion {name}[] = {{\n{''.join(rows)}}};\n", worst


def main() -> None:
    for process, (folder, orders, source) in PROCESSES.items():
        table = read_columns(Path(sys.argv[1]) / f"{process}_regular.tsv")
        names, bodies = [], []
        for column, values in table.items():
            order = column.rpartition("_")[2]
            if order in orders:
                names.append(f"{process}_{column}".upper())
                body, error = fit_column(names[-1], table["z"], values, 4 if order == "nnlo" else 6)
                bodies.append(body)
                print(f"{names[-1]}: {error:.1e}")
        made = "Made by tools/fit_partonic.py"
        write_c(
            f"src/process/{folder}/fits.h",
            f'/* {made}. */\n#pragma once\n\n#include "math/distribution.h"\n\n'
            f"extern const expansion {', '.join(name + '[]' for name in names)};\n",
        )
        write_c(
            f"src/process/{folder}/fits.c",
            f"/* {made}: the regular parts of C(z) at mu = M of {source}, fitted to values from "
            f"{TABULATED}. An error is the largest at {len(table['z'])} points with 1e-10 < z < "
            "1 - 1e-10, over the function's size nearby. */\n"
            f'#include "process/{folder}/fits.h"\n\n' + "\n".join(bodies),
        )


if __name__ == "__main__":
    main()
