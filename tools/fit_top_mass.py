"""Writes the series in M^2/m_t^2 of gg -> H at NNLO, and its limit at high energy, as C tables.

Nothing is fitted: the tables hold the coefficients themselves. The check is that the series,
matched as src/process/gluon/top_mass_series.c does it, gives a third table's functions.
"""

import csv
from pathlib import Path
from typing import Any

import numpy as np

from fitting import Array, FitError, Generator, read_columns, run

TOLERANCE = 1e-7  # of the largest function at each z
LAST_POWER = 16  # of 1 - z
POWERS = ("power_of_rho", "power_of_ln_rho", "power_of_L")
Row = dict[str, str]


def rows_of(data: Path, name: str) -> list[Row]:
    with open(data / f"reference/partonic/ggh_top_mass_{name}.tsv") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def series(rows: list[Row], channel: str, logs: int, rho: float, z: float) -> float:
    """S_j(z), for the power j = `logs` of L."""
    return sum(
        rho ** int(row["power_of_rho"])
        * np.log(rho) ** int(row["power_of_ln_rho"])
        * np.log1p(-z) ** int(row["power_of_ln_zbar"])
        * sum(float(row[f"c{n}"]) * (1 - z) ** n for n in range(LAST_POWER + 1))
        for row in rows
        if row["channel"] == channel and int(row["power_of_L"]) == logs
    )


def check(data: Path) -> float:
    rows = rows_of(data, "series")
    limit = read_columns(data / "reference/partonic/ggh_top_mass_high_energy.tsv")
    worst = 0.0
    for point in rows_of(data, "regular"):
        rho, z = float(point.pop("rho")), float(point.pop("z"))
        if 4 / rho > limit["x"][-1]:
            continue
        a_gg, a_gq, b = (np.interp(4 / rho, limit["x"], limit[c]) for c in ("A_gg", "A_gq", "B"))
        factors = {"gg": (a_gg, 6 * b, 18), "gq": (a_gq, 2 * b, 6)}
        tail = -np.log(z) - sum((1 - z) ** n / n for n in range(1, LAST_POWER))
        size = max(abs(float(value)) for value in point.values())
        for name, value in point.items():
            channel, logs = name[:2], int(name[-1])
            at_z, at_zero = (series(rows, channel, logs, rho, where) for where in (z, 0.0))
            removed = at_z - at_zero if logs == 0 else at_zero
            matched = at_z + factors[channel][logs] * tail - (1 - z) ** LAST_POWER * removed
            worst = max(worst, abs(matched / z - float(value)) / size)
    if not worst <= TOLERANCE:
        raise FitError(f"the matched series is off by {worst:.1e}; the tolerance is {TOLERANCE}")
    return worst


def numbers(row: Row, names: list[str]) -> str:
    return ", ".join(row[name] for name in names)


def sources(data: Path) -> dict[str, str]:
    worst = check(data)
    coefficients = [f"c{n}" for n in range(LAST_POWER + 1)]
    regular = {
        channel: "".join(
            f"{{{{{numbers(row, [*POWERS])}}}, {row['power_of_ln_zbar']}, "
            f"{{{numbers(row, coefficients)}}}}},\n"
            for row in rows_of(data, "series")
            if row["channel"] == channel
        )
        for channel in ("gg", "gq")
    }
    soft = "".join(
        f"{{{{{numbers(row, [*POWERS])}}}, {{{row['delta']}, "
        f"{{{numbers(row, [f'plus{m}' for m in range(4)])}}}}}}},\n"
        for row in rows_of(data, "soft")
    )
    limit = "".join(f"{{{numbers(row, [*row])}}},\n" for row in rows_of(data, "high_energy"))
    source = (
        "/* Made by tools/fit_top_mass.py, from the values that iHixs 2 uses (Dulat, Lazopoulos, "
        f"Mistlberger, arXiv:1802.00827). Matched, they give its functions to {worst:.0e}. */\n"
        '#include "process/gluon/top_mass_tables.h"\n\n'
        "/* Harlander, Ozeren, arXiv:0909.3420; Pak, Rogal, Steinhauser, arXiv:0911.4662 */\n"
        f"const top_mass_series TOP_MASS_GG[TOP_MASS_SERIES] = {{\n{regular['gg']}}};\n\n"
        f"const top_mass_series TOP_MASS_GQ[TOP_MASS_SERIES] = {{\n{regular['gq']}}};\n\n"
        f"const top_mass_soft TOP_MASS_SOFT[TOP_MASS_SOFT_TERMS] = {{\n{soft}}};\n\n"
        "/* Marzani et al., arXiv:0801.2544; Harlander, Mantler, Marzani, Ozeren, "
        "arXiv:0912.2104 */\n"
        f"const high_energy_limit HIGH_ENERGY_LIMIT[HIGH_ENERGY_ROWS] = {{\n{limit}}};\n"
    )
    return {"src/process/gluon/top_mass_tables.c": source}


def flattened(table: Any) -> list[float]:
    return [x for item in table for x in flattened(item)] if isinstance(table, list) else [table]


def values(data: Path, name: str, table: Any) -> Array:
    """Each number must be the same."""
    return np.array(flattened(table)) * 1e15


GENERATOR = Generator(sources, values)

if __name__ == "__main__":
    run(GENERATOR, __doc__)
