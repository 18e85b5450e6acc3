"""From keyword arguments to a result."""

import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np

from hfuse._arrays import compute_arrays
from hfuse._calc import context, plain
from hfuse._library import lib
from hfuse.errors import HfuseWarning, InputError
from hfuse.result import Result

_SIGMA = lib.hf_key_id(b"sigma_pb")


def evaluate(process: str, arguments: Mapping[str, Any]) -> Result:
    """Warnings point at the caller of the function that calls this one."""
    options: dict[str, Any] = {"process": process}
    arrays = {}
    given = {name: value for name, value in arguments.items() if value is not None}
    given.update(
        (name, value) for name, value in given.pop("options", {}).items() if value is not None
    )
    threads, on_error = given.pop("threads", 0), given.pop("on_error", "raise")
    if on_error not in ("raise", "nan"):
        raise InputError(f"on_error: {on_error!r} is not 'raise' or 'nan'")
    for name, value in given.items():
        if type(value) is float:
            options[name] = value
        elif isinstance(value, str | int) or name == "errors" or np.ndim(value) == 0:
            options[name] = plain(name, value)
        else:
            arrays[name] = np.asarray(value)
    owner = context()
    if arrays or on_error == "nan":
        report = compute_arrays(owner, options, arrays, threads, keep_going=on_error == "nan")
        result, texts = Result(report, tuple(arrays)), report.pop("coded_warnings")
    else:
        calc = owner.calc().compute(options)
        sigma = lib.hf_get_by_id(calc.handle, _SIGMA)
        result = Result(lambda: owner.calc().compute(options).report(), sigma_pb=sigma)
        texts = calc.warnings() if lib.hf_warning_code(calc.handle, 0) else []
    for text in texts:
        warnings.warn(text, HfuseWarning, stacklevel=3)
    return result


def compute(process: str, **options: Any) -> Result:
    """Computes a process that is given by name; `compute(r.process, **r.inputs)` makes `r` again."""
    return evaluate(process, {"options": options})
