"""Measures the built-in fits against the real sets, on all that the tables and figures compute."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

import hfuse
from inputs import Machine, Paper
from report import Array, table

LARGE_MASS = 0.3  # M/sqrt(s)
TOLERANCE, TOLERANCE_AT_LARGE_MASS = 0.003, 0.01


def _cross_sections(result: hfuse.Result[Any], options: dict[str, Any]) -> Array:
    """A row for each quantity, and a column for each point."""
    rows = list(result.orders.values())
    if options.get("split"):
        rows += result.split.values()
    if options.get("errors"):
        rows.append(result.errors.dssw.total)
    return np.reshape(rows, (len(rows), -1))


@dataclass(frozen=True)
class ComparedPaper(Paper):
    """Computes with the real sets, and notes how far the built-in fits are from each number."""

    # By process, and by whether M/sqrt(s) > LARGE_MASS.
    gaps: dict[tuple[str, bool], list[float]] = field(default_factory=dict)

    def compute(self, process: str, machine: Machine | None, **options: Any) -> hfuse.Result[Any]:
        real = super().compute(process, machine, **options)
        if machine:
            fit = Paper.compute(replace(self, builtin=True), process, machine, **options)
            gaps = abs(_cross_sections(fit, options) / _cross_sections(real, options) - 1)
            masses = np.broadcast_to(options["mass"], np.shape(real.sigma_pb)).ravel()
            for mass, column in zip(masses, gaps.T, strict=True):
                large = bool(mass / machine.sqrts > LARGE_MASS)
                self.gaps.setdefault((process, large), []).extend(column)
        return real


def compared(paper: Paper) -> ComparedPaper:
    return ComparedPaper(paper.preset, paper.sets, paper.other_sets)


def verdict(papers: list[ComparedPaper]) -> tuple[str, bool]:
    """A table of the largest gaps, and whether all are within their tolerance."""
    rows, passed = [], True
    for paper in papers:
        for (process, large), gaps in sorted(paper.gaps.items()):
            tolerance = TOLERANCE_AT_LARGE_MASS if large else TOLERANCE
            passed &= bool(np.max(gaps) <= tolerance)
            masses = f"{'above' if large else 'up to'} {LARGE_MASS}"
            numbers = [str(len(gaps)), f"{np.max(gaps):.2%}", f"{tolerance:.1%}"]
            rows.append([paper.preset, process, masses, *numbers])
    head = ["preset", "process", "M/√s", "numbers", "largest difference", "allowed"]
    return table(head, rows), passed
