"""The true error of gg→H at N3LO against the time that it took."""

from pathlib import Path

from matplotlib.figure import Figure

from measure import CARDS, GGH, Bench, Timing

LINE = "ggh --mass 125 --masses born --precision {}"
FLOOR = 2e-6  # the most that the parametrised splitting functions change


def plot_error_against_time(b: Bench, default_run: Timing | None, path: Path) -> None:
    """The errors are distances from hfuse's finest result."""
    best = b.result(LINE.format(1e-7))["sigma_pb"]
    precisions = [1e-3, 1e-4, 1e-5, 1e-6]
    errors = [max(FLOOR, abs(b.result(LINE.format(p))["sigma_pb"] / best - 1)) for p in precisions]
    points = [b.points(f"masses born precision {p}", 500, "mass 124 126") for p in precisions]
    curves = {
        "hfuse, a point of a scan": (points, errors),
        "hfuse, whole command": ([b.command(LINE.format(p)) for p in precisions], errors),
    }
    if default_run:
        runs = [b.n3loxs(GGH, 3, 100), b.n3loxs(GGH, 3, 300), default_run, b.n3loxs(GGH, 3, 3000)]
        curves["n3loxs"] = (runs, [abs(run.value / best - 1) for run in runs])
    if CARDS.is_dir() and (sushi := b.sushi((CARDS / "default_sm_n3lo.in").read_text())):
        curves["SusHi, default card (its own estimate)"] = ([sushi], [sushi.error])
    figure = Figure(figsize=(6.4, 4), layout="constrained")
    axes = figure.subplots()
    for label, (timings, distances) in curves.items():
        axes.loglog([timing.seconds for timing in timings], distances, "o-", label=label)
    axes.set(xlabel="time [s]", ylabel="relative error", title="gg→H at N3LO, 125 GeV")
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left")
    figure.savefig(path, dpi=110)
    print(f"\nThe plot of error against time is {path}")
