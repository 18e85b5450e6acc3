"""The coefficient functions and their scale logarithms against the tables of n3loxs's values.

tables/ keeps a few dozen rows of each. The whole tables are among the outside test data.
"""

import csv
import re
from pathlib import Path

import numpy as np
import pytest

import hfuse

# The start of a table's name, and a process that has its channels.
PROCESSES = {"ggh": "ggh", "bbh": "bbh", "dy": "dy", "vector": "zh"}
TABLES = Path(__file__).parent / "tables"


def columns(path):
    table = np.genfromtxt(path, names=True)
    for name in table.dtype.names[1:]:
        channel, order, logs = re.fullmatch(r"(\w+)_(n\w?lo)(?:_L(\d))?", name).groups()
        yield channel, order, int(logs or 0), table["z"], table[name]


def envelope(values, width):
    """The largest size among the neighbours, which a zero crossing does not make small."""
    padded = np.pad(np.abs(values), width, mode="edge")
    return np.lib.stride_tricks.sliding_window_view(padded, 2 * width + 1).max(axis=1)


def check_regular_parts(process, folder, neighbours):
    for channel, order, _, z, want in columns(folder / f"{process}_regular.tsv"):
        got = hfuse.coefficient(PROCESSES[process], channel, order, z)
        steps = 1e-5 if order == "n3lo" else 0  # the tables' own, where two expansions are joined
        allowed = (1e-7 + steps) * np.maximum(envelope(want, neighbours), 1)
        assert np.all(np.abs(got - want) <= allowed), (channel, order)


@pytest.mark.parametrize("process", PROCESSES)
def test_regular_parts(process):
    check_regular_parts(process, TABLES, neighbours=1)


@pytest.mark.parametrize("process", PROCESSES)
def test_regular_parts_on_every_row(shared, process):
    check_regular_parts(process, shared / "reference/partonic", neighbours=20)


@pytest.mark.parametrize("process", PROCESSES)
def test_scale_logarithms(process):
    for channel, order, logs, z, want in columns(TABLES / f"{process}_regular_logs.tsv"):
        size = np.maximum(envelope(want, 1), 1)
        if process == "vector":  # its many channels make each value slow
            z, want, size = z[::4], want[::4], size[::4]
        got = hfuse.coefficient(PROCESSES[process], channel, order, z, logs)
        # These hold the three-loop splitting functions, of which we have the parametrisations. Two
        # channels have the difference of two of them, so their error goes with the size of those.
        parametrised = order == "n3lo" and logs == 1
        if parametrised and (born := {"bb": "bbbar", "qq_crossed": "born"}.get(channel)):
            of_born = hfuse.coefficient(PROCESSES[process], born, order, z, 1)
            size = np.maximum(size, envelope(of_born, 1) if channel == "bb" else np.abs(of_born))
        allowed = (2e-3 if parametrised else 1e-7) * size
        assert np.all(np.abs(got - want) <= allowed), (channel, order, logs)


def check_soft_terms(found, order, logs, want):
    delta, plus = found
    # The parametrisations round their plus term to seven digits, and shift their delta term to
    # make up for the error of the regular part (Moch et al., hep-ph/0403192, section 4).
    rounded, shifted = (5e-7, 0.02) if (order, logs) == ("n3lo", "1") else (1e-9, 1e-9)
    assert delta == pytest.approx(float(want[0]), rel=1e-9, abs=shifted)
    assert plus == pytest.approx(list(map(float, want[1:])), rel=rounded, abs=1e-9)


def test_soft_terms():
    with open(TABLES / "soft.tsv") as file:
        rows = list(csv.reader(file, delimiter="\t"))[1:]
    assert len(rows) > 20
    for process, order, logs, *want in rows:
        check_soft_terms(hfuse.soft_terms(process, order, int(logs)), order, logs, want)


def test_soft_terms_of_the_vector_bosons():
    with open(TABLES / "vector_soft.tsv") as file:
        rows = list(csv.reader(file, delimiter="\t"))[1:]
    assert len(rows) > 10
    for channel, order, logs, *want in rows:
        found = hfuse.soft_terms("dy", order, int(logs), channel=channel, exchange="z")
        check_soft_terms(found, order, logs, want)


