"""`hfuse pdf export`. The peers of tests/reference read its sets through LHAPDF."""

from pathlib import Path

import pytest

from support import refusal, result, rows, run

POINTS = "--x 2e-6:0.95:x3.7 --q 5.2:9000:x2.9"

# LHAPDF 6.5 throws an exception if it needs one of these and does not find it.
NEEDED_BY_LHAPDF = {"Format", "NumMembers", "Flavors", "ErrorType", "SetDesc", "DataVersion"}
NEEDED_BY_LHAPDF |= {"XMin", "XMax", "QMin", "QMax", "AlphaS_Type", "AlphaS_Qs", "AlphaS_Vals"}


def builtin_sets():
    lines = run("pdf list").stdout.splitlines()[1:]
    end = next(i for i, line in enumerate([*lines, ""]) if not line.startswith(" "))
    return [line.split()[0] for line in lines[:end]]


def assert_same_values(copy, original):
    got, want = rows(f"pdf eval {copy} {POINTS}"), rows(f"pdf eval {original} {POINTS}")
    assert len(want) > 50
    for column in want[0]:
        tolerance = 1e-7 if column == "alphas" else 1e-10
        expected = pytest.approx([float(row[column]) for row in want], rel=tolerance, abs=1e-13)
        assert [float(row[column]) for row in got] == expected, (original, column)


def test_each_builtin_set_is_written_as_it_is_used():
    names = builtin_sets()
    assert "builtin" in names
    for name in names:
        run("pdf export", name, "--dest", "new/sets")
        assert_same_values(f"new/sets/{name}", name)
        info = Path(f"new/sets/{name}/{name}.info").read_text()
        assert {line.partition(":")[0] for line in info.splitlines()} >= NEEDED_BY_LHAPDF
    for line in ("ggh", "bbh --alphas pdf", "dy --collider ppbar"):
        got = result(line, "--pdf", "new/sets/builtin")["sigma_pb"]
        assert got == pytest.approx(result(line)["sigma_pb"], rel=1e-7)


def test_all_members_or_one(toy_set):
    toy_set()
    run("pdf export ./Toy --name Copy")
    line = "ggh --order lo --errors pdf --pdf"
    assert result(line, "./Copy")["errors"]["pdf"] == result(line, "./Toy")["errors"]["pdf"]
    run("pdf export ./Toy --member 2")
    assert_same_values("./Toy_member2", "./Toy --member 2")
    assert len(list(Path("Toy_member2").glob("*.dat"))) == 1


@pytest.mark.parametrize("member", [0, 1])
def test_the_member_in_a_name(toy_set, member):
    toy_set()
    run(f"pdf export ./Toy/{member}")
    assert_same_values(f"./Toy_member{member}", f"./Toy --member {member}")


@pytest.mark.parametrize("name", ["CT18NNLO", "MSTW2008nnlo68cl", "cteq6l1"])
def test_a_real_set(shared, name):
    run("pdf export", name, "--member=0", "--name=Copy")
    assert_same_values("./Copy", name)


def test_nothing_is_replaced_unasked(toy_set):
    toy_set()
    before = Path("Toy/Toy_0000.dat").read_text()
    assert "--force" in refusal("pdf export builtin --name Toy")
    assert Path("Toy/Toy_0000.dat").read_text() == before
    run("pdf export builtin --name Toy --force")
    assert sorted(path.name for path in Path("Toy").iterdir()) == ["Toy.info", "Toy_0000.dat"]

    Path("thesis").mkdir()
    Path("thesis/draft.tex").write_text("years of work")
    assert "not a PDF set" in refusal("pdf export builtin --name thesis --force")
    assert sorted(path.name for path in Path().iterdir()) == ["Toy", "thesis"]
    assert Path("thesis/draft.tex").exists()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("", "needs a set's name"),
        ("Absent", "not found"),
        ("builtin grids", "--dest"),
        ("builtin --member 1", "--member 1"),
        ("builtin --name a/b", "cannot name a set"),
        ("builtin --dest Toy/Toy.info", "Not a directory"),
        ("./Toy --name Copy", "--member 0"),
        ("./Toy --member 1", "Toy_0001.dat"),
    ],
)
def test_bad_arguments_write_nothing(toy_set, line, words):
    (toy_set() / "Toy_0002.dat").unlink()
    Path("Toy/Toy_0001.dat").write_text("Format: lhagrid1\n---\n1e-7 1e-3\n")
    assert words in refusal(f"pdf export {line}")
    assert [path.name for path in Path().iterdir()] == ["Toy"]
