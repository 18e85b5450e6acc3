"""Cross sections along one or two options as a matplotlib figure."""

import re
from collections.abc import Mapping
from typing import Any, Literal

import numpy as np
from matplotlib import pyplot
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from numpy.typing import NDArray

from hfuse._library import OPTIONS, option_info, process_info
from hfuse._values import Arrays
from hfuse.errors import InputError

ORDER_COLOURS = {"lo": "#7f7f7f", "nlo": "#0072b2", "nnlo": "#009e73", "n3lo": "#d55e00"}
# The ratio of the largest value to the smallest from which a scale is logarithmic.
LOG_SPAN_OF_OPTION = 50
LOG_SPAN_OF_SIGMA = 20


def _typeset(symbol: str) -> str:
    """The library's `μ_R` for matplotlib."""
    return re.sub(r"[_^](\{.*?\}|.)", r"$\g<0>$", symbol)


def _label(name: str) -> str:
    symbol, unit = (option_info(OPTIONS[name], field) for field in ("symbol", "unit"))
    return (_typeset(symbol) or name) + (f" [{unit}]" if unit else "")


def _scale(values: NDArray[Any], log_span: float) -> Literal["log", "linear"]:
    return "log" if 0 < log_span * np.nanmin(values) <= np.nanmax(values) else "linear"


def _curves(name: str, values: NDArray[Any], numbers: Arrays, sigma_label: str) -> Figure:
    """Each order with its scale band, and below it the same over LO."""
    ascending = np.argsort(np.ravel(values))
    x = np.ravel(values)[ascending]
    curves = {key: np.ravel(column)[ascending] for key, column in numbers.items()}
    figure, (top, bottom) = pyplot.subplots(
        2, sharex=True, height_ratios=(2, 1), layout="constrained"
    )
    for order, colour in ORDER_COLOURS.items():
        if f"orders.{order}" not in curves:
            continue
        sigma, band = curves[f"orders.{order}"], f"errors.scale_by_order.{order}"
        for axes, divisor in ((top, 1), (bottom, curves["orders.lo"])):
            axes.plot(x, sigma / divisor, color=colour, label=order.upper())
            if f"{band}.up" in curves:
                low = (sigma - curves[f"{band}.down"]) / divisor
                high = (sigma + curves[f"{band}.up"]) / divisor
                axes.fill_between(x, low, high, color=colour, alpha=0.2, linewidth=0)
    top.set_xscale(_scale(x, LOG_SPAN_OF_OPTION))
    top.set_yscale(_scale(curves["sigma_pb"], LOG_SPAN_OF_SIGMA))
    top.set_ylabel(sigma_label)
    top.legend(reverse=True)
    bottom.set(xlabel=_label(name), ylabel=r"$K = \sigma/\sigma_\mathrm{LO}$")
    return figure


def _map(varied: Arrays, sigma: NDArray[Any], sigma_label: str) -> Figure:
    x_name, y_name, *_ = varied
    x, y = np.squeeze(varied[x_name]), np.squeeze(varied[y_name])
    figure, axes = pyplot.subplots(layout="constrained")
    norm = LogNorm() if _scale(sigma, LOG_SPAN_OF_SIGMA) == "log" else None
    mesh = axes.pcolormesh(x, y, sigma, norm=norm, shading="gouraud")
    figure.colorbar(mesh, label=sigma_label)
    axes.set(xlabel=_label(x_name), xscale=_scale(x, LOG_SPAN_OF_OPTION))
    axes.set(ylabel=_label(y_name), yscale=_scale(y, LOG_SPAN_OF_OPTION))
    return figure


def _symbol_of_result(process: str, inputs: Mapping[str, Any]) -> str:
    for name, value in inputs.items():
        symbol = option_info(OPTIONS[name], "symbol_of_result")
        if symbol and value is not None:
            return symbol
    return process_info(process, "symbol")


def draw(
    process: str, inputs: Mapping[str, Any], varied: Arrays, numbers: dict[str, Any]
) -> Figure:
    """`varied` has the options that are arrays, and `numbers` the results by their dotted keys."""
    numeric = {name: values for name, values in varied.items() if values.dtype.kind in "iuf"}
    sigma = np.squeeze(numbers.get("sigma_pb", 0))
    sigma_label = _typeset(_symbol_of_result(process, inputs)) + " [pb]"
    if sigma.ndim == 1 and numeric:
        name = next(iter(numeric))
        return _curves(name, numeric[name], numbers, sigma_label)
    if sigma.ndim == 2 and len(numeric) >= 2:
        return _map(numeric, sigma, sigma_label)
    raise InputError(
        "a plot needs cross sections along one or two numeric options, such as mass=[100, 200]"
    )
