"""The MSSM and NMSSM, by --slha and as SusHi's cards."""

import cmath
import math
import os
import subprocess
import sys
from pathlib import Path

import pytest

from mssm_support import MSSM, NMSSM, changed, saved
from support import HFUSE, refusal, result, rows, run
from sushi_support import entries, output

BOSONS = [("ggh", "h"), ("ggh", "H"), ("gga", "A")]
ALL_BOSONS = [*BOSONS, ("ggh", "H3"), ("gga", "A2")]
ANNIHILATION = {"ggh": "bbh", "gga": "bba"}
CODES = {"h": 11, "H": 12, "H3": 13, "A": 21, "A2": 22}
POLE = "--mb 4.92097399 --mb-scheme pole --kc 0"


def of(text, line):
    return result(f"{line} --slha {saved(text)}")


def card(spectrum, state, gluons=1, quarks=1, more=""):
    model = 3 if "NMHMIX" in spectrum else 1
    return spectrum + (
        f"Block SUSHI\n 1 {model}\n 2 {CODES[state]}\n 3 0\n 4 13600\n 5 {gluons}\n 6 {quarks}\n"
        " 7 0\nBlock SCALES\n 1 0.5\n 11 1\n 12 0.25\n 102 0.5 2 1\nBlock RENORMBOT\n 2 2\n"
        f"Block FACTORS\n 1 0\nBlock PDFSPEC\n 1 builtin\n 2 builtin\n 3 builtin\n{more}"
    )


def form_factor(process, mass, quark_mass):
    tau = (mass / 2 / quark_mass) ** 2
    f = cmath.asin(cmath.sqrt(tau + 1e-30j)) ** 2
    return f / tau if process == "gga" else 1.5 * (tau + (tau - 1) * f) / tau**2


# ---- The physics ----


def test_figures_of_an_independent_program():
    found = of(MSSM, "ggh --state H --order nlo")
    spectrum, loops = found["mssm"], found["superpartners"]
    assert spectrum["delta_b"] == pytest.approx(0.0643435, rel=2e-6)
    assert spectrum["sbottom"]["mq"] == pytest.approx(2.32546, rel=3e-6)
    assert loops.pop("c_b") == pytest.approx(-2.1164e-5, rel=3e-5)
    wanted = {"k": 0.938928, "c_t": 0.00555672, "d_t": 0.250684, "d_b": -0.439746}
    assert loops == pytest.approx(wanted, rel=3e-6)
    # SusHi 1.6.1 prints these.
    stops = {"m1": 1339.67082, "m2": 1661.54125, "g11": 7.33863838, "g22": -7.69178716}
    stops |= {"g12": -1.52037834e-3, "g": -0.102276911, "angle": math.asin(-0.706497731)}
    stops |= {key: stops[key] * 172.5**2 for key in ("g11", "g22", "g12")}
    assert {key: spectrum["stop"][key] for key in stops} == pytest.approx(stops, rel=1e-7)
    assert spectrum["gb_resummed"] == pytest.approx(9.38711654, rel=1e-7)
    odd = of(MSSM, "bba --order lo")["mssm"]
    assert odd["gb_resummed"] == pytest.approx(9.99356565 / 1.0643435, rel=1e-7)
    assert odd["stop"]["g12"] == pytest.approx(7.47826087 * 172.5**2, rel=1e-8)


@pytest.mark.parametrize(("process", "state"), ALL_BOSONS)
def test_rate_is_that_of_its_amplitude(process, state):
    """Squarks are a point-like coupling, and the gluino terms interfere with the Born amplitude."""
    found = of(NMSSM, f"{process} --state {state} --order nlo {POLE}")
    k, loops, mass = found["couplings"], found["superpartners"], found["inputs"]["mass"]
    c, top, bottom = loops["c_t"] + loops["c_b"], 173, 4.92097399
    same = f"{process} --mass {mass} --mt {top} --vev {found['inputs']['vev']} --kt {k['kt']}"
    without = result(f"{same} --order nlo {POLE} --kb {k['kb']} --cg {c} --cg-nlo {4.5 * c}")
    heavy = result(f"{same} --kt 1 --masses heavy --order lo --alphas-loops 2")["sigma_pb"]
    f_t, f_b = (form_factor(process, mass, m) for m in (top, bottom))
    born, added = k["kt"] * f_t + k["kb"] * f_b + c, loops["d_t"] * f_t + loops["d_b"] * f_b
    gluino = heavy * found["inputs"]["alphas_mur"] / math.pi * 2 * (born.conjugate() * added).real
    assert found["sigma_pb"] - without["sigma_pb"] == pytest.approx(gluino, rel=1e-3)
    for head in ("terms", "parts", "channels"):
        assert sum(found[head].values()) == pytest.approx(found["sigma_pb"], rel=1e-10)


