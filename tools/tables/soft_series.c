/* Expands the closed forms about z = 1, and derives their scale logarithms as series too.
 *
 * With u = ln(1/z) the distributions E(p, e) = u^(p-1+e)/Gamma(p+e) convolve by adding p and e. So
 * in the basis of their derivatives in e, a convolution is a product of series. E(0, 0) is the
 * delta function. Fitted regular parts are left out: they do not touch the delta and plus terms. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "grid/scale_logs.h"
#include "listed.h"
#include "series.h"
#include "tables.h"

static series one_minus(series a) {
    return series_add(series_constant(1), -1, a);
}

static series polylog_series(term_polylog which) {
    series odd = series_product(one_minus(series_exp(-1)),
                                series_inverse(series_add(series_constant(1), 1, series_exp(-1))));
    switch (which) {
    case LI2_1MZ:
    case LI3_1MZ:
        return series_polylog(which == LI2_1MZ ? 2 : 3, one_minus(series_exp(-1)));
    case LI2_1MZ2:
    case LI3_1MZ2:
        return series_polylog(which == LI2_1MZ2 ? 2 : 3, one_minus(series_exp(-2)));
    case LI3_RATIO:
    case LI3_RATIO2:
        return series_polylog(3, one_minus(series_exp(which == LI3_RATIO ? 1 : 2)));
    case LI3_ODD:
        return series_add(series_polylog(3, odd), -1,
                          series_polylog(3, series_add(series_constant(0), -1, odd)));
    default:
        return series_constant(1);
    }
}

/* u times a term, as a function of u > 0. */
static series term_series(const term *t) {
    const series u = {{{0}, {1}}}, z = series_exp(-1), rest = one_minus(z);
    series out = series_constant(0);
    for (int p = 0; p <= TERM_DEGREE; p++)
        out =
            series_add(out, t->factor * t->polynomial[p] * (t->ln_z % 2 ? -1 : 1), series_exp(-p));
    bool pole = t->kind == OVER_1MZ || t->kind == OVER_1MZ2 || t->kind == PLUS;
    out = series_product(out, pole ? series_inverse(series_over_v(rest)) : u);
    if (t->kind == OVER_Z)
        out = series_product(out, series_exp(1));
    if (t->kind == OVER_1PZ || t->kind == OVER_1MZ2)
        out = series_product(out, series_inverse(series_add(series_constant(1), 1, z)));
    out = series_product(
        out, series_product(series_power(series_log(rest), t->ln_1mz), series_power(u, t->ln_z)));
    return series_product(out, polylog_series(t->polylog));
}

/* The Taylor coefficients in e of Gamma(p + e), or of Gamma(1 + e) for p = 0. */
static void gamma_series(int p, double taylor[LOGS]) {
    const double slope[LOGS] = {-0.57721566490153286, ZETA2, -ZETA3, ZETA4, -ZETA5,
                                pow(PI, 6) / 945};
    for (int n = 0; n < LOGS; n++) {
        taylor[n] = n == 0;
        for (int k = 0; k < n; k++)
            taylor[n] += slope[k] * taylor[n - 1 - k] / n;
    }
    for (int k = 1; k < p; k++)
        for (int n = LOGS - 1; n >= 0; n--)
            taylor[n] = k * taylor[n] + (n ? taylor[n - 1] : 0);
}

/* Goes between the coefficients of the m-th derivatives of Gamma E and those of E. */
static void change_basis(series *s, bool forward) {
    for (int p = 0; p < POWERS; p++) {
        double taylor[LOGS], *c = s->c[p];
        gamma_series(p, taylor);
        for (int i = 0; i < LOGS; i++) {
            int m = forward ? i : LOGS - 1 - i;
            double higher = 0, falling = 1;
            for (int k = m + 1; k < LOGS; k++) {
                falling *= k;
                higher += falling * taylor[k - m] * c[k];
            }
            c[m] = forward ? taylor[0] * c[m] + higher : (c[m] - higher) / taylor[0];
        }
    }
}

/* The m-th derivative of e u^(e-1) is the delta function for m = 0, and m [ln^(m-1)(u)/u]_+ above.
 */
