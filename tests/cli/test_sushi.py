"""`hfuse sushi`, on a card of our own."""

import math
import os
import shlex
import subprocess
from pathlib import Path

import pyslha
import pytest

from support import HFUSE, refusal, result, run
from sushi_support import CARD, THDM, entries, output


@pytest.fixture(scope="module")
def clean():
    return run("sushi - -", input=CARD).stdout


SAVED = {
    "crlf": CARD.replace("\n", "\r\n"),
    "bom": CARD.encode("utf-8-sig"),
    "utf-16": CARD.encode("utf-16"),
    "tabs": CARD.replace("  ", "\t"),
    "no-break spaces": CARD.replace("  ", "\u00a0"),
    "case": CARD.lower().replace("block", "BLOCK"),
    "fortran": CARD.replace("125.0", "1.25d2").replace("13000.0", "13000.D0").replace(" 0.", " ."),
    "commas": CARD.replace("25  125.0", "25,125.0,").replace("0.5 2 4", "0.5,2,4"),
    "no last newline": CARD.rstrip(),
    "accents": CARD.replace("model", "modèle").encode("cp1252"),
    "old boson code": CARD.replace("2  11", "2  0"),
    "old set names": CARD.replace("builtin", "builtin.LHgrid"),
    "single quotes": CARD.replace("builtin", "'builtin'"),
    "double quotes": CARD.replace("builtin", '"builtin.LHgrid"'),
    "member in the name": CARD.replace("builtin", "builtin/0"),
    "semicolons": CARD.replace("25  125.0", "25;125.0;"),
    "band from above": CARD + "Block SCALES\n 101 2 0.5\n",
    "fourth generation off": CARD + "Block 4GEN\n 1 600\n 2 600\n 3 0\n 4 0\n",
    "entries without effect": CARD + "Block GGHMT\n 1 1\n 3 4\n 14 2\nBlock SCALES\n 3 1\n 4 2\n",
    "entry twice": CARD.replace("  25 ", "  25  300\n  25 "),
    "spectrum": "Block SPINFO\n 1 2HDMC\nBlock YU Q= 1e3\n 3 3 0.9\nDECAY 25 4e-3\n 0.6 2 5 -5\n"
    + CARD,
}


@pytest.mark.parametrize("form", SAVED)
def test_card_as_people_save_it(form, clean):
    assert output(SAVED[form]).replace(".LHgrid", "").split() == clean.split()


@pytest.mark.parametrize(
    "number",
    [
        "125",
        "+125.",
        ".125E3",
        "1.25D+2",
        "1.25d+002",
        "1.25Q2",
        "1.25q+02",
        "1.25+2",
        "1250-1",
        "1*125",
        "125/",
        "1.25d2/",
    ],
)
def test_forms_of_a_fortran_number(number, clean):
    done = run("sushi - -", input=CARD.replace("125.0", number))
    assert (done.stdout, done.stderr) == (clean, "")


def test_repeat_count_gives_several_fields():
    assert output(CARD + "Block SCALES\n 101 2*2\n") == output(CARD + "Block SCALES\n 101 2 2\n")


def test_quoted_folder_with_blanks_and_quotes(toy_set):
    Path("Zoë's sets, old").mkdir()
    toy_set().rename("Zoë's sets, old/Toy")
    first = output(CARD.replace("builtin", "'Zoë''s sets, old/Toy'"))
    assert output(first) == first
    double = output(CARD.replace("builtin", '"Zoë\'s sets, old/Toy"'))
    assert double == first


@pytest.mark.parametrize("name", ["cteq6ll", "cteq6ll.LHpdf", "'CTEQ6LL.LHgrid'", "./cteq6ll/0"])
def test_old_name_of_cteq6l1(toy_set, monkeypatch, name):
    monkeypatch.delenv("LHAPDF_DATA_PATH", raising=False)
    toy_set("cteq6l1")
    old, new = (entries(output(CARD.replace("builtin", n))) for n in (name, "cteq6l1"))
    assert old["SUSHIggh", 1] == new["SUSHIggh", 1]


