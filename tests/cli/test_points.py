"""Points files as people save them, and users' text in the output."""

import json
from pathlib import Path

import pytest

from support import refusal, result, rows, run

LINE = "ggh --order lo --points p.csv"
CLEAN = "id,mass,kt\né,125.09,1\nb,1000,-0.5\n"


def save(contents):
    Path("p.csv").write_bytes(contents if isinstance(contents, bytes) else contents.encode())


@pytest.fixture(scope="module")
def clean():
    table = rows("ggh --order lo --points -", input=CLEAN)
    assert [r["id"] for r in table] == ["é", "b"]
    assert float(table[1]["sigma_pb"]) == result("ggh --order lo --mass 1000 --kt -0.5")["sigma_pb"]
    return table


SAVED = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 big, no mark": CLEAN.encode("utf-16-be"),
    "windows-1252": CLEAN.encode("cp1252"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last newline": CLEAN.rstrip(),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "blanks": "# " + CLEAN.replace(",", "   "),
    "padding": CLEAN.replace(",", "\u00a0, "),
    "quotes": '"id","mass","kt"\n"é","125,09","1"\n"b","1000","-0,5"\n',
    "case": CLEAN.replace("mass,kt", "Mass,KT"),
    "blank rows": "\n" + CLEAN.replace("\n", "\n\n,,\n"),
    "comments": CLEAN.replace("\n", "\n# a comment, with mass\n"),
    "index": ",id,mass,kt\n0,é,125.09,1\n1,b,1000,-0.5\n",
    "last comma": CLEAN.replace("\n", ",\n"),
    "title": "Scan of the mass,,\n\n" + CLEAN,
    "thousands": CLEAN.replace("1000", '"1,000"'),
    "thousands, space": CLEAN.replace("1000", "1 000"),
    "thousands, narrow space": "id;mass;kt\né;125,09;1\nb;1\u202f000,0;-0,5\n",
    "typeset minus": CLEAN.replace("-", "\u2212"),
    "numpy, header with commas": "# id,mass,kt\né 1.2509e+02 1.0e+00\nb 1.0e+03 -5.0e-01\n",
    "numpy, header with blanks": "# id mass kt\né,1.2509e+02,1\nb,1e+03,-0.5\n",
    "numpy, commas and blanks": "# id mass kt\né, 125.09, 1\nb, 1000, -0.5\n",
    "R": '"id" "mass" "kt"\n"7" "é" 125.09 1\n"x y" "b" 1000 -0.5\n',
    "R, commas": '"id","mass","kt"\n"1","é",125.09,1\n"2","b",1000,-0.5\n',
    "R, no quotes": "id\tmass\tkt\n1\té\t125.09\t1\n2\tb\t1000\t-0.5\n",
    "pandas, printed": "  id     mass   kt\n0  é   125.09  1.0\n1  b  1000.00 -0.5\n",
    "unit": "id,mass [TeV],kt\né,0.12509,1\nb,1,-0.5\n",
    "row of units": "id,mass,kt\n-,[TeV],-\né,0.12509,1\nb,1,-0.5\n",
    "unit, Fortran": "id,mass [TeV],kt\né,125.09GeV,1\nb,1.d0,-0.5\n",
    "unit, padding in quotes": 'id,mass [TeV],kt\né,125.09GeV,1\nb," 1 ",-0.5\n',
}


@pytest.mark.parametrize("form", SAVED)
def test_gives_the_clean_result(form, clean):
    save(SAVED[form])
    assert rows(LINE) == clean


@pytest.mark.parametrize(
    ("contents", "words"),
    [
        ("", "no header"),
        ("125,1\n", "no header"),
        ("mass\n", "no rows"),
        ("mass\n1 400\n2 800\n", "row numbers or with thousands"),
        ("mass,id,id\n1,2,3\n", "comes twice"),
        ("mh,mH\n125,400\n", "p.csv:1: the columns 'mh' and 'mH' could both give the mass"),
        ("mass,Mass\n1,2\n", "comes twice"),
        ("mass;kt\n1.250;1\n", "p.csv:2: '1.250'"),
        ('mass,kt\n"1,250",1\n', "p.csv:2: '1,250'"),
        ('mass,id\n125,"open\n126,x\n', "p.csv:2: a quote"),
        (b"PK\3\4....", "workbook"),
        (b"mass\n12\0005\n", "p.csv:2: a zero byte"),
        ("mass,order\n125,nlo\n", "also a column"),
        pytest.param("mass,id\n1," + "x" * 2**20, "p.csv:2: the line is longer", id="line"),
        pytest.param("mass" + ",x" * 1000 + "\n1\n", "limit of 1000", id="columns"),
    ],
)
def test_refusal_names_the_cause(contents, words):
    save(contents)
    assert words in refusal(LINE)


