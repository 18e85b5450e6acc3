/* The Sudakov factor on vectors of moments; compiled once for each instruction set. */
#include "math/simd_complex.h"
#include "qcd/sudakov.h"

SIMD_INLINE cvec exponent(const sudakov *s, cvec log_n) {
    const double(*c)[U_LOGS] = s->of_u.c;
    cvec u = cfma(vset(-s->u_slope), log_n, cset(1)), l = clogarithm(u);
    cvec inverse = cscale(1 / cnorm(u), (cvec){u.re, -u.im});
    /* From 1/u^2 to u. The higher a power, the fewer logarithms it has. */
    cvec g = cpolynomial(c[0], 4, l);
    g = cmultiply_add(g, inverse, cpolynomial(c[1], 3, l));
    g = cmultiply_add(g, inverse, cpolynomial(c[2], 3, l));
    g = cmultiply_add(cpolynomial(c[3], 2, l), u, g);
    return cfma(vset(s->per_log), log_n, g);
}

void SIMD_NAME(sudakov_at_moments)(const sudakov *s, const double complex *log_n, int count,
                                   double complex *factor) {
    for (int i = 0; i < count; i += SIMD_WIDTH)
        cstore(factor + i, cexponential(exponent(s, cload(log_n + i))));
}
