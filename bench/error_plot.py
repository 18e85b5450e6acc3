"""The true error of gg→H at N3LO against the time that it took."""

from pathlib import Path

from matplotlib.figure import Figure

from measure import CARDS, GGH, Bench, take_turns

LINE = "ggh --mass 125 --masses born --precision {}"
FLOOR = 2e-6  # the most that the parametrised splitting functions change


def plot_error_against_time(b: Bench, path: Path, rounds: int) -> None:
    """The errors are distances from hfuse's finest result."""
    best = b.result(LINE.format(1e-7))["sigma_pb"]
    precisions = [1e-3, 1e-4, 1e-5, 1e-6]
    errors = [max(FLOOR, abs(b.result(LINE.format(p))["sigma_pb"] / best - 1)) for p in precisions]
    points = [b.points(f"masses born precision {p}", 500, "mass 124 126") for p in precisions]
    commands = [b.command(LINE.format(p)) for p in precisions]
    lattices = [job for size in (100, 300, 1000, 3000) if (job := b.n3loxs(GGH, 3, size))]
    sushi = b.sushi((CARDS / "default_sm_n3lo.in").read_text()) if CARDS.is_dir() else None
    take_turns([*points, *commands, *lattices, sushi], rounds)
    curves = {
        "hfuse, a point of a scan": (points, errors),
        "hfuse, whole command": (commands, errors),
    }
    if lattices:
        curves["n3loxs"] = (lattices, [abs(job.timing().value / best - 1) for job in lattices])
    if sushi:
        curves["SusHi, default card (its own estimate)"] = ([sushi], [sushi.timing().error or 0])
    figure = Figure(figsize=(6.4, 4), layout="constrained")
    axes = figure.subplots()
    for label, (jobs, distances) in curves.items():
        axes.loglog([job.timing().seconds for job in jobs], distances, "o-", label=label)
    axes.set(xlabel="time [s]", ylabel="relative error", title="gg→H at N3LO, 125 GeV")
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left")
    figure.savefig(path, dpi=110)
    print(f"\nThe plot of error against time is {path}")
