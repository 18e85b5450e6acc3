"""What the processes with an integral over Q ask of the command and of Python."""

import json

import numpy as np
import pytest

import hfuse
from support import refusal, result, rows, run


def test_a_range_of_scales_that_follow_q():
    found = rows("wh --order nlo --mur Q/2:2Q:x2")
    assert [row["mur"] for row in found] == ["0.5Q", "1Q", "2Q"]
    each = hfuse.wh(order="nlo", mur=["Q/2", "Q", "2Q"])
    assert [float(row["sigma_pb"]) for row in found] == each.sigma_pb.tolist()
    assert len(set(each.sigma_pb)) == 3
    assert "both in" in refusal("wh --mur Q/2:2M:x2")


def test_the_inputs_of_an_array_make_it_again():
    first = hfuse.dy(exchange="both", order="nlo", mass=[60, 80], mass_max=120, muf="Q/2")
    assert (first.inputs["mur"], first.inputs["muf"]) == ("Q", "0.5Q")
    assert np.array_equal(hfuse.compute(first.process, **first.inputs).sigma_pb, first.sigma_pb)


def test_an_array_of_scales_keeps_those_that_follow_q():
    first = hfuse.wh(order="nlo", mur=["Q/2", 100])
    assert first.inputs["mur"][0] == "Q/2"
    assert np.array_equal(hfuse.compute(first.process, **first.inputs).sigma_pb, first.sigma_pb)
    assert hfuse.wplus(order="lo", mass=100, mur=["Q/2", 70]).inputs["mur"].tolist() == [50, 70]


def test_bins_come_from_a_table_of_points(tmp_path):
    (tmp_path / "bins.csv").write_text("mass,mass_max\n50,80\n80,140\n50,140\n")
    low, high, whole = (
        float(row["sigma_pb"]) for row in rows("wplus --points", tmp_path / "bins.csv")
    )
    assert low + high == pytest.approx(whole, rel=1e-6)


def test_a_window_is_labelled_as_a_cross_section(tmp_path):
    for mass_max, differential in ((None, True), (200, False)):
        curves = hfuse.wminus(order="lo", mass=[60, 70], mass_max=mass_max)
        assert ("dQ" in curves.plot(tmp_path / "w.png").axes[0].get_ylabel()) == differential
    assert "dQ" in run("wminus --order lo --format latex").stdout
    assert "dQ" not in run("wminus --order lo --mass-max 200 --format latex").stdout


def test_results_say_what_they_leave_out():
    assert "14%" in json.dumps(result("zh --order lo")["notes"])
    assert "-7%" in json.dumps(result("wh --order lo")["notes"])
    peak = "dy --exchange z --mass 91.1876 --order lo"
    usual, of_fermi = result(peak), result(peak, "--alpha-em=0.0075652")
    assert any("1/137.04" in note and "+7.5%" in note for note in usual["notes"])
    assert of_fermi["sigma_pb"] / usual["sigma_pb"] == pytest.approx(1.075, abs=5e-4)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("dy --mass 116 --mass-max 66", "is not above --mass"),
        ("zh --sqrts 200", "threshold at 216.278"),
        ("zh --w-mass 100", "give --sin2w"),
        ("wh --mass-max 500", "only to dy, wplus, wminus"),
        ("zh --thdm 2 --state A", "--state"),
        ("dy --exchange z --dy-correction off", "--dy-correction on"),
    ],
)
def test_bad_input_is_named(line, words):
    assert words in refusal(line)


def test_a_scale_outside_the_grid_counts_by_its_share():
    assert not result("zh --order lo --sqrts 100TeV --muf 2Q")["warnings"]
    (warning,) = result("dy --order lo --mass 3 --mass-max 10 --sqrts 1000")["warnings"]
    assert "range in Q" in warning and 1 < float(warning.partition("%")[0]) < 99


def test_resummation_adds_less_with_each_order():
    plain, resummed = (hfuse.zh(resum=choice).orders for choice in (False, True))
    added = [resummed[order] / plain[order] - 1 for order in ("nlo", "nnlo", "n3lo")]
    assert 0.03 > added[0] > 2 * added[1] > 4 * added[2] > 0
