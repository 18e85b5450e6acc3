"""Remakes the tables and figures of the three papers, and sets our numbers beside theirs."""

import argparse
import warnings
from pathlib import Path

import numpy as np

import dicus_claims
import dicus_figures
import dicus_tables
import hfuse
import pseudoscalar
import scalar
from dicus_split import corrections
from inputs import LHC, TEVATRON, find_papers


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tools/papers", description=__doc__)
    parser.add_argument("folder", type=Path, help="where the figures and tables go")
    parser.add_argument(
        "--points", type=int, default=14, help="masses on the slow curves of the 1/ln^2 correction"
    )
    arguments = parser.parse_args()
    if arguments.points < 2:
        parser.error("--points must be at least 2")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    folder: Path = arguments.folder
    folder.mkdir(parents=True, exist_ok=True)
    warnings.simplefilter("ignore", hfuse.HfuseWarning)  # the papers' ranges are as they are
    dssw, hk = find_papers()

    masses = np.geomspace(40, 1000, arguments.points)
    splits = {machine: corrections(dssw, machine, masses) for machine in (TEVATRON, LHC)}
    dicus_figures.draw(dssw, masses, splits, folder)
    scalar.draw(hk, folder)
    pseudoscalar.draw(hk, folder)

    pages = {
        "dicus-tables.md": (dssw, dicus_tables.sections(dssw)),
        "dicus-claims.md": (dssw, dicus_claims.sections(dssw, splits)),
        "scalar-claims.md": (hk, scalar.sections(hk)),
        "pseudoscalar-claims.md": (hk, pseudoscalar.sections(hk)),
    }
    for name, (paper, sections) in pages.items():
        text = "\n\n".join([f"Computed with {paper.sets}.", *sections])
        (folder / name).write_text(text + "\n", encoding="utf-8")
    print(f"The figures and tables are in {folder}")


if __name__ == "__main__":
    main()
