"""Cross sections on the built-in sets against those of other programs; see README.md."""

import json
from functools import reduce
from pathlib import Path

import pytest

from support import result

CASES = [
    pytest.param(case["command"], case["figures"], id=f"{path.stem}-{number}")
    for path in sorted((Path(__file__).parent / "figures").glob("*.jsonl"))
    for number, case in enumerate(map(json.loads, path.read_text().splitlines()), start=1)
]


def own_error(command, key):
    """hfuse's default --precision, but for the one channel in which its parametrisations of the
    three-loop splitting functions show (docs/fits.md)."""
    return 1e-4 if key == "channels.bb" and "--order n3lo" in command else 1e-5


@pytest.mark.parametrize(("command", "figures"), CASES)
def test_the_figures_are_met(command, figures):
    found = result(command)
    for key, (value, error) in figures.items():
        ours = reduce(dict.get, key.split("."), found)
        allowed = 4 * error + own_error(command, key) * abs(value)
        assert ours == pytest.approx(value, rel=0, abs=allowed), f"{key} of {command}"
        assert 2 * allowed < 1e-3 * abs(value), "a change of 0.1% could pass"


# Direct quadrature of the tables of n3loxs's functions, on CT18NNLO, from LO to N3LO. The built-in
# PDF moves these by up to 2e-4.
VECTOR_BOSONS = {
    "dy --mass 100 --sqrts 13000": [17.181062, 19.816054, 19.769647, 19.368923],
    "dy --exchange both --mass 91.1876": [19188.26, 21976.318, 21843.072, 21376.217],
    "dy --exchange both --mass 66 --mass-max 116": [1627.7811, 1864.5571, 1853.2911, 1813.4919],
    "wplus --mass 80.379": [130481.57, 151007.13, 150610.93, 147003.26],
    "wminus --mass 80.379": [97965.599, 112266.13, 111407.28, 108585.27],
    "wh": [1.3236012, 1.5373209, 1.5495172, 1.5365084],
    "zh": [0.72311755, 0.83779357, 0.84395999, 0.83717016],
    "zh --mass 125 --sqrts 1960 --collider ppbar --mur Q/2 --muf 2Q": [
        0.059038853,
        0.081134509,
        0.084791005,
        0.084807265,
    ],
}


@pytest.mark.parametrize(("command", "want"), VECTOR_BOSONS.items())
def test_the_vector_bosons_meet_the_quadrature(command, want):
    """The PDF mostly cancels between two orders, so their ratio shows the small channels."""
    lo, nlo, nnlo, n3lo = result(command, "--order=n3lo")["orders"].values()
    assert [lo, nlo, nnlo, n3lo] == pytest.approx(want, rel=3e-4)
    assert [nnlo / nlo, n3lo / nnlo] == pytest.approx(
        [want[2] / want[1], want[3] / want[2]], rel=1e-5
    )
