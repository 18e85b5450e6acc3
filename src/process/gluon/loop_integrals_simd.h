/* The one-loop integrals of gg -> H g with one internal mass m, on vectors of phase-space points.
 *
 * The box of Ellis, Hinchliffe, Soldate and van der Bij, Nucl. Phys. B297 (1988) 221, is
 *     s t D(s, t) = J(s) + J(t) - J(M^2),
 *     J(v) = int_0^1 dy ln[1 - v y (1-y)/m^2] / [y (1-y) + lambda],   lambda = m^2 u/(s t).
 * With Landau's x for v, lambda = r/(1-r)^2 and L(y) = Li2(1-y),
 *     J(v) = 2 (1-r)/(1+r) [L(x r) - L(x/r) + ln r ln x - 2 L(r) - ln^2(r)/2]. */
#pragma once

#include "math/simd.h"
#include "process/gluon/form_factors.h"

typedef struct {
    vec re, im;
} cvec;

SIMD_INLINE cvec cset(double complex x) {
    return (cvec){vset(creal(x)), vset(cimag(x))};
}

SIMD_INLINE cvec cadd(cvec a, cvec b) {
    return (cvec){a.re + b.re, a.im + b.im};
}

SIMD_INLINE cvec csub(cvec a, cvec b) {
    return (cvec){a.re - b.re, a.im - b.im};
}

SIMD_INLINE cvec cscale(vec factor, cvec a) {
    return (cvec){factor * a.re, factor * a.im};
}

/* factor a + b */
SIMD_INLINE cvec cfma(vec factor, cvec a, cvec b) {
    return (cvec){vfma(factor, a.re, b.re), vfma(factor, a.im, b.im)};
}

/* 0 < x < 1 with x/(1-x)^2 = lambda, which is m^2/(-v) for a spacelike invariant. */
typedef struct {
    vec x, log, root; /* x, ln x and (1+x)/(1-x) */
} spacelike;

SIMD_INLINE spacelike spacelike_of(vec lambda) {
    vec root = vsqrt(vfma(vset(4), lambda, vset(1))), excess = (root + 1) / (2 * lambda);
    return (spacelike){1 / (1 + excess), -vlog1p(excess), root};
}

/* Li2(1 - e^-a) for |a| < 1.25. */
SIMD_INLINE vec dilog_series(vec a) {
    vec a2 = a * a;
    return vfma(a2, vfma(a, vpolynomial(DILOG_SERIES, 10, a2), vset(-0.25)), a);
}

/* Li2(1 - y) for y = top/bottom <= 1, with a = -ln y. */
SIMD_INLINE vec dilog_below_one(vec top, vec bottom, vec a) {
    vec limit = vset(1.23),
        b = vlog_ratio(top / (2 * bottom - top)); /* -ln(1-y) where it is used */
    vec series = dilog_series(vif_less(a, limit, a, b));
    return vif_less(a, limit, series, vfma(-a, b, ZETA2 - series));
}

/* Li2(1 + y) on the upper side of its cut, for y = top/bottom and l = ln y. */
SIMD_INLINE cvec dilog_above_one(vec top, vec bottom, vec l) {
    vec zero = vset(0), small = vif_less(l, zero, top, bottom),
        large = vif_less(l, zero, bottom, top);
    vec half = vif_less(small, 0.414 * large, zero, large); /* ln(1+y) is ln 2 + ln((1+y)/2) */
    vec b = vlog_ratio((small - half) / (small + half + 2 * large)) +
            vif_less(zero, half, vset(LN2), zero);
    vec series = dilog_series(-b), log_1py = vif_less(l, zero, b, b + l);
    vec dilog = vif_less(l, zero, series, vfma(-0.5 * l, l, -ZETA2 - series)); /* Li2(-y) */
    return (cvec){vfma(-l, log_1py, ZETA2 - dilog), -PI * log_1py};
}

