"""The terms of `bbh --split` with a massive quark, which no peer computes.

This sums the tree diagrams of g b -> b H and g g -> b bbar H with explicit Dirac matrices, and
integrates them with Gauss rules. The subtractions are those of Dicus, Stelzer, Sullivan and
Willenbrock, hep-ph/9811492. Of hfuse it uses only the PDFs, from `hfuse pdf eval`. An error is the
change when a quarter of the nodes in each variable are taken away.
"""

import itertools
import math
from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import CubicSpline

from figures import Case, Figure, Peer

Reals = NDArray[np.float64]  # a momentum has the shape (4, points)
Matrices = NDArray[np.complex128]  # of the shape (points, 4, 4)
Curve = Callable[[Reals], Reals]

# At muR = MZ neither alpha_s nor a Yukawa mass given there needs to run.
MUR, ALPHAS, YUKAWA_MASS, VEV = 91.1876, 0.118, 3.0, 246.21965
GEV2_IN_PB = 3.893793656e8
MASS, QUARK_MASS, SQRTS = 100, 25, 1000

# At muF = m nothing is subtracted. At the other scale the subtractions are the larger part.
FACTORISATION_SCALES = (QUARK_MASS, 2000)

PAULI = np.array([[[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]])
GAMMA = np.array([np.diag([1, 1, -1, -1]), *(np.kron([[0, 1], [-1, 0]], p) for p in PAULI)])
ONE, GAMMA5 = np.eye(4, dtype=complex), 1j * GAMMA[0] @ GAMMA[1] @ GAMMA[2] @ GAMMA[3]
METRIC = np.array([1.0, -1, -1, -1])[:, None]
POLARISATIONS = (GAMMA[1], GAMMA[2])  # slashed, for gluons along z


VERTICES = {"bbh": ONE, "bba": 1j * GAMMA5}


def slash(p: Reals) -> Matrices:
    return np.tensordot((METRIC * p).T, GAMMA, 1)


def propagator(p: Reals, m: float) -> Matrices:
    return (slash(p) + m * ONE) / ((METRIC * p * p).sum(0) - m * m)[:, None, None]


def spin_sum(left: Matrices, a: Matrices, right: Matrices, b: Matrices) -> Reals:
    """Re Tr(left a right bbar)."""
    b_bar = GAMMA[0] @ b.conj().swapaxes(1, 2) @ GAMMA[0]
    return np.einsum("nij,nji->n", left @ a, right @ b_bar).real


def decay(root: Reals, m1: Reals | float, m2: float, cosine: Reals, phi: Reals) -> Reals:
    """The first momentum of a two-body state at rest."""
    energy = (root**2 + m1**2 - m2**2) / (2 * root)
    size, sine = np.sqrt(energy**2 - m1**2), np.sqrt(1 - cosine**2)
    return np.array([energy, size * sine * np.cos(phi), size * sine * np.sin(phi), size * cosine])


def two_body_volume(p: Reals, root: Reals) -> Reals:
    return np.linalg.norm(p[1:], axis=0) / (4 * np.pi * root)


def boost(p: Reals, frame: Reals, mass: Reals) -> Reals:
    """From the rest frame of the momentum `frame`."""
    energy = (p * frame).sum(0) / mass
    return np.vstack([energy, p[1:] + frame[1:] * (p[0] + energy) / (frame[0] + mass)])


def along_z(energy: Reals, momentum: Reals) -> Reals:
    return np.array([energy, 0 * energy, 0 * energy, momentum])


def gb_bh(h: Matrices, root: Reals, u: Reals) -> Reals:
    """The partonic cross section's integrand at u, over (g y)^2; h is the boson's vertex."""
    m = QUARK_MASS
    k = (root**2 - m * m) / (2 * root)
    gluon, incoming = along_z(k, k), along_z(root - k, -k)
    outgoing = decay(root, m, MASS, np.cos(np.pi * u[0]), 0 * root)
    direct, crossed = propagator(incoming + gluon, m), propagator(outgoing - gluon, m)
    left, right = slash(outgoing) + m * ONE, slash(incoming) + m * ONE
    amplitudes = [h @ direct @ e + e @ crossed @ h for e in POLARISATIONS]
    squared = sum(spin_sum(left, a, right, a) for a in amplitudes) * 4 / (24 * 4)
    volume = two_body_volume(outgoing, root) * np.pi / 2 * np.sin(np.pi * u[0])
    return squared * volume / (2 * (root**2 - m * m))


def gg_bbh(h: Matrices, root: Reals, u: Reals) -> Reals:
    """Likewise, over g^4 y^2. The phase space is that of b and a pair (bbar H)."""
    m = QUARK_MASS
    low, high = m + MASS, root - m
    pair_mass = low + (high - low) * np.sin(np.pi / 2 * u[0]) ** 2
    quark = decay(root, m + 0 * root, pair_mass, np.cos(np.pi * u[1]), 0 * root)
    at_rest = decay(pair_mass, m, MASS, np.cos(np.pi * u[2]), np.pi * u[3])
    total = along_z(root, 0 * root)
    antiquark = boost(at_rest, total - quark, pair_mass)
    higgs = total - quark - antiquark
    volume = two_body_volume(quark, root) * two_body_volume(at_rest, pair_mass)
    volume *= pair_mass / np.pi * (high - low) * np.prod(np.pi / 2 * np.sin(np.pi * u[:3]), axis=0)

    k1, k2 = along_z(root / 2, root / 2), along_z(root / 2, -root / 2)
    # A propagator is named for what has left the quark line between it and the outgoing quark.
    after_h, after_gluons = propagator(quark + higgs, m), propagator(quark - total, m)
    after = [(propagator(quark - k, m), propagator(quark + higgs - k, m)) for k in (k1, k2)]
    current = slash(k1 - k2) / (root**2)[:, None, None]
    three_gluons = h @ after_h @ current + current @ after_gluons @ h

    def ordered(first: Matrices, second: Matrices, which: int) -> Matrices:
        gluon, gluon_and_h = after[which]
        start = h @ after_h @ first + first @ gluon @ h
        return start @ gluon_and_h @ second + first @ gluon @ (second @ after_gluons @ h)

    left, right = slash(quark) + m * ONE, slash(antiquark) - m * ONE
    squared = 0 * root
    for e1, e2 in itertools.product(POLARISATIONS, repeat=2):
        e1_e2 = np.trace(e1 @ e2) / 4
        a12, a21 = (
            ordered(e1, e2, 0) + e1_e2 * three_gluons,
            ordered(e2, e1, 1) - e1_e2 * three_gluons,
        )
        # Tr(Ta Tb Tb Ta) = 16/3 and Tr(Ta Tb Ta Tb) = -2/3
        squared += spin_sum(left, a12, right, 16 / 3 * a12 - 2 / 3 * a21)
        squared += spin_sum(left, a21, right, 16 / 3 * a21 - 2 / 3 * a12)
    return squared / 256 * volume / (2 * root**2)


def gauss(count: int) -> tuple[Reals, Reals]:
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


def fold(first: Curve, second: Curve, y: Reals) -> Curve:
    """The convolution of two functions of y = ln(1/x), as a spline through these y."""
    nodes, weights = gauss(400)
    part = y[:, None] * nodes
    return CubicSpline(y, y * ((first(part) * second(y[:, None] - part)) @ weights))


def tabulate(
    integrand: Callable[[Matrices, Reals, Reals], Reals],
    h: Matrices,
    lightest: float,
    nodes: list[int],
) -> Callable[[Curve], float]:
    """Gives the hadronic cross section as a function of the luminosity. The first number of nodes
    is for the partons' energy, which starts at `lightest`, and the others for the integrand's u."""
    (t, t_weights), *rules = (gauss(count) for count in nodes)
    u = np.array(list(itertools.product(*(rule[0] for rule in rules)))).T
    u_weights = np.prod(list(itertools.product(*(rule[1] for rule in rules))), axis=1)
    span = 2 * math.log(SQRTS / lightest)
    y = span * (1 - t**2)
    partonic = [
        integrand(h, np.full(len(u_weights), root), u) @ u_weights
        for root in SQRTS * np.exp(-y / 2)
    ]
    return lambda luminosity: float((2 * t * span * t_weights * partonic) @ luminosity(y))


def pdfs(peer: Peer, y: Reals, muf: float) -> list[Curve]:
    """x f(x) of g, b and bbar."""
    listed = ",".join(f"{x:.15g}" for x in np.exp(-y))
    words = ["pdf", "eval", "builtin", "--x", listed, "--q", str(muf), "--format", "csv"]
    table = np.genfromtxt(peer.run(words, {}) / "log", names=True, delimiter=",")
    return [CubicSpline(y, table[name]) for name in ("g", "b", "bbar")]


def terms(
    peer: Peer,
    muf: float,
    one_gluon: Callable[[Curve], float],
    two_gluons: Callable[[Curve], float],
) -> dict[str, float]:
    """A factor 2 in a luminosity is for the exchange of the beams."""
    y = np.linspace(0, 2 * math.log(SQRTS / MASS), 1500)
    gluon, b, b_bar = pdfs(peer, y, muf)

    def splitting(y: Reals) -> Reals:
        z = np.exp(-y)
        return ALPHAS / np.pi * math.log(muf / QUARK_MASS) * z * (z**2 + (1 - z) ** 2) / 2

    def born(first: Curve, second: Curve) -> float:
        return np.pi / (6 * MASS**2) * 2 * float(fold(first, second, y)(y[-1]))

    def one_quark(b: Curve, b_bar: Curve) -> float:
        return g2 * 2 * one_gluon(fold(gluon, lambda y: b(y) + b_bar(y), y))

    g2 = 4 * np.pi * ALPHAS
    b_tilde = fold(splitting, gluon, y)  # the b that a gluon gives at first order
    no_quark = g2**2 * two_gluons(fold(gluon, gluon, y))
    over_yukawa2 = {
        "split.lo": born(b, b_bar),
        "split.log_massive": one_quark(b, b_bar) - born(b_tilde, b) - born(b_tilde, b_bar),
        "split.log2": no_quark - one_quark(b_tilde, b_tilde) + born(b_tilde, b_tilde),
    }
    return {key: GEV2_IN_PB * (YUKAWA_MASS / VEV) ** 2 * v for key, v in over_yukawa2.items()}


def cases(peer: Peer) -> Iterator[Case]:
    for process, h in VERTICES.items():
        rules = [
            (
                tabulate(gb_bh, h, MASS + QUARK_MASS, [16 * n, 8 * n]),
                tabulate(gg_bbh, h, MASS + 2 * QUARK_MASS, [5 * n, 3 * n, 4 * n, 3 * n, n + 1]),
            )
            for n in (4, 3)
        ]
        for muf in FACTORISATION_SCALES:
            fine, coarse = (terms(peer, muf, *rule) for rule in rules)
            command = f"{process} --mass {MASS} --sqrts {SQRTS} --pdf builtin --order nlo"
            command += f" --mur {MUR} --muf {muf} --mb {YUKAWA_MASS} --mb-scale {MUR}"
            figures = {key: Figure(fine[key], abs(fine[key] - coarse[key])) for key in fine}
            yield f"{command} --split --split-mass {QUARK_MASS} --precision 1e-6", figures
