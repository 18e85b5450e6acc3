"""The coefficient functions and their scale logarithms against the tables of n3loxs's values."""

import csv

import numpy as np
import pytest

import hfuse

PROCESSES = ["ggh", "bbh", "dy"]


def columns(path):
    table = np.genfromtxt(path, names=True)
    for name in table.dtype.names[1:]:
        channel, order, *logs = name.split("_")
        yield channel, order, int(logs[0][1:]) if logs else 0, table["z"], table[name]


def envelope(values, width):
    """The largest size among the neighbours, which a zero crossing does not make small."""
    padded = np.pad(np.abs(values), width, mode="edge")
    return np.lib.stride_tricks.sliding_window_view(padded, 2 * width + 1).max(axis=1)


@pytest.mark.parametrize("process", PROCESSES)
def test_regular_parts(shared, process):
    for channel, order, _, z, want in columns(shared / f"reference/partonic/{process}_regular.tsv"):
        got = hfuse.coefficient(process, channel, order, z)
        steps = 1e-5 if order == "n3lo" else 0  # the tables' own, where two expansions are joined
        allowed = (1e-7 + steps) * np.maximum(envelope(want, 20), 1)
        assert np.all(np.abs(got - want) <= allowed), (channel, order)


@pytest.mark.parametrize("process", PROCESSES)
def test_scale_logarithms(shared, process):
    path = shared / f"reference/partonic/{process}_regular_logs.tsv"
    for channel, order, logs, z, want in columns(path):
        got = hfuse.coefficient(process, channel, order, z, logs)
        size = np.maximum(envelope(want, 1), 1)
        # These hold the three-loop splitting functions, of which we have the parametrisations. The
        # bb channel is the difference of two of them, so its error goes with their size.
        parametrised = order == "n3lo" and logs == 1
        if parametrised and channel == "bb":
            size = np.maximum(size, envelope(hfuse.coefficient("bbh", "bbbar", order, z, 1), 1))
        allowed = (2e-3 if parametrised else 1e-7) * size
        assert np.all(np.abs(got - want) <= allowed), (channel, order, logs)


def test_soft_terms(shared):
    with open(shared / "reference/partonic/soft.tsv") as file:
        rows = list(csv.reader(file, delimiter="\t"))[1:]
    assert len(rows) > 20
    for process, order, logs, *want in rows:
        delta, plus = hfuse.soft_terms(process, order, int(logs))
        # The parametrisations round their plus term to seven digits, and shift their delta term to
        # make up for the error of the regular part (Moch et al., hep-ph/0403192, section 4).
        rounded, shifted = (5e-7, 0.02) if (order, logs) == ("n3lo", "1") else (1e-9, 1e-9)
        assert delta == pytest.approx(float(want[0]), rel=1e-9, abs=shifted)
        assert plus == pytest.approx(list(map(float, want[1:])), rel=rounded, abs=1e-9)
