"""What the fitting tools share: reading a table, judging a fit, and writing C."""

import argparse
import os
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fitting_c import take_apart, with_comments_of

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
ROOT = Path(__file__).resolve().parent.parent
FOLDS = 10
NO_DATA = "the fits need their data: give the folder, or set HFUSE_TEST_DATA (see docs/fits.md)"


class FitError(Exception):
    """A fit that misses its tolerance."""


@dataclass(frozen=True)
class Generator:
    """A tool, as `run` and tools/fit_check.py see it. Both functions get the folder of data."""

    # The C sources by their paths in the project. Raises FitError.
    sources: Callable[[Path], dict[str, str]]
    # Given also the name of a C table in them and its numbers as nested lists: the values of its
    # functions, in units of the amount by which two fits to the same data may differ.
    values: Callable[[Path, str, Any], Array]

    def differences(self, data: Path, made: str, committed: str) -> list[str]:
        """How two versions of a file differ.

        The digits of a coefficient depend on the BLAS and the CPU, so tables are compared by the
        values of their functions. All else but comments and blanks must be the same.
        """
        made_tables, made_code = take_apart(made)
        committed_tables, committed_code = take_apart(committed)
        if made_code != committed_code:
            return ["the code around the tables differs"]
        found = []
        for name in made_tables:
            new = self.values(data, name, made_tables[name])
            old = self.values(data, name, committed_tables[name])
            gap = np.abs(new - old).max() if new.shape == old.shape else np.inf
            if not gap <= 1:
                found.append(f"{name} differs by {gap:.2g} times what is allowed")
        return found


def read_columns(path: Path) -> dict[str, Array]:
    """The columns of a tab-separated table, whose header may be the last comment."""
    lines = path.read_text().splitlines()
    first = next(i for i, line in enumerate(lines) if line[:1].isdigit())
    names = lines[first - 1].lstrip("# ").split("\t")
    return dict(zip(names, np.loadtxt(lines[first:], unpack=True), strict=True))


def predict_left_out(rows: int, fit: Callable[[Mask], Array]) -> Array:
    """The value at each row of a fit that was made without that row: every tenth, in turn.

    `fit` gets the rows that it may use, and gives its values at all rows.
    """
    predicted = np.empty(rows)
    for fold in range(FOLDS):
        left_out = np.arange(rows) % FOLDS == fold
        predicted[left_out] = fit(~left_out)[left_out]
    return predicted


def require(name: str, error: float, tolerance: float) -> None:
    if not error <= tolerance:
        raise FitError(
            f"{name}: the error on rows left out is {error:.1e}, and the tolerance {tolerance:.1e}"
        )


def parse_folder(description: str | None) -> Path | None:
    """The one argument that every fitting tool has."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument(
        "data",
        type=Path,
        nargs="?",
        help="the folder with reference/ and pdfsets/ (docs/fits.md); default: $HFUSE_TEST_DATA",
    )
    given: Path | None = parser.parse_args().data
    variable = os.environ.get("HFUSE_TEST_DATA")
    return given or (ROOT / variable if variable else None)


def formatted(source: str, path: Path) -> str:
    command = ["clang-format", f"--assume-filename={path}"]
    return subprocess.check_output(command, input=source, text=True)


def write_sources(generator: Generator, data: Path, root: Path = ROOT) -> None:
    """Writes the generator's files: all of them, or none if a fit fails.

    A file that agrees with the new fit keeps its digits, so that no result moves by rounding.
    """
    for name, source in generator.sources(data).items():
        path, outcome = root / name, "written"
        if path.exists() and not generator.differences(data, source, path.read_text()):
            source, outcome = with_comments_of(path.read_text(), source), "agrees; digits kept"
        path.write_text(formatted(source, path))
        print(f"{name}: {outcome}")


def run(generator: Generator, description: str | None) -> None:
    data = parse_folder(description)
    if data is None:
        sys.exit(NO_DATA)
    try:
        write_sources(generator, data)
    except FitError as error:
        sys.exit(f"{error}. Nothing was written.")
    except OSError as error:
        sys.exit(f"{error.filename}: {error.strerror}. docs/fits.md says what the tools need.")
