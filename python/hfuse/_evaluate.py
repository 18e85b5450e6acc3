"""From keyword arguments to a result."""

import math
import warnings
from collections.abc import Mapping
from numbers import Integral
from typing import Any, TypeAlias

import numpy as np

from hfuse._array_report import array_report
from hfuse._arrays import Scan
from hfuse._calc import Calc
from hfuse._library import COUPLINGS, DERIVED, VERSION
from hfuse._messages import Remark, Tally, codes_of, with_keywords
from hfuse._points import Points
from hfuse._recent import Workspace, workspace
from hfuse._tree import nest
from hfuse._types import FloatArray, Report, ReportSource
from hfuse._values import Arrays, Options, broadcast_shape, is_real, split
from hfuse.errors import HfuseError, HfuseWarning, InputError
from hfuse.result import Result, RowLabels

MOST_THREADS = 1024
FEW_POINTS = 256  # a loop in Python over so many couplings is quicker than one new point

Outcome: TypeAlias = tuple[Result[Any], list[Remark]]  # a result and its warnings


# ---- One point ----


def _one_point(space: Workspace, options: Options, keep_going: bool) -> Outcome:
    def fetch(calc: Calc) -> ReportSource:
        calc.compute(options)
        snapshot = calc.snapshot()
        if not keep_going:
            return snapshot.report
        return lambda: snapshot.report() | {"warning_codes": codes_of(raised), "error": ""}

    point = space.point(options)
    with point.lock:
        error = point.calc.try_compute(options)
        if error is None:
            sigma, raised = point.calc.sigma(), point.calc.warnings()
            return Result(space.report_of(point, options, fetch), sigma_pb=sigma), raised
    if not keep_going:
        raise error
    reason = str(error)
    return Result(lambda: _failed_report(space, options, reason), sigma_pb=math.nan), []


def _failed_report(space: Workspace, options: Options, reason: str) -> Report:
    inputs = dict(options)
    return {
        "process": inputs.pop("process"),
        "version": VERSION,
        **nest(dict.fromkeys(space.spare().likely_keys(options), math.nan)),
        "inputs": inputs,
        **{key: [] for key in ("warnings", "notes", "note_codes", "references", "bibtex")},
        "warning_codes": "",
        "error": reason,
    }


# ---- Arrays ----


def _are_few_couplings(arrays: Arrays) -> bool:
    if not (COUPLINGS.issuperset(arrays) and all(map(is_real, arrays.values()))):
        return False
    return 0 < math.prod(broadcast_shape(arrays)) <= FEW_POINTS


def _loop_over_couplings(
    calc: Calc, fixed: Options, arrays: Arrays
) -> tuple[FloatArray, list[Remark]] | None:
    """sigma_pb and the warnings; None if any point fails or has no cross section."""
    shape = broadcast_shape(arrays)
    columns = [cells.ravel().tolist() for cells in np.broadcast_arrays(*arrays.values())]
    sigmas, raised = [], Tally()
    for index, values in enumerate(zip(*columns, strict=True)):
        try:
            calc.compute(fixed | dict(zip(arrays, map(float, values), strict=True)))
        except HfuseError:
            return None
        if (sigma := calc.sigma()) is None:
            return None
        sigmas.append(sigma)
        raised.add(calc.warnings(), index)
    return np.array(sigmas).reshape(shape), raised.located(shape)


def _few_couplings(
    space: Workspace, fixed: Options, arrays: Arrays, keep_going: bool, labels: RowLabels | None
) -> Outcome | None:
    """Uses the calculation that is kept for the point, and leaves all but sigma_pb for later."""
    copies = {name: cells.copy() for name, cells in arrays.items()}

    def fetch(calc: Calc) -> ReportSource:
        report, _ = array_report(Scan(calc, Points(fixed, copies), 1, keep_going))
        return lambda: report

    options = fixed | dict.fromkeys(arrays, math.nan)
    point = space.point(options)
    with point.lock:
        looped = _loop_over_couplings(point.calc, fixed, copies)
        if looped is None:
            return None
        sigma, raised = looped
        return Result(space.report_of(point, options, fetch), tuple(arrays), sigma, labels), raised


def _of_arrays(
    space: Workspace,
    fixed: Options,
    arrays: Arrays,
    threads: int,
    keep_going: bool,
    labels: RowLabels | None,
) -> Outcome:
    # What the library derives, such as alphas_mur, comes back with `inputs` and is not read.
    arrays = {name: cells for name, cells in arrays.items() if name not in DERIVED} or arrays
    if _are_few_couplings(arrays):
        outcome = _few_couplings(space, fixed, arrays, keep_going, labels)
        if outcome is not None:
            return outcome
    points = Points(fixed, arrays)
    report, raised = array_report(Scan(space.spare(), points, threads, keep_going))
    return Result(report, tuple(arrays), labels=labels), raised.located(points.shape)


def _labels_of_series(given: Mapping[str, Any], arrays: Arrays) -> RowLabels | None:
    """The index of the pandas series among the arrays, if they agree."""
    series = [given[n] for n in arrays if arrays[n].ndim == 1 and hasattr(given[n], "iloc")]
    indexes = [each.index for each in series]
    if indexes and all(indexes[0].equals(other) for other in indexes):
        return RowLabels(len(indexes[0]), indexes[0])
    return None


# ---- Arguments ----


def _thread_count(threads: Any) -> int:
    """0 is all cores."""
    if not (isinstance(threads, Integral) and 0 <= int(threads) <= MOST_THREADS):
        raise InputError(f"threads: {threads!r} is not a whole number from 1 to {MOST_THREADS}")
    return int(threads)


def _given(arguments: Mapping[str, Any], first_means: str) -> dict[str, Any]:
    """A function's arguments as one mapping, without those at their defaults."""
    given = {name: value for name, value in arguments.items() if value is not None}
    if "first" in given:
        if first_means in given:
            raise InputError(f"{first_means} is given twice, with and without its name")
        given[first_means] = given.pop("first")
    if others := given.pop("options"):
        given |= {name: value for name, value in others.items() if value is not None}
    if "process" in given:
        raise InputError("process is not an option; hfuse.compute takes a process by its name")
    return given


def evaluate(process: str, arguments: Mapping[str, Any], first_means: str = "") -> Result[Any]:
    """Computes what a function of hfuse.processes was asked for. Warnings point at its caller."""
    given = _given(arguments, first_means)
    threads = _thread_count(given.pop("threads")) if "threads" in given else 0
    on_error = given.pop("on_error", "raise")
    if on_error not in ("raise", "nan"):
        raise InputError(f"on_error: {on_error!r} is not 'raise' or 'nan'")
    keep_going = on_error == "nan"
    fixed, arrays = split(given)
    fixed["process"] = process
    if arrays:
        labels = _labels_of_series(given, arrays)
        result, remarks = _of_arrays(workspace(), fixed, arrays, threads, keep_going, labels)
    else:
        result, remarks = _one_point(workspace(), fixed, keep_going)
    for code, text in remarks:
        warnings.warn(f"{code}: {with_keywords(text)}", HfuseWarning, stacklevel=3)
    return result


def compute(process: str, **options: Any) -> Result[Any]:
    """Computes a process given by name; `compute(r.process, **r.inputs)` makes `r` again."""
    return evaluate(process, {"options": options})
