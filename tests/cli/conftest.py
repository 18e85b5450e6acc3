import pytest

INFO = """SetDesc: "A toy set"
Format: lhagrid1
NumMembers: 3
ErrorType: hessian
AlphaS_Type: ipol
AlphaS_Qs: [1, 10, 91.1876, 1e4]
AlphaS_Vals: [0.4, 0.18, 0.118, 0.072]
"""


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def toy_files():
    """Gives the files of a set of three members, whose gluon is xg = 2, 3 and 1.5 everywhere."""

    def grid(gluon):
        return "Format: lhagrid1\n---\n1e-7 1e-3 0.1 1\n1 10 100 1e4\n-2 2 21\n" + (
            f"0.25 0.5 {gluon}\n" * 16 + "---\n"
        )

    return lambda name: (
        {f"{name}/{name}.info": INFO}
        | {f"{name}/{name}_{i:04}.dat": grid(gluon) for i, gluon in enumerate((2, 3, 1.5))}
    )


@pytest.fixture
def toy_set(tmp_path, toy_files):
    """Writes that set under a name, and gives its folder."""

    def write(name="Toy"):
        (tmp_path / name).mkdir()
        for path, text in toy_files(name).items():
            (tmp_path / path).write_text(text)
        return tmp_path / name

    return write
