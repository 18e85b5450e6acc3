"""From keyword arguments to a result."""

import warnings
from collections.abc import Mapping
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hfuse._arrays import compute_arrays
from hfuse._calc import context, plain
from hfuse._library import lib
from hfuse.errors import HfuseWarning, InputError
from hfuse.result import Result

_SIGMA = lib.hf_key_id(b"sigma_pb")
_MOST_THREADS = 1024


def _split(given: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, NDArray[Any]]]:
    """The options that have one value, and those that are arrays."""
    fixed: dict[str, float | str] = {}
    arrays = {}
    for name, value in given.items():
        if type(value) is float:
            fixed[name] = value
        elif isinstance(value, (str, int, float)) or name == "errors":
            fixed[name] = plain(name, value)
        elif value is not None:
            try:
                array = np.asarray(value)
            except ValueError:
                raise InputError(f"{name}: the rows of an array must be equally long") from None
            if array.ndim:
                arrays[name] = array
            else:
                fixed[name] = plain(name, array[()])
    return fixed, arrays


def evaluate(
    process: str, arguments: Mapping[str, Any], warn: bool = True, first_means: str = "mass"
) -> Result[Any]:
    """Warnings point at the caller of the function that calls this one."""
    given = {name: value for name, value in arguments.items() if value is not None}
    if "first" in given:
        if first_means in given:
            raise InputError(f"{first_means} is given twice, with and without its name")
        given[first_means] = given.pop("first")
    given |= given.pop("options")
    threads, on_error = given.pop("threads", None) or 0, given.pop("on_error", "raise")
    if on_error not in ("raise", "nan"):
        raise InputError(f"on_error: {on_error!r} is not 'raise' or 'nan'")
    if threads and not (isinstance(threads, Integral) and 0 < int(threads) <= _MOST_THREADS):
        raise InputError(f"threads: {threads!r} is not a whole number from 1 to {_MOST_THREADS}")
    if "process" in given:
        raise InputError("process is not an option; hfuse.compute takes a process by its name")
    options, arrays = _split(given)
    options["process"] = process
    owner = context()
    result: Result[Any]
    if arrays or on_error == "nan":
        report = compute_arrays(owner, options, arrays, int(threads), on_error == "nan")
        result, texts = Result(report, tuple(arrays)), report.pop("coded_warnings")
    else:
        calc = owner.calc().compute(options)
        sigma = lib.hf_get_by_id(calc.handle, _SIGMA)
        result = Result(lambda: owner.calc().report_of(options), (), sigma)
        texts = calc.warnings() if lib.hf_warning_code(calc.handle, 0) else []
    for text in texts if warn else ():
        warnings.warn(text, HfuseWarning, stacklevel=3)
    return result


def compute(process: str, **options: Any) -> Result[Any]:
    """Computes a process given by name; `compute(r.process, **r.inputs)` makes `r` again."""
    return evaluate(process, {"options": options})
