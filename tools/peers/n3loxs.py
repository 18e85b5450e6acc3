"""n3loxs (Baglio, Duhr, Mistlberger, Szafron, arXiv:2209.06138), commit 06a56be: each channel of
gg -> H with a heavy top, b bbar -> H and Drell-Yan, at each order.

n3loxs prints only totals. Its three main programs must be changed to take as zero every integral
but those of the channel in the variable CHANNEL: NAME for the functors `functor_NAME_ORDER`, and
`first` for the others. The totals here are the sums of those runs.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from figures import ZERO, Case, Figure, Peer

ORDERS = ["lo", "nlo", "nnlo", "n3lo"]
SEED = 1
MZ, VEV = 91.1876, 246.21965

# hfuse's channels, and those of n3loxs that add up to each.
CHANNELS = {
    "ggh": {"gg": ["first"], "gq": ["gq"], "qqbar": ["qqbar"], "qq": ["qq"], "qqprime": ["q1q2"]},
    "bbh": {"bbbar": ["first"]}
    | {name: [name] for name in ("bg", "gg", "bb", "bq", "bqbar", "qqbar", "qg")},
    "dy": {
        "qqbar": ["first"],
        "gq": ["gq"],
        "gg": ["gg"],
        "qq": ["qq"],
        "qqprime": ["qQq", "qQqb"],
    },
}
PROGRAMS = {"ggh": "run_ggh", "bbh": "run_bbh", "dy": "run_dy_nc"}


@dataclass(frozen=True)
class Point:
    process: str
    mass: float
    tev: float
    collider: str
    mur: float
    muf: float
    order: int
    lattice: int
    masses: str = "born"
    mt: float = 172.5
    mt_scheme: str = "pole"
    pdf: str = "builtin"


POINTS = [
    Point("ggh", 125, 13.6, "pp", 62.5, 62.5, order=3, lattice=8000),
    Point("ggh", 165, 1.96, "ppbar", 330, 82.5, order=3, lattice=4000, masses="heavy"),
    Point("ggh", 750, 14, "pp", 187.5, 375, order=2, lattice=8000),
    Point("ggh", 250, 2, "pp", 125, 125, order=3, lattice=6000, mt=162.7, mt_scheme="msbar"),
    Point("bbh", 125, 13.6, "pp", 125, 31.25, order=3, lattice=8000),
    Point("bbh", 100, 1.96, "ppbar", 50, 100, order=3, lattice=4000),
    Point("dy", 100, 13, "pp", 100, 100, order=2, lattice=16000),
    Point("dy", 200, 1.96, "ppbar", 100, 400, order=2, lattice=8000),
    Point("ggh", 150, 14, "pp", 150, 150, order=0, lattice=4000, pdf="builtin-MRST2001lo"),
    Point("ggh", 150, 14, "pp", 150, 150, order=1, lattice=4000, pdf="builtin-MRST2001nlo"),
    Point("ggh", 150, 14, "pp", 150, 150, order=2, lattice=4000, pdf="builtin-MRST2001nnlo"),
    Point("bbh", 100, 2, "ppbar", 100, 100, order=0, lattice=4000, pdf="builtin-cteq4l"),
    Point("bbh", 100, 14, "pp", 100, 100, order=1, lattice=4000, pdf="builtin-cteq4m"),
]


def arguments(p: Point) -> list[str]:
    start = [p.lattice, SEED, p.order, int(p.collider == "ppbar")]
    scales_and_set = [1, p.muf, 1, p.mur, p.pdf, 0]
    if p.process == "ggh":
        top = [p.mt, VEV, int(p.mt_scheme == "msbar"), int(p.masses == "born")]
        words = [*start, p.tev, *scales_and_set, MZ, p.mass, *top]
    elif p.process == "bbh":
        words = [*start, p.tev, *scales_and_set, MZ, p.mass, 4.58, 4.18, VEV]
    else:
        photon_only, electroweak = 0, [80.379, MZ, 2.4952, p.mt, 137.035999084]
        words = [*start, photon_only, p.tev, p.mass, *scales_and_set, *electroweak]
    return [str(word) for word in words]


def command(p: Point, order: int) -> str:
    line = f"{p.process} --mass {p.mass} --sqrts {p.tev}TeV --collider {p.collider} --pdf {p.pdf}"
    line += f" --mur {p.mur} --muf {p.muf} --order {ORDERS[order]}"
    if p.process == "ggh":
        line += f" --masses {p.masses} --mt {p.mt} --mt-scheme {p.mt_scheme}"
    if p.process == "bbh":
        line += " --mb 4.18"
    return line


def run_channel(peer: Peer, p: Point, channel: str) -> list[Figure]:
    """The cross section through each order."""
    program = replace(peer, program=peer.program / PROGRAMS[p.process])
    (output,) = program.run(arguments(p), {}, {"CHANNEL": channel}).glob("*.txt")
    numbers = [float(word) for word in output.read_text().splitlines()[-1].split()]
    count = p.order + 1
    values, errors = numbers[-2 * count : -count], numbers[-count:]
    return [Figure(value, error) for value, error in zip(values, errors, strict=True)]


def cases(peer: Peer) -> Iterator[Case]:
    for p in POINTS:
        runs = {
            channel: [run_channel(peer, p, part) for part in parts]
            for channel, parts in CHANNELS[p.process].items()
        }
        totals = {}
        for order in range(p.order + 1):
            channels = {
                f"channels.{channel}": sum((part[order] for part in parts), ZERO)
                for channel, parts in runs.items()
            }
            total = sum(channels.values(), ZERO)
            totals[f"orders.{ORDERS[order]}"] = total
            figures = {"sigma_pb": total} | channels
            if order < p.order:
                yield command(p, order), figures
        yield command(p, p.order), figures | totals
        if p.process == "bbh":  # with massless quarks, a pseudoscalar has the same rate
            yield command(p, p.order).replace("bbh", "bba"), figures | totals
