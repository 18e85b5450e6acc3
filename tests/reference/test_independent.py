"""What no peer computes, or not closely enough, against tables and short calculations made here."""

from pathlib import Path

import numpy as np
import pytest
from scipy.special import spence, zeta

import hfuse

TABLES = Path(__file__).parent / "tables"
MZ, ALPHAS_MZ = 91.1876, 0.118  # at muR = MZ nothing needs to run
CF, CA, TF = 4 / 3, 3, 1 / 2

pytestmark = pytest.mark.filterwarnings("ignore")  # the inputs are chosen to be telling, not usual


def table(name):
    return np.loadtxt(TABLES / name, skiprows=1, unpack=True)


def gauss(count):
    """Nodes and weights from 0 to 1."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


@pytest.mark.parametrize("process", ["ggh", "gga"])
@pytest.mark.parametrize("mass", [125, 500])
@pytest.mark.parametrize("quark", ["t", "b", "c"])
def test_an_msbar_mass_is_a_pole_mass_expanded(process, mass, quark):
    """The pole mass is m(mu) [1 + a (4/3 + ln(mu^2/m^2))], so NLO differs by a slope of LO. The
    results for pole masses are those that SusHi checks."""
    value = {"t": 170.0, "b": 2.9, "c": 0.63}[quark]
    options = {"mass": mass, "mur": MZ, "order": "nlo", "masses": "exact", "precision": 1e-7}
    options |= {"mt": 172.5, "mb": 4.9, "mc": 1.7, "kt": 0.05, "kb": 1, "kc": 5}
    options |= {f"m{name}_scheme": "pole" for name in "tbc"}
    options |= {f"k{quark}": 3 * options[f"k{quark}"]}

    def orders(value, **scheme):
        return hfuse.compute(process, **options | {f"m{quark}": value} | scheme).orders

    step = 1e-4
    slope = (orders(value * np.exp(step))["lo"] - orders(value / np.exp(step))["lo"]) / (2 * step)
    shift = ALPHAS_MZ / np.pi * (CF + 2 * np.log(MZ / value)) * slope
    msbar = orders(value, **{f"m{quark}_scheme": "msbar", f"m{quark}_scale": MZ})
    pole = orders(value)
    assert msbar["lo"] == pytest.approx(pole["lo"], rel=1e-12)
    assert msbar["nlo"] - pole["nlo"] == pytest.approx(shift, rel=1e-5)


def test_the_pole_mass_at_one_and_two_loops():
    """At one loop it is m(M) (1 + 4a/3), and at two a series in a(m(m)). Three are SusHi's."""
    pole = hfuse.running(mb=4.18, pole_loops=1).running["mb_pole"]
    at_pole = hfuse.running(mb=4.18, scale=pole).running
    assert pole == pytest.approx(at_pole["mb"] * (1 + CF * at_pole["alphas"] / np.pi), rel=1e-9)
    own = hfuse.running(mb=4.18, scale=4.18, pole_loops=2).running
    a = own["alphas"] / np.pi
    assert own["mb_pole"] == pytest.approx(4.18 * (1 + CF * a + 9.277929 * a**2), rel=1e-8)


@pytest.mark.parametrize(("quark", "threshold"), [("mc", 4.18), ("mb", 172.5)])
def test_a_running_mass_steps_at_a_heavier_quarks_threshold(quark, threshold):
    """Chetyrkin, Kniehl and Steinhauser, hep-ph/9708255, at the order of three-loop running."""
    scales = threshold * np.array([1 - 1e-12, 1 + 1e-12])
    found = hfuse.running(scale=scales, mb=4.18, mt=172.5, alphas_loops=3, mass_flavours=6).running
    below, above = found[quark]
    assert below / above - 1 == pytest.approx(
        89 / 432 * (found["alphas"][0] / np.pi) ** 2, rel=1e-6
    )


