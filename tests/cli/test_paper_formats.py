"""LaTeX and BibTeX."""

import re
from pathlib import Path

import pytest

from support import ROOT, refusal, result, run


def latex(line, **options):
    return run(line, "--format", "latex", **options).stdout


def test_formula_has_two_digits_of_the_least_error():
    line = "ggh --order nlo --errors scale"
    point = result(line)
    sigma, scale = point["sigma_pb"], point["errors"]["scale"]
    assert 1 < max(scale.values()) < 10
    band = f"{{}}^{{+{scale['up']:.1f}}}_{{-{scale['down']:.1f}}}"
    wanted = rf"$\sigma = {sigma:.1f}\,{band}\,(\textrm{{scale}})\ \mathrm{{pb}}$"
    assert latex(line) == wanted + "\n"


@pytest.mark.parametrize(
    ("line", "labels"),
    [
        ("ggh --order lo --pdf ./Toy --errors all", ["scale", "PDF", r"$\alpha_s$"]),
        ("ggh --errors budget,scale,alphas", [r"$\alpha_s$", "theory"]),
        ("bbh --order nlo --errors dssw", ["DSSW error"]),
    ],
)
def test_no_quoted_error_holds_another(toy_set, line, labels):
    toy_set()
    assert re.findall(r"\\textrm\{(.*?)\}", latex(line)) == labels


def test_small_number_gets_a_power_of_ten():
    line = "dy --order lo --mass 4000"
    digits, power = re.search(r"\((\d\.\d{4})\\right\)\\times 10\^\{(-\d+)", latex(line)).groups()
    assert float(f"{digits}e{power}") == pytest.approx(result(line)["sigma_pb"], rel=5e-5)


def test_scan_is_a_tabular_with_failures_and_warnings_as_comments():
    table = "mass,mur\n100,2\n200,M\n5%_&,M\n"
    run("ggh --order lo --errors scale --points - --output t.tex", input=table, status=1)
    text = Path("t.tex").read_text()
    assert text.startswith(r"\begin{tabular}{*{4}{r}}") and text.endswith("\\end{tabular}\n")
    assert "\n% warning: " in text and "\n% error: " in text
    header, _, good, bad = (line for line in text.splitlines() if line.endswith(r"\\"))
    assert header == r"$M$ [GeV] & $\mu _R$ [GeV] & $\sigma $ [pb] & scale \\"
    assert good.startswith("$200$ & $200$ & $") and bad == r"5\%\_\& & M & -- \\"


def test_text_is_ascii_that_latex_knows():
    table = latex("dy --order lo --points -", input="sin2w,z-width\n0.2,2\nθ<1,☃\n", status=1)
    assert r"$\sin ^2 \theta _W$ & $\Gamma _Z$" in table
    assert r"$\theta $$<$1 & ? & --" in table


def test_every_character_of_a_symbol_has_its_latex():
    sources = "".join(path.read_text() for path in (ROOT / "src").rglob("*.c"))
    used = {c for symbol in re.findall(r'\.symbol =\s*"(.*?)"', sources) for c in symbol}
    known = re.findall(r'\{"(.)", "', (ROOT / "cli/scan/latex.c").read_text())
    assert "σ" in used and {c for c in used if not c.isascii()} <= set(known)


def test_bibtex_has_an_entry_for_each_reference():
    entries = re.findall(r"^@\w+\{", run("ggh --format bibtex").stdout, re.M)
    assert len(entries) == len(result("ggh")["references"]) > 3


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("running --format latex", "cross sections only"),
        ("ggh --mass 100,200 --format bibtex", "one point"),
        ("coefficients ggh --format latex", "table|json|csv"),
    ],
)
def test_format_that_does_not_fit_is_refused(line, words):
    assert words in refusal(line)
