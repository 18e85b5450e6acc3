"""A set is found under each name that LHAPDF takes, and wherever LHAPDF would find it."""

import shutil

import pytest

import hfuse
from pdf.toy_set import INFO, POINT, grid, write_set
from support import refusal, result

FOUR = INFO.replace("NumMembers: 1", "NumMembers: 4")
SCALES = (1, 2, 3, 4)  # of the members; the cross section goes with the square


def install(top, name="toy", keys="SetIndex: 7000\n", factor=1):
    return write_set(top / name, FOUR + keys, *(grid(scale=factor * s) for s in SCALES))


def path(*folders):
    return {"LHAPDF_DATA_PATH": ":".join(map(str, folders))}


@pytest.fixture(scope="module")
def scale_of(tmp_path_factory):
    """Runs the command, and gives the factor of the grid that it used."""
    unit = result(POINT, write_set(tmp_path_factory.mktemp("unit") / "toy"))["sigma_pb"]
    return lambda *words, **how: round((result(POINT, *words, **how)["sigma_pb"] / unit) ** 0.5, 6)


@pytest.fixture(scope="module")
def sets(tmp_path_factory):
    top = tmp_path_factory.mktemp("sets")
    install(top)
    install(top, "cteq6l1", "", factor=10)
    return top


@pytest.mark.parametrize(
    "words, scale",
    [
        ("toy/0", 1),
        ("toy/3", 4),
        ("toy/0002", 3),
        ("toy/2 --member=2", 3),
        ("7000", 1),
        ("7003", 4),
        ("7.003000e+03", 4),
        ("7000 --member=1", 2),
        ("toy.LHgrid", 1),
        ("toy.lhpdf --member=1", 2),
        ("toy.LHgrid.gz", 1),
        ("toy.LHgrid/2", 3),
        ("{sets}/toy/1", 2),
        ("{sets}/toy.LHgrid", 1),
        ("/an/old/PDFsets/toy.LHgrid", 1),
        ("cteq6ll", 10),
        ("cteq6ll.LHpdf", 10),
    ],
)
def test_a_name_gives_its_member(sets, scale_of, words, scale):
    assert scale_of(*words.format(sets=sets).split(), env=path(sets)) == scale


@pytest.mark.parametrize(
    "words, message",
    [
        ("toy/4", "toy/4: the set has members 0 to 3"),
        ("toy/1 --member=2", "already names member 1"),
        ("7001 --member=0", "already names member 1"),
        ("7000/2", "write 7002"),
        ("7004", "LHAPDF id"),
        ("toy/-1", "no such folder"),
        ("tog/1", "Did you mean toy? Get it with `hfuse pdf install tog`"),
        ("other.LHgrid", "`hfuse pdf install other`"),
        ("{sets}", "give the folder of one set"),
    ],
)
def test_a_wrong_name_is_explained(sets, words, message):
    assert message in refusal(POINT, *words.format(sets=sets).split(), env=path(sets))


def test_the_set_of_a_lower_order_may_name_its_member(sets):
    def lo(*words):
        return result(POINT, "toy/1", *words, env=path(sets))["orders"]["lo"]

    assert lo("--pdf-lo=toy") == lo()
    assert lo("--pdf-lo=toy/3") == pytest.approx(4 * lo())


def test_what_is_typed_counts_first_as_it_stands(tmp_path, scale_of):
    install(tmp_path)
    install(tmp_path, "7001", "", factor=10)
    install(tmp_path / "toy", "2", "", factor=20)
    assert scale_of("7001", env=path(tmp_path)) == 10
    assert scale_of(tmp_path / "toy/2") == 20


def test_the_index_comes_before_a_copied_set_index(tmp_path, scale_of):
    install(tmp_path)
    install(tmp_path, "copy", factor=10)
    assert "both claim" in refusal(POINT, "7001", env=path(tmp_path))
    index = tmp_path / "pdfsets.index"
    index.write_text("# id name version\n6000 older 1\r\n7000 toy 1\n9000 newer 1")
    assert scale_of("7001", env=path(tmp_path)) == 2
    assert "members 0 to 3" in refusal(POINT, "7004", env=path(tmp_path))
    index.write_text("7000 original 1\n")
    assert "`hfuse pdf install original`" in refusal(POINT, "7001", env=path(tmp_path))


