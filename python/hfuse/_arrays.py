"""Options that are arrays: the loop over their points runs in C, on threads."""

import math
import time
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hfuse._calc import Calc, Context, plain
from hfuse._library import OPTIONS, decode, lib
from hfuse.errors import HfuseError, InputError, PointError
from hfuse.result import flatten, nest

CALL_SECONDS = 0.2  # Python sees Ctrl-C between two calls
SAMPLES = 64
RESOLVED = [
    "mur",
    "muf",
    "alphas_mur",
    "mt_mur",
    "mb_mur",
    "mc_mur",
    "mt_scale",
    "mb_scale",
    "mc_scale",
]
Indices = NDArray[np.intp]


class Points:
    """The broadcast arrays, flattened, and the results so far."""

    def __init__(
        self, owner: Context, fixed: dict[str, Any], arrays: dict[str, NDArray[Any]]
    ) -> None:
        try:
            self.shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
            raise InputError(f"the arrays do not broadcast together: {shapes}") from None
        self.size = math.prod(self.shape)
        self.calc, self.fixed = owner.calc(), fixed
        self.numbers: dict[str, NDArray[np.float64]] = {}
        self.words: dict[str, NDArray[Any]] = {}
        for name, array in arrays.items():
            flat = np.broadcast_to(array, self.shape).ravel()
            if name not in OPTIONS:
                self.calc.configure({name: 0})
            if array.dtype.kind in "biuf":
                self.numbers[name] = flat.astype(float)
            else:
                self.words[name] = flat
        self.columns: dict[str, NDArray[np.float64]] = {}
        self.status = np.zeros(self.size, np.intc)
        self.warned = np.zeros(self.size, np.uintc)

    def at(self, index: int) -> Calc:
        """The calculation, with one point computed."""
        own = {
            name: plain(name, array[index]) for name, array in (self.numbers | self.words).items()
        }
        return self.calc.compute(self.fixed | own)

    def reason(self, index: int) -> Exception:
        try:
            self.at(index)
        except HfuseError as error:
            return error
        return MemoryError()

    def is_fault_of_call(self, error: Exception) -> bool:
        """Whether a point failed for the options that all points share, such as a missing set."""
        if isinstance(error, PointError):
            return False
        shared = lib.hf_check(self.calc.configure(self.fixed).handle)
        return isinstance(error, MemoryError) or (
            shared != 0 and decode(lib.hf_message(self.calc.handle)) == str(error)
        )

    def groups(self) -> Iterator[tuple[dict[str, Any], Indices]]:
        """The points that share the values of the text options."""
        if not self.words:
            yield {}, np.arange(self.size)
            return
        members: dict[tuple[Any, ...], list[int]] = {}
        for index, words in enumerate(zip(*self.words.values(), strict=True)):
            members.setdefault(words, []).append(index)
        for words, indices in members.items():
            yield (
                {name: plain(name, word) for name, word in zip(self.words, words, strict=True)},
                np.array(indices),
            )

    def keys(self, indices: Indices, sample: dict[str, Any]) -> list[str]:
        """The numbers that these points have, from those with an option at its extremes."""
        extremes = {
            int(indices[pick(np.nan_to_num(array[indices]))])
            for array in self.numbers.values()
            for pick in (np.argmin, np.argmax)
        }
        spread = np.unique(indices[np.linspace(0, len(indices) - 1, SAMPLES).astype(int)])
        found: dict[str, Any] = {}
        failed = False
        for turn, index in enumerate([*sorted(extremes), *spread]):
            if found and turn >= len(extremes) and not failed:
                break
            try:
                report = self.at(index).report()
            except HfuseError:
                failed = True
                continue
            found |= flatten(report)
            if not sample:
                sample.update(report)
        wanted = [*found, "ew.sm_delta"] if self.fixed["process"] == "ggh" else [*found, "sigma_pb"]
        keys = [
            key
            for key in wanted
            if lib.hf_key_id(key.encode()) >= 0 and not key.startswith("inputs.")
        ]
        return [*dict.fromkeys(keys), *(f"inputs.{name}" for name in RESOLVED)]

    def run(self, words: dict[str, Any], indices: Indices, keys: list[str], threads: int) -> None:
        calc = self.calc.configure(self.fixed | words)
        options = np.array([OPTIONS[name] for name in self.numbers], np.intc)
        key_ids = np.array([lib.hf_key_id(key.encode()) for key in keys], np.intc)
        for key in keys:
            if key not in self.columns:
                self.columns[key] = np.full(self.size, np.nan)
        done, size = 0, 4
        while done < len(indices):
            part = indices[done : done + size]
            place = part if self.words else slice(done, done + len(part))
            values = np.array([array[place] for array in self.numbers.values()])
            results = np.empty((len(keys), len(part)))
            status, warned = np.empty(len(part), np.intc), np.empty(len(part), np.uintc)
            started = time.perf_counter()
            calc.check(
                lib.hf_compute_array(
                    calc.handle,
                    len(part),
                    len(options),
                    options.ctypes.data,
                    values.ctypes.data,
                    len(keys),
                    key_ids.ctypes.data,
                    results.ctypes.data,
                    status.ctypes.data,
                    warned.ctypes.data,
                    threads,
                )
            )
            growth = min(32, CALL_SECONDS / max(time.perf_counter() - started, 1e-6))
            for key, row in zip(keys, results, strict=True):
                self.columns[key][place] = row
            self.status[place], self.warned[place] = status, warned
            done += len(part)
            size = min(4096, max(4, int(size * growth)))

    def warnings(self) -> tuple[list[str], NDArray[Any]]:
        """Each kind of warning as its first point has it, and every point's codes."""
        texts: dict[str, str] = {}
        codes = np.full(self.size, "", object)
        for bits in np.unique(self.warned[self.warned != 0]):
            same = self.warned == bits
            own = {
                text.partition(":")[0]: text for text in self.at(int(np.argmax(same))).warnings()
            }
            codes[same] = " ".join(own)
            texts = own | texts
        return list(texts.values()), codes

    def variations(self, names: dict[str, list[float]]) -> dict[str, NDArray[np.float64]]:
        lists = {name: np.full((self.size, len(first)), np.nan) for name, first in names.items()}
        for index in np.flatnonzero(self.status == 0):
            for name, values in self.at(int(index)).report()["variations"].items():
                if name not in lists or len(values) != lists[name].shape[1]:
                    raise InputError(
                        "variations: the points must have the same scale points and members"
                    )
                lists[name][index] = values
        return {name: array.reshape(*self.shape, -1) for name, array in lists.items()}


