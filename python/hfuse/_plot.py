"""A result as a matplotlib figure."""

from typing import Any

import numpy as np
from matplotlib import pyplot
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure

from hfuse._library import OPTIONS, option_info
from hfuse.errors import InputError
from hfuse.result import Result

COLOURS = {"lo": "#7f7f7f", "nlo": "#0072b2", "nnlo": "#009e73", "n3lo": "#d55e00"}
SYMBOLS = {
    "mass": "$M$",
    "sqrts": r"$\sqrt{s}$",
    "mur": r"$\mu_R$",
    "muf": r"$\mu_F$",
    "tanb": r"$\tan\beta$",
    "cosba": r"$\cos(\beta-\alpha)$",
}


def _label(name: str) -> str:
    unit = option_info(OPTIONS[name], "unit")
    return SYMBOLS.get(name, name) + (f" [{unit}]" if unit else "")


def _scale(values: Any, span: float) -> str:
    return "log" if 0 < span * np.nanmin(values) <= np.nanmax(values) else "linear"


def _curves(result: Result[Any], name: str, sigma_label: str) -> Figure:
    figure, (top, bottom) = pyplot.subplots(
        2, sharex=True, height_ratios=(2, 1), layout="constrained"
    )
    order = np.argsort(np.ravel(result.inputs[name]))
    numbers = {key: np.ravel(value)[order] for key, value in result.numbers().items()}
    x = np.ravel(result.inputs[name])[order]
    for key in result.orders:
        sigma, band = numbers[f"orders.{key}"], f"errors.scale_by_order.{key}"
        for axes, divisor in ((top, 1), (bottom, numbers["orders.lo"])):
            axes.plot(x, sigma / divisor, color=COLOURS[key], label=key.upper())
            if f"{band}.up" in numbers:
                low, high = sigma - numbers[f"{band}.down"], sigma + numbers[f"{band}.up"]
                axes.fill_between(
                    x, low / divisor, high / divisor, color=COLOURS[key], alpha=0.2, linewidth=0
                )
    top.set(ylabel=sigma_label, yscale=_scale(result.sigma_pb, 20), xscale=_scale(x, 50))
    top.legend(reverse=True)
    bottom.set(xlabel=_label(name), ylabel=r"$K = \sigma/\sigma_\mathrm{LO}$")
    return figure


def _map(result: Result[Any], names: list[str], sigma_label: str) -> Figure:
    figure, axes = pyplot.subplots(layout="constrained")
    x, y, sigma = (
        np.squeeze(array)
        for array in (result.inputs[names[0]], result.inputs[names[1]], result.sigma_pb)
    )
    norm = LogNorm() if _scale(sigma, 20) == "log" else None
    figure.colorbar(axes.pcolormesh(x, y, sigma, norm=norm, shading="gouraud"), label=sigma_label)
    axes.set(
        xlabel=_label(names[0]), ylabel=_label(names[1]), xscale=_scale(x, 50), yscale=_scale(y, 50)
    )
    return figure


def draw(result: Result[Any]) -> Figure:
    names = [name for name in result.varied if result.inputs[name].dtype.kind in "iuf"]
    dimensions = np.squeeze(result.to_dict().get("sigma_pb", 0)).ndim
    sigma_label = r"$Q^2\,d\sigma/dQ^2$ [pb]" if result.process == "dy" else r"$\sigma$ [pb]"
    if dimensions == 1 and names:
        return _curves(result, names[0], sigma_label)
    if dimensions == 2 and len(names) >= 2:
        return _map(result, names, sigma_label)
    raise InputError(
        "a plot needs cross sections along one or two numeric options, such as mass=[100, 200]"
    )
