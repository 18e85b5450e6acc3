"""Least-squares fits of a series in v and ln v."""

from dataclasses import dataclass, replace

import numpy as np

from fitting import Array, Mask, predict_left_out

MOST_TERMS = 40


@dataclass(frozen=True)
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


@dataclass(frozen=True)
class SeriesProblem:
    """A function on one range, and the terms that it may have. Errors are taken over `size`."""

    v: Array
    values: Array
    size: Array
    first_power: int
    logs: int
    first_log_power: int | None = None  # lower powers of v get no logarithms; None: all do

    def solve(self, powers: int, rows: Mask) -> LogSeries:
        series = LogSeries(self.first_power, powers, self.logs, np.zeros(self.logs * powers))
        free = np.ones((self.logs, powers), bool)
        if self.first_log_power is not None:
            free[1:] = self.first_power + np.arange(powers) >= self.first_log_power
        basis = (series.basis(self.v) / self.size[:, None])[rows][:, free.ravel()]
        norm = np.linalg.norm(basis, axis=0)
        wanted = (self.values / self.size)[rows]
        c = series.c.copy()
        c[free.ravel()] = np.linalg.lstsq(basis / norm, wanted, rcond=1e-13)[0] / norm
        as_written = np.array([float(f"{number:.15g}") for number in c])
        return replace(series, c=as_written)

    def error(self, found: Array) -> float:
        return float(np.max(np.abs(found - self.values) / self.size))

    def fit(self, goal: float) -> tuple[LogSeries, float]:
        """The shortest series that meets all rows within the goal, or else the closest one; and
        the error of a series of that length on rows left out."""
        all_rows = np.ones(len(self.v), bool)
        tried = []
        for powers in range(1, 2 + MOST_TERMS // (self.logs + 1)):
            tried.append(self.solve(powers, all_rows))
            if self.error(tried[-1](self.v)) <= goal:
                break
        best = min(tried, key=lambda series: self.error(series(self.v)))
        left_out = predict_left_out(len(self.v), lambda rows: self.solve(best.powers, rows)(self.v))
        return best, self.error(left_out)
