"""Remakes the tables and figures of the three papers, and sets our numbers beside theirs."""

import argparse
import sys
import warnings
from pathlib import Path

import numpy as np

import accuracy
import dicus_claims
import dicus_figures
import dicus_tables
import hfuse
import pages
import pseudoscalar
import scalar
from dicus_split import corrections
from inputs import DICUS, HARLANDER_KILGORE, LHC, TEVATRON, Paper, with_sets_at_hand
from report import Tables
from summary import summary


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tools/papers", description=__doc__)
    parser.add_argument("folder", type=Path, help="where the figures go")
    parser.add_argument(
        "--docs",
        type=Path,
        default=Path(__file__).resolve().parents[2] / "docs",
        help="the folder of the pages whose tables are rewritten; default: the project's docs",
    )
    parser.add_argument(
        "--points", type=int, default=14, help="masses on the slow curves of the 1/ln^2 correction"
    )
    parser.add_argument(
        "--compare",
        action="store_true",
        help="rewrite no page, but measure the built-in fits against the real PDF sets",
    )
    arguments = parser.parse_args()
    if arguments.points < 2:
        parser.error("--points must be at least 2")
    return arguments


def remake(dicus: Paper, harlander_kilgore: Paper, points: int, folder: Path) -> Tables:
    """Draws the figures, and returns the tables."""
    folder.mkdir(parents=True, exist_ok=True)
    masses = np.geomspace(dicus_claims.ENDS[0], dicus_claims.ENDS[1], points)
    splits = {machine: corrections(dicus, machine, masses) for machine in (TEVATRON, LHC)}
    dicus_figures.draw(dicus, masses, splits, folder)
    scalar.draw(harlander_kilgore, folder)
    pseudoscalar.draw(harlander_kilgore, folder)
    return {
        "summary": summary(dicus, splits[LHC], harlander_kilgore),
        **dicus_tables.tables(dicus),
        **dicus_claims.tables(dicus, splits),
        **scalar.tables(harlander_kilgore),
        **pseudoscalar.tables(harlander_kilgore),
    }


def rewrite_pages(arguments: argparse.Namespace) -> None:
    dicus, harlander_kilgore = with_sets_at_hand(DICUS), with_sets_at_hand(HARLANDER_KILGORE)
    tables = remake(dicus, harlander_kilgore, arguments.points, arguments.folder)
    pages.rewrite(arguments.docs, tables)
    print(tables["summary"])
    print(f"The figures are in {arguments.folder}, the tables in {arguments.docs / 'papers.md'}")


def compare_sets(arguments: argparse.Namespace) -> None:
    dicus, harlander_kilgore = accuracy.compared(DICUS), accuracy.compared(HARLANDER_KILGORE)
    remake(dicus, harlander_kilgore, arguments.points, arguments.folder)
    gaps, passed = accuracy.verdict([dicus, harlander_kilgore])
    print(gaps)
    if not passed:
        sys.exit("tools/papers: a built-in fit is further from its set than is allowed")


def main() -> None:
    arguments = parse_arguments()
    warnings.simplefilter("ignore", hfuse.HfuseWarning)  # the papers' ranges are as they are
    try:
        if arguments.compare:
            compare_sets(arguments)
        else:
            rewrite_pages(arguments)
    except (hfuse.PDFError, pages.PageError, OSError) as error:
        sys.exit(f"tools/papers: {error}")


if __name__ == "__main__":
    main()