def test_couplings_of_a_singlet_like_boson():
    found = of(NMSSM, "bba --order lo")
    beta, delta = math.atan(4), found["mssm"]["delta_b"]
    singlet = 0.9949874 * 0.3 * found["inputs"]["vev"] / math.sqrt(2) / 500
    g, w = -0.0970143 / math.cos(beta), 0.0242536 / math.cos(beta) - 4 * singlet
    assert found["couplings"]["kb"] == pytest.approx((g + delta * w / 4) / (1 + delta), rel=1e-10)


@pytest.mark.parametrize(("process", "state"), BOSONS)
def test_decoupled_superpartners_give_the_2hdm(process, state):
    heavy = changed(MSSM, "EXTPAR", _3=2e10, _43=1e10, _46=1.2e10, _49=1.5e10)
    for name in (process, ANNIHILATION[process]):
        found = of(heavy, f"{name} --state {state}")
        same = f"--mass {found['inputs']['mass']} --vev {found['inputs']['vev']}"
        thdm = result(f"{name} --state {state} --thdm 2 --tanb 10 --alpha -0.101945825 {same}")
        assert found["orders"] == pytest.approx(thdm["orders"], rel=2e-6)


@pytest.mark.parametrize(("process", "state"), ALL_BOSONS)
def test_file_and_card_agree_through_nlo(process, state):
    spectrum = changed(NMSSM, "SMINPUTS", _5=4.18)
    written = entries(output(card(spectrum, state)))
    gluons = of(spectrum, f"{process} --state {state} --order nlo {POLE}")
    quarks = of(
        spectrum, f"{ANNIHILATION[process]} --state {state} --order nlo --mass-running series"
    )
    assert written["SUSHIggh", 1] == pytest.approx(gluons["sigma_pb"], rel=1e-6)
    assert written["SUSHIbbh", 1] == pytest.approx(quarks["sigma_pb"], rel=1e-7)


def test_equal_masses_are_continuous():
    def rate(shift, other):
        masses = {"_1000005": 1500, "_2000005": 1500 * (1 + shift), "_1000006": 1500}
        masses |= {"_2000006": 1500 * (1 + shift), "_1000021": 1500 * (1 + other)}
        found = of(changed(NMSSM, "MASS", **masses), "ggh --state H3 --order nlo")
        return found["sigma_pb"], found["mssm"]["delta_b"]

    for step in (1e-14, 1e-10, 4e-6, 6e-6):  # a formula changes between the last two
        for shifts in ((step, 0), (0, step), (step, -step)):
            assert rate(*shifts) == pytest.approx(rate(0, 0), rel=30 * step + 1e-10)


def test_soft_masses_and_their_eigenstates_agree():
    found = of(MSSM, "ggh --state H --order nlo")
    text = MSSM
    for name, block, code in (("stop", "STOPMIX", 6), ("sbottom", "SBOTMIX", 5)):
        s = found["mssm"][name]
        text = changed(text, "MASS", **{f"_100000{code}": s["m2"], f"_200000{code}": s["m1"]})
        text = changed(text, block, _1_1=-math.sin(s["angle"]), _1_2=math.cos(s["angle"]))
    again = of(text, "ggh --state H --order nlo")["sigma_pb"]
    assert again == pytest.approx(found["sigma_pb"], rel=1e-6)


def test_delta_b_and_its_forms():
    tree, given = (of(MSSM, f"bba --order lo --delta-b {delta}") for delta in (0, 0.25))
    factor = (1 - 0.25 / 100) / 1.25
    assert given["sigma_pb"] / tree["sigma_pb"] == pytest.approx(factor**2)
    for form, k in {"full": factor, "naive": 0.8, "none": 1}.items():
        found = of(MSSM, f"gga --order nlo --delta-b 0.25 --delta-b-form {form}")
        loop = -0.439746 / (2900 * 9.9976969 * (0.938928 - 1))  # (2/3) mg I, from the figures above
        left = {"full": 0, "naive": -1000, "none": -101_000}[form] - 29_000 * (1 - k)
        assert found["couplings"]["kb"] == pytest.approx(10 * k)
        assert found["superpartners"]["d_b"] == pytest.approx(loop * left, rel=1e-4)
    opposite = of(changed(MSSM, "EXTPAR", _3=-2500), "bba --order lo")
    assert opposite["mssm"]["delta_b"] == pytest.approx(-0.0643435, rel=2e-6)


