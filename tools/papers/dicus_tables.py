"""Tables 1 and 2 of hep-ph/9811492."""

from pathlib import Path

import numpy as np

from inputs import LHC, RUN_I, TEVATRON, Paper
from report import percent, span, table

_PRINTED = np.loadtxt(Path(__file__).with_name("dicus_printed.txt"), unpack=True)
MASSES, RUNNING_MASS = _PRINTED[:2]
CROSS_SECTIONS = {RUN_I: _PRINTED[2:5], TEVATRON: _PRINTED[5:8], LHC: _PRINTED[8:11]}


def _table_1(paper: Paper) -> list[str]:
    head = ["M [GeV]", "LO [pb]", "printed", "difference", "NLO [pb]", "printed", "difference"]
    tables, summary = [], []
    for machine, (lo, nlo, error) in CROSS_SECTIONS.items():
        ours = paper.compute("bbh", machine, mass=MASSES, errors="dssw")
        pairs = [(ours.orders.lo, lo), (ours.orders.nlo, nlo)]
        columns = [[f"{mass:g}" for mass in MASSES]]
        for found, printed in pairs:
            columns += [
                [f"{value:.3e}" for value in found],
                [f"{value:.2e}" for value in printed],
                [percent(value) for value in found / printed - 1],
            ]
        for fractions in (ours.errors.dssw.total / ours.sigma_pb, error / nlo):
            columns.append([f"±{fraction:.0%}" for fraction in fractions])
        rows = zip(*columns, strict=True)
        tables.append(table(f"Table 1: {machine.name}", [*head, "uncertainty", "printed"], rows))
        summary.append([machine.name, *(span(found / printed - 1, 2) for found, printed in pairs)])
    return [table("Table 1: ours against the printed", ["collider", "LO", "NLO"], summary), *tables]


def _table_2(paper: Paper) -> str:
    ours = paper.compute("running", None, scale=MASSES).running.mb
    rows = [
        [f"{scale:g}", f"{found:.3f}", f"{printed:.2f}"]
        for scale, found, printed in zip(MASSES, ours, RUNNING_MASS, strict=True)
    ]
    return table("Table 2", ["μ [GeV]", "m_b(μ) [GeV]", "printed"], rows)


def sections(paper: Paper) -> list[str]:
    return [*_table_1(paper), _table_2(paper)]