def test_an_msbar_yukawa_coupling_is_the_pole_one_expanded():
    options = {"mur": MZ, "order": "nlo", "alphas_loops": 2, "masses": "exact", "kt": 0, "kc": 0}
    options |= {"mb": 4.9, "mb_scheme": "pole"}
    pole, msbar = hfuse.ggh(**options).orders, hfuse.ggh(yb_mass=3, yb_log=5, **options).orders
    want = (3 / 4.9) ** 2 * (pole["nlo"] + 2 * ALPHAS_MZ / np.pi * (CF + 5) * pole["lo"])
    assert msbar["nlo"] == pytest.approx(want, rel=1e-9)


def wilson_coefficient(log, nf=5):
    """The scalar's, for a pole mass and log = ln(mu^2/M_t^2), as options for a point-like coupling.
    Its last term is that of Schroeder and Steinhauser, hep-ph/0512058."""
    w2 = 2777 / 288 + 19 / 16 * log + nf * (log / 3 - 67 / 96)
    w3 = -2761331 / 41472 + 897943 / 9216 * zeta(3) + 2417 / 288 * log + 209 / 64 * log**2
    w3 += nf * (58723 / 20736 - 110779 / 13824 * zeta(3) + 91 / 54 * log + 23 / 32 * log**2)
    w3 += nf**2 * (-6865 / 31104 + 77 / 1728 * log - log**2 / 18)
    return {"cg": 1, "cg_nlo": 11 / 4, "cg_nnlo": w2, "cg_n3lo": w3}


@pytest.mark.parametrize(
    ("process", "pointlike"),
    [
        ("ggh", wilson_coefficient(2 * np.log(40 / 170)) | {"cg_running": "none"}),
        ("ggh", wilson_coefficient(2 * np.log(400 / 170)) | {"cg_running": "fixed-order"}),
        ("gga", {"cg": 1, "cg_nnlo": 5 * (np.log(400 / 170) - 1 / 4)}),  # nf delta_2
    ],
)
def test_a_heavy_top_is_its_wilson_coefficient(process, pointlike):
    options = {"mass": 400, "mur": 40, "mt": 170, "masses": "heavy"}
    top = hfuse.compute(process, **options).orders
    assert hfuse.compute(process, kt=0, **options | pointlike).orders == pytest.approx(
        top, rel=1e-9
    )


def test_a_resummed_pointlike_coupling_runs_as_the_beta_function():
    beta_over_a2 = np.polynomial.Polynomial([23 / 12, 29 / 12, 9769 / 3456, 4826.156 / 256])
    at_mur, at_mass = hfuse.running(scale=[40, 400], alphas_loops=4).running["alphas"] / np.pi
    options = {"mass": 400, "mur": 40, "masses": "heavy", "kt": 0, "cg": 1}
    resummed, constant = (hfuse.ggh(cg_running=r, **options).sigma_pb for r in ("resummed", "none"))
    want = (beta_over_a2(at_mur) / beta_over_a2(at_mass)) ** 2
    assert resummed / constant == pytest.approx(want, rel=1e-8)


@pytest.mark.parametrize("process", ["ggh", "gga"])
def test_exact_masses_add_their_nlo_excess_to_each_higher_order(process):
    options = {"mass": 125, "alphas_loops": 4, "mass_loops": 4, "kb": 3, "kt": 0.7}
    exact, born = (hfuse.compute(process, masses=m, **options).orders for m in ("exact", "born"))
    for order in exact.keys() - {"lo"}:
        assert exact[order] - born[order] == pytest.approx(exact["nlo"] - born["nlo"], rel=1e-9)


@pytest.mark.parametrize("process", ["ggh", "gga"])
@pytest.mark.parametrize("series", ["reduced", "sigma"])
def test_near_threshold_the_soft_series_gives_the_whole(process, series):
    options = {"mass": 1200, "sqrts": 2000, "order": "nnlo", "masses": "heavy", "mur": "M"}
    whole = hfuse.compute(process, **options).channels
    expanded = hfuse.compute(process, soft_order=20, soft_series=series, **options).channels
    assert expanded == pytest.approx(whole, rel=1e-6, abs=0)


