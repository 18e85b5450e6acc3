"""What an array's result says beside its numbers is true of all its points."""

import re

import numpy as np
import pandas
import pytest

import hfuse

pytestmark = pytest.mark.filterwarnings("ignore::hfuse.HfuseWarning")

CASES = [
    ("ggh", {"order": ["lo", "n3lo"]}),
    ("ggh", {"order": ["n3lo", "lo"], "mass": [[100], [2000]], "ew": "sm"}),
    ("ggh", {"masses": ["heavy", "exact"], "mur": [["M"], ["M/4"]]}),
    ("ggh", {"cp_angle": [0, 0.3]}),
    ("ggh", {"errors": "alphas", "order": "lo", "alphas_shift": [0.001, 0.002]}),
    ("ggh", {"cg": [0, 0.5], "order": "nlo"}),
    ("ggh", {"preset": ["none", "hk2002"], "pdf": "builtin"}),
    ("gga", {"mass": [200, 345.5], "thdm": [[1], [2]], "tanb": 3}),
    ("bbh", {"quark": ["b", "c"], "mass": [[30], [125]]}),
    ("bbh", {"mb": [4.1, 4.3]}),
    ("running", {"scale": [10, 100], "order": [["lo"], ["nnlo"]]}),
]
WHERE = re.compile(r" \[at (\d+) of (\d+) points, first at index \((.*)\)\]$")


def present(inputs):
    return {name: value for name, value in inputs.items() if not pandas.isna(value)}


def array_and_points(process, options):
    arrays = {name: value for name, value in options.items() if isinstance(value, list)}
    spread = dict(zip(arrays, np.broadcast_arrays(*arrays.values()), strict=True))
    points = {
        index: hfuse.compute(process, **options | {n: cells[index] for n, cells in spread.items()})
        for index in np.ndindex(np.broadcast(*spread.values()).shape)
    }
    return hfuse.compute(process, **options), points


@pytest.mark.parametrize("process, options", CASES)
def test_numbers_and_inputs(process, options):
    own, points = array_and_points(process, options)
    for index, point in points.items():
        numbers = {key: cells[index] for key, cells in own.numbers().items()}
        assert {key: n for key, n in numbers.items() if not np.isnan(n)} == point.numbers()
        inputs = {n: cells[index] if np.ndim(cells) else cells for n, cells in own.inputs.items()}
        assert present(inputs) == present(point.inputs)


@pytest.mark.parametrize("process, options", CASES)
def test_notes_and_references(process, options):
    own, points = array_and_points(process, options)
    assert set(own.references) == {text for point in points.values() for text in point.references}
    assert own.bibtex().count("\n@") + 1 == len(own.references)
    counts = {}
    for text in own.notes:
        where = WHERE.search(text)
        counts[WHERE.sub("", text)] = int(where[1]) if where else len(points)
    notes = [text for point in points.values() for text in point.notes]
    assert counts == {text: notes.count(text) for text in notes}


@pytest.mark.parametrize("process", ["ggh", "bbh", "dy"])
def test_terms_codes_and_version(process):
    own, point = hfuse.compute(process, mass=[100, 125]), hfuse.compute(process, mass=125)
    assert list(own.numbers()) == list(point.numbers())
    assert sum(own.terms.values()) == pytest.approx(own.sigma_pb, rel=1e-12)
    assert own.version == point.version == hfuse.__version__
    assert own.note_codes == point.note_codes and "builtin_pdf" in own.note_codes
    assert len(own.note_codes) == len(own.notes) and point.warning_codes == []


def test_a_derived_input_is_checked():
    with pytest.raises(hfuse.InputError, match="follows from the other options"):
        hfuse.ggh(mass=[100, 200], alphas_mur=[0.1, 0.2])
    own = hfuse.ggh(mt_scheme=["pole", "msbar"], mt=165, order="nlo")
    inputs = own.inputs | {"mt_scale": None}
    assert np.isnan(own.inputs.mt_mur).tolist() == [True, False]
    assert hfuse.ggh(**inputs).sigma_pb.tolist() == own.sigma_pb.tolist()


def test_the_highest_order_is_cited():
    assert "1802.00833" in hfuse.ggh(order=["lo", "n3lo"]).bibtex()
    assert "1802.00833" not in hfuse.ggh(order=["lo", "nnlo"]).bibtex()


def test_a_warning_says_where_it_holds():
    own = hfuse.ggh(mass=[[125, 2000], [2500, 20000]], on_error="nan")
    assert own.warning_codes.tolist() == [["", "heavy_top"], ["heavy_top", ""]]
    assert own.warnings == [
        hfuse.ggh(2000).warnings[0] + " [at 2 of 4 points, first at index (0, 1)]"
    ]


def test_a_word_that_is_refused_fails_its_points():
    own = hfuse.ggh(order=["lo", "n9lo"], mass=[[100], [200]], on_error="nan")
    assert np.isnan(own.sigma_pb).tolist() == [[False, True]] * 2
    with pytest.raises(hfuse.InputError, match=r"at index \(0, 1\): order"):
        hfuse.ggh(order=["lo", "n9lo"], mass=[[100], [200]])