def test_a_set_may_be_newer_than_the_index(tmp_path, scale_of):
    install(tmp_path)
    (tmp_path / "pdfsets.index").write_text("6900 older 1\n")
    write_set(tmp_path / "broken", "<html>")
    assert scale_of("7002", env=path(tmp_path)) == 3


def test_each_file_comes_from_the_first_folder_that_has_it(tmp_path, scale_of):
    first, second = tmp_path / "first", tmp_path / "second"
    (first / "toy").mkdir(parents=True)
    install(second)
    env = path(first, second)
    assert scale_of("toy", env=env) == 1
    assert "toy has no .info file" in refusal(POINT, "toy", env=path(first))
    (first / "toy/toy_0001.dat").write_text(grid(scale=7))
    assert [scale_of(f"toy/{member}", env=env) for member in range(3)] == [1, 7, 3]
    shutil.move(second / "toy/toy.info", first / "toy")
    assert scale_of("toy/3", env=env) == 4


def test_a_renamed_folder_serves_under_its_new_name(tmp_path, scale_of):
    install(tmp_path).rename(tmp_path / "mine")
    assert scale_of("mine/1", env=path(tmp_path)) == 2
    assert scale_of("mine/1", cwd=tmp_path) == 2


def test_lhapdfs_own_folder_is_found_by_its_program(tmp_path, scale_of):
    """Homebrew links the program from a folder of its own."""
    install(tmp_path / "keg/share/LHAPDF")
    for folder in ("keg/bin", "bin"):
        (tmp_path / folder).mkdir()
    (tmp_path / "keg/bin/lhapdf-config").touch(mode=0o755)
    (tmp_path / "bin/lhapdf-config").symlink_to(tmp_path / "keg/bin/lhapdf-config")
    assert scale_of("toy/1", env={"PATH": f"/nowhere::{tmp_path}/bin"}) == 2


def test_homebrews_folder_and_cvmfs_are_searched(tmp_path, scale_of):
    install(tmp_path / "share/LHAPDF")
    assert scale_of("toy/1", env={"HOMEBREW_PREFIX": tmp_path}) == 2
    tried = refusal(POINT, "toy", env={"HOMEBREW_PREFIX": ""})
    assert "/opt/homebrew/share/LHAPDF" in tried
    assert "/cvmfs/sft.cern.ch/lcg/external/lhapdfsets/current" in tried


@pytest.mark.parametrize(
    "name, search_path",
    [("toy", ""), ("./toy", ""), ("toy/0", ""), ("toy.LHgrid", ""), ("toy", "."), ("7000", ".")],
)
def test_a_relative_name_follows_the_current_folder(tmp_path, monkeypatch, name, search_path):
    monkeypatch.setenv("LHAPDF_DATA_PATH", search_path)
    found = []
    for folder, factor in (("first", 1), ("second", 3), ("first", 1)):
        if not (tmp_path / folder).exists():
            install(tmp_path / folder, factor=factor)
        monkeypatch.chdir(tmp_path / folder)
        sigma = hfuse.ggh(masses="heavy", order="lo", pdf=name).sigma_pb
        found.append((sigma / factor**2, hfuse.PDF(name).xf(21, 0.1, 100) / factor))
    assert found[1] == pytest.approx(found[0], rel=1e-12) and found[2] == found[0]


@pytest.mark.parametrize("name", ["toy/2", 7002, 7002.0, "7002"])
def test_python_takes_the_same_names(sets, monkeypatch, name):
    monkeypatch.setenv("LHAPDF_DATA_PATH", str(sets))
    pdf = hfuse.PDF(name)
    assert (pdf.info("name"), pdf.info("member")) == ("toy", "2")
    named, usual = (
        hfuse.ggh(masses="heavy", order="lo", **options)
        for options in ({"pdf": name}, {"pdf": "toy", "member": 2})
    )
    assert named.sigma_pb == usual.sigma_pb


def test_a_result_names_the_set_and_member_of_an_id(sets):
    found = result(POINT, "7002", env=path(sets))
    assert found["inputs"]["member"] == 2
    assert "The LHAPDF id 7002 belongs to the set toy." in found["notes"]


def test_a_set_of_the_papers_that_is_missing_leads_to_its_builtin_fit(tmp_path):
    nowhere = {"LHAPDF_DATA_PATH": str(tmp_path)}
    for name in ("cteq4l", "builtin-CTEQ4L"):
        message = refusal(f"ggh --pdf {name}", env=nowhere)
        assert "builtin-cteq4l" in message and "pdf install" not in message
