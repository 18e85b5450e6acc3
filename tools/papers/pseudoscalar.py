"""Figs. 3 to 6 of hep-ph/0208096, and the numbers in its text."""

from pathlib import Path

import numpy as np
from matplotlib.ticker import LogLocator, NullFormatter

import style
from inputs import LHC, TEVATRON, Machine, Paper
from report import Array, Tables, band, table

MASS = 115.0
TOP_THRESHOLD = 350.0
PRINTED_BANDS = {  # by the factor of the variation, at LO, NLO and NNLO
    (LHC, 2): ("±20%", "±15%", "under ±10%"),
    (LHC, 4): ("±30%", "±30%", "under ±20%"),
    (TEVATRON, 2): ("±40%", "±25%", "under ±15%"),
    (TEVATRON, 4): ("±65%", "±50%", "under ±25%"),
}


def _against_mass(paper: Paper, machines: list[Machine], masses: Array, path: Path) -> None:
    figure, row = style.panels(len(machines))
    for axes, machine in zip(row, machines, strict=True):
        style.draw_orders(axes, masses, paper.compute("gga", machine, mass=masses).orders)
        axes.set(title=rf"$gg \to A$, {machine.name}", xlabel="$M_A$ [GeV]", ylabel=style.SIGMA)
        axes.set_yscale("log")
        axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axes.yaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_minor_formatter(NullFormatter())
    row[0].legend(reverse=True)
    style.save(figure, paper, path)


def _against_scale(paper: Paper, machine: Machine, path: Path) -> None:
    figure, row = style.panels(3, share_y=True)
    factors = np.geomspace(0.25, 4, 25)
    varied = {r"\mu_R = \mu_F": ("mur", "muf"), r"\mu_F": ("muf",), r"\mu_R": ("mur",)}
    for axes, (label, names) in zip(row, varied.items(), strict=True):
        result = paper.compute("gga", machine, mass=MASS, **dict.fromkeys(names, MASS * factors))
        style.draw_orders(axes, factors, result.orders)
        axes.set(title=f"${label} = \\mu$", xlabel=r"$\mu/M_A$")
        style.log_x(axes, [0.25, 0.5, 1, 2, 4])
    row[0].set(ylabel=style.SIGMA, ylim=0)
    row[0].legend(reverse=True)
    figure.suptitle(rf"$gg \to A$, $M_A$ = {MASS:g} GeV, {machine.name}")
    style.save(figure, paper, path)


def draw(paper: Paper, folder: Path) -> None:
    _against_mass(paper, [LHC, TEVATRON], np.linspace(100, 300, 41), folder / "pseudoscalar-3.png")
    wide = np.union1d(np.linspace(100, 1000, 91), TOP_THRESHOLD + np.linspace(-10, 10, 21))
    _against_mass(paper, [LHC], wide, folder / "pseudoscalar-4.png")
    _against_scale(paper, LHC, folder / "pseudoscalar-5.png")
    _against_scale(paper, TEVATRON, folder / "pseudoscalar-6.png")


def scale_changes(paper: Paper, machine: Machine, factor: int) -> dict[str, Array]:
    """By order, the relative change as both scales go from M/factor to M*factor."""
    scales = MASS * np.geomspace(1 / factor, factor, 9)
    orders = paper.compute("gga", machine, mass=MASS, mur=scales, muf=scales).orders
    return {order: sigma / sigma[len(scales) // 2] - 1 for order, sigma in orders.items()}


def tables(paper: Paper) -> Tables:
    rows = []
    for (machine, factor), printed in PRINTED_BANDS.items():
        changes = scale_changes(paper, machine, factor)
        row = [machine.name, f"M/{factor} to {factor}M"]
        for order, claim in zip(style.ORDERS, printed, strict=True):
            row += [band(changes[order]), claim]
        rows.append(row)
    head = ["collider", "μR = μF", "LO", "printed", "NLO", "printed", "NNLO", "printed"]
    return {"scale bands of gga": table(head, rows)}
