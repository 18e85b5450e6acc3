"""The built-in fits to the papers' PDF sets, against figures of the real sets."""

import numpy as np
import pytest

import hfuse
from support import result

TEVATRON = "--collider ppbar --sqrts 2000"
# At 10 and 1000 GeV.
ALPHAS = {
    "cteq4m": [0.173652, 0.085779],
    "cteq4l": [0.204282, 0.095108],
    "MRST2001lo": [0.200189, 0.094211],
    "MRST2001nlo": [0.180594, 0.087332],
    "MRST2001nnlo": [0.173711, 0.085233],
}
CROSS_SECTIONS = [
    ("cteq4m", "bbh --preset dssw1998 --mass 40 --sqrts 14000", 20.468),
    ("cteq4m", f"bbh --preset dssw1998 --mass 300 {TEVATRON}", 9.9602e-05),
    ("cteq4m", "bbh --preset dssw1998 --mass 1000 --collider ppbar --sqrts 1800", 7.6868e-11),
    ("cteq4l", f"bbh --preset dssw1998 --order lo --mass 500 {TEVATRON}", 1.3359e-06),
    ("cteq4l", "ggh --order lo --masses heavy --mass 125", 22.015),
    ("MRST2001lo", f"gga --preset hk2002 --order lo --mass 300 {TEVATRON}", 0.039601),
    ("MRST2001lo", "dy --order lo --mass 1000 --sqrts 14000", 0.0076382),
    ("MRST2001nlo", "ggh --preset hk2002 --order nlo --mass 100", 52.733),
    ("MRST2001nlo", f"dy --order nlo --mass 1000 {TEVATRON}", 6.2545e-05),
    ("MRST2001nnlo", "ggh --preset hk2002", 41.898),
    ("MRST2001nnlo", f"gga --preset hk2002 --mass 115 --mur M/4 {TEVATRON}", 3.4729),
    ("MRST2001nnlo", "dy --mass 10 --sqrts 14000", 6693.6),
]
PARTONS = [21, 1, 2, 3, 4, 5, -1, -2, -3, -4, -5]
each_set = pytest.mark.parametrize("name", ALPHAS)


@pytest.mark.parametrize(("name", "line", "real"), CROSS_SECTIONS)
def test_cross_section(name, line, real):
    fit = f"builtin-{name}"
    ours = result(f"{line} --pdf {fit} --pdf-lo {fit} --pdf-nlo {fit}")
    large_mass = ours["inputs"]["mass"] > 0.3 * ours["inputs"]["sqrts"]
    assert ours["sigma_pb"] == pytest.approx(real, rel=0.01 if large_mass else 0.003)


@each_set
def test_it_has_the_coupling_and_the_credit_of_its_set(name):
    pdf = hfuse.PDF(f"builtin-{name}")
    assert pdf.alphas([10, 1000]) == pytest.approx(ALPHAS[name], abs=1e-6)
    assert pdf.info("Approximates") == name
    assert "hep-ph/" in pdf.info("Reference")


@each_set
@pytest.mark.parametrize("q", [5.1, 10, 100, 3000])
def test_all_partons_fall_at_large_x(name, q):
    """There the real sets hold only noise, and a free fit would rise."""
    pdf = hfuse.PDF(f"builtin-{name}")
    for parton in PARTONS:
        xf = pdf.xf(parton, np.linspace(0.3, 1, 141), q)
        assert np.diff(xf).max() < 1e-7 and xf.min() > -1e-7, parton


@each_set
def test_bottom_starts_at_its_threshold(name):
    pdf = hfuse.PDF(f"builtin-{name}")
    threshold = float(pdf.info("MBottom"))
    assert abs(pdf.xf(5, 0.01, threshold)) < 1e-8 < pdf.xf(5, 0.01, 1.05 * threshold)


@pytest.mark.parametrize(
    ("line", "name", "real"),
    [
        ("ggh --preset hk2002", "MRST2001nnlo", 41.898),
        (f"bbh --preset dssw1998 --mass 300 {TEVATRON}", "cteq4m", 9.9602e-05),
    ],
)
def test_a_preset_takes_the_fit_where_its_set_is_absent_and_says_so(line, name, real):
    ours = result(line, env={"LHAPDF_DATA_PATH": ""})
    assert ours["sigma_pb"] == pytest.approx(real, rel=0.003)
    assert ours["inputs"]["pdf"] == f"builtin-{name}" and not ours["warnings"]
    assert f"approximation of {name}" in ours["notes"][ours["note_codes"].index("approximate_pdf")]


def test_a_fit_that_serves_a_lower_order_alone_is_noted(shared, tmp_path):
    (tmp_path / "MRST2001nnlo").symlink_to(shared / "pdfsets/MRST2001nnlo")
    ours = result("ggh --preset hk2002", env={"LHAPDF_DATA_PATH": tmp_path})
    assert ours["inputs"]["pdf"] == "MRST2001nnlo"
    assert "builtin-MRST2001nlo" in ours["notes"][ours["note_codes"].index("approximate_pdf")]


def test_a_preset_prefers_its_real_set(shared):
    ours = result("ggh --preset hk2002")
    assert ours["inputs"]["pdf"] == "MRST2001nnlo" and "approximate_pdf" not in ours["note_codes"]
