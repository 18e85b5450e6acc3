"""The process functions: their values, arrays, exceptions and warnings."""

import inspect
import os
import shutil
import signal
import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import hfuse
from hfuse._library import OPTIONS
from support import LIBRARY, ROOT, result, rows, run

pytestmark = pytest.mark.filterwarnings("error")


def flags(options):
    return [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]


@pytest.mark.parametrize(
    "process, options",
    [
        ("ggh", {}),
        ("ggh", {"mass": 200, "sqrts": "14TeV", "mur": "M", "errors": "scale", "ew": "sm"}),
        ("ggh", {"errors": "scale", "variations": True, "masses": "born"}),
        ("gga", {"mass": 300.0, "thdm": 2, "tanb": 2.5}),
        ("bbh", {"order": "nlo", "split": True}),
        ("bba", {"mass": 400, "mb_scale": 4.2}),
        ("dy", {"mass": 60, "collider": "ppbar", "sqrts": 1960}),
        ("running", {"scale": 50}),
    ],
)
def test_a_point_is_the_commands_json(process, options):
    assert getattr(hfuse, process)(**options).to_dict() == result(process, *flags(options))


def test_a_real_set_with_all_errors_is_the_commands_json(shared):
    with pytest.warns(hfuse.HfuseWarning, match="^alphas_alone:"):
        own = hfuse.ggh(mass=125.09, sqrts=13600, pdf="CT18NNLO", errors="all")
    assert own.to_dict() == result("ggh --pdf CT18NNLO --errors all")
    assert own.errors.pdf.up > 0


@pytest.mark.parametrize("threads", [1, 3])
def test_a_plane_has_the_commands_bits(threads):
    masses = np.arange(100, 301, 10)
    own = hfuse.gga(mass=masses[:, None], thdm=2, tanb=[1, 2, 3], errors="scale", threads=threads)
    expected = rows("gga --mass 100:300:10 --thdm 2 --tanb 1,2,3 --errors scale")
    assert own.sigma_pb.shape == (21, 3)
    for key in expected[0].keys() - {"warnings", "error"}:
        assert own.to_frame()[key].tolist() == [float(row[key]) for row in expected], key


def test_numbers_and_words_broadcast():
    masses, orders, scales = [100, 150.5], ["lo", "nnlo", "nlo"], ["M/2", "80"]
    own = hfuse.ggh(mass=masses, order=np.c_[orders], mur=np.reshape(scales, (2, 1, 1)))
    assert own.sigma_pb.shape == (2, 3, 2)
    for i, j, k in np.ndindex(2, 3, 2):
        point = hfuse.ggh(mass=masses[k], order=orders[j], mur=scales[i])
        assert own.sigma_pb[i, j, k] == point.sigma_pb
        assert own.inputs.mur[i, j, k] == point.inputs.mur
        assert np.isnan(own.orders.nnlo[i, j, k]) == (orders[j] != "nnlo")


def test_shapes_at_the_edges():
    assert hfuse.ggh(mass=np.empty((0, 3))).sigma_pb.shape == (0, 3)
    assert hfuse.ggh(mass=[125]).sigma_pb.shape == (1,)
    for mass in (125, np.float32(125), np.int64(125), np.array(125.0), np.array("0.125TeV")):
        assert hfuse.ggh(mass=mass).to_dict() == hfuse.ggh(mass=125.0).to_dict()


def test_variations_gain_an_axis():
    own = hfuse.bbh(mass=[100, 200], errors=["scale"], variations=True)
    point = hfuse.bbh(mass=200, errors="scale", variations=True)
    assert own.variations.scale.shape == (2, 7)
    assert own.variations.scale[1].tolist() == point.variations.scale


def test_a_call_leaves_nothing_to_the_next():
    first = hfuse.ggh(mass=150)
    second = hfuse.ggh(mass=150, kt=2, order="nlo")
    with pytest.raises(hfuse.InputError):
        hfuse.ggh(mass=160, kt="large")
    assert first.to_dict() == result("ggh --mass 150")
    hfuse.PDF().alphas(100)
    assert second.to_dict() == result("ggh --mass 150 --kt 2 --order nlo")


def test_python_threads_do_not_disturb_each_other():
    masses = np.linspace(100, 300, 200)
    with ThreadPoolExecutor(4) as pool:
        points = list(pool.map(lambda mass: hfuse.ggh(mass=mass), masses))
    expected = hfuse.ggh(mass=masses)
    assert [point.sigma_pb for point in points] == expected.sigma_pb.tolist()
    assert [point.orders.nlo for point in points] == expected.orders.nlo.tolist()


def test_a_set_is_loaded_once(shared, tmp_path):
    folder = shutil.copytree(shared / "pdfsets/cteq6l1", tmp_path / "cteq6l1")
    hfuse.ggh(pdf=folder, order="lo")
    hfuse.ggh()
    for file in folder.iterdir():
        file.unlink()
    own = hfuse.ggh(pdf=folder, order="lo", mass=[200])
    assert own.sigma_pb[0] == result("ggh --pdf cteq6l1 --order lo --mass 200")["sigma_pb"]