def test_the_standard_models_electroweak_factor():
    """Actis et al., arXiv:0809.1301, for their three top masses."""
    mass, *columns = table("ggh_ew_sm_factor.tsv")
    for top, delta in zip((171.06, 172.64, 174.22), columns, strict=True):
        with_ew, without = (
            hfuse.ggh(mass=mass, mt=top, order="nnlo", masses="born", ew=ew).sigma_pb
            for ew in ("sm", "none")
        )
        assert with_ew / without - 1 == pytest.approx(delta, abs=2e-5)


def test_the_electroweak_term_in_the_wilson_coefficient_is_a_pointlike_coupling():
    """As in iHixs, W gains (sqrt(1 + delta) - 1) |F| (1 + 7a/6)."""
    options = {"mass": 400, "mt": 172.5, "masses": "heavy"}
    delta = hfuse.ggh(ew="sm", **options).ew["delta"]
    added = (np.sqrt(1 + delta) - 1) * abs(scalar_loop((400 / 345) ** 2))
    want = hfuse.ggh(cg=added, cg_nlo=7 / 6 * added, cg_running="none", **options).sigma_pb
    assert hfuse.ggh(ew="wilson", **options).sigma_pb == pytest.approx(want, rel=1e-9)


def scalar_loop(tau):
    """F for tau = M^2/(4 m^2) > 1."""
    velocity = np.sqrt(1 - 1 / tau)
    f = -((np.log((1 + velocity) / (1 - velocity)) - 1j * np.pi) ** 2) / 4
    return 3 / 2 * (tau + (tau - 1) * f) / tau**2


def test_the_light_quarks_electroweak_amplitude():
    """Aglietti et al., hep-ph/0404071: delta = 2 alpha Re(E/F). Two F give both parts of E."""
    mass, real, imaginary = table("ggh_ew_light_quarks.tsv")
    amplitude, alpha = real + 1j * imaginary, 1e-4
    options = {"mass": mass, "order": "nlo", "ew": "light", "alpha_em": alpha}
    bottom = {"masses": "exact", "kt": 0, "kc": 0, "mb": 4.9, "mb_scheme": "pole"}
    for loop, choice in ((1, {"masses": "heavy"}), (scalar_loop((mass / 9.8) ** 2), bottom)):
        got = hfuse.ggh(**options | choice).ew["delta"] / (2 * alpha)
        want = amplitude / loop
        assert np.all(np.abs(got - want.real) <= 4e-4 * np.abs(want))  # the table has four digits


def luminosity(pairs, t, scale, pdf="builtin"):
    """t L(t) for each t, of {(first parton, second parton): weight}."""
    nodes, weights = gauss(200)
    pdf, x = hfuse.PDF(pdf), t[:, None] ** nodes
    products = sum(
        weight * pdf.xf(first, x, scale) * pdf.xf(second, t[:, None] / x, scale)
        for (first, second), weight in pairs.items()
    )
    return -np.log(t) * (products @ weights)


def z_nodes(tau):
    """Nodes and weights from tau to 1, crowded towards 1."""
    nodes, weights = gauss(60)
    z = tau ** (nodes**2)
    return z, -np.log(tau) * 2 * nodes * weights * z


