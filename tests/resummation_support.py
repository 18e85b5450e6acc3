"""The resummed term by another road than the library's. The exponent is taken as it is printed, and
expanded numerically. What is subtracted is not its series but the soft terms of the fixed order.
The moments are products of those of single PDFs, on any straight contour."""

from math import comb

import numpy as np
from numpy.polynomial import polynomial as poly
from scipy.special import erfc, zeta

import hfuse
from hfuse import partonic
from support import ROOT

NF, Z3 = 5, zeta(3)
BETA = [23 / 12, 29 / 12, 9769 / 3456, -598391 / 373248 + 11027 / 648 * Z3]
MASS_GAMMA = [1, 253 / 72, 64429 / 5184 - 25 / 6 * Z3]
K2, K3, K4 = 1.72704334417210, 2.80321913905030, 4.5498046875
D2, D3 = 3.99196785354611, 14.4775446817878
# The derivatives of the gamma function at 1.
GAMMA = [1, -0.577215664901533, 1.978111990655945, -5.444874456485318, 23.56147408402560]
GAMMA += [-117.8394082683774, 715.0673625273188]


def h_functions(u):
    b0, (b1, b2, b3) = BETA[0], np.divide(BETA[1:], BETA[0])
    ln, w = np.log(u), u - 1
    h3 = b1**2 * (w - ln) ** 2 + b2 * (2 * u * ln - u**2 + 1) - K2 * b1 * (2 * ln + w * (u - 3))
    h3 += K3 * w**2 + b0 * D2 * w
    h4 = -2 * b1**3 * (w - ln) ** 2 * (ln + 2 * w)
    h4 += b1 * b2 * (8 * u**3 - 15 * u**2 + 12 * u - 5 - 6 * (2 * u**2 - 2 * u + 1) * ln)
    h4 += b3 * (6 * u**2 * ln - 4 * u**3 + 3 * u**2 + 1) - 4 * K2 * b2 * w**3
    h4 += K2 * b1**2 * (6 * ln**2 + 6 * ln + 4 * u**3 - 15 * u**2 + 12 * u - 1)
    h4 += -K3 * b1 * (6 * ln + 4 * u**3 - 9 * u**2 + 5) + 2 * K4 * w**2 * (2 * u + 1)
    h4 += 3 * b0 * D2 * b1 * (2 * ln - u**2 + 1) + 3 * b0 * D3 * (u**2 - 1)
    return u * ln - w, b1 * (ln**2 / 2 + ln - w) + K2 * (w - ln), h3 / (2 * u), h4 / (12 * u**2)


def exponent(n, colour, a, log_mass, t, order):
    """G, for log_mass = ln(M^2/muR^2) and t = ln(muF^2/muR^2). Cauchy's formula, on a circle of
    couplings, gives the series of a E at fixed a ln N."""
    b0, points, radius = BETA[0], 12, a / 50
    circle = radius * np.exp(2j * np.pi * np.arange(points) / points)[:, None]
    u = 1 - 2 * a * b0 * np.log(np.append(n, 1)) - 2 * circle * b0 * (np.euler_gamma - log_mass / 2)
    a_e = sum(circle**j * h for j, h in enumerate(h_functions(u))) / b0**2
    e = poly.polyval(a / radius, np.fft.fft(a_e, axis=0)[: order + 1] / points) / a
    cusp = [0, t, K2 * t - b0 * t**2 / 2]
    cusp += [K3 * t - (BETA[1] + 2 * b0 * K2) * t**2 / 2 + b0**2 * t**3 / 3]
    return colour * (e[:-1] - e[-1] + 2 * np.log(n) * poly.polyval(a, cusp[: order + 1]))


def times(*factors):
    """The product of series in a, through a^3."""
    product = np.array([1.0, 0, 0, 0])
    for factor in factors:
        product = np.convolve(product, factor)[:4]
    return product


def run(anomalous, t):
    """f(muF)/f(muR) as a series in a(muR), if dln f/dln mu^2 = -sum_n anomalous[n] a^(n+1)."""
    term = total = np.array([1.0, 0, 0, 0])
    for k in (1, 2, 3):
        term = -t / k * (times([0, *anomalous], term) + times([0, 0, *BETA], poly.polyder(term)))
        total = total + term
    return total


def wilson(log):
    """For a pole mass, with log = ln(mu^2/mt^2)."""
    w3 = -2761331 / 41472 + 897943 / 9216 * Z3 + 2417 / 288 * log + 209 / 64 * log**2
    w3 += NF * (58723 / 20736 - 110779 / 13824 * Z3 + 91 / 54 * log + 23 / 32 * log**2)
    w3 += NF**2 * (-6865 / 31104 + 77 / 1728 * log - log**2 / 18)
    return [1, 11 / 4, 2777 / 288 + 19 / 16 * log + NF * (log / 3 - 67 / 96), w3]


