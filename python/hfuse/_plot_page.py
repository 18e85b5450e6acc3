"""The page of a figure: its size, its heading, and the round numbers on its scales."""

import math
import re
from collections.abc import Callable
from typing import Literal

import numpy as np
from matplotlib import pyplot
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import Locator, LogLocator, MaxNLocator, NullLocator

from hfuse import _plot_words as words
from hfuse._plot_data import PlotData

WIDTH, LINE_HEIGHT, MARGINS = 7.0, 0.18, 0.8  # inches
LINE_CHARACTERS = 90


def _lines(phrases: list[str]) -> list[str]:
    lines = phrases[:1]
    for phrase in phrases[1:]:
        if len(re.sub(r"\\mathrm|[${}]", "", lines[-1] + phrase)) > LINE_CHARACTERS:
            lines[-1] += ","
            lines.append(phrase)
        else:
            lines[-1] += f", {phrase}"
    return lines


def new_page(
    data: PlotData, title: str | None, phrases: list[str], heights: list[float]
) -> tuple[Figure, list[Axes]]:
    """With panels of these heights. A title of the user's moves the usual one into the phrases."""
    lines = _lines(phrases if title is None else [words.title(data), *phrases])
    size = (WIDTH, sum(heights) + LINE_HEIGHT * len(lines) + MARGINS)
    figure = pyplot.figure(figsize=size, dpi=150, layout="constrained")
    panels = figure.subplots(len(heights), sharex=True, squeeze=False, height_ratios=heights)
    top = panels[0, 0]
    room = 72 * LINE_HEIGHT * len(lines) + 9  # points
    top.set_title(words.title(data) if title is None else title, loc="left", size=11, pad=room)
    top.annotate(
        "\n".join(lines),
        xy=(0, 1),
        xycoords="axes fraction",
        xytext=(0, 6),
        textcoords="offset points",
        verticalalignment="bottom",
        size=8.5,
        color="#333333",
        in_layout=False,
    )
    return figure, list(panels[:, 0])


def round_values(low: float, high: float, is_log: bool, most: int) -> Locator:
    """Each power of ten times 1, 2 and 5, or times 1 and 3, or alone; or else equal steps."""
    if not is_log or high < 8 * low:
        return MaxNLocator(most, steps=[1, 2, 5, 10])
    per_decade = int(np.clip(most / math.log10(high / low), 1, 3))
    leading = {1: [1.0], 2: [1.0, 3.0], 3: [1.0, 2.0, 5.0]}[per_decade]
    return LogLocator(subs=leading, numticks=most + 2)


def number_format(low: float, high: float) -> Callable[[float], str]:
    """For the round values of a range. Powers of ten are for those that would need many zeros."""
    is_plain = 1e-4 <= max(abs(low), abs(high)) < 1e6 and not 0 < low < 1e-4

    def label(value: float) -> str:
        if is_plain or value == 0 or 0.1 <= abs(value) < 100:
            return f"{value:.8g}"
        leading, power = f"{value:.6e}".split("e")
        factor = "" if float(leading) == 1 else f"{float(leading):g}×"
        return f"{factor}10$^{{{int(power)}}}$"

    return label


def set_tics(axis: Axis, low: float, high: float, is_log: bool, most: int = 9) -> None:
    axis.set_major_locator(round_values(low, high, is_log, most))
    if is_log:
        label = number_format(low, high)
        axis.set_major_formatter(lambda value, _position: label(value))
        axis.set_minor_locator(NullLocator())


def set_scale(
    axes: Axes, which: Literal["x", "y"], scale: Literal["log", "linear"], most_tics: int = 9
) -> None:
    """After the drawing, since the tics depend on the range."""
    axes.set(**{f"{which}scale": scale})
    low, high = axes.get_xlim() if which == "x" else axes.get_ylim()
    set_tics(axes.xaxis if which == "x" else axes.yaxis, low, high, scale == "log", most_tics)
