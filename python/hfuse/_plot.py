"""Choosing the kind of figure for a result. cli/scan/plot.c draws the same ones with gnuplot."""

from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.figure import Figure

from hfuse._plot_curves import draw_curves
from hfuse._plot_data import MOST_CURVES, Axis, plot_data
from hfuse._plot_map import draw_map


def _family(first: Axis, second: Axis) -> Axis | None:
    """The option that gets a curve for each value.

    It is one of words, or else the one with fewer values, if these are few and each has several
    points.
    """
    for axis in (first, second):
        if not axis.is_numeric:
            return axis
    fewer = first if len(first.values()) < len(second.values()) else second
    curves = len(fewer.values())
    return fewer if curves <= MOST_CURVES and 2 * curves <= len(fewer.places) else None


def draw(
    process: str,
    inputs: Mapping[str, Any],
    varied: Sequence[str],
    numbers: Mapping[str, Any],
    title: str | None,
) -> Figure:
    """`varied` names the options that are arrays, and `numbers` has the results by dotted keys."""
    data = plot_data(process, inputs, varied, numbers)
    if len(data.axes) == 1:
        return draw_curves(data, data.axes[0], None, title)
    first, second = data.axes
    family = _family(first, second)
    if family is None:
        return draw_map(data, first, second, title)
    return draw_curves(data, second if family is first else first, family, title)
