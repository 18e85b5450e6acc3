/* The vector type of a file that is compiled once for each instruction set. The build defines
 * SIMD_WIDTH, the doubles in a vector, and SIMD_SUFFIX. Such a file fuses multiplications and
 * additions only through vfma, so that AVX2 and AVX-512 give the same bits. */
#pragma once

#include <math.h>
#include <stdint.h>
#include <string.h>
#if SIMD_WIDTH >= 4
#include <immintrin.h>
#elif SIMD_WIDTH == 2 && defined(__aarch64__)
#include <arm_neon.h>
#endif

#include "math/constants.h"

#define SIMD_JOIN(name, suffix) name##_##suffix
#define SIMD_EXPAND(name, suffix) SIMD_JOIN(name, suffix)
#define SIMD_NAME(name) SIMD_EXPAND(name, SIMD_SUFFIX)
#define SIMD_INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 32")

typedef double vec __attribute__((vector_size(8 * SIMD_WIDTH)));
typedef uint64_t vmask __attribute__((vector_size(8 * SIMD_WIDTH)));

SIMD_INLINE vec vload(const double *p) {
    vec v;
    memcpy(&v, p, sizeof v);
    return v;
}

SIMD_INLINE vec vload_floats(const float *p) {
#if SIMD_WIDTH == 8
    return _mm512_cvtps_pd(_mm256_loadu_ps(p));
#elif SIMD_WIDTH == 4
    return _mm256_cvtps_pd(_mm_loadu_ps(p));
#else
    vec v;
    for (int i = 0; i < SIMD_WIDTH; i++)
        v[i] = p[i];
    return v;
#endif
}

SIMD_INLINE void vstore(double *p, vec v) {
    memcpy(p, &v, sizeof v);
}

/* x in every lane. */
SIMD_INLINE vec vset(double x) {
    return x - (vec){0};
}

/* a b + c */
SIMD_INLINE vec vfma(vec a, vec b, vec c) {
#if SIMD_WIDTH == 8
    return _mm512_fmadd_pd(a, b, c);
#elif SIMD_WIDTH == 4
    return _mm256_fmadd_pd(a, b, c);
#elif SIMD_WIDTH == 2 && defined(__aarch64__)
    return vfmaq_f64(c, a, b);
#else
    return a * b + c;
#endif
}

SIMD_INLINE vec vabs(vec x) {
    return (vec)((vmask)x & ~(vmask)vset(-0.0));
}

SIMD_INLINE vec vsqrt(vec x) {
#if SIMD_WIDTH == 8
    return _mm512_sqrt_pd(x);
#elif SIMD_WIDTH == 4
    return _mm256_sqrt_pd(x);
#else
    for (int i = 0; i < SIMD_WIDTH; i++)
        x[i] = sqrt(x[i]);
    return x;
#endif
}

/* a < b ? yes : no, lane by lane. */
SIMD_INLINE vec vif_less(vec a, vec b, vec yes, vec no) {
#if SIMD_WIDTH == 8
    return _mm512_mask_blend_pd(_mm512_cmp_pd_mask(a, b, _CMP_LT_OQ), no, yes);
#else
    vmask less = (vmask)(a < b);
    return (vec)((less & (vmask)yes) | (~less & (vmask)no));
#endif
}

/* sum_n c[n] x^n for an even count, as two chains that the processor can overlap. */
SIMD_INLINE vec vpolynomial(const double *c, int count, vec x) {
    vec x2 = x * x, even = vset(c[count - 2]), odd = vset(c[count - 1]);
    UNROLLED
    for (int n = count - 4; n >= 0; n -= 2) {
        even = vfma(even, x2, vset(c[n]));
        odd = vfma(odd, x2, vset(c[n + 1]));
    }
    return vfma(odd, x, even);
}

/* 2 artanh(s) = ln((1+s)/(1-s)) for |s| < 0.172. */
SIMD_INLINE vec vlog_ratio(vec s) {
    enum { TERMS = 10 };
    static const double SERIES[TERMS] = {2,       2. / 3,  2. / 5,  2. / 7,  2. / 9,
                                         2. / 11, 2. / 13, 2. / 15, 2. / 17, 2. / 19};
    return s * vpolynomial(SERIES, TERMS, s * s);
}

/* ln(1 + x) for x >= 0, accurate for a small x too. The bits of 1 + x give it as 2^power times a
 * mantissa between sqrt(1/2) and sqrt(2), whose logarithm is a short series. */
SIMD_INLINE vec vlog1p(vec x) {
    enum { FRACTION_BITS = 52, EXPONENT_BIAS = 1023 };
    const uint64_t bits_of_root_half = 0x3FE6A09E667F3BCD;
    const uint64_t bits_of_one = 0x3FF0000000000000;
    const uint64_t bits_of_2_to_52 = 0x4330000000000000;
    vmask bits = (vmask)(1 + x);
    vmask biased_power = (bits + (bits_of_one - bits_of_root_half)) >> FRACTION_BITS;
    vec mantissa = (vec)(bits - (biased_power << FRACTION_BITS) + bits_of_one);

    /* An integer in the last bits of 2^52 adds itself to that number. */
    vec power = (vec)(biased_power | bits_of_2_to_52) - (0x1p52 + EXPONENT_BIAS);

    /* mantissa - 1; for power 0 that is x itself, which has lost no digits. */
    vec excess = vif_less(power, vset(0.5), x, mantissa - 1);
    return vfma(power, vset(LN2), vlog_ratio(excess / (excess + 2)));
}
