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
