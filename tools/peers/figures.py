"""What all peers share: running one, and writing its figures."""

import hashlib
import json
import math
import os
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "tests/reference/figures"

# A figure with a larger relative error could not show a change of 0.1%, and is left out.
LARGEST_ERROR = 1.1e-4


@dataclass(frozen=True)
class Figure:
    """A cross section in pb, with one standard deviation of its integration."""

    value: float
    error: float

    def __add__(self, other: "Figure") -> "Figure":
        return Figure(self.value + other.value, math.hypot(self.error, other.error))


ZERO = Figure(0, 0)

# An hfuse command line, and the figures that the keys of its result should have.
Case = tuple[str, dict[str, Figure]]


@dataclass(frozen=True)
class Peer:
    program: Path
    work: Path  # holds the exported sets, and a folder for each run

    def run(
        self, arguments: list[str], files: dict[str, str], variables: dict[str, str] | None = None
    ) -> Path:
        """Runs the program beside these files, unless that was done before; gives the folder."""
        inputs = json.dumps([self.program.name, arguments, files, variables])
        folder = self.work / "runs" / hashlib.sha256(inputs.encode()).hexdigest()[:16]
        if not (folder / "finished").exists():
            folder.mkdir(parents=True, exist_ok=True)
            for name, contents in files.items():
                (folder / name).write_text(contents)
            environment = os.environ | {"LHAPDF_DATA_PATH": str(self.work)} | (variables or {})
            with open(folder / "log", "w") as log:
                command = [str(self.program), *arguments]
                subprocess.run(command, cwd=folder, env=environment, stdout=log, check=True)
            (folder / "finished").touch()
        return folder


def write_figures(name: str, cases: Iterable[Case]) -> None:
    lines = []
    for command, figures in cases:
        kept = {}
        for key, figure in figures.items():
            if figure.error < LARGEST_ERROR * abs(figure.value):
                kept[key] = [float(f"{figure.value:.9g}"), float(f"{figure.error:.2g}")]
            elif figure != ZERO:
                print(f"left out: {key} of {command}: {figure}", flush=True)
        if kept:
            lines.append(json.dumps({"command": command, "figures": kept}) + "\n")
    (FOLDER / f"{name}.jsonl").write_text("".join(lines))