def test_member_after_the_name_yields_to_an_entry(toy_set):
    toy_set()

    def run_with(name, entry=""):
        text = output(CARD.replace("builtin", name) + entry)
        return entries(text)["XSGGH", 1], text

    central, _ = run_with("Toy")
    in_name, text = run_with("Toy/1")
    assert in_name == pytest.approx(central * (3 / 2) ** 2) and "would use member 0" in text
    overridden, text = run_with("Toy/1", " 10 0\n")
    assert overridden == central and "PDFSPEC(10) overrides" in text


def test_pyslha_reads_the_output(clean):
    blocks = pyslha.readSLHA(clean).blocks
    assert blocks["SUSHIGGH"][1] == entries(clean)["SUSHIggh", 1]
    assert blocks["MASSOUT"][1] == 125 and "hfuse" in clean.partition("Block")[0]


@pytest.mark.parametrize("model", ["", "Block 2HDM\n 2\nBlock MINPAR\n 3 5\nBlock ALPHA\n -0.3\n"])
def test_output_is_a_card_for_the_same_result(model):
    first = output(THDM.replace("25  125", "35  400") + model if model else CARD)
    assert output(first) == first


def test_link_named_sushi(clean):
    Path("card.in").write_text(CARD)
    Path("sushi").symlink_to(HFUSE)
    subprocess.run(["./sushi", "card.in", "result"], check=True)
    assert Path("result").read_text() == clean
    assert len(Path("result_murdep").read_text().splitlines()) == 2 + 5


def test_results_on_standard_output():
    Path("card.in").write_text(CARD)
    printed = run("sushi card.in card.out").stdout
    value = entries(Path("card.out").read_text())

    def line(label, block, key):
        return f"{label:>10}{value[block, key]:17.5f}   +-{value[block, key + 100]:12.5f}   pb"

    down, up = value["SUSHIggh", 102], value["SUSHIggh", 103]
    assert printed.splitlines() == [
        " Higgs mass:     125.00000   GeV",
        " The bbh results are given by:",
        line("LO:", "XSBBH", 1),
        line("NLO:", "XSBBH", 2),
        " The ggh results are given by:",
        line("LO:", "XSGGH", 1),
        line("gg:", "XSGGH", 21),
        line("qg:", "XSGGH", 22),
        line("qq:", "XSGGH", 23),
        line("NLO:", "XSGGH", 2),
        line("xsec:", "SUSHIggh", 1),
        f"  muR unc.:  - {-down:12.5f}   + {up:12.5f}   pb",
        " Results written in output file: card.out",
    ]


@pytest.mark.parametrize(
    ("more", "first_words"),
    [
        (" 5 1\n 6 -1\n 7 0\n", "Higgs The LO: gg: qg: qq: NLO: muR Results"),
        (" 5 1\n 6 -1\n 19 0\n", "The LO: gg: qg: qq: NLO: xsec: muR Results"),
        (" 5 0\n 6 0\nBlock RENORMBOT\n 1 1\n", "Higgs The LO: The LO: Results"),
        (" 5 -1\n 6 2\n", "Higgs The LO: NLO: NNLO: Results"),
    ],
    ids=["no xsec", "quiet", "no band", "annihilation"],
)
def test_lines_of_standard_output_follow_the_card(more, first_words):
    printed = run("sushi - card.out", input=CARD + "Block SUSHI\n" + more).stdout
    assert [line.split()[0] for line in printed.splitlines()] == first_words.split()


