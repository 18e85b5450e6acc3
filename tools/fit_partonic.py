"""Fits the coefficient functions that the three papers do not print.

Each function is a series in z and ln z on two ranges, and in 1-z and ln(1-z) on a third. The first
range ends at z = 1/13, where the N3LO tables have a small step.
"""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from fitting import Array, Generator, Mask, read_columns, require, run
from fitting_series import LogSeries, SeriesProblem

GOAL = 2e-9  # a series grows until it meets its rows this well
TOLERANCE = 1e-6  # on rows left out: a tenth of the default --precision
AGREEMENT = 3e-7  # of two fits to the same rows, which the worst series meets to 1e-7
TABULATED = "n3loxs (Baglio, Duhr, Mistlberger, Szafron, arXiv:2209.06138)"
LOGS = {"nlo": 2, "nnlo": 4, "n3lo": 6}  # how many powers of a logarithm, from the zeroth


@dataclass(frozen=True)
class Process:
    """The columns CHANNEL_ORDER of reference/partonic/NAME_regular.tsv become the expansions
    NAME_CHANNEL_ORDER of src/process/FOLDER/FILE.c."""

    name: str
    folder: str
    orders: tuple[str, ...]
    calculation: str
    file: str = "fits"


PROCESSES = [
    Process("ggh", "gluon", ("n3lo",), "Mistlberger, arXiv:1802.00833"),
    Process(
        "bbh",
        "annihilation",
        ("nnlo", "n3lo"),
        "Harlander and Kilgore, hep-ph/0304035, and Duhr, Dulat, Mistlberger, arXiv:1904.09990",
    ),
    Process(
        "dy",
        "drell_yan",
        ("nnlo",),
        "Hamberg, van Neerven, Matsuura, Nucl. Phys. B359 (1991) 343, corrected in hep-ph/0201206",
    ),
    Process(
        "vector",
        "drell_yan",
        ("nnlo", "n3lo"),
        "Duhr, Dulat, Mistlberger, arXiv:2001.07717 and arXiv:2007.13313, and Duhr and "
        "Mistlberger, arXiv:2111.10379",
        file="vector_fits",
    ),
]


@cache
def read_table(data: Path, process_name: str) -> dict[str, Array]:
    return read_columns(data / f"reference/partonic/{process_name}_regular.tsv")


def local_size(z: Array, values: Array) -> Array:
    """What errors are measured against: the largest magnitude among the neighbouring rows, which
    has no zeros."""
    size = np.array([np.abs(values[max(0, i - 20) : i + 21]).max() for i in range(len(values))])
    # Near z = 1 a function that vanishes is known, and matters, only to an absolute accuracy.
    return np.where(z > 0.5, np.maximum(size, size[np.searchsorted(z, 0.9)]), size)


def problems(z: Array, values: Array, logs: int) -> dict[str, SeriesProblem]:
    """One function on each range, by the range's upper limit as C. On the last, v is 1-z."""
    size = local_size(z, values)
    # Over these four decades 1/z grows by 2e4, and no power of ln z by more than 20.
    has_pole = abs(values[0]) > 1e3 * size[np.searchsorted(z, 2.2e-6)]
    low, middle, high = z <= 1 / 13, (z > 1 / 13) & (z <= 0.5), z >= 0.5

    def on(rows: Mask, v: Array, first_power: int, logs: int) -> SeriesProblem:
        return SeriesProblem(v[rows], values[rows], size[rows], first_power, logs)

    return {
        "1. / 13": on(low, z, first_power=-1 if has_pole else 0, logs=logs),
        "0.5": on(middle, z, first_power=-1, logs=3),
        "1": on(high, 1 - z, first_power=0, logs=logs),
    }


def fit_column(name: str, z: Array, values: Array, logs: int) -> str:
    """The C table of one function."""
    rows, worst = [], 0.0
    for limit, problem in problems(z, values, logs).items():
        series, error = problem.fit(GOAL)
        require(f"{name} up to z = {limit}", error, TOLERANCE)
        in_one_minus_z = "true" if limit == "1" else "false"
        rows.append(f"{{{limit}, {in_one_minus_z}, {series.to_c()}}},\n")
        worst = max(worst, error)
    return f"/* error {worst:.0e} */\nconst expansion {name}[] = {{\n{''.join(rows)}}};\n"


def process_sources(data: Path, process: Process) -> dict[str, str]:
    table = read_table(data, process.name)
    functions = {}
    for column, values in table.items():
        order = column.rpartition("_")[2]
        if order in process.orders:
            name = f"{process.name}_{column}".upper()
            functions[name] = fit_column(name, table["z"], values, LOGS[order])
    made, stem = "Made by tools/fit_partonic.py", f"process/{process.folder}/{process.file}"
    header = (
        f'/* {made}. */\n#pragma once\n\n#include "math/distribution.h"\n\n'
        f"extern const expansion {', '.join(name + '[]' for name in functions)};\n"
    )
    source = (
        f"/* {made}: the regular parts of C(z) at mu = M of {process.calculation}, fitted to "
        f"values from {TABULATED}. An error is the largest at {len(table['z'])} points with "
        "1e-10 < z < 1 - 1e-10, each left out of the fit in turn, over the function's size "
        f'nearby. */\n#include "{stem}.h"\n\n' + "\n".join(functions.values())
    )
    return {f"src/{stem}.h": header, f"src/{stem}.c": source}


def sources(data: Path) -> dict[str, str]:
    made: dict[str, str] = {}
    for process in PROCESSES:
        made |= process_sources(data, process)
    return made


def values(data: Path, name: str, ranges: Any) -> Array:
    process_name, column = name.lower().split("_", 1)
    table = read_table(data, process_name)
    z, found = table["z"], np.full(len(table["z"]), np.nan)
    for limit, in_one_minus_z, series in reversed(ranges):
        inside = z <= limit
        found[inside] = LogSeries(*series)(1 - z[inside] if in_one_minus_z else z[inside])
    return found / local_size(z, table[column]) / AGREEMENT


GENERATOR = Generator(sources, values)

if __name__ == "__main__":
    run(GENERATOR, __doc__)
