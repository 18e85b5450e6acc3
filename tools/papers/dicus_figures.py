"""Figs. 5 to 8 of hep-ph/9811492."""

from pathlib import Path

import numpy as np

import style
from dicus_split import Corrections, scale_changes
from inputs import Machine, Paper
from report import Array

TICKS = [40.0, 100.0, 200.0, 400.0, 1000.0]
MASS = "$M_H$ [GeV]"


def _corrections(
    paper: Paper, masses: Array, splits: dict[Machine, Corrections], path: Path
) -> None:
    figure, row = style.panels(2, share_y=True)
    for axes, (machine, split) in zip(row, splits.items(), strict=True):
        for values, label, colour, dashes in (
            (split["alphas"], r"$\alpha_s$", style.RED, "--"),
            (split["log2"], r"$1/\ln^2$", style.GREEN, "-."),
            (split["log"] + split["alphas"], r"NLO: $1/\ln$ and $\alpha_s$", "black", "-"),
            (split["log_massive"], r"$1/\ln$, finite $m_b$", style.BLUE, ":"),
            (split["log"], r"$1/\ln$", style.BLUE, "--"),
        ):
            axes.plot(masses, 100 * values, dashes, color=colour, label=label)
        axes.set(title=machine.name, xlabel=MASS, ylim=(-100, 100))
        style.log_x(axes, TICKS)
    row[0].set_ylabel("correction [% of LO]")
    figure.legend(*row[0].get_legend_handles_labels(), loc="outside right center", frameon=False)
    style.save(figure, paper, path)


def _factorisation_scale(paper: Paper, machines: list[Machine], path: Path) -> None:
    figure, row = style.panels(2, share_y=True)
    masses = np.geomspace(40, 1000, 60)
    for axes, machine in zip(row, machines, strict=True):
        for order, changes in scale_changes(paper, machine, masses, "muf").items():
            style.draw_band(axes, masses, order, list(100 * changes))
        axes.set(title=machine.name, xlabel=MASS)
        axes.text(0.03, 0.95, r"$\mu_F = 2M_H$", transform=axes.transAxes)
        axes.text(0.03, 0.02, r"$\mu_F = M_H/2$", transform=axes.transAxes)
        axes.margins(y=0.12)
        style.log_x(axes, TICKS)
    row[0].set_ylabel(r"change from $\mu_F = M_H$ [%]")
    row[0].legend()
    style.save(figure, paper, path)


def draw(paper: Paper, masses: Array, splits: dict[Machine, Corrections], folder: Path) -> None:
    _corrections(paper, masses, splits, folder / "dicus-5-6.png")
    _factorisation_scale(paper, list(splits), folder / "dicus-7-8.png")