static void represent(const algebra *self, const distribution *d, double *out) {
    (void)self;
    series s = series_constant(0);
    for (int p = 0; p < DISTRIBUTION_PARTS && d->part[p].terms; p++)
        for (const term *t = d->part[p].terms; !is_last_term(t); t++)
            if (t->kind != DELTA)
                s = series_add(s, d->part[p].factor, term_series(t));
    if (!d->over_z)
        s = series_product(s, series_exp(-1));
    soft_terms soft = distribution_soft(d);
    for (int m = 0; m < LOGS; m++)
        s.c[0][m] = m ? soft.plus[m - 1] / m : soft.delta;
    change_basis(&s, true);
    memcpy(out, &s, sizeof s);
}

static void add_convolution(const algebra *self, const double *a, const double *b, double *out) {
    (void)self;
    *(series *)out =
        series_add(*(series *)out, 1, series_product(*(const series *)a, *(const series *)b));
}

/* Splits a result into its soft terms and the series in w = 1 - z of w C(z). */
static series read_back(series s, soft_terms *soft) {
    change_basis(&s, false);
    soft->delta = s.c[0][0];
    for (int m = 0; m < LOGS; m++)
        s.c[0][m] = m < PLUS_TERMS ? (soft->plus[m] = (m + 1) * s.c[0][m + 1]) : 0;
    series u = series_polylog(1, (series){{{0}, {1}}}); /* u = -ln(1-w) */
    s = series_product(s, series_product(series_exp(1), series_over_v(one_minus(series_exp(-1)))));
    return series_compose(s, u);
}

static void write_regular(FILE *out, const series *terms) {
    fputs("{", out);
    for (int t = 0; t < SOFT_SERIES_TERMS; t++) {
        fputs("{", out);
        for (int channel = 0; channel < GLUON_CHANNELS; channel++) {
            soft_terms soft;
            series s = read_back(terms[t * GLUON_CHANNELS + channel], &soft);
            fputs("{", out);
            for (int m = 0; m < SOFT_LOGS; m++) {
                fputs("{", out);
                for (int p = 0; p <= SOFT_ORDER_MOST; p++)
                    write_numbers(out, &s.c[p + 1][m], 1);
                fputs("},\n", out);
            }
            fputs("},", out);
        }
        fputs("},", out);
    }
    fputs("},\n", out);
}

/* All terms of all channels, scale logarithms included; free() releases them. */
static series *expand_terms(const partonic_process *partonic, failure *why) {
    const algebra of_series = {POWERS * LOGS, 0, represent, add_convolution};
    return (series *)scale_logs(partonic, &of_series, why);
}

static bool write_soft_terms(FILE *out, const listed_channels *listed, failure *why) {
    series *terms = expand_terms(listed->partonic, why);
    if (!terms)
        return false;
    fprintf(out, "{&%s, {", listed->name);
    for (int t = 0; t < MOST_LOG_TERMS; t++) {
        soft_terms soft;
        read_back(terms[t * listed->partonic->channel_count], &soft);
        fprintf(out, "{%a, {", soft.delta);
        write_numbers(out, soft.plus, PLUS_TERMS);
        fputs("}},\n", out);
    }
    fputs("}},\n", out);
    free(terms);
    return true;
}

bool write_soft_series(FILE *out, failure *why) {
    write_declarations(out);
    fputs("const prebuilt_soft_terms PREBUILT_SOFT_TERMS[] = {\n", out);
    for (int i = 0; listed_at(i); i++)
        if (!write_soft_terms(out, listed_at(i), why))
            return false;
    fputs("{0}};\n", out);

    fputs("#include \"process/gluon/soft_expansion.h\"\n"
          "const double SOFT_SERIES[][SOFT_SERIES_TERMS][GLUON_CHANNELS][SOFT_LOGS]"
          "[SOFT_ORDER_MOST + 1] = {\n",
          out);
    for (parity p = SCALAR; p < PARITIES; p++) {
        series *terms = expand_terms(gluon_partonic(p), why);
        if (!terms)
            return false;
        write_regular(out, terms);
        free(terms);
    }
    fputs("};\n", out);
    return true;
}
