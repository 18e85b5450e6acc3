"""What the fitting tools share: reading a table, a least-squares fit, and writing C."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
ROOT = Path(__file__).resolve().parent.parent


def read_columns(path: Path) -> dict[str, Array]:
    """The columns of a tab-separated table, whose header may be the last comment."""
    lines = path.read_text().splitlines()
    first = next(i for i, line in enumerate(lines) if line[:1].isdigit())
    names = lines[first - 1].lstrip("# ").split("\t")
    return dict(zip(names, np.loadtxt(lines[first:], unpack=True), strict=True))


@dataclass
class LogSeries:
    """The log_series of src/math/distribution.h."""

    first_power: int
    powers: int
    logs: int
    c: Array

    def basis(self, v: Array) -> Array:
        exponents = range(self.first_power, self.first_power + self.powers)
        return np.array([v**p * np.log(v) ** m for m in range(self.logs) for p in exponents]).T

    def __call__(self, v: Array) -> Array:
        return np.asarray(self.basis(v) @ self.c)

    def to_c(self) -> str:
        numbers = ", ".join(f"{c:.15g}" for c in self.c)
        return f"{{{self.first_power}, {self.powers}, {self.logs}, (const double[]){{{numbers}}}}}"


def fit_log_series(
    v: Array,
    values: Array,
    size: Array,
    first_power: int,
    logs: int,
    tolerance: float,
    first_log_power: int = 0,
) -> tuple[LogSeries, float]:
    """The shortest series whose error over `size` is within the tolerance, or else the best.

    The powers of v below `first_log_power` get no logarithms.
    """
    fits = []
    for powers in range(1, 2 + 40 // (logs + 1)):
        series = LogSeries(first_power, powers, logs, np.zeros(0))
        basis = series.basis(v) / size[:, None]
        norm = np.linalg.norm(basis, axis=0)
        log, power = np.divmod(np.arange(logs * powers), powers)
        free = (log == 0) | (first_power + power >= first_log_power)
        c = np.zeros(logs * powers)
        c[free] = np.linalg.lstsq((basis / norm)[:, free], values / size, rcond=1e-13)[0]
        c /= norm
        series.c = np.array([float(f"{x:.15g}") for x in c])  # as they will be written
        fits.append((series, float(np.max(np.abs(series(v) - values) / size))))
        if fits[-1][1] <= tolerance:
            break
    return min(fits, key=lambda fit: fit[1])


def write_c(path: str, source: str) -> None:
    """Writes a source file of the project, formatted."""
    (ROOT / path).write_text(source)
    subprocess.run(["clang-format", "-i", ROOT / path], check=True)