def test_sushis_forms_of_the_heavy_top_series():
    def series(line, form):
        return of(MSSM, f"{line} --masses born --mssm-series {form}")

    f = form_factor("ggh", 1000, 172.5)
    thdm, sushi, stops = (
        series("ggh --state H --order nlo", form) for form in ("thdm", "sushi", "sushi-stops")
    )
    unit = thdm["terms"]["lo"] / abs(f) ** 2 * thdm["inputs"]["alphas_mur"] / math.pi
    assert sushi["sigma_pb"] - thdm["sigma_pb"] == pytest.approx(
        unit * 5.5 * (f.real - abs(f) ** 2)
    )
    c, d = (value / thdm["couplings"]["kt"] for value in (0.00555672, 0.250684))
    growth = abs(f + c) ** 2 / abs(f) ** 2
    rest = sushi["sigma_pb"] - unit * 5.5 * f.real
    wanted = growth * rest + unit * 2 * (f + c).real * (2.75 + 4.5 * c + d)
    assert stops["sigma_pb"] == pytest.approx(wanted, rel=1e-5)

    f = form_factor("gga", 1000, 172.5)
    thdm, sushi = (series("gga", form) for form in ("thdm", "sushi"))
    second = thdm["terms"]["lo"] * (thdm["inputs"]["alphas_mur"] / math.pi) ** 2
    second *= 5 * (2 * math.log(500 / 172.5) - 0.5)
    change = second * (2 / 3 * f.real / abs(f) ** 2 - 1)
    assert sushi["sigma_pb"] - thdm["sigma_pb"] == pytest.approx(change, rel=1e-6)


@pytest.mark.parametrize(
    ("entries", "line", "words"),
    [
        ({}, "--state H", None),
        ({"_46": 800}, "", "800 GeV"),
        ({"_43": 1100, "_46": 1100}, "--state H", "lighter than the boson"),
        ({"_23": 7500}, "", "mu is above"),
        ({}, "--masses born", "leave out the loops of squarks"),
        ({}, "--mass 400", "takes the place of 123.4"),
    ],
)
def test_result_says_what_it_is(entries, line, words):
    found = of(changed(MSSM, "EXTPAR", **entries), f"ggh --order nlo {line}")
    assert "mssm" in found["note_codes"]
    assert [words in warning for warning in found["warnings"]] == ([True] if words else [])


# ---- The file ----


def test_file_gives_masses_unless_the_user_does():
    inputs = of(NMSSM, "ggh --order lo --state H2 --mb 4.1")["inputs"]
    assert [inputs[name] for name in ("mass", "mt", "mb", "mc", "mc_scale")] == (
        [300, 173, 4.1, 1.28, 1.28]
    )
    given = " ".join(f"--{k.replace('_', '-')} {v}" for k, v in inputs.items() if v is not None)
    assert result(f"ggh {given}")["inputs"] == inputs


LOW_SCALE = "Block HMIX Q= 1e3\n 1 1000\n 2 10\nBlock MSOFT\n 43 1500\n 46 1500\n 49 1500\n"
LOW_SCALE += "Block AU\n 3 3 2900\nBlock AD\n 3 3 2900\nBlock MASS\n 1000021 2500\n"
GOLDSTONE = "Block NMAMIX\n 1 1 -0.2425356\n 1 2 0.9701425\n 1 3 0\n"
GOLDSTONE += " 2 1 -0.0970143\n 2 2 -0.0242536\n 2 3 0.9949874\n"
SAME = {
    "crlf": (MSSM, MSSM.replace("\n", "\r\n")),
    "utf-16": (MSSM, MSSM.encode("utf-16")),
    "case and tabs": (MSSM, MSSM.lower().replace("  ", "\t")),
    "numbered alpha": (MSSM, MSSM.replace("  -0.10", " 1 -0.10")),
    "no input": (MSSM, MSSM.replace("EXTPAR", "OTHER").replace("MINPAR", "MORE") + LOW_SCALE),
    "input at the GUT scale": (MSSM, changed(MSSM, "EXTPAR", _0=2e16, _3=900, _43=1) + LOW_SCALE),
    "mSUGRA": (MSSM, changed(MSSM, "EXTPAR", _3=900) + LOW_SCALE + "Block MODSEL\n 1 1\n"),
    "sign of M3": (
        changed(NMSSM, "MASS", _1000021=-2200),
        changed(NMSSM, "MSOFT", _3=-2100),
    ),
    "Goldstone boson": (NMSSM, NMSSM + GOLDSTONE),
    "rotated": (
        NMSSM,
        changed(NMSSM.replace("NMAMIX", "NO"), "NMAMIXR", _1_1=-0.1, _1_2=0.9949874),
    ),
}


