"""The papers' colliders and PDF sets."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import hfuse

SETS_BESIDE_REPOSITORY = Path(__file__).resolve().parents[2].parent / "shared" / "pdfsets"


@dataclass(frozen=True)
class Machine:
    name: str
    sqrts: float
    collider: str


RUN_I = Machine("Tevatron, 1.8 TeV", 1800, "ppbar")
TEVATRON = Machine("Tevatron, 2 TeV", 2000, "ppbar")
LHC = Machine("LHC, 14 TeV", 14000, "pp")


@dataclass(frozen=True)
class Paper:
    """A preset, with the built-in PDF in place of its sets if one of them is missing."""

    preset: str
    sets: str
    builtin: bool

    def compute(self, process: str, machine: Machine | None, **options: Any) -> hfuse.Result:
        if machine:
            options |= {"sqrts": machine.sqrts, "collider": machine.collider}
        if self.builtin:
            options |= dict.fromkeys(("pdf", "pdf_lo", "pdf_nlo"), "builtin")
        return hfuse.compute(process, preset=self.preset, threads=1, **options)


def _paper(preset: str, names: list[str]) -> Paper:
    try:
        for name in names:
            hfuse.PDF(name)
    except hfuse.PDFError as error:
        print(f"{preset}: falling back on the built-in PDF. {error}", file=sys.stderr)
        return Paper(preset, "the built-in PDF, not the paper's sets", builtin=True)
    return Paper(preset, ", ".join(names), builtin=False)


def find_papers() -> tuple[Paper, Paper]:
    """The inputs of Dicus et al., and those of Harlander and Kilgore."""
    if SETS_BESIDE_REPOSITORY.is_dir():
        folders = [os.environ.get("LHAPDF_DATA_PATH"), str(SETS_BESIDE_REPOSITORY)]
        os.environ["LHAPDF_DATA_PATH"] = ":".join(filter(None, folders))
    return (
        _paper("dssw1998", ["cteq4m", "cteq4l"]),
        _paper("hk2002", ["MRST2001lo", "MRST2001nlo", "MRST2001nnlo"]),
    )
