"""SusHi 1.6.1 (Harlander, Liebler, Mantler, arXiv:1212.3249 and arXiv:1605.03190): exact quark
masses, the pseudoscalar, other couplings and the electroweak terms.

SusHi drops the real emission of gg where |t| or |u| is below 1e-5 s, which moves the charm loop's
rate by 7e-4. That cut, in `realggint` of src/sushi/integration.f, must be lowered to 1e-8.

The points keep clear of two other faults. It approximates the two-loop form factors for
0.9 < M^2/(4 m^2) < 1.5, and the pseudoscalar's from 20 to 300 too. And its exact NLO term is off by
an amount that grows as (M^2/s)^2, to 4e-3 at M^2/s = 0.11.

Its printed errors hold only for gluon fusion through NLO. Every other error here is the standard
error of the mean of several runs.
"""

import math
import statistics
from collections.abc import Iterator

from figures import Case, Figure, Peer

# Cards and outputs are written here as {"BLOCK ENTRY": value}.
Card = dict[str, float | str]
Output = dict[str, float]

ORDERS = ["lo", "nlo", "nnlo"]
BOSONS = {"h": 11, "H": 12, "A": 21}
FACTORS = {"c": "FACTORS 1", "t": "FACTORS 2", "b": "FACTORS 3"}
REPEATS = 8
FEW_POINTS = 500  # for the integrals whose results are not used

STANDARD: Card = {
    "SUSHI 1": 0,  # the Standard Model
    "SUSHI 6": -1,  # no annihilation
    "SUSHI 7": 0,  # no electroweak term
    "SUSHI 19": 0,
    "SMINPUTS 1": 127.934,
    "SMINPUTS 2": 1.1663787e-5,  # v = 246.21965 GeV
    "SMINPUTS 3": 0.118,
    "SMINPUTS 4": 91.1876,
    "SMINPUTS 5": 4.18,
    "SMINPUTS 6": 172.5,
    "SMINPUTS 8": 1.275,
    "RENORMBOT 1": 0,
    "RENORMBOT 4": 4.92,
} | {f"PDFSPEC {entry}": "builtin" for entry in (1, 2, 3, 4)}

# The charm's pole mass is the one that SusHi derives from that card.
POLE_MASSES = "--masses exact --mt 172.5 --mb 4.92 --mb-scheme pole --mc 1.7932631 --mc-scheme pole"


def collision(
    state: str, mass: float, order: int, tev: float = 13, mur: float = 0.5, muf: float = 0.5
) -> tuple[str, Card]:
    """A command and a card for gluon fusion. The scales are multiples of the mass."""
    process = "gga" if state == "A" else "ggh"
    collider = "ppbar" if tev < 2 else "pp"
    command = f"{process} --mass {mass} --sqrts {tev}TeV --collider {collider} --pdf builtin"
    command += f" --mur {mur * mass:g} --muf {muf * mass:g} --order {ORDERS[order]}"
    card: Card = {
        "SUSHI 2": BOSONS[state],
        "SUSHI 3": int(collider == "ppbar"),
        "SUSHI 4": 1000.0 * tev,
        "SUSHI 5": order,
        "SCALES 1": mur,
        "SCALES 2": muf,
    }
    return command, STANDARD | card | {f"MASS {code}": mass for code in (25, 35, 36)}


