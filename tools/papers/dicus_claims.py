"""The numbers in the text of hep-ph/9811492, beside ours."""

import numpy as np

from dicus_split import Corrections, corrections, fixed_yukawa_changes, scale_changes
from inputs import LHC, TEVATRON, Machine, Paper
from report import Tables, band, percent, table

ENDS = np.array([40.0, 1000.0])
PRINTED_CORRECTIONS = {  # in percent, at the two ends
    TEVATRON: {"log": (-94, -35), "alphas": (56, 78), "log2": (20, 3)},
    LHC: {"log": (-86, -36), "alphas": (52, 42), "log2": (17, 4)},
}
NAMES = {"log": "1/ln", "alphas": "αs", "log2": "1/ln²"}

BAND_MASSES = np.array([100.0, 1000.0])
PRINTED_BANDS: dict[tuple[str, str], dict[Machine, tuple[float, float]]] = {  # in percent
    ("muf", "nlo"): {TEVATRON: (30, 8.5), LHC: (30, 13)},
    ("mur", "nlo"): {TEVATRON: (2.5, 6), LHC: (2.5, 4)},
    ("mur", "lo"): {TEVATRON: (11, 11), LHC: (11, 11)},
}
SCALES = {"muf": "μF", "mur": "μR"}


def _corrections(paper: Paper, splits: dict[Machine, Corrections]) -> str:
    rows = []
    for machine, parts in PRINTED_CORRECTIONS.items():
        for part, printed in parts.items():
            low, high = (percent(value / 100, 0) for value in printed)
            ours = splits[machine][part]
            rows.append([machine.name, NAMES[part], percent(ours[0]), low, percent(ours[-1]), high])
    nnlo = paper.compute("bbh", LHC, mass=ENDS, order="nnlo")
    for name, ours in {
        "1/ln, finite m_b": splits[LHC]["log_massive"],
        "1/ln², pseudoscalar": corrections(paper, LHC, ENDS, "bba")["log2"],
        "1/ln², massless limit": nnlo.channels.gg / nnlo.orders.lo,
    }.items():
        rows.append([LHC.name, name, percent(ours[0]), "", percent(ours[-1]), ""])
    head = ["collider", "correction", "40 GeV", "printed", "1000 GeV", "printed"]
    return table(head, rows)


def _bands(paper: Paper) -> str:
    rows = []
    for (scale, order), machines in PRINTED_BANDS.items():
        for machine, (low, high) in machines.items():
            ours = scale_changes(paper, machine, BAND_MASSES, scale)[order].T
            name = f"{SCALES[scale]} at {order.upper()}"
            rows.append([name, machine.name, band(ours[0]), f"±{low}%", band(ours[1]), f"±{high}%"])
    for machine in (TEVATRON, LHC):
        ours = fixed_yukawa_changes(paper, machine, BAND_MASSES).T
        name = "μF = μR at NLO, Yukawa coupling fixed"
        rows.append([name, machine.name, band(ours[0]), "", band(ours[1]), ""])
    head = ["varied", "collider", "100 GeV", "printed", "1000 GeV", "printed"]
    return table(head, rows)


def _mass_band(paper: Paper) -> str:
    mb = np.array([4.25, 4.10, 4.40])
    rows = []
    for name, scale in {"fixed": 4.64, "in proportion to the mass": 4.64 * mb / mb[0]}.items():
        sigma = paper.compute("bbh", LHC, mass=100, mb=mb, mb_scale=scale).sigma_pb
        rows.append([name, band(sigma[1:] / sigma[0] - 1), "±8%"])
    return table(["scale at which m_b is given", "ours", "printed"], rows)


def tables(paper: Paper, splits: dict[Machine, Corrections]) -> Tables:
    """`splits` run from the first of ENDS to the second."""
    return {
        "corrections": _corrections(paper, splits),
        "scale bands of bbh": _bands(paper),
        "mass band": _mass_band(paper),
    }
