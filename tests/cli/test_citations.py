"""What to cite: the papers in the sources, and the entries that results give."""

import ast
import json
import re

import pytest

from support import ROOT, result, run

PLACEHOLDER = re.compile(r"temporary|xx", re.I)
C_STRING = r'"(?:[^"\\]|\\.)*"'


def papers_in_sources():
    """The fields of each `const paper`, whether or not a test's options would cite it."""
    for path in sorted((ROOT / "src").rglob("*.c")):
        for body in re.findall(r"const paper \w+ = \{(.*?)\};", path.read_text(), re.S):
            fields = re.findall(rf"\.(\w+) =((?:\s*{C_STRING})+)", body)
            yield {name: ast.literal_eval(f"({strings})") for name, strings in fields}


def is_latex_that_bibtex_reads(value):
    depth = 0
    for character in value:
        depth += (character == "{") - (character == "}")
        if depth < 0 or (character == '"' and depth == 0):
            return False
    outside_formulas = re.sub(r"\\.|\$[^$]*\$", "", value)
    return depth == 0 and not re.search(r"[%#&_^$]", outside_formulas)


def entries(line, *words):
    """The fields of each BibTeX entry by its key, once its form is checked."""
    text = run(line, *words, "--format", "bibtex").stdout
    found = re.findall(r'@\w+\{([\w:-]+)((?:,\n    \w+ = ".*")+)\n\}\n', text)
    assert len({key.lower() for key, _ in found}) == len(re.findall("^@", text, re.M))
    parsed = {key: dict(re.findall(r'(\w+) = "(.*)"', fields)) for key, fields in found}
    assert all(is_latex_that_bibtex_reads(v) for entry in parsed.values() for v in entry.values())
    return parsed


@pytest.fixture
def described_set(toy_set):
    def write(name, reference):
        folder = toy_set(name)
        with open(folder / f"{name}.info", "a") as info:
            info.write(f"Reference: '{reference}'\n")
        return folder

    return write


def test_every_paper_is_whole():
    papers = list(papers_in_sources())
    assert len(papers) > 50
    for paper in papers:
        assert re.fullmatch(r"[\w-]+:\d{4}[a-z]{2,3}", paper["key"])
        assert paper["title"] and re.fullmatch(r"\d{4}", paper["year"])
        assert all(", " in name or name == "others" for name in paper["authors"].split(" and "))
        assert "eprint" in paper or {"journal", "pages"} <= paper.keys()
        assert ("journal" in paper) == ("volume" in paper), paper
        assert re.fullmatch(r"hep-ph/\d{7}|\d{4}\.\d{4,5}|", paper.get("eprint", ""))
        assert all(v.isascii() and is_latex_that_bibtex_reads(v) for v in paper.values()), paper


@pytest.mark.parametrize("field", ["key", "eprint", "doi", "title"])
def test_no_paper_is_defined_twice(field):
    values = [paper[field].lower() for paper in papers_in_sources() if field in paper]
    assert [value for value in values if values.count(value) > 1] == []


def test_entry_has_full_names_and_the_journal():
    assert entries("ggh")["Harlander:2002wh"] == {
        "author": "Harlander, Robert V. and Kilgore, William B.",
        "title": "{Next-to-next-to-leading order Higgs production at hadron colliders}",
        "eprint": "hep-ph/0201206",
        "archivePrefix": "arXiv",
        "doi": "10.1103/PhysRevLett.88.201801",
        "journal": "Phys. Rev. Lett.",
        "volume": "88",
        "pages": "201801",
        "year": "2002",
    }


def test_short_form_has_up_to_four_surnames():
    assert {
        "Dawson, Nucl. Phys. B 359 (1991) 283",
        "Spira, Djouadi, Graudenz, Zerwas, hep-ph/9504378",
        "Anastasiou et al., arXiv:1403.4616",
        "Hou et al., arXiv:1912.10053",
    } <= set(result("ggh")["references"])


@pytest.mark.parametrize(
    ("line", "option", "key"),
    [
        ("ggh --order lo", "--preset yr4", "LHCHiggsCrossSectionWorkingGroup:2016ypw"),
        ("ggh --order lo", "--preset hk2002", "Harlander:2002wh"),
        ("bbh --order lo", "--thdm 2", "Branco:2011iw"),
        ("bbh --order lo", "--pdf builtin-cteq4l", "Lai:1996mg"),
        ("ggh --order nnlo", "--pdf-nlo builtin-MRST2001nlo", "Martin:2001es"),
    ],
)
def test_option_brings_its_paper(line, option, key):
    assert key in entries(f"{line} {option}") and key not in entries(line)