def soft_terms(process, order, logs, mass, mt):
    """hfuse's three-loop splitting functions are fits. They go into g_0, but the exponent has the
    exact cusp term, so the plus distributions are those of n3loxs's table. That has no gga."""
    if process == "gga":
        return partonic.soft_terms(process, order, logs, mass=mass, mt=mt)
    rows = (ROOT / "tests/reference/tables/soft.tsv").read_text().splitlines()
    start = f"{process}\t{partonic.ORDERS[order]}\t{logs}\t"
    plus = next(row for row in rows if row.startswith(start)).split()[4:]
    return partonic.soft_terms(process, order, logs)[0], [float(word) for word in plus]


def large_n_limit(process, order, mass, mur, muf, mt):
    """The fixed order over its Born factor, as the coefficients [n, p] of a(muR)^n ln^p N."""
    t, log_muf = 2 * np.log(muf / mur), 2 * np.log(mass / muf)
    a_ratio = run(BETA[:3], t)
    a_at_muf = times([0, 1], a_ratio)
    factor = {"dy": [1], "bbh": run(MASS_GAMMA, t), "ggh": a_ratio, "gga": a_ratio}[process]
    if process == "ggh":
        w = wilson(2 * np.log(muf / mt))
        factor = times(factor, sum(w[n] * times(*[a_at_muf] * n) for n in range(4)))
    limit = np.zeros((4, 7))
    limit[:, 0] = times(factor, factor)
    for n in range(1, order + 1):
        in_logs = np.zeros(7)
        for k in range(n + 1):
            delta, plus = soft_terms(process, n, k, mass, mt)
            in_logs[0] += log_muf**k * delta
            for m in range(1, 7):  # plus[m-1] has the m-th derivative of Gamma(1+e) N^-e, over m
                for p in range(m + 1):
                    derivative = comb(m, p) * (-1) ** p * GAMMA[m - p]
                    in_logs[p] += log_muf**k * plus[m - 1] * derivative / m
        limit += np.outer(times(factor, factor, *[a_at_muf] * n), in_logs)
    return limit[: order + 1]


def pairs_of_partons(process, antiproton):
    """The first channel as (weight, parton of one proton, parton of the other)."""
    if process in ("ggh", "gga"):
        return [(1, 21, 21)]
    weights = {5: 1} if process == "bbh" else {1: 1, 2: 4, 3: 1, 4: 4, 5: 1}
    return [(w, q, q if antiproton else -q) for f, w in weights.items() for q in (f, -f)]


def resummed_over_lo(process, inputs, contour=None, cutoff=1000, points=1024):
    """terms.resummed / terms.lo for a result's inputs, with a heavy top or its Born factor. The
    contour ends smoothly at Im N = cutoff/Y, and the PDFs are taken at `points` for each Y."""
    mass, mur, muf = inputs["mass"], inputs["mur"], inputs["muf"]
    order, a = partonic.ORDERS.index(inputs["order"]), inputs["alphas_mur"] / np.pi
    big_y = 2 * np.log(inputs["sqrts"] / mass)
    contour = contour or 1.3 + 6 / big_y
    step, size = big_y / points, 8 * points
    y = step * np.arange(2 * points)
    w = 2 * np.pi * np.fft.rfftfreq(size, step)
    w = w[w < 1.5 * cutoff / big_y]
    n = contour + 1j * w

    pdf = hfuse.PDF(inputs["pdf"], inputs["member"])
    pairs = pairs_of_partons(process, inputs["collider"] != "pp")
    damping = np.exp((1 - contour) * y) * erfc((y / big_y - 1.6) / 0.08) / 2
    moments = {
        parton: step * np.fft.rfft(damping * pdf.xf(parton, np.exp(-y), muf), size)[: len(n)]
        for parton in {parton for pair in pairs for parton in pair[1:]}
    }
    weights = sum(weight * moments[i] * moments[j] for weight, i, j in pairs)
    weights *= np.exp((n - 1) * big_y) * erfc(10 * (w * big_y / cutoff - 1))
    weights[0] /= 2

    limit = poly.polyval(a, large_n_limit(process, order, mass, mur, muf, inputs.get("mt")))
    colour = 3 if process in ("ggh", "gga") else 4 / 3
    g = exponent(n, colour, a, 2 * np.log(mass / mur), 2 * np.log(muf / mur), order)
    correction = limit[0] * np.exp(g) - poly.polyval(np.log(n), limit)
    return (weights @ correction).real / weights.sum().real
