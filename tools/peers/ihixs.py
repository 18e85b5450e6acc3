"""iHixs 2 (Dulat, Lazopoulos, Mistlberger, arXiv:1802.00827), commit 316d5cd: gg -> H with exact
MS-bar masses, which it runs to muR at four loops."""

import re
from collections.abc import Iterator

from figures import Case, Figure, Peer

# The charm mass is given above the bottom's, since iHixs runs it with five flavours throughout.
MASSES = {"mt": (162.7, 162.7), "mb": (4.18, 4.18), "mc": (0.9, 5.0)}
YUKAWA_KEYS = {"kt": "y_top", "kb": "y_bot", "kc": "y_charm"}


def case(peer: Peer, order: str, mass: float, mur: float, couplings: dict[str, float]) -> Case:
    sqrts, muf = 2000, mass / 2
    command = f"ggh --mass {mass} --sqrts {sqrts} --pdf builtin --mur {mur} --muf {muf}"
    command += f" --order {order.lower()} --masses exact --alphas-loops 4 --vev 246.22057"
    card: dict[str, float | str] = {"m_higgs": mass, "Etot": sqrts, "mur": mur, "muf": muf}
    card |= {"pdf_set": "builtin", "pdf_set_for_nlo": "builtin", "qcd_perturbative_order": order}
    card |= {"with_eft": "false", "with_exact_qcd_corrections": "true"}
    card |= {"epsrel": 5e-5 if order == "NLO" else 1e-6, "mineval": 5000}
    for name, (value, scale) in MASSES.items():
        command += f" --{name} {value} --{name}-scheme msbar --{name}-scale {scale}"
        card |= {f"{name}_msbar": value, f"{name}_msbar_ref_scale": scale}
    for name, value in couplings.items():
        command += f" --{name} {value}"
        card[YUKAWA_KEYS[name]] = value
    text = "".join(f"{key} = {value}\n" for key, value in card.items())
    output = (peer.run([], {"default.card": text}, {"CUBACORES": "0"}) / "ihixs_output").read_text()
    found = re.search(rf"exact {order} t\+b\+c\s*=\s*(\S+)\s*\[(\S+)\]", output)
    assert found, output
    return command, {"sigma_pb": Figure(float(found[1]), float(found[2]))}


def cases(peer: Peer) -> Iterator[Case]:
    yield case(peer, "LO", 125, 62.5, {})
    yield case(peer, "LO", 400, 400, {"kt": 0.1, "kb": 12, "kc": 60})
    yield case(peer, "NLO", 125, 62.5, {})
