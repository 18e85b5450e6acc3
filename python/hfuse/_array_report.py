"""The report of many points: like that of one, with arrays for what differs between them.

Its words come from one point of each kind, which is computed a second time.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from hfuse._arrays import Scan
from hfuse._library import SCALES, VERSION, key_id
from hfuse._messages import Remark, Tally, codes_of
from hfuse._points import Indices, alike
from hfuse._tree import nest
from hfuse._types import FloatArray, Report
from hfuse.errors import InputError


@dataclass
class Kind:
    """Points with the same words among their options, and like warnings, notes and references."""

    indices: Indices
    report: Report  # of the first
    warnings: list[Remark]

    def notes(self) -> list[Remark]:
        return list(map(Remark, self.report["note_codes"], self.report["notes"]))


def _kinds(scan: Scan) -> list[Kind]:
    kinds = []
    for group in scan.groups:
        computed = group[scan.computed[group]]
        for rows in alike([scan.remarks[computed]], len(computed)):
            scan.calc.compute(scan.points.options(computed[rows[0]]))
            kinds.append(Kind(computed[rows], scan.calc.snapshot().report(), scan.calc.warnings()))
    return sorted(kinds, key=lambda kind: kind.indices[0])


def _numbers(scan: Scan) -> dict[str, Any]:
    """Without those that no point has, unless all points failed."""
    any_computed = scan.computed.any()
    return nest(
        {
            key: scan.points.shaped(scan.results[key])
            for key in sorted(scan.results, key=key_id)
            if not (any_computed and np.isnan(scan.results[key]).all())
        }
    )


def _inputs(scan: Scan, kinds: list[Kind]) -> dict[str, Any]:
    """An input is a single value only if all points that were computed have it."""
    points = scan.points
    inputs = {name: value for name, value in points.fixed.items() if name != "process"}
    if kinds:
        inputs = dict(kinds[0].report["inputs"])
    varying: dict[str, Any] = {}
    for name, column in scan.inputs.arrays.items():
        column[~scan.computed] = np.nan
        if not np.isnan(column).all():
            varying[name] = column
    for name in inputs.keys() - varying.keys() - points.given.keys():
        if kinds and any(kind.report["inputs"].get(name) != inputs[name] for kind in kinds):
            varying[name] = np.full(points.size, None, object)
            for kind in kinds:
                varying[name][kind.indices] = kind.report["inputs"].get(name)
    resolved = {name: points.shaped(column) for name, column in varying.items()}
    # A scale such as "M/2" is reported in GeV, and any other array as it was given. A scale that
    # follows Q through an integral has no value in GeV.
    in_gev = {
        name
        for name, column in scan.inputs.arrays.items()
        if name in SCALES and name in varying and not np.isnan(column[scan.computed]).any()
    }
    given = {name: cells.copy() for name, cells in points.given.items() if name not in in_gev}
    return inputs | resolved | given


def _variations(scan: Scan, first: dict[str, list[float]]) -> dict[str, FloatArray]:
    """The loop in C gives no lists, so each point is computed again."""
    points = scan.points
    lists = {name: np.full((points.size, len(values)), np.nan) for name, values in first.items()}
    for index in np.flatnonzero(scan.computed).tolist():
        scan.calc.compute(points.options(index))
        for name, values in scan.calc.snapshot().report().get("variations", {}).items():
            if name not in lists or len(values) != lists[name].shape[1]:
                raise InputError(
                    "variations: the points must have the same scale points and members"
                )
            lists[name][index] = values
    return {name: rows.reshape(*points.shape, -1) for name, rows in lists.items()}


def array_report(scan: Scan) -> tuple[Report, Tally]:
    """The report, and its warnings."""
    points, kinds = scan.points, _kinds(scan)
    warnings, all_notes = Tally(), Tally(merge_figures=False)
    codes = np.full(points.size, "", object)
    for kind in kinds:
        warnings.add(kind.warnings, kind.indices[0], len(kind.indices))
        all_notes.add(kind.notes(), kind.indices[0], len(kind.indices))
        codes[kind.indices] = codes_of(kind.warnings)
    notes = all_notes.located(points.shape, unless_at=int(scan.computed.sum()))
    report = {"process": points.fixed["process"], "version": VERSION, **_numbers(scan)}
    for kind in kinds:
        if "variations" in kind.report:
            report["variations"] = _variations(scan, kind.report["variations"])
            break
    report |= {
        "inputs": _inputs(scan, kinds),
        "warnings": [warning.text for warning in warnings.located(points.shape)],
        "warning_codes": points.shaped(codes),
        "notes": [note.text for note in notes],
        "note_codes": [note.code for note in notes],
        "error": points.shaped(scan.reasons),
    }
    for key in ("references", "bibtex"):
        report[key] = list(dict.fromkeys(entry for kind in kinds for entry in kind.report[key]))
    return report, warnings
