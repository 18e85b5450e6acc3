"""PDFs, running and coefficient functions."""

import pickle

import numpy as np
import pytest

import hfuse
from support import result, rows


def check_against_the_command(pdf):
    table = rows("pdf eval --x 1e-4,0.01,0.5 --q 10,100", pdf.name, "--member", pdf.member)
    x, q = (np.array([float(row[name]) for row in table]) for name in "xq")
    own = pdf.xf(np.c_[[21, 2, -5]], x, q)
    assert own.tolist() == [[float(row[name]) for row in table] for name in ("g", "u", "bbar")]
    assert pdf.alphas(q).tolist() == [float(row["alphas"]) for row in table]


def test_builtin_pdf():
    pdf = hfuse.PDF()
    check_against_the_command(pdf)
    assert isinstance(pdf.xf(21, 0.01, 100), float)
    assert (pdf.info("NumFlavors"), pdf.info("absent")) == ("5", None)


def test_member_of_a_real_set(shared):
    pdf = pickle.loads(pickle.dumps(hfuse.PDF("CT18NNLO", member=3)))
    check_against_the_command(pdf)
    assert pdf.xf(21, 0.01, 100) != hfuse.PDF(shared / "pdfsets/CT18NNLO").xf(21, 0.01, 100)


def test_running():
    own = hfuse.running(scale=[10, 500], alphas_mz=0.117)
    for index, scale in enumerate([10, 500]):
        expected = result("running --alphas-mz 0.117 --scale", scale)["running"]
        assert {name: values[index] for name, values in own.running.items()} == expected


@pytest.mark.parametrize("process", ["ggh", "gga", "bbh", "dy"])
def test_coefficients_are_the_commands(process):
    table = rows("coefficients", process, "--order=nnlo", "--logs=1", "--z=0.2,0.7")
    own = [
        (channel, value)
        for channel in hfuse.channels(process)
        for value in hfuse.coefficient(process, channel, "nnlo", [0.2, 0.7], logs=1)
    ]
    assert own == [(row["channel"], float(row["regular"])) for row in table]
    soft = result("coefficients", process, "--order=nnlo")
    assert hfuse.soft_terms(process, 2) == (soft["delta"], [soft[f"plus{m}"] for m in range(6)])


@pytest.mark.parametrize(
    "call",
    [
        lambda: hfuse.PDF("absent"),
        lambda: hfuse.PDF(member=4),
        lambda: hfuse.PDF(member=None),
        lambda: hfuse.PDF().xf(21, 2, 100),
        lambda: hfuse.PDF().xf(99, 0.1, 100),
        lambda: hfuse.PDF().xf(21, "small", 100),
        lambda: hfuse.coefficient("ggh", "xx", 1, 0.5),
        lambda: hfuse.coefficient("ggh", "gg", "n4lo", 0.5),
        lambda: hfuse.coefficient("ggh", "gg", 1, 1.5),
        lambda: hfuse.soft_terms("running", 1),
        lambda: hfuse.compute("tth"),
    ],
)
def test_bad_input(call):
    with pytest.raises(hfuse.InputError):
        call()