@pytest.mark.parametrize("form", SAME)
def test_forms_of_one_spectrum(form):
    line = "ggh --order nlo" if form == "numbered alpha" else "gga --order nlo"
    first, second = (of(text, line)["sigma_pb"] for text in SAME[form])
    assert second == pytest.approx(first, rel=1e-5)


BAD = [
    ("", "", "point.slha: the file has no block"),
    ("mass,tanb\n", "", "point.slha:1: expected 'Block NAME'"),
    (
        MSSM.replace("  23 ", "  24 "),
        "",
        ":10: Block EXTPAR(23): mu is missing, here and in Block HMIX",
    ),
    (MSSM.replace("  35 ", "  37 "), "--state H", ":20: Block MASS(35): a required value"),
    (MSSM.replace("2500.0", "NaN"), "", ":11: Block EXTPAR(3): 'NaN' is not a number"),
    (MSSM.replace("2500.0", "0"), "", ":11: Block EXTPAR(3): the gluino needs a mass"),
    (MSSM.replace("10.0", "10,5"), "", ":9: '10,5' has a comma"),
    (MSSM.replace("10.0", "-3"), "", ":9: Block MINPAR(3): -3 is not between"),
    (MSSM.replace("0.118", "0.5"), "", ":4: Block SMINPUTS(3)"),
    (MSSM.replace("127.934", "12"), "", ":1: Block SMINPUTS: the entries 1, 2 and 4"),
    (changed(MSSM, "EXTPAR", _46=-1500), "", ":25: Block EXTPAR(46): the soft masses"),
    (changed(MSSM, "EXTPAR", _49=-1500), "", ":25: Block EXTPAR(49): the soft masses"),
    (changed(MSSM, "EXTPAR", _46=500), "--state H", "above twice the lighter stop's mass"),
    (changed(MSSM, "EXTPAR", _23=-20000), "", "Delta_b is -1.3"),
    (changed(MSSM, "MODSEL", _5=2), "", ":25: Block MODSEL(5): hfuse does not support complex"),
    (changed(MSSM, "SPINFO", _4="tachyon"), "", ":25: Block SPINFO(4)"),
    (changed(NMSSM, "STOPMIX", _1_1=6), "", "Block STOPMIX(1,1): the squares in row 1"),
    (changed(NMSSM, "SBOTMIX", _1_2=0.6), "", "Block SBOTMIX: with this mixing"),
    (NMSSM + "Block NMHMIX\n 1\n", "", "is not an entry number of Block NMHMIX"),
    (MSSM + "#" * (17 << 20), "", "larger than the limit of 16 MB"),
    (MSSM, "--state H3", "--state H3 is a boson of the NMSSM"),
    (NMSSM, "--state A2", "--state needs its own process"),
    (MSSM, "--tanb 3", "--tanb does not go with --slha"),
    (MSSM, "--thdm 2", "--thdm does not go with --slha"),
    (MSSM, "--mssm-series sushi-stops", "--mssm-series needs"),
]


@pytest.mark.parametrize(("text", "line", "words"), BAD, ids=[words for *_, words in BAD])
def test_bad_spectrum(text, line, words):
    assert words in refusal(f"ggh --slha {saved(text)} {line}")


def test_no_file():
    os.mkfifo("pipe")
    assert "must be a plain file" in refusal("ggh --slha pipe")
    assert "missing: No such file" in refusal("ggh --slha missing")
    for option in ("--delta-b 0.1", "--kstop 0", "--state H3"):
        assert "add --slha" in refusal(f"ggh {option}")


# ---- Scans ----


def three_files():
    return [saved(changed(MSSM, "MASS", _36=mass), f"{mass}.slha") for mass in (400, 600, 800)]