def test_the_w_has_the_first_functions_of_the_z_and_derives_their_logarithms_alike():
    assert hfuse.channels("wplus") == hfuse.channels("dy", order="n3lo")[:11]
    for channel in hfuse.channels("wplus"):
        of_w, of_z = (hfuse.coefficient(p, channel, "n3lo", 0.3, 1) for p in ("wplus", "dy"))
        assert of_w == pytest.approx(of_z, rel=1e-9)


def printed_differences(x, nf=5):
    """The regular part of Delta_A - Delta_H at NNLO: Harlander and Kilgore, hep-ph/0208096."""
    ln, ln1 = np.log(x), np.log1p(-x)
    gg = -(12 * x - 6 * x**2 + 6 * x**3) * ln1 - 9 * x * ln**2
    gg += 3 / 2 * (10 - x - 13 * x**2 + 4 * x**3 - 2 * x**4) / (1 - x) * ln
    gg += (154 - 189 * x + 24 * x**2 + 11 * x**3) / 4
    gg += nf * (2 / 3 * x * ln**2 + x * ln - (1 - 11 * x + 10 * x**2) / 6)
    gq = (4 - 4 * x + 2 * x**2) / 3 * ln1 - 28 / 9 * x * ln**2
    gq += (22 + 30 * x - x**2) / 3 * ln + (337 - 382 * x + 51 * x**2) / 18
    qq = (-64 * x * ln**2 + 16 * (6 + 11 * x) * ln + 8 * (37 - 40 * x + 3 * x**2)) / 27
    qqbar = (32 * x * ln**2 + 32 * (3 + 8 * x) * ln + 16 * (11 - x - 9 * x**2 - x**3)) / 27
    qqbar -= nf * (32 * x * ln + 16 * (1 - x**2)) / 27
    qqprime = (-16 * x * ln**2 + 16 * (2 + 3 * x) * ln + 8 * (11 - 12 * x + x**2)) / 9
    return {"gg": gg, "gq": gq, "qq": qq, "qqbar": qqbar, "qqprime": qqprime}


def test_the_pseudoscalar_is_the_tabulated_scalar_and_the_printed_difference():
    """Delta is z C(z) with the squared Wilson coefficient, which is 1 + 11a/2 for the scalar."""
    table = np.genfromtxt(TABLES / "ggh_regular.tsv", names=True)
    z = table["z"]
    for channel, difference in printed_differences(z).items():
        nlo = table[f"{channel}_nlo"] if channel in ("gg", "gq", "qqbar") else 0 * z
        nnlo = table[f"{channel}_nnlo"] + 11 / 2 * nlo + difference / z
        if channel == "gg":  # the difference's 6 [ln(1-z)/(1-z)]_+, over z, has a regular part
            nnlo += 6 * np.log1p(-z) / z
        for order, want in (("nlo", nlo), ("nnlo", nnlo)):
            got = hfuse.coefficient("gga", channel, order, z)
            allowed = 1e-7 * np.maximum(envelope(want, 1), 1)
            assert np.all(np.abs(got - want) <= allowed), (channel, order)


def test_the_soft_terms_of_the_pseudoscalar_likewise():
    """The top mass enters only through the second operator, here for the default masses."""
    with open(TABLES / "soft.tsv") as file:
        scalar = {
            order: np.array(numbers, float)
            for process, order, logs, *numbers in csv.reader(file, delimiter="\t")
            if (process, logs) == ("ggh", "0")
        }
    nf, (delta, _, plus1) = 5, np.eye(7)[:3]
    w1, w2 = 11 / 4, 2777 / 288 - 67 / 96 * nf
    nlo = scalar["nlo"] + (2 * w1 + 1 / 2) * delta
    nnlo = scalar["nnlo"] + 2 * w1 * scalar["nlo"] + (w1**2 + 2 * w2) * delta
    nnlo += (1939 / 144 + np.pi**2 / 2 - 13 / 16 * nf) * delta + 6 * plus1
    nnlo += 2 * nf * (np.log(125.09 / 172.5) - 1 / 4) * delta
    for order, want in (("nlo", nlo), ("nnlo", nnlo)):
        own_delta, own_plus = hfuse.soft_terms("gga", order)
        assert [own_delta, *own_plus] == pytest.approx(want, rel=1e-12, abs=1e-12)