def test_explained_commands_give_the_result(clean):
    Path("card.in").write_text(CARD)
    lines = run("sushi --explain card.in").stdout.splitlines()
    assert os.listdir() == ["card.in"]
    value = {
        comment[2:].partition(":")[0]: result("", *shlex.split(line)[1:])
        for comment, line in zip(lines, lines[1:], strict=False)
        if line.startswith("hfuse ")
    }
    x, t1, t2, bb = (value[name]["sigma_pb"] for name in ("X", "T1", "T2", "XSBBH(2)"))
    delta = value["delta, as ew.delta"]["ew"]["delta"]
    assert entries(clean)["SUSHIggh", 1] == pytest.approx(x + t2 * (1 + delta) - t1, rel=1e-8)
    assert entries(clean)["SUSHIbbh", 1] == pytest.approx(bb, rel=1e-8)


def test_bases_of_the_2hdm_agree():
    """With lambda1 = lambda2, lambda6 = lambda7 = 0 and tan(beta) = 1, sin(beta - alpha) is 1."""
    v2, m12, l1, l3, l4, l5 = 1 / (math.sqrt(2) * 1.16637e-5), 300, 0.3, 0.5, -0.1, -0.2
    mh, heavy = (
        math.sqrt(v2 * (l1 + l3 + l4 + l5) / 2),
        math.sqrt(2 * m12**2 + v2 * (l1 - l3 - l4 - l5) / 2),
    )
    ma = math.sqrt(2 * m12**2 - l5 * v2)
    bases = [
        {1: 1, 11: l1, 12: l1, 13: l3, 14: l4, 15: l5, 16: 0, 17: 0},
        {1: 2, 21: mh, 22: heavy, 23: ma, 24: 400, 25: 1, 26: 0, 27: 0},
        {1: 3, 31: mh, 32: heavy, 33: 1, 34: 0, 35: (heavy**2 - ma**2) / v2, 36: 0},
    ]
    blocks = [
        "Block 2HDMC\n" + "".join(f" {k} {v}\n" for k, v in ({2: 2, 3: 1, 4: m12} | b).items())
        for b in bases
    ]
    blocks.append(
        f"Block 2HDM\n 2\nBlock MINPAR\n 3 1\nBlock ALPHA\n {-math.pi / 4}\n"
        f"Block MASS\n 25 {mh}\n 35 {heavy}\n 36 {ma}\n"
    )
    for boson in (11, 12, 21):
        card = THDM.replace("2  12", f"2  {boson}")
        totals = [entries(output(card + block))["SUSHIggh", 1] for block in blocks]
        assert totals == pytest.approx(4 * totals[-1:], rel=1e-7)


def test_many_cards():
    Path("cards").mkdir()
    cards = {f"m{m}": CARD.replace("125.0", str(m)) for m in (100, 200, 300)}
    for name, card in (cards | {"bad": "Block SUSHI\n"}).items():
        Path(f"cards/{name}.in").write_text(card)
    assert "1 of 4 cards failed" in run("sushi cards results --threads 3", status=1).stderr
    Path("list").write_text("# two cards\r\ncards/m100.in\r\n\r\ncards/m200.in\r\n")
    run("sushi --list list cards/m300.in --output-dir listed")
    assert run("sushi cards/m100.in cards/m200.in").stdout == ""
    assert Path("cards/m200.in").read_text() == cards["m200"] and Path("cards/m200.out").exists()
    for folder in ("results", "listed"):
        assert len(os.listdir(folder)) == 6
        for name, card in cards.items():
            assert Path(f"{folder}/{name}.out").read_text() == output(card)


def test_no_card_is_overwritten():
    Path("other").mkdir()
    for name in ("card", "other/card"):
        Path(name).write_text(CARD)
    assert "overwritten" in refusal("sushi card ./card")
    assert "both be written" in refusal("sushi card other/card --output-dir out")
    assert Path("card").read_text() == CARD


