"""Figs. 1 to 4 of hep-ph/0201206, and the numbers in its text."""

from pathlib import Path
from typing import Any

import numpy as np

import style
from inputs import LHC, TEVATRON, Paper
from report import Array, Tables, percent, table

MASSES = np.linspace(100, 300, 41)
MASS = "$M_H$ [GeV]"
K_FACTOR = r"$K = \sigma/\sigma_\mathrm{LO}(\mu = M_H)$"
LAST_POWER = 16


def soft_series(paper: Paper, last_power: int, form: str = "reduced") -> Array:
    """The cross section with the NNLO term cut after a power of 1 - x."""
    result = paper.compute("ggh", LHC, mass=MASSES, soft_order=last_power, soft_series=form)
    return np.asarray(result.sigma_pb)


def _series(paper: Paper, form: str) -> dict[int, Array]:
    return {power: soft_series(paper, power, form) for power in range(-1, LAST_POWER + 1)}


def _cross_section(paper: Paper, path: Path) -> None:
    figure, (axes,) = style.panels(1)
    style.draw_orders(axes, MASSES, paper.compute("ggh", LHC, mass=MASSES).orders)
    axes.set(title=rf"$gg \to H$, {LHC.name}", xlabel=MASS, ylabel=style.SIGMA, ylim=0)
    axes.legend(reverse=True)
    style.save(figure, paper, path)


def _soft_expansion(paper: Paper, path: Path) -> None:
    figure, (whole, close) = style.panels(2)
    exact = paper.compute("ggh", LHC, mass=MASSES)
    named = {-1: style.RED, 0: style.PURPLE, 1: style.BLUE, 2: "#e69f00", LAST_POWER: style.GREEN}
    look: dict[str, Any]
    for power, sigma in _series(paper, "reduced").items():
        if power in named:
            look, label = {"color": named[power], "zorder": 3}, f"$(1-x)^{{{power}}}$"
        else:  # one entry of the legend serves all the grey curves
            look, label = {"color": "#bbbbbb", "zorder": 2}, "3 to 15" if power == 3 else ""
        whole.plot(MASSES, sigma / exact.orders.lo, label=label, linewidth=1.2, **look)
        if power > 0:
            close.plot(MASSES, 100 * (sigma / exact.sigma_pb - 1), linewidth=1.2, **look)
    whole.plot(MASSES, exact.sigma_pb / exact.orders.lo, "k--", label="closed form", zorder=4)
    close.axhline(0, color="black", linestyle="--")
    whole.set(title=LHC.name, xlabel=MASS, ylabel=K_FACTOR)
    close.set(title="From the first power on", xlabel=MASS, ylabel="against the closed form [%]")
    figure.legend(loc="outside right center", frameon=False, title="last power")
    style.save(figure, paper, path)


def _scale_bands(paper: Paper, path: Path) -> None:
    figure, row = style.panels(2)
    choices = {
        LHC: (r"$(\mu_R, \mu_F)/M_H$ = (2, ½) to (½, 2)", [("2M", "M/2"), ("M/2", "2M")]),
        TEVATRON: (r"$\mu_R = \mu_F = 2M_H$ to $M_H/2$", [("2M", "2M"), ("M/2", "M/2")]),
    }
    for axes, (machine, (title, scales)) in zip(row, choices.items(), strict=True):
        lo = paper.compute("ggh", machine, mass=MASSES).orders.lo
        edges = [paper.compute("ggh", machine, mass=MASSES, mur=r, muf=f).orders for r, f in scales]
        for order in style.ORDERS:
            style.draw_band(axes, MASSES, order, [edge[order] / lo for edge in edges])
        axes.set(title=f"{machine.name}\n{title}", xlabel=MASS, ylabel=K_FACTOR, ylim=0)
    row[0].legend(ncols=3, loc="lower center")
    style.save(figure, paper, path)


def draw(paper: Paper, folder: Path) -> None:
    _cross_section(paper, folder / "scalar-1.png")
    _soft_expansion(paper, folder / "scalar-2.png")
    _scale_bands(paper, folder / "scalar-3-4.png")


def _soft_claims(paper: Paper) -> str:
    exact = paper.compute("ggh", LHC, mass=MASSES).sigma_pb
    reduced, sigma = _series(paper, "reduced"), _series(paper, "sigma")
    last = reduced[LAST_POWER]
    later = np.array([reduced[power] / last for power in range(2, LAST_POWER + 1)])
    forms = np.array([sigma[power] / reduced[power] - 1 for power in range(6, LAST_POWER + 1)])
    claims = [
        ("soft terms alone against the closed form", "−10% to −15%", reduced[-1] / exact - 1),
        ("through (1−x)⁰ against the closed form", "about +5%", reduced[0] / exact - 1),
        ("through (1−x)¹ against the closed form", "", reduced[1] / exact - 1),
        ("spread of the cuts at powers 2 to 16", "under 1%", np.ptp(later, axis=0)),
        ("largest gap between the two forms, powers 6 to 16", "irrelevant", abs(forms).max(axis=0)),
        ("through (1−x)¹⁶ against the closed form", "equivalent", last / exact - 1),
        ("the same for the series of σ̂", "", sigma[LAST_POWER] / exact - 1),
    ]
    shown = [100, 150, 200, 300]
    rows = [
        [name, printed, *(percent(value, 2) for value in np.interp(shown, MASSES, ours))]
        for name, printed, ours in claims
    ]
    head = ["quantity", "printed", *(f"{mass} GeV" for mass in shown)]
    return table(head, rows)


def _drell_yan(paper: Paper) -> str:
    masses = np.array([10, 30, 91.1876, 300, 1000])
    rows = []
    for machine in (TEVATRON, LHC):
        on, off = (
            paper.compute("dy", machine, mass=masses, dy_correction=choice).sigma_pb
            for choice in ("on", "off")
        )
        rows.append([machine.name, *(percent(value, 2) for value in on / off - 1)])
    head = ["collider", *(f"Q = {mass:.4g} GeV" for mass in masses)]
    return table(head, rows)


def tables(paper: Paper) -> Tables:
    return {"soft expansion": _soft_claims(paper), "Drell-Yan": _drell_yan(paper)}
