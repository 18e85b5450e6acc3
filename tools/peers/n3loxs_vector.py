"""n3loxs (Baglio, Duhr, Mistlberger, Szafron, arXiv:2209.06138), commit 06a56be: the Z, the W,
windows and Higgs-strahlung. The programs need no change.

The points avoid what docs/validation.md lists as its faults: they have no z below 0.002, no window
with the interference above LO, and no Higgs-strahlung at N3LO.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from figures import Case, Figure, Peer
from n3loxs import MZ, ORDERS, SEED, VEV

MW, Z_WIDTH, W_WIDTH, MT, INVERSE_ALPHA = 80.379, 2.4952, 2.085, 172.5, 137.035999084
NEUTRAL = f"builtin 0 {MW} {MZ} {Z_WIDTH} {MT} {INVERSE_ALPHA}"


@dataclass(frozen=True)
class Point:
    command: str
    program: str
    order: int
    lattice: int
    arguments: str  # from the collider on: 0 is pp, and 1 is ppbar


POINTS = [
    Point(
        "dy --exchange both --mass 95 --sqrts 1960 --collider ppbar --mur 190 --muf 47.5",
        "run_dy_nc",
        order=3,
        lattice=1000,
        arguments=f"1 1 1.96 95 1 47.5 1 190 {NEUTRAL}",
    ),
    Point(
        "wminus --mass 150 --sqrts 1960 --mur 75 --muf 150",
        "run_dy_w",
        order=3,
        lattice=1000,
        arguments=f"0 1.96 150 -1 1 150 1 75 builtin 0 {MW} {W_WIDTH} {MZ} {VEV}",
    ),
    Point(
        "dy --exchange both --mass 66 --mass-max 116 --sqrts 13600",
        "run_dy_nc_bins",
        order=0,
        lattice=8000,
        arguments=f"0 1 13.6 66 116 1 -1 1 -1 {NEUTRAL}",
    ),
    Point(
        "dy --mass 100 --mass-max 300 --sqrts 1960 --collider ppbar --mur 2Q --muf Q/2",
        "run_dy_nc_bins",
        order=1,
        lattice=1000,
        arguments=f"1 0 1.96 100 300 0.5 -1 2 -1 {NEUTRAL}",
    ),
    Point(
        "wh --charge plus --mass 125 --sqrts 1960 --collider ppbar --mur Q --muf Q",
        "run_wh_dyn",
        order=2,
        lattice=1000,
        arguments=f"1 1.96 1 1 1 builtin 0 {MW} {MZ} 125 {VEV}",
    ),
    Point(
        "zh --mass 125 --sqrts 1960 --collider ppbar --mur Q/2 --muf 2Q",
        "run_zh_dyn",
        order=2,
        lattice=1000,
        arguments=f"1 1.96 2 0.5 builtin 0 {MW} {MZ} 125 {MT} {VEV}",
    ),
]


def cases(peer: Peer) -> Iterator[Case]:
    for p in POINTS:
        program = replace(peer, program=peer.program / p.program)
        arguments = f"{p.lattice} {SEED} {p.order} {p.arguments}".split()
        (output,) = program.run(arguments, {}).glob("*.txt")
        numbers = [float(word) for word in output.read_text().splitlines()[-1].split()]
        count = p.order + 1
        values, errors = numbers[-2 * count : -count], numbers[-count:]
        figures = {f"orders.{ORDERS[n]}": Figure(values[n], errors[n]) for n in range(count)}
        yield f"{p.command} --pdf builtin --order {ORDERS[p.order]}", figures
