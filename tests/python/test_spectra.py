"""Spectrum files from Python."""

from pathlib import Path

import pytest

import hfuse
from mssm_support import MSSM, changed, saved


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def with_mass(mass, name="point.slha"):
    return saved(changed(MSSM, "MASS", _36=mass), name)


def test_a_rewritten_file_is_read_again():
    results = [hfuse.bba(slha=Path(with_mass(mass))) for mass in (400, 500, 600)]
    assert [result["inputs"]["mass"] for result in results] == [400, 500, 600]
    names = [with_mass(mass, f"{mass}.slha") for mass in (400, 500, 600)]
    assert list(hfuse.bba(slha=names).sigma_pb) == [result.sigma_pb for result in results]
    assert list(hfuse.bba(points={"slha": names}).sigma_pb) == [r.sigma_pb for r in results]
    rates = [hfuse.bba(slha=with_mass(mass), kb=[1, 2]).sigma_pb[0] for mass in (400, 500, 600)]
    assert rates == pytest.approx([result.sigma_pb for result in results], rel=1e-12)


def test_a_bad_file_is_named():
    with pytest.raises(hfuse.HfuseError, match=r"point.slha:25: Block MASS\(36\)"):
        hfuse.gga(slha=with_mass(-1))
