/* The one-loop integrals of gg -> H g with one internal mass m, on vectors of phase-space points.
 *
 * The box of Ellis, Hinchliffe, Soldate and van der Bij, Nucl. Phys. B297 (1988) 221, is
 *     s t D(s, t) = J(s) + J(t) - J(M^2),
 *     J(v) = int_0^1 dy ln[1 - v y (1-y)/m^2] / [y (1-y) + lambda],   lambda = m^2 u/(s t).
 * With Landau's x for v, lambda = r/(1-r)^2 and L(y) = Li2(1-y),
 *     J(v) = 2 (1-r)/(1+r) [L(x r) - L(x/r) + ln r ln x - 2 L(r) - ln^2(r)/2]. */
#pragma once

#include "math/simd_complex.h"
#include "process/gluon/form_factors.h"

/* ---- Invariants in Landau's variable ---- */

/* 0 < x < 1 with x/(1-x)^2 = lambda, which is m^2/(-v) for a spacelike invariant. The box's r has
 * the same form. */
typedef struct {
    vec x, log, root; /* x, ln x and (1+x)/(1-x) */
} spacelike;

SIMD_INLINE spacelike spacelike_of(vec lambda) {
    vec root = vsqrt(vfma(vset(4), lambda, vset(1)));
    vec excess = (root + 1) / (2 * lambda); /* 1/x - 1 */
    return (spacelike){.x = 1 / (1 + excess), .log = -vlog1p(excess), .root = root};
}

enum { PHASE_TERMS = 18 };

/* A timelike invariant. Below threshold x = e^(i angle), and at small r
 *     Re L(r x) = zeta2 + r [plain(r) + ln r logarithmic(r)]
 * with two polynomials, from L(y) = zeta2 - Li2(y) - ln y ln(1-y). */
typedef struct {
    landau x;
    double plain[PHASE_TERMS], logarithmic[PHASE_TERMS];
} timelike;

/* tau = v/(4 m^2) */
static void timelike_make(timelike *v, double tau) {
    v->x = landau_of(tau);
    if (v->x.above)
        return;
    double angle = cimag(v->x.log);
    double cos_angle = 1 - 2 * tau, sin_angle = 2 * sqrt(tau * (1 - tau));
    double cosine = cos_angle, sine = sin_angle; /* of n times the angle */
    UNROLLED
    for (int n = 1; n <= PHASE_TERMS; n++) {
        v->logarithmic[n - 1] = cosine * (1.0 / n);
        v->plain[n - 1] = -(v->logarithmic[n - 1] + angle * sine) * (1.0 / n);
        double next_cosine = cosine * cos_angle - sine * sin_angle;
        sine = sine * cos_angle + cosine * sin_angle;
        cosine = next_cosine;
    }
}

/* ---- Dilogarithms. Lanes cannot branch, so each function selects between two forms. ---- */

/* Li2(1 - e^-a) for |a| < 1.25. */
SIMD_INLINE vec dilog_series(vec a) {
    enum { TERMS = 10 };
    vec a2 = a * a;
    return vfma(a2, vfma(a, vpolynomial(DILOG_SERIES, TERMS, a2), vset(-0.25)), a);
}

/* Li2(1 - y) for y = top/bottom <= 1, with a = -ln y. For a small y it is the reflection
 * zeta2 - ln y ln(1-y) - Li2(y), where -ln(1-y) is within the reach of vlog_ratio. */
SIMD_INLINE vec dilog_below_one(vec top, vec bottom, vec a) {
    vec limit = vset(1.23);
    vec b = vlog_ratio(top / (2 * bottom - top)); /* -ln(1-y) */
    vec series = dilog_series(vif_less(a, limit, a, b));
    vec reflected = vfma(-a, b, ZETA2 - series);
    return vif_less(a, limit, series, reflected);
}