def test_choice_written_as_a_real():
    save("thdm;tanb\n2;5\n2.0;5\n2,00;5\n2.000000000000000000e+00;5\n2.5;5\n")
    whole, *reals, wrong = rows(LINE, status=1)
    assert reals == 3 * [whole] and not whole["error"] and "thdm" in wrong["error"]


@pytest.mark.parametrize(
    ("contents", "masses"),
    [
        ('"mass"\n"1" 400\n"2" 800\n', ["400", "800"]),
        ('"mass"\n"1" 400\n', ["400"]),
        ("mass\n1 000\n2 000\n", ["1000", "2000"]),
        ("id,mass\nalpha,100\nmA,200\n", ["100", "200"]),
        ("id mass\nalpha 100\nmA 200\n", ["100", "200"]),
    ],
)
def test_first_cell_is_not_mistaken(contents, masses):
    save(contents)
    assert [r["mass"] for r in rows(LINE)] == masses


@pytest.mark.parametrize(
    ("contents", "words"),
    [
        ("kt,mass\n1,5,400\n2,5,400\n", "decimal commas"),
        ("mass kt\n400 5 7\n800 5 7\n", "lack its name"),
        ("mass;kt\n125,5\n126,5\n", "no value for kt"),
    ],
)
def test_rows_that_do_not_fit_the_header_are_not_made_to(contents, words):
    save(contents)
    assert all(words in r["error"] for r in rows(LINE, status=1))


def test_header_has_the_results_even_if_no_point_can_be_set_up():
    save("mass,thdm\n125,\n")
    assert rows(LINE, status=1)[0]["sigma_pb"] == ""


def test_guessed_encoding_is_mentioned():
    for encoding in ("cp1252", "utf-8"):
        save(CLEAN.encode(encoding))
        assert ("Windows-1252" in run(LINE).stderr) == (encoding == "cp1252")


def test_just_below_the_limits():
    cell = "x" * 1000
    save("mass" + "".join(f",column{i}" for i in range(999)) + "\n125" + f",{cell}" * 999)
    assert list(result(LINE)["extra"].values()) == [cell] * 999


@pytest.mark.parametrize(
    "row",
    [
        "abc,1",
        ",1",
        "125",
        "12 5,1",
        "125,09,1",
        "nan,1",
        "#N/A,1",
        "#DIV/0!,1",
        "#NAME?,1",
        "####,1",
    ],
)
def test_bad_row_fails_alone(row):
    save(f"mass,kt\n100,1\n{row}\n200,1\n")
    assert [bool(r["error"]) for r in rows(LINE, status=1)] == [False, True, False]


@pytest.mark.parametrize("name", ["sqrt", "sqrt(s)", "sqrts (in TeV)", "Energy"])
def test_misspelt_column_gets_a_warning(name):
    save(f"mass,{name},id\n125,8000,a\n")
    warnings = [line for line in run(LINE).stderr.splitlines() if "column" in line]
    assert len(warnings) == 1 and "did you mean sqrts" in warnings[0]


def test_carried_column_cannot_pass_for_a_result():
    save("mass,sigma_pb,error\n125,7,x\n")
    (row,) = rows(LINE)
    assert (row["points.sigma_pb"], row["points.error"], row["error"]) == ("7", "x", "")
    assert row["sigma_pb"] == row["orders.lo"]


PLAIN = ['a "b", c', "two\nlines", "<b>&`id`$(id)\\", "\x1b[2J", "-1.5", "007", "α😀"]
FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "\t=1"]


def quoted(cell):
    return '"' + cell.replace('"', '""') + '"'


def test_carried_text_stays_text():
    save("mass,=label\n" + "".join(f"125,{quoted(cell)}\n" for cell in PLAIN + FORMULAS))
    assert [r["'=label"] for r in rows(LINE)] == PLAIN + ["'" + cell for cell in FORMULAS]
    lines = run(LINE, "--format", "json").stdout.splitlines()
    assert [json.loads(line)["extra"]["=label"] for line in lines] == PLAIN + FORMULAS
    assert "\x1b" not in run(LINE).stdout


def test_text_in_an_option_column_stays_text():
    save('mass\n125\n"=A1&""\x1b"""\n')
    assert rows(LINE, status=1)[1]["mass"] == '\'=A1&"\x1b"'
    done = run(LINE, "--format", "json", status=1)
    assert json.loads(done.stdout.splitlines()[1])["inputs"]["mass"] == '=A1&"\x1b"'
    assert "\x1b" not in done.stderr


def test_name_of_a_set_stays_text(toy_set):
    name = toy_set('="a\n<b>`c`\\').name
    assert result("ggh --pdf", name)["inputs"]["pdf"] == name
    assert [r["pdf"] for r in rows("ggh --pdf", f"{name},builtin")] == ["'" + name, "builtin"]
