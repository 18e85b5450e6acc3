/* Vectors of complex numbers, for a file that is compiled once for each instruction set. */
#pragma once

#include <complex.h>

#include "math/simd.h"

typedef struct {
    vec re, im;
} cvec;

SIMD_INLINE cvec cset(double complex x) {
    return (cvec){vset(creal(x)), vset(cimag(x))};
}

SIMD_INLINE cvec cfrom_real(vec re) {
    return (cvec){re, vset(0)};
}

SIMD_INLINE double complex lane_of(cvec a, int lane) {
    return a.re[lane] + I * a.im[lane];
}

SIMD_INLINE cvec cload(const double complex *p) {
    double re[SIMD_WIDTH], im[SIMD_WIDTH];
    for (int lane = 0; lane < SIMD_WIDTH; lane++) {
        re[lane] = creal(p[lane]);
        im[lane] = cimag(p[lane]);
    }
    return (cvec){vload(re), vload(im)};
}

SIMD_INLINE void cstore(double complex *p, cvec a) {
    for (int lane = 0; lane < SIMD_WIDTH; lane++)
        memcpy(p + lane, (double[]){a.re[lane], a.im[lane]}, sizeof *p);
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

/* a b + c */
SIMD_INLINE cvec cmultiply_add(cvec a, cvec b, cvec c) {
    return (cvec){vfma(a.re, b.re, vfma(-a.im, b.im, c.re)),
                  vfma(a.re, b.im, vfma(a.im, b.re, c.im))};
}

SIMD_INLINE vec cnorm(cvec a) {
    return vfma(a.re, a.re, a.im * a.im);
}

/* sum_n c[n] z^n */
SIMD_INLINE cvec cpolynomial(const double *c, int count, cvec z) {
    cvec sum = cfma(vset(c[count - 1]), z, cset(c[count - 2]));
    UNROLLED
    for (int n = count - 3; n >= 0; n--)
        sum = cmultiply_add(sum, z, cset(c[n]));
    return sum;
}

/* ln z, away from the negative real axis. The angle is halved four times, which leaves a tangent
 * below 0.2 and a short series. */
SIMD_INLINE cvec clogarithm(cvec z) {
    enum { MORE_HALVINGS = 3, TERMS = 10 };
    static const double ARCTANGENT[TERMS] = {1,        -1. / 3, 1. / 5,   -1. / 7, 1. / 9,
                                             -1. / 11, 1. / 13, -1. / 15, 1. / 17, -1. / 19};
    vec size = vsqrt(cnorm(z)), one = vset(1), tangent = z.im / (size + z.re);
    UNROLLED
    for (int i = 0; i < MORE_HALVINGS; i++)
        tangent = tangent / (1 + vsqrt(vfma(tangent, tangent, one)));
    vec angle = (2 << MORE_HALVINGS) * tangent * vpolynomial(ARCTANGENT, TERMS, tangent * tangent);
    vec log = vlog1p(vif_less(size, one, 1 / size, size) - 1);
    return (cvec){vif_less(size, one, -log, log), angle};
}

/* exp z, to 1e-13 for |z| < 50: a short series at z/256, squared eight times. It is held as its
 * excess over 1, which loses no digits. */
SIMD_INLINE cvec cexponential(cvec z) {
    enum { SQUARINGS = 8, TERMS = 11 };
    static const double EXCESS[TERMS] = {0,          1,           1. / 2,      1. / 6,
                                         1. / 24,    1. / 120,    1. / 720,    1. / 5040,
                                         1. / 40320, 1. / 362880, 1. / 3628800};
    cvec excess = cpolynomial(EXCESS, TERMS, cscale(vset(1.0 / (1 << SQUARINGS)), z));
    UNROLLED
    for (int i = 0; i < SQUARINGS; i++)
        excess = cmultiply_add(excess, excess, cadd(excess, excess));
    return cadd(excess, cset(1));
}