/* Li2(1 + y - i0) = zeta2 - Li2(-y) - (ln y + i pi) ln(1+y), for y = top/bottom and l = ln y. */
SIMD_INLINE cvec dilog_above_one(vec top, vec bottom, vec l) {
    const double root_two_less_one = 0.414;
    vec zero = vset(0);
    vec small = vif_less(l, zero, top, bottom), large = vif_less(l, zero, bottom, top);

    /* b = ln(1 + small/large). Above sqrt(2), the argument is first halved. */
    vec halved = vif_less(small, root_two_less_one * large, zero, large);
    vec b = vlog_ratio((small - halved) / (small + halved + 2 * large)) +
            vif_less(zero, halved, vset(LN2), zero);

    vec series = dilog_series(-b); /* Li2(-small/large) */
    vec inverted = vfma(-0.5 * l, l, -ZETA2 - series);
    vec dilog = vif_less(l, zero, series, inverted); /* Li2(-y) */
    vec log_1py = vif_less(l, zero, b, b + l);
    return (cvec){vfma(-l, log_1py, ZETA2 - dilog), -PI * log_1py};
}

/* Re Li2(1 - e^-a) for a complex a. Goertzel's recurrence sums the polynomial in a^2 with real
 * numbers alone. */
SIMD_INLINE vec real_dilog_series(cvec a) {
    cvec a2 = {a.re * a.re - a.im * a.im, 2 * a.re * a.im};
    vec size2 = a.re * a.re + a.im * a.im;
    vec twice_re = 2 * a2.re, minus_size4 = -size2 * size2;
    vec first = vset(0), second = vset(0);
    UNROLLED
    for (int n = DILOG_TERMS - 1; n >= 0; n--) {
        vec next = vfma(twice_re, first, vfma(minus_size4, second, vset(DILOG_SERIES[n])));
        second = first;
        first = next;
    }
    cvec sum = {vfma(a2.re, first, minus_size4 * second), a2.im * first};
    return vfma(a.re, 1 + sum.re, -a.im * sum.im) - 0.25 * a2.re;
}

/* Re L(r x) for x = e^(i angle): the series in r for a small r, else that in a = -ln(r x). */
SIMD_INLINE vec dilog_of_phase(const timelike *v, const spacelike *r) {
    vec limit = vset(-2); /* of ln r */
    vec bracket = vfma(r->log, vpolynomial(v->logarithmic, PHASE_TERMS, r->x),
                       vpolynomial(v->plain, PHASE_TERMS, r->x));
    cvec a = {-vif_less(r->log, limit, limit, r->log), vset(-cimag(v->x.log))};
    vec series_in_a = real_dilog_series(a);
    return vif_less(r->log, limit, vfma(r->x, bracket, vset(ZETA2)), series_in_a);
}

/* ---- The box ---- */

/* L(x r) - L(x/r) + ln r ln x for a spacelike invariant, with L(y) = -L(1/y) - ln^2(y)/2. */
SIMD_INLINE vec box_spacelike(const spacelike *v, const spacelike *r) {
    vec zero = vset(0), l = v->log - r->log;
    vec smaller = vif_less(l, zero, v->x, r->x), larger = vif_less(l, zero, r->x, v->x);
    vec below_one = dilog_below_one(smaller, larger, vif_less(l, zero, -l, l));
    vec of_quotient = vif_less(l, zero, below_one, vfma(-0.5 * l, l, -below_one));
    vec of_product = dilog_below_one(v->x * r->x, vset(1), -v->log - r->log);
    return vfma(r->log, v->log, of_product - of_quotient);
}

/* The same for a timelike invariant. Below threshold it is real, and above it x is negative. */
SIMD_INLINE cvec box_timelike(const timelike *v, const spacelike *r) {
    if (!v->x.above) {
        double angle = cimag(v->x.log);
        return cfrom_real(0.5 * (r->log * r->log - square(angle)) + 2 * dilog_of_phase(v, r));
    }
    vec size = vset(v->x.size), log_size = vset(creal(v->x.log));
    cvec dilogs = csub(dilog_above_one(size * r->x, vset(1), log_size + r->log),
                       dilog_above_one(size, r->x, log_size - r->log));
    return cfma(r->log, cset(v->x.log), dilogs);
}

/* s t D(s, t). `parts` is the sum of box_spacelike or box_timelike of s and of t. */
SIMD_INLINE cvec box(cvec parts, const timelike *boson, const spacelike *r) {
    cvec sum = csub(parts, box_timelike(boson, r));
    sum.re -= vfma(0.5 * r->log, r->log, 2 * dilog_below_one(r->x, vset(1), -r->log));
    return cscale(2 / r->root, sum);
}
