"""Which PDF set a name means."""

import pickle

import pytest

import hfuse
from pdf.toy_set import INFO, grid, write_set
from support import result

POINT = {"masses": "heavy", "order": "nlo"}


def sigma(**options):
    return hfuse.ggh(**POINT, **options).sigma_pb


@pytest.fixture
def folders(tmp_path):
    """Each has a set named toy. Twice the density gives four times the cross section."""
    write_set(tmp_path / "one/toy")
    write_set(tmp_path / "two/toy", INFO, grid(scale=2))
    return tmp_path / "one", tmp_path / "two"


@pytest.mark.parametrize(
    "name, search_path", [("toy", "/"), ("toy/0", "/"), ("./toy", "/"), ("toy", "sets")]
)
def test_a_relative_name_follows_the_folder(folders, monkeypatch, name, search_path):
    monkeypatch.setenv("LHAPDF_DATA_PATH", search_path)
    results, densities = [], []
    for folder in folders if search_path == "sets" else ():
        (folder / "toy").rename(write_set(folder / "sets/other").with_name("toy"))
    for folder in (*folders, folders[0]):
        monkeypatch.chdir(folder)
        calls = ({}, {"kt": [1.0]}, {"mass": [125.09]})
        results.append([hfuse.ggh(pdf=name, **POINT, **options) for options in calls])
        densities.append(hfuse.PDF(name).xf(21, 0.1, 100))
    assert densities == pytest.approx([densities[0], 2 * densities[0], densities[0]])
    first = sigma(pdf=name)
    for factor, of_folder in zip((1, 4, 1), results, strict=True):
        for own in of_folder:
            assert own.sigma_pb == own.orders.nlo == pytest.approx(factor * first, rel=1e-9)


def test_a_pdf_object_stays_its_set(folders, monkeypatch):
    monkeypatch.chdir(folders[0])
    pdf, expected = hfuse.PDF("toy"), sigma(pdf="toy")
    monkeypatch.chdir(folders[1])
    assert sigma(pdf=pdf) == expected != sigma(pdf="toy")


def test_a_change_of_the_search_path_is_followed(folders, monkeypatch):
    sigmas = []
    for folder in folders:
        monkeypatch.setenv("LHAPDF_DATA_PATH", str(folder))
        sigmas.append(sigma(pdf="toy"))
    assert sigmas[1] == pytest.approx(4 * sigmas[0], rel=1e-9)


def test_each_way_to_name_a_member(tmp_path, monkeypatch):
    info = INFO.replace("NumMembers: 1", "NumMembers: 2\nSetIndex: 990000")
    toy = write_set(tmp_path / "toy", info, grid(), grid(scale=2))
    monkeypatch.setenv("LHAPDF_DATA_PATH", str(tmp_path))
    expected = result("ggh --masses heavy --order nlo --member 1 --pdf", toy)["sigma_pb"]
    objects = [hfuse.PDF("toy", 1), hfuse.PDF("toy/1"), hfuse.PDF(990001), hfuse.PDF(toy / "1")]
    assert [pdf.member for pdf in objects] == [1] * 4
    for name in ("toy/1", 990001, toy / "1", *objects, pickle.loads(pickle.dumps(objects[1]))):
        assert sigma(pdf=name) == expected, name
    assert sigma(pdf=[hfuse.PDF("toy"), objects[0]]).tolist() == [sigma(pdf="toy"), expected]
    with pytest.raises(hfuse.InputError, match="member"):
        sigma(pdf=objects[0], member=0)


def test_a_folder_may_start_with_a_tilde(folders, monkeypatch):
    monkeypatch.setenv("HOME", str(folders[1]))
    assert sigma(pdf="~/toy") == sigma(pdf=folders[1] / "toy")
