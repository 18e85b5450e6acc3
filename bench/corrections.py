"""What --resum and --errors budget cost, against the same point without them."""

from collections.abc import Iterator

from measure import Bench, Timing

RUNS = 9
NEAR_125 = "mass 120 130"

# The work, the point's options, what is added to them, the masses, and the most that it may cost.
WORK = [
    ("resummed point, default masses", "", "resum true", "mass 100 1000", 4),
    ("resummed point, `--masses born`", "masses born", "resum true", "mass 100 1000", 4),
    ("error budget, `--preset yr4`", "preset yr4", "errors budget", NEAR_125, 10),
]


def added_costs(b: Bench) -> Iterator[tuple[str, Timing, Timing, int]]:
    """The medians of runs in turn, with the addition and without."""
    for work, options, added, axis, most in WORK:
        pairs = [
            [b.points(line, 300, axis, runs=1) for line in (f"{options} {added}", options)]
            for _ in range(RUNS)
        ]
        more, plain = (sorted(side, key=lambda t: t.seconds) for side in zip(*pairs, strict=True))
        yield work, more[RUNS // 2], plain[RUNS // 2], most