def points(exact: int = FEW_POINTS, heavy: int = FEW_POINTS, quarks: int = FEW_POINTS) -> Card:
    """Five short iterations of VEGAS to adapt its grid, and three of so many points."""
    card: Card = {}
    for first, count in ((1, exact), (4, heavy), (7, quarks)):
        entries = {0: max(count // 10, FEW_POINTS), 1: 5, 2: 0, 10: count, 11: 3}
        card |= {f"VEGAS {first + offset}": value for offset, value in entries.items()}
    return card


def run(peer: Peer, card: Card) -> Output:
    blocks: dict[str, str] = {}
    for key, value in card.items():
        block, _, entry = key.partition(" ")
        blocks[block] = blocks.get(block, f"Block {block}\n") + f" {entry} {value}\n"
    folder = peer.run(["in", "out"], {"in": "".join(blocks.values())})
    output, block = {}, ""
    for line in (folder / "out").read_text().splitlines():
        words = line.partition("#")[0].split()
        if words and words[0] == "Block":
            block = words[1].upper()
        elif len(words) == 2 and block.startswith(("SUSHIGGH", "SUSHIBBH", "XS")):
            output[f"{block} {words[0]}"] = float(words[1])
    return output


def printed(output: Output, block: str, entry: int) -> Figure:
    return Figure(output[f"{block} {entry}"], output[f"{block} {entry + 100}"])


def repeat(peer: Peer, card: Card, **counts: int) -> list[Output]:
    """SusHi has no seed, but other numbers of points give other samples."""
    return [
        run(peer, card | points(**{name: n + i * n // 20 for name, n in counts.items()}))
        for i in range(REPEATS)
    ]


def mean(outputs: list[Output], *keys: str) -> Figure:
    """Of the sum of these entries."""
    values = [sum(output[key] for key in keys) for output in outputs]
    return Figure(statistics.mean(values), statistics.stdev(values) / math.sqrt(len(values)))


def exact_nlo(peer: Peer, command: str, card: Card, count: int = 150000) -> Case:
    output = run(peer, card | points(exact=count))
    channels = {"gg": 21, "gq": 22, "qqbar": 23}
    figures = {f"channels.{name}": printed(output, "XSGGH", n) for name, n in channels.items()}
    return f"{command} {POLE_MASSES}", {"sigma_pb": printed(output, "XSGGH", 2)} | figures


def exact_masses(peer: Peer) -> Iterator[Case]:
    for state, mass, low_tev in (("h", 125, 1.96), ("A", 300, 7)):
        command, card = collision(state, mass, order=1)
        yield exact_nlo(peer, command, card)
        command, card = collision(state, mass, order=1, tev=low_tev, muf=0.125)
        for quark in "tbc":
            alone: Card = {key: float(name == quark) for name, key in FACTORS.items()}
            couplings = " ".join(f"--k{name} {int(name == quark)}" for name in FACTORS)
            line, figures = exact_nlo(peer, f"{command} {couplings}", card | alone)
            yield line, figures
            yield f"{command} {POLE_MASSES}", {f"parts.{quark}{quark}": figures["sigma_pb"]}
    for state in "hA":  # above the top threshold, with all three loops of a size
        command, card = collision(state, 650, order=1, mur=1, muf=0.125)
        factors: Card = {FACTORS["t"]: 0.1, FACTORS["b"]: -12, FACTORS["c"]: 60}
        yield exact_nlo(peer, f"{command} --kt 0.1 --kb -12 --kc 60", card | factors, 700000)
    for state, mass, tev in (("h", 125, 1.96), ("A", 300, 7)):
        command, card = collision(state, mass, order=2, tev=tev)
        outputs = repeat(peer, card, exact=10000, heavy=20000)
        yield f"{command} {POLE_MASSES}", {"sigma_pb": mean(outputs, "SUSHIGGH 1")}


def running_yukawa(peer: Peer) -> Iterator[Case]:
    """A pole mass in the bottom loop, with m_b(m_b) or m_b(mu_R) in its coupling."""
    command, card = collision("h", 125, order=1)
    command += " --kt 0.1 --kc 0"
    card |= {FACTORS["t"]: 0.1, FACTORS["c"]: 0}
    yield exact_nlo(peer, f"{command} --yb-mass 4.18", card | {"RENORMBOT 1": 1})
    mass_at_mur, log = 2.96085971, 2 * math.log(62.5 / 4.18)  # the mass is in SusHi's output
    command += f" --yb-mass {mass_at_mur} --yb-log {log:.9f}"
    yield exact_nlo(peer, command, card | {"RENORMBOT 1": 2})


def heavy_top(peer: Peer) -> Iterator[Case]:
    """The pseudoscalar's channels, and the soft and virtual part of both bosons."""
    soft, hard_gg = "XSGGHEFF 20", "XSGGHEFF 21"
    for state, mass, tev, mur, muf, masses in (
        ("A", 500, 13, 0.5, 0.5, "born"),
        ("A", 115, 1.96, 2, 0.5, "heavy"),
        ("A", 200, 1.96, 0.5, 0.0625, "born"),  # here gq is large
        ("h", 125, 1.96, 0.5, 0.5, "born"),
    ):
        command, card = collision(state, mass, order=2, tev=tev, mur=mur, muf=muf)
        card |= {"SUSHI 20": 10, "GGHMT -1": 3 if masses == "born" else -1}
        outputs = repeat(peer, card, heavy=20000)
        figures = {
            "sigma_pb": mean(outputs, "XSGGHEFF 2"),
            "orders.nlo": mean(outputs, "XSGGHEFF 1"),
            "soft_virtual": mean(outputs, soft),
            "channels.gg": mean(outputs, soft, hard_gg),
        }
        for name, entry in {"gq": 22, "qqbar": 23, "qq": 24, "qqprime": 25}.items():
            figures[f"channels.{name}"] = mean(outputs, f"XSGGHEFF {entry}")
        yield f"{command} --masses {masses} --mt 172.5 --soft-virtual", figures


def soft_series(peer: Peer) -> Iterator[Case]:
    """hfuse expands all of the NNLO term. SusHi does so only if NLO is expanded too, so its exact
    NLO result is put back."""
    command, card = collision("h", 150, order=2, tev=1.96, mur=1, muf=1)
    nlo, nnlo = "XSGGHEFF 19", "XSGGHEFF 2"
    whole = run(peer, card | points(heavy=20000))
    outputs = repeat(peer, card | {"GGHSOFT 1": "1 2 0", "GGHSOFT 2": "1 2 0"}, heavy=10000)
    term = mean([{"term": output[nnlo] - output[nlo]} for output in outputs], "term")
    command += " --masses born --mt 172.5 --soft-order 2 --soft-series sigma"
    yield command, {"sigma_pb": Figure(whole[nlo], whole["XSGGHEFF 191"]) + term}


def pointlike(peer: Peer) -> Iterator[Case]:
    command, card = collision("h", 750, order=2, tev=7, mur=0.25)
    command += " --masses heavy --mt 172.5 --kt 0 --cg 0.5 --cg-nlo 1 --cg-nnlo 7.5"
    card |= dict.fromkeys(FACTORS.values(), 0)
    card |= {"GGHMT -1": -1, "DIM5 0": 1, "DIM5 11": 0.5, "DIM5 111": 1.0, "DIM5 211": 7.5}
    outputs = repeat(peer, card, heavy=20000)
    figures = {"sigma_pb": mean(outputs, "XSGGHEFF 2"), "orders.nlo": mean(outputs, "XSGGHEFF 1")}
    yield command, figures


def light_quarks(peer: Peer) -> Iterator[Case]:
    """Their electroweak term."""
    for mass in (125, 200):
        command, card = collision("h", mass, order=1, tev=7)
        output = run(peer, card | {"SUSHI 7": 1} | points(exact=60000, heavy=30000))
        command += f" {POLE_MASSES} --ew light --alpha-em {1 / 127.934:.10f}"
        yield command, {"sigma_pb": printed(output, "SUSHIGGH", 1)}


def two_doublets(peer: Peer) -> Iterator[Case]:
    tanb, cosba = 7.0, 0.3
    alpha = math.atan(tanb) - math.acos(cosba)
    for model_type in (1, 2, 3, 4):
        for state, mass in (("h", 125), ("H", 400), ("A", 500)):
            command, card = collision(state, mass, order=0)
            card |= {"SUSHI 1": 2, "2HDM": model_type, "ALPHA": alpha, "MINPAR 3": tanb}
            output = run(peer, card | points(exact=20000))
            command += f" --thdm {model_type} --tanb {tanb} --cosba {cosba} --state {state}"
            yield f"{command} {POLE_MASSES}", {"sigma_pb": printed(output, "SUSHIGGH", 1)}


def other_quarks(peer: Peer) -> Iterator[Case]:
    """Annihilation of c cbar and of u dbar, with a Yukawa mass of 4.18 GeV."""
    for partons, codes in (("--parton c", (4, -4)), ("--parton u --antiparton d", (2, -1))):
        _, card = collision("h", 400, order=0, tev=7)
        card |= {"SUSHI 5": -1, "SUSHI 6": 2, "SCALES 11": 1, "SCALES 12": 0.25}
        card |= {"QQH 1": codes[0], "QQH 2": codes[1], "QQH 11": 4.18, "QQH 12": 4.18}
        outputs = repeat(peer, card, quarks=10000)
        command = "bbh --mass 400 --sqrts 7TeV --pdf builtin --mur 400 --muf 100 --order nnlo"
        figures = {
            f"orders.{name}": mean(outputs, f"XSBBH {n + 1}") for n, name in enumerate(ORDERS)
        }
        yield f"{command} --mb 4.18 --mass-running series {partons}", figures


def cases(peer: Peer) -> Iterator[Case]:
    for group in (
        two_doublets,
        light_quarks,
        exact_masses,
        running_yukawa,
        heavy_top,
        soft_series,
        pointlike,
        other_quarks,
    ):
        yield from group(peer)