@pytest.mark.parametrize(
    "options, kind, message",
    [
        ({"mas": 125}, hfuse.InputError, "did you mean mass"),
        ({"mas": [1, 2]}, hfuse.InputError, "did you mean mass"),
        ({"mass": -1}, hfuse.InputError, "out of range"),
        ({"mass": np.nan}, hfuse.InputError, "finite"),
        ({"mass": 10**400}, hfuse.InputError, "real number"),
        ({"mass": "1\0"}, hfuse.InputError, "zero byte"),
        ({"mass": object()}, hfuse.InputError, "real number"),
        ({"mass": [100 + 1j]}, hfuse.InputError, "real number"),
        ({"mass": [[1, 2], [3]]}, hfuse.InputError, "equally long"),
        ({"mass": [1, 2], "kt": [1, 2, 3]}, hfuse.InputError, "broadcast"),
        ({"mass": [100], "threads": "two"}, hfuse.InputError, "threads"),
        ({"mass": [100], "threads": -1}, hfuse.InputError, "threads"),
        ({"errors": [1]}, hfuse.InputError, "errors"),
        ({"on_error": "skip"}, hfuse.InputError, "on_error"),
        ({"process": "bbh"}, hfuse.InputError, "process"),
        ({"split": True}, hfuse.InputError, "does not apply"),
        ({"pdf": "absent"}, hfuse.PDFError, "not found"),
        ({"pdf": "absent", "mass": [100], "on_error": "nan"}, hfuse.PDFError, "not found"),
        ({"mass": 20000}, hfuse.PointError, "not below"),
        ({"mass": [[100, 20000]]}, hfuse.PointError, r"at index \(0, 1\)"),
    ],
)
def test_kinds_of_exception(options, kind, message):
    with pytest.raises(hfuse.HfuseError, match=message) as caught:
        hfuse.ggh(**options)
    assert caught.type is kind
    assert isinstance(caught.value, ValueError) == (kind is not hfuse.PointError)


def test_failed_points_can_be_nan():
    own = hfuse.ggh(mass=[20000, 125, -1], on_error="nan")
    assert np.isnan(own.sigma_pb).tolist() == [True, False, True]
    assert own.sigma_pb[1] == hfuse.ggh(mass=125).sigma_pb
    assert "not below" in own.error[0] and own.error[1] == "" and "range" in own.error[2]
    alone = hfuse.ggh(mass=20000, on_error="nan")
    assert isinstance(alone.sigma_pb, float) and np.isnan(alone.sigma_pb)
    assert "not below" in alone.error


@pytest.mark.parametrize("mass", [2000, [125, 2000, 2500]])
def test_a_warning_comes_once_and_points_at_the_caller(mass):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        own = hfuse.ggh(mass=mass)
    (text,) = result("ggh --mass 2000")["warnings"]
    if np.ndim(mass):
        text += " [at 2 of 3 points, first at index (1,)]"
    assert [(w.category, str(w.message), w.filename) for w in caught] == [
        (hfuse.HfuseWarning, f"heavy_top: {text}", __file__)
    ]
    assert own.warnings == [text]
    if np.ndim(mass):
        assert own.warning_codes.tolist() == ["", "heavy_top", "heavy_top"]


LONG_CALL = """
import os, signal, numpy, hfuse
from hfuse._library import lib

signal.signal(signal.SIGINT, signal.default_int_handler)
in_c = lib.hf_compute_array
def announce(calc, points, *others):
    os.write(1, b"%d\\n" % points)
    return in_c(calc, points, *others)
lib.hf_compute_array = announce
try:
    hfuse.ggh(mass=numpy.linspace(100, 300, 100_000), threads=1)
except KeyboardInterrupt:
    print("stopped", repr(hfuse.ggh().sigma_pb))
"""


def test_ctrl_c_stops_a_long_call():
    with subprocess.Popen(
        [sys.executable, "-c", LONG_CALL],
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | {"PYTHONPATH": str(ROOT / "python")},
    ) as child:
        try:
            calls = [child.stdout.readline() for _ in range(4)]
            child.send_signal(signal.SIGINT)
            *later, last = child.stdout.read().splitlines()
        finally:
            child.kill()
    assert last == f"stopped {hfuse.ggh().sigma_pb!r}"
    assert sum(map(int, calls + later)) < 100_000


@pytest.mark.parametrize("process", ["ggh", "gga", "bbh", "bba", "dy", "running"])
def test_signatures_have_the_commands_options(process):
    function = getattr(hfuse, process)
    offered = {line.split()[0][2:] for line in run("--flags", process).stdout.splitlines()}
    options = {flag.replace("-", "_") for flag in offered} & OPTIONS.keys()
    names = inspect.signature(function).parameters.keys() - {"first", "options"}
    assert names == options | {"points", "map", "threads", "on_error"}
    assert all(f" {name}: " in function.__doc__ for name in names)


def test_generated_files_are_up_to_date():
    tool = [sys.executable, ROOT / "tools/from_options.py", "--check", LIBRARY]
    subprocess.run(tool, check=True)
