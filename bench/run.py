"""Measure hfuse beside its peers, and print the tables of docs/performance.md.

usage: run.py BUILD

N3LOXS names the folder of run_ggh, SUSHI the program, and lhapdf-config is looked for on PATH.
"""

import os
import re
import subprocess
import sys
import tempfile
import timeit
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np

from error_plot import plot_error_against_time
from measure import BBH, CARDS, GGH, ROOT, Bench, Timing
from mssm import COUNT as MSSM_CARDS
from mssm import mssm_card
from vector_bosons import vector_bosons

BORN = "masses born"


def random_masses(count: int) -> np.ndarray:
    return np.random.default_rng(1).uniform(100, 1000, count)


def scan(b: Bench, count: int, threads: int, runs: int) -> Timing:
    np.savetxt(b.scratch / "points.csv", random_masses(count), "%.6f", header="mass", comments="")
    return b.command(
        f"ggh --masses born --format csv --points points.csv --threads {threads}", runs
    )


def shown(timing: Timing | None) -> str:
    if timing is None:
        return "not run"
    units = [(1, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns"), (1e-12, "ps")]
    size, unit = next((u for u in units if timing.seconds >= u[0]), units[-1])
    error = "" if timing.error is None else f" (±{timing.error:.0e})"
    return f"{timing.seconds / size:.3g} {unit}{error}"


def row(work: str, ours: Timing, against: str, theirs: Timing | None, target: float) -> None:
    def figure(ratio: float) -> str:
        return f"{ratio:,.0f}" if ratio >= 100 else f"{ratio:.3g}"

    ratio = theirs and theirs.seconds / ours.seconds
    verdict = "" if not ratio else figure(ratio) + (" missed" if ratio < target else "")
    print(
        f"| {work} | {shown(ours)} | {against} | {shown(theirs)} | {verdict} | {figure(target)} |"
    )


def against_n3loxs(b: Bench, n3lo: Timing | None) -> None:
    nnlo, line = b.n3loxs(GGH, 2), "ggh --mass 125 --masses born"
    row("gg→H N3LO point", b.points(BORN), "n3loxs", n3lo, 150e3)
    row("gg→H NNLO point", b.points(f"{BORN} order nnlo"), "n3loxs, NNLO", nnlo, 10e3)
    row(
        "bb̄→H N3LO point", b.points("process bbh muf M/2 mur M/2"), "n3loxs", b.n3loxs(BBH, 3), 15e4
    )
    row("command, gg→H N3LO", b.command(line), "n3loxs", n3lo, 1000)
    row("command, gg→H NNLO", b.command(f"{line} --order nnlo"), "n3loxs, NNLO", nnlo, 100)
    if b.pdf != "builtin":
        errors = b.command(f"{line} --errors scale,pdf --threads 1", runs=10)
        row("command, 7 scales and 59 members", errors, "n3loxs", n3lo, 50)


def against_sushi(b: Bench) -> None:
    card = (CARDS / "default_2hdm_A_nnlo.in").read_text() if CARDS.is_dir() else ""
    gluons = b.sushi(re.sub(r"(?m)^  6    2 ", "  6   -1 ", card)) if card else None
    row("gg→A NNLO point, exact masses", b.points("process gga", 200), "SusHi, gg", gluons, 5000)
    known = b.points("process gga mass 500 thdm 2", 100_000, "tanb 1 50")
    row("2HDM point at a known mass", known, "SusHi, gg", gluons, 1e6)
    if not card:
        return
    standard, hfuse = CARDS / "default_sm_nnlo.in", b.build / "hfuse"
    one = b.process(hfuse, "sushi", standard, "out", runs=30)
    row("command, SusHi card", one, "SusHi", b.sushi(standard.read_text()), 150)
    (b.scratch / "cards").mkdir()
    for i in range(1000):
        (b.scratch / f"cards/{i}.in").write_text(card.replace("500.0", f"{100.05 + 0.9 * i:.2f}"))
    folder = b.process(hfuse, "sushi", "cards", "--threads=1", runs=3)
    row("one of 1,000 2HDM cards", Timing(folder.seconds / 1000), "SusHi", b.sushi(card), 1000)
    if timings := mssm_card(b):
        row(f"one of {MSSM_CARDS} MSSM cards", timings[0], "SusHi", timings[1], 1000)


def against_the_machine(b: Bench, million: Timing) -> None:
    row("10⁶ points to CSV, each", Timing(million.seconds / 1e6), "C loop", loop(b, 10**6, 1), 0.8)
    kernel, peak = b.numbers(b.build / "bench/bench_kernel")
    row("multiply-add in the kernel", Timing(kernel), "the core's peak", Timing(peak), 0.6)
    scalar = b.points(BORN, 300, HFUSE_KERNEL="scalar")
    row("N3LO point, vectors", b.points(BORN), "no vectors", scalar, 3)
    one, two = in_turn(lambda: scan(b, 50_000, 1, 1), lambda: scan(b, 50_000, 2, 1), 6)
    row("50,000 points, two threads", two, "one thread", one, 1.8)
    if b.pdf != "builtin":
        read = Timing(*b.numbers(b.build / "bench/bench_read", b.pdf, runs=20))
        row("reading a member whole", read, "LHAPDF", b.lhapdf(), 5)


def in_turn(first: Callable[[], Timing], second: Callable[[], Timing], runs: int) -> list[Timing]:
    """The best of each, run in turn so that a drift in the machine's speed meets both."""
    pairs = [(first(), second()) for _ in range(runs)]
    return [min(side, key=lambda timing: timing.seconds) for side in zip(*pairs, strict=True)]


def loop(b: Bench, count: int, runs: int) -> Timing:
    return b.points(BORN, count, runs=runs)


def from_python(b: Bench) -> str:
    sys.path.insert(0, str(ROOT / "python"))
    os.environ["HFUSE_LIBRARY"] = str(b.build / "libhfuse.so")
    import hfuse

    warnings.simplefilter("ignore", hfuse.HfuseWarning)
    masses = random_masses(10_000)

    def each(call, count: int) -> Timing:
        return Timing(timeit.timeit(call, number=1) / count)

    def ggh(mass: object, **more: int) -> object:
        return hfuse.ggh(mass=mass, masses="born", pdf=b.pdf, **more)

    array, in_c = in_turn(
        lambda: each(lambda: ggh(masses, threads=1), 10_000), lambda: loop(b, 10_000, 1), 15
    )
    row("Python, 10,000 masses, each", array, "C loop", in_c, 1 / 1.2)
    some = masses[:1000].tolist()

    def one_by_one() -> list[float]:
        return [hfuse.ggh(mass=mass, masses="born", pdf=b.pdf).sigma_pb for mass in some]

    scalar, in_c = in_turn(lambda: each(one_by_one, 1000), lambda: loop(b, 1000, 1), 30)
    return shown(Timing(scalar.seconds - in_c.seconds))


def growth(b: Bench, million: Timing, overhead: str) -> None:
    print("\n| work | time | memory |\n|---|---|---|")
    runs = {f"{n:,} points to CSV": scan(b, n, 1, 3) for n in (1000, 30_000)}
    runs["1,000,000 points to CSV"] = million
    runs["command, 1 member"] = b.command("ggh --masses born")
    if b.pdf != "builtin":
        runs["command, 59 members"] = b.command("ggh --masses born --errors pdf --threads 1", 5)
    for work, timing in runs.items():
        print(f"| {work} | {shown(timing)} | {timing.megabytes:.1f} MB |")
    for precision in ("1e-3", "1e-5", "1e-7"):
        point = b.points(f"{BORN} precision {precision}", 500)
        print(f"| N3LO point, `--precision {precision}` | {shown(point)} | |")
    print(f"| what a scalar call from Python adds | {overhead} | |")
    library = (b.build / "libhfuse.so").stat().st_size / 1e6
    print(f"| the library's file | | {library:.1f} MB |")


def main() -> None:
    sys.stdout.reconfigure(line_buffering=True)
    build = Path(sys.argv[1]).resolve()
    paths = [os.environ.get("LHAPDF_DATA_PATH", ""), str(ROOT.parent / "shared/pdfsets")]
    os.environ["LHAPDF_DATA_PATH"] = ":".join(filter(None, paths))
    found = subprocess.run([build / "hfuse", "pdf", "show", "CT18NNLO"], capture_output=True)
    if found.returncode:
        print("CT18NNLO is not installed: the built-in PDF is used.\n")
    if found.returncode or not {"N3LOXS", "SUSHI"} & set(os.environ):
        print("No peer was run: that needs CT18NNLO, and N3LOXS or SUSHI in the environment.\n")
        os.environ.pop("N3LOXS", None)
        os.environ.pop("SUSHI", None)
    with tempfile.TemporaryDirectory() as scratch:
        b = Bench(build, Path(scratch), "builtin" if found.returncode else "CT18NNLO")
        print("| work | hfuse | against | its time | ratio | target |\n|---|---|---|---|---|---|")
        n3lo = b.n3loxs(GGH, 3)
        against_n3loxs(b, n3lo)
        vector_bosons(b, row)
        against_sushi(b)
        million = scan(b, 10**6, 1, 1)
        against_the_machine(b, million)
        growth(b, million, from_python(b))
        plot_error_against_time(b, n3lo, build / "error_against_time.png")


if __name__ == "__main__":
    main()