/* L(x r) - L(x/r) + ln r ln x for a spacelike invariant. */
SIMD_INLINE vec box_spacelike(const spacelike *v, const spacelike *r) {
    vec zero = vset(0), l = v->log - r->log;
    vec quotient = dilog_below_one(vif_less(l, zero, v->x, r->x), vif_less(l, zero, r->x, v->x),
                                   vif_less(l, zero, -l, l));
    quotient = vif_less(l, zero, quotient, vfma(-0.5 * l, l, -quotient));
    return vfma(r->log, v->log, dilog_below_one(v->x * r->x, vset(1), -v->log - r->log) - quotient);
}

enum { PHASE_TERMS = 18 };

/* A timelike invariant. Below threshold, Re L(r e^(i angle)) at small r is
 * zeta2 + r (plain(r) + ln r logarithmic(r)). */
typedef struct {
    landau x;
    double plain[PHASE_TERMS], logarithmic[PHASE_TERMS];
} timelike;

static void timelike_make(timelike *v, double tau) {
    v->x = landau_of(tau);
    if (v->x.above)
        return;
    double angle = cimag(v->x.log), c = 1 - 2 * tau, s = 2 * sqrt(tau * (1 - tau)), cosine = c,
           sine = s;
    UNROLLED
    for (int n = 1; n <= PHASE_TERMS; n++) {
        v->logarithmic[n - 1] = cosine * (1.0 / n);
        v->plain[n - 1] = -(v->logarithmic[n - 1] + angle * sine) * (1.0 / n);
        double next = cosine * c - sine * s;
        sine = sine * c + cosine * s;
        cosine = next;
    }
}

/* Re L(r e^(i angle)). For ln r > -2 it is the series in a = -ln r - i angle, whose polynomial in
 * a^2 is summed by Goertzel's recurrence. */
SIMD_INLINE vec dilog_of_phase(const timelike *v, const spacelike *r) {
    vec small = vfma(r->log, vpolynomial(v->logarithmic, PHASE_TERMS, r->x),
                     vpolynomial(v->plain, PHASE_TERMS, r->x));
    vec limit = vset(-2), re = -vif_less(r->log, limit, limit, r->log), im = vset(-cimag(v->x.log));
    vec square_re = re * re - im * im, square_im = 2 * re * im, norm = re * re + im * im;
    vec twice = 2 * square_re, minus_norm2 = -norm * norm, first = vset(0), second = vset(0);
    UNROLLED
    for (int n = DILOG_TERMS - 1; n >= 0; n--) {
        vec next = vfma(twice, first, vfma(minus_norm2, second, vset(DILOG_SERIES[n])));
        second = first;
        first = next;
    }
    vec sum_re = vfma(square_re, first, minus_norm2 * second), sum_im = square_im * first;
    vec series = vfma(re, 1 + sum_re, -im * sum_im) - 0.25 * square_re;
    return vif_less(r->log, limit, vfma(r->x, small, vset(ZETA2)), series);
}

/* L(x r) - L(x/r) + ln r ln x for a timelike invariant. */
SIMD_INLINE cvec box_timelike(const timelike *v, const spacelike *r) {
    if (!v->x.above)
        return (cvec){0.5 * (r->log * r->log - square(cimag(v->x.log))) + 2 * dilog_of_phase(v, r),
                      vset(0)};
    vec size = vset(v->x.size), l = vset(creal(v->x.log));
    cvec dilogs = csub(dilog_above_one(size * r->x, vset(1), l + r->log),
                       dilog_above_one(size, r->x, l - r->log));
    return cfma(r->log, cset(v->x.log), dilogs);
}

/* s t D(s, t), from the sum of the parts of its first two invariants. */
SIMD_INLINE cvec box(cvec parts, const timelike *boson, const spacelike *r) {
    cvec sum = csub(parts, box_timelike(boson, r));
    sum.re -= vfma(0.5 * r->log, r->log, 2 * dilog_below_one(r->x, vset(1), -r->log));
    return cscale(2 / r->root, sum);
}