def test_paper_of_two_sets_is_cited_once():
    point = result("ggh --order nnlo --pdf builtin-MRST2001nnlo --pdf-lo builtin-MRST2001lo")
    assert sum("hep-ph/0201127" in text for text in point["references"]) == 1


def test_each_line_of_a_scan_has_its_own_references():
    table = "pdf,thdm\nbuiltin,off\nbuiltin-cteq4m,off\nbuiltin-cteq4m,2\nbuiltin,off\n"
    lines = run("bbh --order lo --points - --threads 1 --format json", input=table).stdout
    cited = [" ".join(json.loads(line)["references"]) for line in lines.splitlines()]
    assert ["Lai" in text for text in cited] == [False, True, True, False]
    assert ["Branco" in text for text in cited] == [False, False, True, False]


def test_program_is_cited_as_in_its_citation_file():
    own, described = entries("ggh")["hfuse"], (ROOT / "CITATION.cff").read_text()
    assert f'title: "{own["title"][1:-1]}"\n' in described
    assert f"name: {own['author'][1:-1]}\n" in described
    assert f"\n{own['note'].replace('Version', 'version:')}\n" in described
    assert f"date-released: {own['year']}-" in described


@pytest.mark.parametrize(
    ("name", "reference", "keys"),
    [
        ("CT18ZNNLO", "arXiv:1908.11394 (temporary)", ["Hou:2019efy"]),
        ("CT10nnlo", "", ["Gao:2013xoa"]),
        ("NNPDF31_nnlo_as_0118_hessian", "arXiv:17xx.xxxxxx", ["NNPDF:2017mvq"]),
        ("NNPDF40_an3lo_as_01180_mhou", "", ["NNPDF:2024nan"]),
        ("MSHT20nnlo_as118", "", ["Bailey:2020ooq"]),
        ("PDF4LHC21_40_pdfas", "", ["PDF4LHCWorkingGroup:2022cjn"]),
        ("ABMP16als118_5_nnlo", "", ["Alekhin:2017kpj"]),
        ("MSHT20qed_nnlo", "arXiv:2111.05357", ["PDF:MSHT20qed-nnlo"]),
        ("Mine", "Lai et al., arXiv:1007.2241 and 1506.07443", ["Dulat:2015mca", "Lai:2010vv"]),
        ("Mine", "arXiv:1007.2241, arXiv:2111.05357", ["PDF:Mine"]),
    ],
)
def test_set_is_known_by_its_name_or_reference(described_set, name, reference, keys):
    of_the_rest = entries("dy --order lo").keys() - {"Hou:2019efy"}
    cited = entries("dy --order lo --pdf", described_set(name, reference))
    assert sorted(cited.keys() - of_the_rest) == keys


@pytest.mark.parametrize(
    ("reference", "kept"),
    [
        ("arXiv:17xx.xxxxxx", "see its authors"),
        ("arXiv:1908.11394 (temporary)", "see its authors"),
        ("", "see its authors"),
        ("Doe, arXiv:2111.05357; arXiv:YYMM.XXXXX, to appear", "Doe, arXiv:2111.05357"),
    ],
)
def test_other_set_is_cited_without_placeholders(described_set, reference, kept):
    cited = result("dy --order lo --pdf", described_set("Mine", reference))["references"]
    assert f"PDF set Mine: {kept}" in cited


def test_words_of_a_set_cannot_break_its_entry(described_set):
    first, second = described_set("a_b", r'5% "N^3LO" & {x_1 \ #$'), described_set("A-b", "")
    entry = entries("dy --order nlo --pdf", first, "--pdf-lo", second)["PDF:a-b"]
    assert entry["note"] == r"5\% N\^{}3LO \& x\_1  \#\$"


def test_no_real_set_is_cited_by_a_placeholder(shared):
    names = [path.parent.name for path in (shared / "pdfsets").glob("*/*.info")]
    assert "CT18NNLO" in names
    for name in names:
        cited = entries("dy --order lo --pdf", name)
        assert not PLACEHOLDER.search(str(cited)), name
        assert all(entry.get("note") != "" for entry in cited.values()), name
