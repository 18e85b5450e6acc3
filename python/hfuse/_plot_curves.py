"""A figure of curves, with panels for their ratios and their uncertainties."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from hfuse import _plot_words as words
from hfuse._library import OPTIONS, option_info
from hfuse._plot_data import ERRORS, LOG_SPAN_OF_RESULTS, SCALE_ERROR, SUMS, Axis, PlotData, spans
from hfuse._plot_page import new_page, set_scale
from hfuse._types import FloatArray

# Okabe and Ito's colours, which the colour-blind can tell apart, each with its dashes.
STYLES: tuple[tuple[str, Any], ...] = (
    ("#d55e00", "solid"),
    ("#009e73", (0, (4, 2))),
    ("#0072b2", (0, (5, 1.5, 1, 1.5))),
    ("#555555", (0, (1, 1.5))),
    ("#cc79a7", (0, (8, 2))),
    ("#e69f00", (0, (5, 1.5, 1, 1.5, 1, 1.5))),
    ("#56b4e9", (0, (2, 2))),
    ("#000000", (0, (8, 1.5, 2, 1.5))),
)
MAIN_HEIGHT, LOWER_HEIGHT, LEGEND_LINE = 2.9, 1.3, 0.22  # inches
MARKED_POINTS = 8  # a curve of so few shows them


@dataclass
class Curve:
    label: str
    x: FloatArray
    sigma: FloatArray
    bands: dict[str, tuple[FloatArray, FloatArray]]  # down and up, by the error's key
    style: int = 0


def _curve(
    data: PlotData, x: Axis, label: str, key: str, rows: Any, bands: dict[str, str]
) -> Curve:
    """`rows` picks the points, and `bands` has the key of the numbers for each error."""
    rows = np.flatnonzero(rows & np.isfinite(x.places))
    rows = rows[np.argsort(x.places[rows])]
    found = {error: data.band(band_key) for error, band_key in bands.items()}
    sizes = {error: (band[0][rows], band[1][rows]) for error, band in found.items() if band}
    return Curve(label, x.places[rows], data.numbers[key][rows], sizes)


def _orders(data: PlotData, x: Axis) -> list[Curve]:
    """The highest is the solid line. Of the lower ones, only the scale error is known."""
    known = option_info(OPTIONS["order"], "choices").split("|")
    orders = [order for order in known if f"orders.{order}" in data.numbers]
    curves = []
    for order in orders:
        bands = {SCALE_ERROR: f"errors.scale_by_order.{order}"}
        if order == orders[-1]:
            bands = {error: error for error in ERRORS}
        curves.append(_curve(data, x, order.upper(), f"orders.{order}", True, bands))
    for style, curve in enumerate(reversed(curves)):
        curve.style = style
    return curves


def _members(data: PlotData, x: Axis, family: Axis) -> list[Curve]:
    bands = {error: error for error in ERRORS}
    curves = [
        _curve(data, x, words.place_label(family, value), "sigma_pb", family.places == value, bands)
        for value in family.values()
    ]
    curves = [curve for curve in curves if not np.isnan(curve.sigma).all()]
    for style, curve in enumerate(curves):
        curve.style = style
    return curves


def _quotient(values: FloatArray, divisor: FloatArray | float) -> FloatArray:
    with np.errstate(all="ignore"):
        quotient = values / divisor
    return np.where(np.isfinite(quotient), quotient, np.nan)


def _reference(first: Curve, curve: Curve) -> FloatArray:
    """The first curve at the places of another."""
    known = dict(zip(first.x, first.sigma, strict=True))
    return np.array([known.get(x, np.nan) for x in curve.x])


def _line(axes: Axes, x: FloatArray, y: FloatArray, style: int, label: str | None) -> None:
    colour, dashes = STYLES[style]
    marker = "o" if len(x) <= MARKED_POINTS else ""
    axes.plot(x, y, color=colour, linestyle=dashes, marker=marker, markersize=3, label=label)


def _shade(axes: Axes, x: FloatArray, edges: list[FloatArray], style: int, alpha: float) -> None:
    axes.fill_between(x, edges[0], edges[1], color=STYLES[style][0], alpha=alpha, linewidth=0)


def _draw_values(axes: Axes, curves: list[Curve], shaded: str | None, as_ratios: bool) -> None:
    centres = []
    for curve in curves:
        unit = _reference(curves[0], curve) if as_ratios else 1.0
        centres.append(_quotient(curve.sigma, unit))
        _line(axes, curve.x, centres[-1], curve.style, curve.label)
        if shaded in curve.bands:
            down, up = curve.bands[shaded]
            edges = [_quotient(curve.sigma - down, unit), _quotient(curve.sigma + up, unit)]
            _shade(axes, curve.x, edges, curve.style, alpha=0.2)
    is_log = spans(np.concatenate(centres), LOG_SPAN_OF_RESULTS)
    set_scale(axes, "y", "log" if is_log else "linear", most_tics=6 if as_ratios else 9)


def _draw_error(
    axes: Axes, curve: Curve, error: str, style: int, label: str | None, among: int
) -> None:
    """The more errors a panel has, the paler each is."""
    down, up = curve.bands[error]
    edges = [_quotient(100 * size, abs(curve.sigma)) for size in (-down, up)]
    _shade(axes, curve.x, edges, style, alpha=0.16 / among)
    _line(axes, curve.x, edges[0], style, label)
    _line(axes, curve.x, edges[1], style, None)
    axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))


def _legend(axes: Axes, handles: list[Any]) -> None:
    """It stands to the right of the panel, where it hides nothing."""
    axes.legend(
        handles=handles, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, handlelength=2.6
    )


def _name_panel(axes: Axes, label: str, about: str = "") -> None:
    axes.set_ylabel(label)
    axes.text(1.03, 0.5, about, transform=axes.transAxes, verticalalignment="center")


def _has_ratios(curves: list[Curve]) -> bool:
    ratios = (_quotient(curve.sigma, _reference(curves[0], curve)) for curve in curves[1:])
    return any(np.isfinite(ratio).any() for ratio in ratios)


def _shaded(errors: list[str], of_orders: bool) -> str | None:
    """For the orders, their scale errors; else the last sum, or the first error."""
    if of_orders and SCALE_ERROR in errors:
        return SCALE_ERROR
    sums = [error for error in errors if error in SUMS]
    return sums[-1] if sums else next(iter(errors), None)


def draw_curves(data: PlotData, x: Axis, family: Axis | None, title: str | None) -> Figure:
    """A curve for each value of `family`, or without one for each order.

    One panel has all errors of the highest order. A family has one for each that is not shaded.
    """
    curves = _members(data, x, family) if family else _orders(data, x)
    errors = data.errors()
    shaded = _shaded(errors, of_orders=not family)
    others = [error for error in errors if error != shaded]
    heights = [MAIN_HEIGHT] + [LOWER_HEIGHT] * _has_ratios(curves)
    if family:
        heights += [LOWER_HEIGHT] * len(others)
    elif set(errors) - {SCALE_ERROR}:
        heights.append(max(LOWER_HEIGHT, LEGEND_LINE * (len(errors) + 1)))
    figure, panels = new_page(data, title, words.setup(data, with_errors=True), heights)
    main, *lower = panels

    _draw_values(main, curves, shaded, as_ratios=False)
    main.set_ylabel(words.result_label(data))
    handles: list[Any] = list(main.lines) if family else list(main.lines)[::-1]
    if shaded:
        label = words.typeset(ERRORS[shaded])
        handles.append(Patch(color="#555555", alpha=0.25, linewidth=0, label=label))
    _legend(main, handles)

    if _has_ratios(curves):
        ratios = lower.pop(0)
        _draw_values(ratios, curves, shaded, as_ratios=True)
        if family:
            _name_panel(ratios, "ratio", f"to {curves[0].label}")
        else:
            ratios.set_ylabel(words.typeset("K = σ / σ_{LO}"))

    if family:
        for axes, error in zip(lower, others, strict=True):
            for curve in curves:
                _draw_error(axes, curve, error, curve.style, None, among=len(curves))
            _name_panel(axes, "error [%]", words.typeset(ERRORS[error]))
    elif lower:
        for style, error in enumerate(errors):
            label = words.typeset(ERRORS[error])
            _draw_error(lower[0], curves[-1], error, style, label, among=len(errors))
        lower[0].set_ylabel(f"{curves[-1].label} error [%]")
        _legend(lower[0], list(lower[0].lines)[::2])

    for axes in lower:
        axes.axhline(0, color="#999999", linewidth=0.6)
    for axes in panels:
        axes.grid(color="#e4e4e4")
        axes.set_axisbelow(True)
    if len(x.values()) > 1:
        main.set_xlim(x.values()[0], x.values()[-1])
    set_scale(panels[-1], "x", x.scale())
    panels[-1].set_xlabel(words.axis_label(x))
    figure.align_ylabels()
    return figure
