"""The fitting tools, on tables that are made here: most from the committed fits themselves."""

import os
import shutil
import subprocess
import sys

import numpy as np
import pytest

from support import ROOT

sys.path.append(str(ROOT / "tools"))

import fit_partonic
import fitting
from fitting_c import take_apart
from fitting_series import LogSeries, SeriesProblem

GLUON_FITS = "src/process/gluon/fits.c"
COMMITTED = (ROOT / GLUON_FITS).read_text()
Z = 1 / (1 + np.exp(-np.linspace(-23, 23, 921)))


def committed_columns():
    columns = {}
    for name, ranges in take_apart(COMMITTED)[0].items():
        values = np.empty(len(Z))
        for limit, in_one_minus_z, series in reversed(ranges):
            inside = limit >= Z
            values[inside] = LogSeries(*series)((1 - Z if in_one_minus_z else Z)[inside])
        columns[name.removeprefix("GGH_").lower()] = values
    return columns


def data_folder(folder, columns):
    (folder / "reference/partonic").mkdir(parents=True)
    np.savetxt(
        folder / "reference/partonic/ggh_regular.tsv",
        np.column_stack([Z, *columns.values()]),
        delimiter="\t",
        header="\t".join(["z", *columns]),
    )
    return folder


@pytest.fixture
def gluon_tool(monkeypatch):
    monkeypatch.setattr(fit_partonic, "PROCESSES", fit_partonic.PROCESSES[:1])
    monkeypatch.setattr(fitting, "formatted", lambda source, path: source)
    return fit_partonic.GENERATOR


@pytest.fixture
def project(tmp_path):
    (tmp_path / GLUON_FITS).parent.mkdir(parents=True)
    shutil.copy(ROOT / GLUON_FITS, tmp_path / GLUON_FITS)
    return tmp_path


def test_a_series_has_logarithms_over_z():
    z = Z[Z < 0.05]
    values = (3 + np.log(z) ** 5) / z + np.log(z) ** 2
    series, error = SeriesProblem(z, values, abs(values), first_power=-1, logs=6).fit(1e-9)
    assert error < 1e-9
    assert series.c.reshape(6, -1)[:, 0] == pytest.approx([3, 0, 0, 0, 0, 1], abs=1e-5)


def test_errors_are_those_of_rows_left_out():
    """Twelve terms pass through twelve rows of noise, but cannot foresee one."""
    v, noise = np.linspace(0.1, 1, 12), np.random.default_rng(1).normal(size=12)
    problem = SeriesProblem(v, 1 + 1e-3 * noise, np.ones(12), first_power=0, logs=1)
    series, error = problem.fit(1e-6)
    assert problem.error(series(v)) < 1e-6 and error > 1e-3


def test_the_same_functions_keep_their_digits(gluon_tool, project):
    fitting.write_sources(gluon_tool, data_folder(project / "data", committed_columns()), project)
    assert take_apart((project / GLUON_FITS).read_text()) == take_apart(COMMITTED)


def test_a_changed_function_is_named_and_written(gluon_tool, project):
    columns = committed_columns()
    columns["gq_n3lo"] *= 1 + 1e-6
    data = data_folder(project / "data", columns)
    fitting.write_sources(gluon_tool, data, project)
    (difference,) = gluon_tool.differences(data, (project / GLUON_FITS).read_text(), COMMITTED)
    assert difference.startswith("GGH_GQ_N3LO differs")


def test_changed_code_is_a_difference(gluon_tool, tmp_path):
    changed = COMMITTED.replace("const expansion", "expansion", 1)
    assert gluon_tool.differences(tmp_path, changed, COMMITTED)


def test_a_fit_that_misses_its_tolerance_writes_nothing(gluon_tool, project):
    columns = committed_columns()
    columns["gg_n3lo"] *= 2
    columns["qq_n3lo"][200] *= 1.001
    with pytest.raises(fitting.FitError, match="GGH_QQ_N3LO up to z = 1. / 13"):
        fitting.write_sources(gluon_tool, data_folder(project / "data", columns), project)
    assert (project / GLUON_FITS).read_text() == COMMITTED


@pytest.mark.parametrize("tool", ["fit_check.py", "fit_partonic.py"])
def test_missing_data_are_a_failure_that_names_them(tool, tmp_path):
    done = subprocess.run(
        [sys.executable, ROOT / "tools" / tool],
        env=os.environ | {"HFUSE_TEST_DATA": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1 and "Traceback" not in done.stderr
    assert "ggh_regular.tsv" in done.stdout + done.stderr
