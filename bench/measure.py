"""Timings of hfuse and of its peers. A short one is the best of several runs."""

import json
import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CARDS = ROOT.parent / "shared/sushi/cards"
GGH = "run_ggh {} 1 {} 0 13.6 1 -1 1 -1 CT18NNLO 0 91.1876 125 172.5 246.21965 0 1"
BBH = "run_bbh {} 1 {} 0 13.6 1 31.25 1 -1 CT18NNLO 0 91.1876 125 4.58 4.18 246.21965"


@dataclass
class Timing:
    seconds: float
    error: float | None = None  # the program's own estimate, relative
    megabytes: float = 0
    value: float = 0


@dataclass
class Bench:
    build: Path
    scratch: Path
    pdf: str

    def numbers(self, *words: object, runs: int = 1, **env: str) -> list[float]:
        """What a program prints, from the run with the smallest first number."""
        command = [str(word) for word in words]
        options = {"cwd": self.scratch, "env": os.environ | env, "stderr": subprocess.DEVNULL}
        printed = (subprocess.check_output(command, **options) for _ in range(runs))
        return min([float(word) for word in text.split()] for text in printed)

    def process(self, *words: object, runs: int = 1) -> Timing:
        seconds, megabytes = self.numbers(self.build / "bench/bench_process", *words, runs=runs)
        return Timing(seconds, megabytes=megabytes)

    def result(self, line: str) -> dict:
        command = [self.build / "hfuse", *line.split(), "--pdf", self.pdf, "--format=json"]
        return json.loads(subprocess.check_output(command))

    def command(self, line: str, runs: int = 30) -> Timing:
        timing = self.process(self.build / "hfuse", *line.split(), "--pdf", self.pdf, runs=runs)
        if "--points" not in line:
            found = self.result(line)
            timing.error = found["errors"]["numerical"] / found["sigma_pb"]
        return timing

    def points(
        self,
        options: str,
        count: int = 2000,
        axis: str = "mass 100 1000",
        runs: int = 15,
        **env: str,
    ) -> Timing:
        words = [count, *axis.split(), "pdf", self.pdf, *options.split()]
        return Timing(*self.numbers(self.build / "bench/bench_points", *words, runs=runs, **env))

    def n3loxs(self, line: str, order: int, lattice: int = 1000) -> Timing | None:
        if "N3LOXS" not in os.environ:
            return None
        program, *words = line.format(lattice, order).split()
        timing = self.process(Path(os.environ["N3LOXS"]) / program, *words)
        (output,) = self.scratch.glob("*_xs_*.txt")
        row = [float(word) for word in output.read_text().splitlines()[-1].split()]
        output.unlink()
        timing.value, timing.error = row[2 + order], row[-1] / row[2 + order]
        return timing

    def sushi(self, card: str) -> Timing | None:
        if "SUSHI" not in os.environ:
            return None
        (self.scratch / "peer.in").write_text(card)
        timing = self.process(os.environ["SUSHI"], "peer.in", "peer.out")
        block = (self.scratch / "peer.out").read_text().split("Block SUSHIggh")[1]
        value, error = map(float, re.findall(r"^ +(?:1|101) +(\S+)", block, re.MULTILINE)[:2])
        timing.error = error / value
        return timing

    def lhapdf(self) -> Timing | None:
        config = shutil.which("lhapdf-config")
        if not config:
            return None
        flags = subprocess.check_output([config, "--cppflags", "--ldflags"], text=True).split()
        program = self.scratch / "read_lhapdf"
        source = ROOT / "bench/read_lhapdf.cpp"
        subprocess.run(
            ["c++", "-O2", "-w", "-I", ROOT / "cli", source, "-o", program, *flags], check=True
        )
        return Timing(*self.numbers(program, self.pdf, runs=20))
