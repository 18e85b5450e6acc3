"""The table that opens docs/papers.md."""

import numpy as np

import dicus_claims
import dicus_tables
import pseudoscalar
import scalar
from dicus_split import Corrections
from inputs import LHC, Paper
from report import band, percent, span, table

Row = tuple[str, str, str]  # the quantity, what is printed, and ours


def _dicus_tables(paper: Paper) -> list[Row]:
    differences = list(dicus_tables.differences(paper).values())
    lo, nlo = (np.array([each[order] for each in differences]) for order in ("lo", "nlo"))
    at_100 = paper.compute("bbh", LHC, mass=100, errors="dssw")
    uncertainty = at_100.errors.dssw.total / at_100.sigma_pb
    mass_gaps = abs(dicus_tables.running_mass(paper) - dicus_tables.RUNNING_MASS)
    return [
        ("Table 1, LO", f"{lo.size} entries", f"differs by {span(lo)}"),
        ("Table 1, NLO", f"{nlo.size} entries", f"differs by {span(nlo)}"),
        ("Table 1, uncertainty at 100 GeV and 14 TeV", "±32%", f"±{uncertainty:.0%}"),
        ("Table 2", f"{mass_gaps.size} masses", f"differs by up to {mass_gaps.max():.3f} GeV"),
    ]


def _dicus_corrections(at_lhc: Corrections) -> list[Row]:
    return [
        (
            f"{dicus_claims.NAMES[part]} correction at 40 and 1000 GeV, 14 TeV",
            ", ".join(percent(value / 100, 0) for value in printed),
            ", ".join(percent(value) for value in at_lhc[part][[0, -1]]),
        )
        for part, printed in dicus_claims.PRINTED_CORRECTIONS[LHC].items()
    ]


def _harlander_kilgore(paper: Paper) -> list[Row]:
    exact = paper.compute("ggh", LHC, mass=scalar.MASSES).sigma_pb
    soft, next_term = (scalar.soft_series(paper, power) / exact - 1 for power in (-1, 0))
    bands = pseudoscalar.scale_changes(paper, LHC, 2).values()
    return [
        ("gg→H, soft terms alone against the closed form", "−15% to −10%", span(soft, 0)),
        ("gg→H, through (1−x)⁰", "about +5%", span(next_term)),
        (
            "gg→A, μ from M/2 to 2M, 14 TeV, LO to NNLO",
            ", ".join(pseudoscalar.PRINTED_BANDS[LHC, 2]),
            ", ".join(band(changes, 0) for changes in bands),
        ),
    ]


def summary(dicus: Paper, corrections_at_lhc: Corrections, harlander_kilgore: Paper) -> str:
    rows = [
        *_dicus_tables(dicus),
        *_dicus_corrections(corrections_at_lhc),
        *_harlander_kilgore(harlander_kilgore),
    ]
    credit = f"Computed with {dicus.credit()};\nand with {harlander_kilgore.credit()}."
    return f"{table(['quantity', 'printed', 'hfuse'], rows)}\n\n{credit}"
