"""From what a user gives for an option to what the library takes: a float, a text or an array."""

import os
import re
from collections.abc import Callable, Mapping
from numbers import Real
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hfuse._library import PATHS, SETS, options_of_kind
from hfuse._types import FloatArray, NamedSet
from hfuse.errors import InputError

Options: TypeAlias = dict[str, float | str]
Arrays: TypeAlias = dict[str, NDArray[Any]]

_LISTS = options_of_kind("choices")  # for these a list is one value, not an array
_SET_AND_MEMBER = re.compile(r"[^/.~][^/]*/\d+")


def is_real(array: NDArray[Any]) -> bool:
    return array.dtype.kind in "biuf"


def _absolute(path: str) -> str:
    return os.path.abspath(os.path.expanduser(path))


def _text(name: str, text: str) -> str:
    """A path is made absolute, so that it means the same later and in another process."""
    if "\0" in text:
        raise InputError(f"{name}: the text holds a zero byte")
    if name not in PATHS or not text:
        return text
    if name not in SETS:
        return _absolute(text)
    is_path = text == "." or ("/" in text and not _SET_AND_MEMBER.fullmatch(text))
    return _absolute(text) if is_path else text


def plain(name: str, value: Any) -> float | str:
    """A single value."""
    if isinstance(value, str):
        return _text(name, str(value))
    try:
        if name in SETS and isinstance(value, Real) and float(value).is_integer():
            return str(int(float(value)))  # LHAPDF's id
        if isinstance(value, (int, float)):
            return float(value)
        if isinstance(value, os.PathLike):
            return _text(name, _absolute(os.fsdecode(value)))
        if name in _LISTS and isinstance(value, (list, tuple, set)):
            return _text(name, ",".join(value) or "none")
        if name in SETS and isinstance(value, NamedSet):
            return f"{value.name}/{value.member}" if value.member else value.name
        if not np.iscomplexobj(value):
            return float(value)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"{name}: {value!r:.60} is neither a real number nor text")


def plain_options(given: Mapping[str, Any]) -> Options:
    """Single values, without those that are None and so stay at their defaults."""
    return {name: plain(name, value) for name, value in given.items() if value is not None}


def as_array(name: str, value: Any) -> NDArray[Any]:
    try:
        return np.asarray(value)
    except ValueError:
        raise InputError(f"{name}: the rows of an array must be equally long") from None


def split(given: Mapping[str, Any]) -> tuple[Options, Arrays]:
    """The options that have one value, and those that are arrays."""
    fixed: Options = {}
    arrays: Arrays = {}
    for name, value in given.items():
        if type(value) is float and name not in SETS:  # the commonest case first
            fixed[name] = value
        elif type(value) is str:
            fixed[name] = _text(name, value)
        elif value is None:
            continue
        elif isinstance(value, (str, int)) or name in _LISTS:
            fixed[name] = plain(name, value)
        elif (array := as_array(name, value)).ndim:
            arrays[name] = array
        else:
            fixed[name] = plain(name, array[()])
    return fixed, arrays


def broadcast_shape(arrays: Arrays) -> tuple[int, ...]:
    distinct = {array.shape for array in arrays.values()}
    try:
        return distinct.pop() if len(distinct) == 1 else np.broadcast_shapes(*distinct)
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise InputError(f"the arrays do not broadcast together: {shapes}") from None


def stacked(arrays: Arrays, shape: tuple[int, ...]) -> FloatArray:
    """A row for each array, with its values at all points of the shape."""
    rows = np.empty((len(arrays), *shape))
    for row, cells in enumerate(arrays.values()):
        rows[row] = cells
    return rows.reshape(len(arrays), -1)


def _reals(name: str, values: ArrayLike) -> FloatArray:
    array = as_array(name, values)
    if not is_real(array):
        raise InputError(f"{name}: {values!r:.60} is not a real number or an array of them")
    return array.astype(float)


def at_each(function: Callable[..., float], **arguments: ArrayLike) -> float | FloatArray:
    """A function of real numbers, for arguments that broadcast."""
    arrays = {name: _reals(name, values) for name, values in arguments.items()}
    broadcast_shape(arrays)
    values: FloatArray = np.vectorize(function, otypes=[float])(*arrays.values())
    return values[()]
