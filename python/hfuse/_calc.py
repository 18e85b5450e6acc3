"""The library's two handles. Each thread keeps one calculation, so that a call redoes only what
its options changed."""

import itertools
import json
import os
import threading
from collections.abc import Callable, Mapping
from ctypes import c_double
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hfuse._library import OPTIONS, decode, lib
from hfuse.errors import BY_STATUS, HfuseError, InputError


class Context:
    """Holds the sets that were loaded from one search path. It lives as long as the process."""

    def __init__(self) -> None:
        self.handle: int = lib.hf_context_new()
        self.local = threading.local()

    def calc(self) -> "Calc":
        """This thread's calculation."""
        calc: Calc | None = getattr(self.local, "calc", None)
        if calc is None:
            calc = self.local.calc = Calc(self)
        return calc


_contexts: dict[str | None, Context] = {}
_making = threading.Lock()


def context() -> Context:
    """The context of the present LHAPDF_DATA_PATH."""
    path = os.environ.get("LHAPDF_DATA_PATH")
    if path not in _contexts:
        with _making:
            if path not in _contexts:
                _contexts[path] = Context()
    return _contexts[path]


def plain(name: str, value: Any) -> float | str:
    """An option's value as the library takes it."""
    if isinstance(value, str):
        if "\0" in value:
            raise InputError(f"{name}: the text holds a zero byte")
        is_folder = name.startswith("pdf") and ("/" in value or value == ".")
        return os.path.abspath(value) if is_folder else str(value)
    try:
        if isinstance(value, (int, float)):
            return float(value)
        if isinstance(value, os.PathLike):
            return plain(name, os.path.abspath(os.fsdecode(value)))
        if name == "errors" and isinstance(value, (list, tuple, set)):
            return plain(name, ",".join(value) or "none")
        if not np.iscomplexobj(value):
            return float(value)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"{name}: {value!r:.60} is neither a real number nor text")


def reals(name: str, values: ArrayLike) -> NDArray[np.float64]:
    array = np.asarray(values)
    if array.dtype.kind not in "biuf":
        raise InputError(f"{name}: {values!r:.60} is not a real number or an array of them")
    return array.astype(float)


class Calc:
    """An hf_calc, and the options that it holds."""

    def __init__(self, owner: Context) -> None:
        self.free = lib.hf_calc_free
        self.handle: int = lib.hf_calc_new(owner.handle)
        self.options: dict[str, float | str] = {}
        self.computed: Mapping[str, float | str] | None = None  # whose result it holds
        if not self.handle:
            raise MemoryError

    def __del__(self) -> None:
        self.free(self.handle)

    def check(self, status: int) -> None:
        if status:
            raise BY_STATUS.get(status, HfuseError)(decode(lib.hf_message(self.handle)))

    def configure(self, options: Mapping[str, float | str]) -> "Calc":
        """Gives it these options and no others."""
        own, self.computed = self.options, None
        if not own.keys() <= options.keys():
            own.clear()
            lib.hf_reset(self.handle)
        for name, value in options.items():
            if own.get(name) == value:
                continue
            own[name] = float("nan")  # unknown, should the call be interrupted
            option = OPTIONS.get(name)
            if option is None:
                nearest = lib.hf_option_suggest(name.encode())
                hint = f"; did you mean {decode(nearest).replace('-', '_')}?" if nearest else ""
                raise InputError(f"unknown option {name!r}{hint}")
            if isinstance(value, str):
                self.check(lib.hf_set_by_id(self.handle, option, os.fsencode(value)))
            else:
                self.check(lib.hf_set_number_by_id(self.handle, option, value))
            own[name] = value
        return self

    def compute(self, options: Mapping[str, float | str]) -> "Calc":
        self.check(lib.hf_compute(self.configure(options).handle))
        self.computed = options
        return self

    def number(self, function: Callable[..., int], *arguments: Any) -> float:
        """Calls a function whose last argument receives a double."""
        value = c_double()
        self.check(function(self.handle, *arguments, value))
        return value.value

    def strings(self, function: Callable[..., bytes | None], *arguments: Any) -> list[str]:
        """Calls a function with the indices from 0 until it gives NULL."""
        found = (function(self.handle, index, *arguments) for index in itertools.count())
        return [decode(string) for string in itertools.takewhile(bool, found) if string]

    def warnings(self) -> list[str]:
        """Each with its code in front."""
        pairs = zip(self.strings(lib.hf_warning_code), self.strings(lib.hf_warning), strict=True)
        return [f"{code}: {text}" for code, text in pairs]

    def report_of(self, options: Mapping[str, float | str]) -> dict[str, Any]:
        """Computes again only if another call came in between."""
        return (self if self.computed is options else self.compute(options)).report()

    def report(self) -> dict[str, Any]:
        """The command's JSON object, and the citations as BibTeX."""
        line = lib.hf_json(self.handle)
        if not line:
            raise MemoryError
        return {**json.loads(line), "bibtex": self.strings(lib.hf_reference, b"bibtex")}
