"""A result as the points of a plot, and the one or two options that give them their places."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from hfuse._library import KINDS, NUMERIC
from hfuse._types import FloatArray
from hfuse._values import is_real
from hfuse.errors import InputError

MOST_CURVES = 8
ROUNDING = 1e-9
# The ratio of the largest value to the smallest from which a scale is logarithmic.
LOG_SPAN_OF_OPTIONS, LOG_SPAN_OF_RESULTS = 50, 20

# The uncertainties that are drawn, by their keys. The sums come last.
SCALE_ERROR = "errors.scale"
SUMS = {
    "errors.dssw.total": "DSSW total",
    "errors.total": "total",
    "errors.budget.theory": "theory budget",
    "errors.budget.total": "budget total",
}
ERRORS = {
    SCALE_ERROR: "scale",
    "errors.pdf": "PDF (68% CL)",
    "errors.alphas": "α_s",
    "errors.pdf_order": "PDF order",
    **SUMS,
}


def spans(values: FloatArray, factor: float) -> bool:
    finite = values[np.isfinite(values)]
    return bool(finite.size and 0 < factor * finite.min() <= finite.max())


def _has_equal_steps(values: FloatArray) -> bool:
    return bool(np.allclose(np.diff(values), np.diff(values)[:1], rtol=1e-6, atol=0))


@dataclass
class Axis:
    """An option that varies."""

    name: str
    places: NDArray[Any]  # of each point: numbers, or words
    in_multiples: bool = False  # of the mass

    @property
    def is_numeric(self) -> bool:
        return self.places.dtype.kind == "f"

    def values(self) -> NDArray[Any]:
        """Each once: numbers ascending, and words as they were given."""
        if self.is_numeric:
            return np.unique(self.places[np.isfinite(self.places)])
        return np.array(list(dict.fromkeys(self.places.tolist())))

    def scale(self) -> Literal["log", "linear"]:
        values = self.values()
        if _has_equal_steps(values) or values[0] <= 0:
            return "linear"
        is_log = spans(values, LOG_SPAN_OF_OPTIONS) or _has_equal_steps(np.log(values))
        return "log" if is_log else "linear"


@dataclass
class PlotData:
    process: str
    inputs: Mapping[str, Any]
    varied: Sequence[str]
    numbers: dict[str, FloatArray]  # flat, by their dotted keys
    axes: list[Axis]

    def band(self, key: str) -> tuple[FloatArray, FloatArray] | None:
        """The sizes down and up. A symmetric error is a single key."""
        down, up = (
            self.numbers.get(f"{key}.{side}", self.numbers.get(key)) for side in ("down", "up")
        )
        if down is None or up is None or np.isnan(up).all():
            return None
        return down, up

    def errors(self) -> list[str]:
        return [key for key in ERRORS if self.band(key)]


def _axis(name: str, inputs: Mapping[str, Any]) -> Axis:
    """A scale that follows the mass counts in multiples of it."""
    cells = np.ravel(inputs[name])
    if name not in NUMERIC or not is_real(cells):
        return Axis(name, np.array([str(cell) for cell in cells]))
    axis = Axis(name, cells.astype(float))
    if KINDS[name] == "scale" and is_real(np.asarray(inputs["mass"])):
        multiples = Axis(name, np.round(cells / np.ravel(inputs["mass"]), 9), in_multiples=True)
        if len(multiples.values()) < len(axis.values()):
            return multiples
    return axis


def _is_monotonic(values: NDArray[Any]) -> bool:
    steps = np.diff(values)
    return bool((steps > 0).all() or (steps < 0).all())


def _axes_of_list(axes: list[Axis]) -> list[Axis]:
    """Options that only go along with the first, as on a line through a plane, are no axes."""
    first = axes[0]
    if not all(axis.is_numeric for axis in axes):
        return axes
    ascending = np.argsort(first.places)
    in_step = [_is_monotonic(axis.places[ascending]) for axis in axes]
    is_line = all(in_step) or (len(axes) > 2 and in_step[0])
    return [first] if is_line else axes


def _axes_of_grid(axes: list[Axis], shape: tuple[int, ...]) -> list[Axis]:
    """For each dimension the first option that changes along it, in the order of the options."""

    def changes(axis: Axis, dimension: int) -> bool:
        grid = axis.places.reshape(shape)
        differs = grid != grid.take([0], dimension)
        if axis.is_numeric:
            differs &= ~np.isnan(grid - grid.take([0], dimension))
        return bool(differs.any())

    chosen: list[str] = []
    for dimension in range(len(shape)):
        along = [a.name for a in axes if a.name not in chosen and changes(a, dimension)]
        chosen += along[:1]
    return [axis for axis in axes if axis.name in chosen]


def plot_data(
    process: str, inputs: Mapping[str, Any], varied: Sequence[str], numbers: Mapping[str, Any]
) -> PlotData:
    sigma = np.squeeze(numbers.get("sigma_pb", 0))
    axes = [_axis(name, inputs) for name in varied] if sigma.ndim else []
    axes = [axis for axis in axes if len(axis.values()) > 1] or axes[:1]
    if len(axes) > 1:
        axes = _axes_of_list(axes) if sigma.ndim == 1 else _axes_of_grid(axes, sigma.shape)
    if len(axes) > 2 or not any(axis.is_numeric for axis in axes):
        raise InputError(
            "a plot needs cross sections along one or two numeric options, such as "
            "mass=[100, 200], or along one and a list of words"
        )
    for axis in axes:
        if not axis.is_numeric and len(axis.values()) > MOST_CURVES:
            raise InputError(
                f"a plot has a curve for each value of {axis.name}; give up to {MOST_CURVES}"
            )
    if np.isnan(sigma).all():
        raise InputError("a plot needs a point that has a result")
    flat = {key: np.ravel(column) for key, column in numbers.items()}
    return PlotData(process, inputs, varied, flat, axes)
