"""Tables 1 and 2 of hep-ph/9811492."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from inputs import LHC, RUN_I, TEVATRON, Machine, Paper
from report import Array, Tables, percent, span, table


class Printed(NamedTuple):
    """One collider's columns of Table 1, in pb."""

    lo: Array
    nlo: Array
    uncertainty: Array


MASSES, RUNNING_MASS, *_COLUMNS = np.loadtxt(Path(__file__).with_name("dicus_printed.txt")).T
TABLE_1 = {
    RUN_I: Printed(*_COLUMNS[0:3]),
    TEVATRON: Printed(*_COLUMNS[3:6]),
    LHC: Printed(*_COLUMNS[6:9]),
}


def differences(paper: Paper) -> dict[Machine, dict[str, Array]]:
    """Ours over the printed, less one, by collider and order."""
    found = {}
    for machine, printed in TABLE_1.items():
        ours = paper.compute("bbh", machine, mass=MASSES).orders
        found[machine] = {"lo": ours.lo / printed.lo - 1, "nlo": ours.nlo / printed.nlo - 1}
    return found


def running_mass(paper: Paper) -> Array:
    return np.asarray(paper.compute("running", None, scale=MASSES).running.mb)


def _table_1(paper: Paper, machine: Machine) -> str:
    ours, printed = paper.compute("bbh", machine, mass=MASSES, errors="dssw"), TABLE_1[machine]
    columns = [[f"{mass:g}" for mass in MASSES]]
    for found, theirs in [(ours.orders.lo, printed.lo), (ours.orders.nlo, printed.nlo)]:
        columns += [
            [f"{value:.3e}" for value in found],
            [f"{value:.2e}" for value in theirs],
            [percent(value) for value in found / theirs - 1],
        ]
    for fractions in (ours.errors.dssw.total / ours.sigma_pb, printed.uncertainty / printed.nlo):
        columns.append([f"±{fraction:.0%}" for fraction in fractions])
    head = ["M [GeV]", "LO [pb]", "printed", "difference", "NLO [pb]", "printed", "difference"]
    return table([*head, "uncertainty", "printed"], zip(*columns, strict=True))


def _table_2(paper: Paper) -> str:
    rows = [
        [f"{scale:g}", f"{found:.3f}", f"{printed:.2f}"]
        for scale, found, printed in zip(MASSES, running_mass(paper), RUNNING_MASS, strict=True)
    ]
    return table(["μ [GeV]", "m_b(μ) [GeV]", "printed"], rows)


def tables(paper: Paper) -> Tables:
    ranges = [
        [machine.name, span(orders["lo"], 2), span(orders["nlo"], 2)]
        for machine, orders in differences(paper).items()
    ]
    return {
        "Table 1 in brief": table(["collider", "LO", "NLO"], ranges),
        "sets of Tables 1 and 2": f"Computed with {paper.credit()}.",
        **{f"Table 1 at {machine.sqrts} GeV": _table_1(paper, machine) for machine in TABLE_1},
        "Table 2": _table_2(paper),
    }