def test_files_make_a_scan():
    names = three_files()
    wanted = [result(f"bba --slha {name}")["sigma_pb"] for name in names]
    Path("points.csv").write_text("slha,tanb,mA\n" + "".join(f"{name},10,1\n" for name in names))
    Path("list.csv").write_text("file\n" + "\n".join(names))
    for way in (
        f"--slha {' '.join(names)}",
        f"--slha {','.join(names)}",
        "--points points.csv",
        "--points list.csv --map slha=file",
    ):
        table = rows(f"bba {way}")
        assert [float(row["sigma_pb"]) for row in table] == wanted
        assert [float(row["mssm.mass"]) for row in table] == [400, 600, 800]
        done = run(f"bba {way}")
        assert done.stderr == "" and "mass 400" not in done.stdout  # which they do not share


def test_no_spectrum_is_overwritten():
    names = three_files()
    for files in (names[2], " ".join(names), ",".join(names)):
        assert "would be overwritten" in refusal(f"bba --slha {files} --output ./{names[2]}")
    assert Path(names[2]).read_text().startswith(MSSM)


def test_a_bad_file_costs_its_row():
    first, second, third = three_files()
    saved("Block MASS\n", second)
    for names in (f"{first} {second} {third}", f"{second} {first} {third}"):
        done = run(f"bba --slha {names} --format csv", status=None)
        assert done.returncode != 0 and done.stdout.count("600.slha:1: Block MINPAR(3)") == 1
        assert len(done.stdout.splitlines()) == 4 and "mssm.delta_b" in done.stdout


# ---- Cards ----


def test_card_from_a_pipe_and_its_echo(tmp_path):
    (tmp_path / "temporary").mkdir()
    env = {"TMPDIR": tmp_path / "temporary"}
    for text in (card(MSSM, "h", gluons=12), card(NMSSM, "A2")):
        written = output(text)
        assert run("sushi - -", input=text, env=env).stdout == written
        again = entries(output(written[written.index("Block SUSHI\n") :]))
        assert again["SUSHIggh", 1] == pytest.approx(entries(written)["SUSHIggh", 1], rel=1e-6)
        assert "is an approximation" in written
    bad = card(MSSM.replace("2500.0", "x"), "h")
    assert "standard input:11: Block EXTPAR(3)" in refusal("sushi - -", input=bad, env=env)
    assert not os.listdir("temporary")


def test_options_of_a_card():
    def rate(block, **options):
        return entries(output(card(MSSM, "H", **options)))[block, 1]

    assert rate("XSBBH", quarks=1) / rate("XSBBH", quarks=0) == pytest.approx(0.938928**2, rel=3e-6)
    bare = rate("SUSHIggh", more="Block FACTORS\n 4 0\n 5 0\nBlock RENORMBOT\n 2 0\n")
    thdm = card(MSSM, "H", more="Block SUSHI\n 1 2\nBlock 2HDM\n 2\n")
    assert bare == pytest.approx(entries(output(thdm))["SUSHIggh", 1], rel=1e-6)
    feynhiggs = card(MSSM, "H", more="Block FEYNHIGGS\n 1 1\n")
    assert "write its spectrum file" in refusal("sushi - -", input=feynhiggs)


# ---- Against SusHi, and files of the generators ----


def test_reference_cards(shared):
    cards = shared / "sushi/mssm"
    check = [sys.executable, shared / "check-sushi-cards", "--hfuse", HFUSE, "--cards", cards]
    subprocess.run(check, check=True)
    run("sushi --output-dir out", cards)
    for path in Path("out").glob("*.out"):
        ours, theirs = (
            [line.partition("#")[2] for line in text[: text.index("# Reconstructed")].splitlines()]
            for text in (path.read_text(), (cards / path.name).read_text())
        )
        first = theirs.index(" SusHi version")
        assert ours[first:] == theirs[first:], path.name


@pytest.mark.parametrize(
    "name", ["feynhiggs_mh125_MA1000_tb10", "nmssmtools", "softsusy_cmssm", "spheno_mssm"]
)
def test_files_of_the_generators(shared, name):
    path = shared / f"sushi/slha/{name}.slha"
    for process, state in ALL_BOSONS if name == "nmssmtools" else BOSONS:
        found = result(f"{ANNIHILATION[process]} --state {state} --order lo --muf 50 --slha", path)
        assert found["sigma_pb"] > 0 and 0.02 < found["mssm"]["delta_b"] < 0.1
        assert 2 < found["mssm"]["sbottom"]["mq"] < 4
        line = f"{process} --state {state} --slha"
        if state in ("H3", "A2"):
            assert "above twice" in refusal(line, path)
        else:
            assert result(line, path)["sigma_pb"] > 0