def test_the_correction_to_drell_yan():
    """Harlander and Kilgore, hep-ph/0201206, Eq. (5), folded with the PDFs by Gauss's rule."""
    tau = (MZ / 2000) ** 2
    z, dz = z_nodes(tau)
    ln, ln1 = np.log(z), np.log1p(-z)
    bracket = 2 * spence(z) + 2 * ln * ln1 - ln**2
    qqbar = CA * CF * -8 * z * bracket + CF**2 * (-16 * ln - 8 * (3 + z) * bracket)
    gq = CA * TF * (-8 * z * ln + 4 * z * bracket)
    gq += CF * TF * (-4 * (3 - z) * bracket + 12 * (1 - z) * (1 - 2 * ln1) + (28 - 44 * z) * ln)

    charge2 = {q: 1 / 9 if q % 2 else 4 / 9 for q in range(-5, 6) if q}
    pairs = {"qqbar": {(q, -q): e2 for q, e2 in charge2.items()}}
    pairs["gq"] = {(21, q): 2 * e2 for q, e2 in charge2.items()}
    on, off = (
        hfuse.dy(mass=MZ, sqrts=2000, order="nnlo", mur=MZ, muf=MZ, dy_correction=choice)
        for choice in ("on", "off")
    )
    sigma0 = on.orders["lo"] / luminosity(pairs["qqbar"], np.array([tau]), MZ)[0]
    for channel, correction in (("qqbar", qqbar), ("gq", gq)):
        folded = luminosity(pairs[channel], tau / z, MZ) * correction @ dz
        want = sigma0 * (ALPHAS_MZ / (4 * np.pi)) ** 2 * folded
        assert on.channels[channel] - off.channels[channel] == pytest.approx(want, rel=1e-5)


def set_of_one_flavour(folder, flavour):
    """A quark and its antiquark, both with x f = (1-x)^5, and no other parton."""
    x, name = np.geomspace(1e-4, 1, 200), f"only{flavour}"
    (folder / name).mkdir()
    info = "Format: lhagrid1\nNumMembers: 1\nAlphaS_Type: ipol\n"
    info += f"AlphaS_Qs: [10, 50, {MZ}, 1000]\nAlphaS_Vals: [0.18, 0.13, {ALPHAS_MZ}, 0.09]\n"
    (folder / name / f"{name}.info").write_text(info)
    lines = ["Format: lhagrid1", "---", " ".join(map(str, x)), "10 50 200 1000"]
    lines += [f"{-flavour} {flavour}", *(f"{xf} {xf}" for xf in np.repeat((1 - x) ** 5, 4)), "---"]
    (folder / name / f"{name}_0000.dat").write_text("\n".join(lines) + "\n")
    return folder / name


def test_drell_yans_annihilation_into_a_gluon(tmp_path):
    """That small channel is reported within qqbar. It alone does not go with the incoming quarks'
    charge, so four times the rate of d less that of u leaves three times it."""
    tau, options = (MZ / 2000) ** 2, {"mass": MZ, "sqrts": 2000, "order": "nnlo", "precision": 1e-7}
    sets = [set_of_one_flavour(tmp_path, flavour) for flavour in (1, 2)]
    down, up = (hfuse.dy(pdf=pdf, mur=MZ, muf=MZ, **options) for pdf in sets)
    z, dz = z_nodes(tau)
    at_lo, *others = luminosity({(1, -1): 2}, np.append(tau, tau / z), MZ, sets[0])
    folded = others * hfuse.coefficient("dy", "annihilation", "nnlo", z) @ dz
    want = 9 * down.orders["lo"] / at_lo * (ALPHAS_MZ / np.pi) ** 2 * 11 / 9 * folded
    assert (4 * down.channels["qqbar"] - up.channels["qqbar"]) / 3 == pytest.approx(want, rel=1e-5)


@pytest.mark.parametrize(("quark", "flavour"), [("c", 4), ("t", 6)])
def test_another_quark_annihilates_as_the_bottom_does(tmp_path, quark, flavour):
    def over_squared_mass(quark, flavour, mass):
        options = {f"m{quark}": mass, f"m{quark}_scheme": "msbar", f"m{quark}_scale": MZ}
        options |= {"quark": quark, "pdf": set_of_one_flavour(tmp_path, flavour)}
        return hfuse.bbh(mass=900, mur=MZ, muf=900, order="nlo", **options).sigma_pb / mass**2

    own = over_squared_mass(quark, flavour, {"c": 0.6, "t": 170}[quark])
    assert own == pytest.approx(over_squared_mass("b", 5, 3), rel=1e-7)
