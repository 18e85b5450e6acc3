"""What the figures have in common."""

from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter

from inputs import Paper
from report import Array

GREY, BLUE, GREEN, RED, PURPLE = "#6f6f6f", "#0072b2", "#009e73", "#d55e00", "#cc79a7"
ORDERS = {"lo": (GREY, ":"), "nlo": (BLUE, "--"), "nnlo": (GREEN, "-")}
SIGMA = r"$\sigma$ [pb]"


def panels(count: int, share_y: bool = False) -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=(2.2 + 3.0 * count, 3.7), layout="constrained")
    row = list(figure.subplots(1, count, sharey=share_y, squeeze=False)[0])
    for axes in row:
        axes.grid(color="#e8e8e8")
        axes.margins(x=0)
    return figure, row


def log_x(axes: Axes, ticks: list[float]) -> None:
    axes.set_xscale("log")
    axes.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    axes.xaxis.set_minor_formatter(NullFormatter())


def draw_orders(axes: Axes, x: Array, orders: dict[str, Array]) -> None:
    for order, values in orders.items():
        colour, dashes = ORDERS[order]
        axes.plot(x, values, dashes, color=colour, label=order.upper())


def draw_band(axes: Axes, x: Array, order: str, edges: list[Array]) -> None:
    colour, dashes = ORDERS[order]
    axes.fill_between(x, edges[0], edges[1], color=colour, alpha=0.15, linewidth=0)
    axes.plot(x, edges[0], dashes, color=colour, label=order.upper())
    axes.plot(x, edges[1], dashes, color=colour)


def save(figure: Figure, paper: Paper, path: Path) -> None:
    figure.supxlabel(f"hfuse with {paper.credit()}", x=0.99, ha="right", fontsize=7, color=GREY)
    figure.savefig(path, dpi=90, metadata={"Software": None})