BAD = [
    (CARD.replace("1  0  #", "1  1  #"), "card.in:25: Block MINPAR(3): tan(beta) is missing"),
    (CARD.replace("2  11", "2  12"), ":3: Block SUSHI(2)"),
    (CARD.replace("13000.0", "13"), ":5: Block SUSHI(4)"),
    (CARD.replace("13000.0", "13,000"), ":5: '13,000' has a comma"),
    (CARD.replace("125.0", "125,09"), ":18: '125,09' has a comma"),
    (THDM + "Block ALPHA\n -0,3\n", ":27: '-0,3' has a comma"),
    (CARD.replace("125.0", "abc"), ":18: Block MASS(25): 'abc' is not a number"),
    (CARD.replace("125.0", "250/2"), "'250/2' is not a number; SusHi would read it only up to"),
    (CARD.replace("125.0", "1.25q"), "'1.25q' is not a number"),
    (CARD.replace("125.0", "125+"), "'125+' is not a number"),
    (CARD.replace("3  builtin", "3  ''"), ":25: Block PDFSPEC(3): the name of a PDF set"),
    (CARD.replace("125.0", "nan"), ":18: Block MASS(25)"),
    (CARD.replace("125.0", "-125"), ":18: Block MASS(25)"),
    (CARD.replace("  25  125.0\n", ""), ":17: Block MASS(25): a required value is missing"),
    (CARD.replace("Block SMINPUTS", "Block SMINPUT"), "did you mean SMINPUTS"),
    (CARD.replace("  25 ", "25 "), ":18: expected 'Block NAME'"),
    (CARD.replace("3  builtin", "3  Absent"), "hfuse pdf install Absent"),
    (CARD.replace("0.118", "0.9"), ":12: Block SMINPUTS(3)"),
    (CARD.replace("1.275", "0.1"), ":16: Block SMINPUTS(8)"),
    (CARD.replace("172.5", "1e30"), ":15: Block SMINPUTS(6)"),
    (CARD.replace("1  0.5", "1  0.001"), ":20: Block SCALES(1)"),
    (CARD + "Block SCALES\n 12 0.001\n", ":27: Block SCALES(12)"),
    (CARD + "Block DISTRIB\n 2 1\n", ":27: Block DISTRIB(2)"),
    (CARD + "Block GGHMT\n 1 4\n", ":27: Block GGHMT(1)"),
    (CARD + "Block GGHMT\n 20 1\n", ":27: Block GGHMT(20)"),
    (CARD + "Block GGHMT\n -1 -1\n 0 2\n", ":28: Block GGHMT(0)"),
    (CARD + "Block GGHMT\n -1 1\n", ":27: Block GGHMT(-1)"),
    (CARD + "Block GGHMT\n 25 2\n", ":27: Block GGHMT(25)"),
    (CARD + "Block 4GEN\n 1 600\n 2 600\n 3 1\n 4 1\n", ":29: Block 4GEN(3): hfuse does not"),
    (CARD + "Block 4gen\n 1 600\n 3 0\n 4 -1\n", ":29: Block 4GEN(4): hfuse does not"),
    (CARD + "Block 4GEN\n 1 600\n", ":26: Block 4GEN(3): a required value is missing"),
    (CARD + "Block FEYNHIGGS\n 1 100\n", ":26: Block FEYNHIGGS: hfuse does not run FeynHiggs"),
    (CARD.replace("Block MASS", "Block FEYNHIGGS"), ":17: Block FEYNHIGGS"),
    (CARD + "Block SUSHI\n 11 0\n", ":27: Block SUSHI(11)"),
    (CARD + "Block RENORMBOT\n 5 1\n", ":27: Block RENORMBOT(5)"),
    (CARD + "Block GGHSOFT\n 2 1 16 0\n", ":27: Block GGHSOFT(2)"),
    (CARD + "Block SUSHI\n 20 1\n", ":27: Block SUSHI(20)"),
    (CARD + "Block SUSHI\n 21 1\n", ":27: Block SUSHI(21)"),
    (CARD + "Block SUSHI\n 3 1\nBlock QQH\n 1 4\n 2 -3\n", ":30: Block QQH(2)"),
    (THDM + "Block 2HDMC\n 1 2\n 2 2\n 3 1\n 10 1\n", ":30: Block 2HDMC(10)"),
    (CARD + "Block MASS\n" + " 1 1\n" * 10000, "limit of 10000 entries"),
    (CARD + "#" * 2**21, ":26: the line is longer"),
    ("", "card.in: the card is empty"),
    (
        "Block MASS\n 25 125\n",
        ":2: Block SUSHI(1): a required value is missing, and so is its block",
    ),
]