def compute_arrays(
    owner: Context,
    fixed: dict[str, Any],
    arrays: dict[str, NDArray[Any]],
    threads: int,
    keep_going: bool,
) -> dict[str, Any]:
    """A report like that of one point, with arrays for its numbers."""
    points = Points(owner, fixed, arrays)
    points.calc.configure(fixed)
    sample: dict[str, Any] = {}
    for words, indices in points.groups():
        if len(indices):
            points.run(words, indices, points.keys(indices, sample), threads)
    reasons = np.full(points.size, "", object)
    for index in np.flatnonzero(points.status):
        error = points.reason(int(index))
        if not keep_going or points.is_fault_of_call(error):
            place = tuple(int(i) for i in np.unravel_index(index, points.shape))
            raise type(error)(f"at index {place}: {error}" if place else str(error))
        reasons[index] = str(error)
    texts, codes = points.warnings()
    numbers = nest(
        {
            key: column.reshape(points.shape)[()]
            for key, column in points.columns.items()
            if not np.isnan(column).all()
        }
    )
    given = {name: np.broadcast_to(array, points.shape).copy() for name, array in arrays.items()}
    resolved = {
        name: array
        for name, array in numbers.pop("inputs", {}).items()
        if name not in points.numbers
    }
    report = {
        "process": fixed["process"],
        "notes": [],
        "references": [],
        "bibtex": [],
        **sample,
        **numbers,
    }
    if fixed["process"] != "running":
        report.setdefault("sigma_pb", np.full(points.shape, np.nan)[()])
    if "variations" in sample:
        report["variations"] = points.variations(sample["variations"])
    return report | {
        "inputs": sample.get("inputs", {}) | given | resolved,
        "warnings": [text.partition(": ")[2] for text in texts],
        "coded_warnings": texts,
        "warning_codes": codes.reshape(points.shape)[()],
        "error": reasons.reshape(points.shape)[()],
    }