@pytest.mark.parametrize(("card", "words"), BAD, ids=[words for _, words in BAD])
def test_bad_card_names_its_line_and_keeps_the_older_output(card, words):
    Path("card.in").write_text(card)
    Path("card.out").write_text("older")
    assert words in refusal("sushi card.in card.out")
    assert sorted(os.listdir()) == ["card.in", "card.out"]
    assert Path("card.out").read_text() == "older"


@pytest.mark.parametrize(
    ("card", "words"),
    [
        (CARD + "Block FACTOR\n 2 3\n", "did you mean FACTORS"),
        (CARD.replace("2  11", "2  21").replace("7  2", "7  1"), "light-quark"),
        (CARD.replace("13000.0", "2*6500"), "is read as 6500"),
        (THDM + "Block 2HDMC\n 1 3\n 2 2\n 3 1\n 31 125\n 32 500\n 33 1\n 35 0\n", "2HDMC.out"),
        (CARD.replace("125.0", "345"), "two-loop form factor"),
        (CARD.replace("5  2", "5  3") + "  4  builtin\n", "N3LO is exact"),
        (CARD.replace("5  2", "5  3") + "  4  0\n", "means NNLO"),
        (CARD + "Block DIM5\n 0 2\n 11 1\nBlock GGHMT\n -1 -1\n", "DIM5(0) = 2"),
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_note_is_on_the_screen_and_in_the_output(card, words):
    done = run("sushi - -", input=card)
    assert words in done.stderr and words in done.stdout


@pytest.mark.parametrize("key", [1, 2, 11, 12])
def test_scale_in_gev_is_named_as_the_cause(key):
    done = run("sushi - -", input=CARD + f"Block SCALES\n {key} 62.5\n")
    wanted = f"multiples of M, not GeV, so SCALES({key}) = 62.5 is a scale of 7812.5 GeV"
    assert wanted + "; for 62.5 GeV, write 0.5" in done.stderr and wanted in done.stdout
    assert "multiples of M" in refusal("sushi - -", input=CARD + f"Block SCALES\n {key} 1e9\n")
    assert run("sushi - -", input=CARD + f"Block SCALES\n {key} 4\n").stderr == ""


TYPE_II = (
    THDM + "Block 2HDM\n 2\nBlock MINPAR\n 3 2\nBlock MASS\n 35 300\n 36 300\nBlock ALPHA\n 0\n"
)


@pytest.mark.parametrize(
    ("card", "line"),
    [
        (CARD + "Block SUSHI\n 5 -1\n", 21),
        (CARD + "Block SUSHI\n 5 0\n 6 0\n 19 0\n", 12),
        (CARD + "Block SUSHI\n 5 -1\n 6 2\nBlock FACTORS\n 2 0\n", 19),
        (CARD + "Block SUSHI\n 2 21\n", 23),
        (TYPE_II + "Block SUSHI\n 2 21\n 6 0\n", 24),
        (TYPE_II, 21),
    ],
    ids=lambda value: "" if isinstance(value, str) else value,
)
def test_first_result_is_on_sushis_line(card, line):
    """The lines are from runs of SusHi 1.6.1, whose list of papers moves them."""
    assert output(card).partition("XS in pb")[0].count("\n") + 1 == line


def test_label_of_the_yukawa_mass_names_the_resummation():
    assert "# m_b for bottom Yukawa 1\n" in output(CARD + "Block RENORMBOT\n 2 1\n")


@pytest.mark.parametrize(
    "card",
    [
        CARD + "Block FACTORS\n 1 0\n",
        CARD + "Block QQH\n 1 4\n 11 0.986\n 12 3\n",
        TYPE_II + "Block MINPAR\n 3 30\nBlock SUSHI\n 2 21\n 7 0\n",
        CARD.replace("125.0", "60") + "Block SCALES\n 12 0.1\nBlock SUSHI\n 7 0\n",
    ],
    ids=["no charm", "charm annihilation", "large tan(beta)", "low scale"],
)
def test_no_note_on_options_that_the_recipe_chose(card):
    assert run("sushi - -", input=card).stderr == ""


def test_every_explained_command_gives_its_order():
    card = TYPE_II + "Block SUSHI\n 2 21\nBlock TMP\n 1 1\n"
    lines = run("sushi --explain -", input=card).stdout.splitlines()
    commands = [line for line in lines if line.startswith("hfuse ")]
    assert len(commands) == 10 and all("--order" in command for command in commands)


def test_coulomb_singularity_is_left_bare():
    def nlo_at(mass):
        card = CARD.replace("2  11", "2  21").replace("125.0", repr(mass))
        return entries(output(card))["XSGGH", 2]

    assert nlo_at(345 + 1e-9) > 1.5 * nlo_at(346.0)


def test_pure_heavy_top_limit(clean):
    usual, zeroth = (entries(output(CARD + "Block GGHMT\n -1 -1\n" + m)) for m in ("", " 0 0\n"))
    assert usual["SUSHIggh", 1] == zeroth["SUSHIggh", 1]
    tau = (2 * 172.5 / 125) ** 2
    top_loop = 1.5 * tau * (1 + (1 - tau) * math.asin(tau**-0.5) ** 2)
    assert entries(clean)["XSGGHEFF", 2] / usual["XSGGHEFF", 2] == pytest.approx(top_loop**2)


def test_matching_at_n3lo_has_no_effect():
    card = CARD.replace("5  2", "5  3") + "  4  builtin\n"
    matched = output(card + "Block GGHMT\n 30 1\n")
    assert entries(matched) == entries(output(card)) and "GGHMT(30) has no effect" in matched


def test_matched_top_mass_terms_are_those_of_the_library(clean):
    terms = "Block GGHMT\n 1 4\n 2 4\n 10 1\n 20 1\nBlock GGHSOFT\n 1 1 16 0\n 2 1 16 0\n"
    text = output(CARD + terms)
    matched, usual = entries(text), entries(clean)
    term = result("ggh --mass 125 --sqrts 13000 --order nnlo --masses born --mt-terms matched")
    assert matched["XSGGHEFF", 2] - usual["XSGGHEFF", 2] == pytest.approx(
        term["terms"]["top_mass"], rel=1e-4
    )
    assert matched["XSGGHEFF", 1] == usual["XSGGHEFF", 1] and "--mt-terms matched" in text
    assert entries(output(text[text.index("Block SUSHI\n") :])) == matched
    for wrong, entry in [(" 22 0\n", "GGHMT(1)"), ("Block GGHSOFT\n 2 1 8 0\n", "GGHSOFT(2)")]:
        assert entry in refusal("sushi - -", input=CARD + terms + "Block GGHMT\n" + wrong)


def test_table_may_run_downwards():
    output(CARD)
    upwards = Path("card.out_murdep").read_text().splitlines()[2:]
    output(CARD.replace("0.5 2 4", "2 0.5 4"))
    downwards = Path("card.out_murdep").read_text().splitlines()[:1:-1]
    ours, wanted = (
        [float(x) for row in rows for x in row.split()] for rows in (downwards, upwards)
    )
    assert ours == pytest.approx(wanted, rel=1e-12)


def test_alphas_of_each_set(toy_set):
    info = toy_set() / "Toy.info"
    info.write_text(info.read_text().replace("0.118", "0.115"))
    text = output(CARD.replace("3  builtin", "3  ./Toy"))
    assert entries(text)["ALPHASOUT", 103] == 0.115 and "ALPHASOUT(103)" in text
