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

/* ---- A printed term as a series in u ---- */

static series z_to_the(int power) {
    return series_exp(-power);
}

static series polylog_series(term_polylog which) {
    series z = z_to_the(1);
    switch (which) {
    case LI2_1MZ:
        return series_polylog(2, series_one_minus(z));
    case LI3_1MZ:
        return series_polylog(3, series_one_minus(z));
    case LI2_1MZ2:
        return series_polylog(2, series_one_minus(z_to_the(2)));
    case LI3_1MZ2:
        return series_polylog(3, series_one_minus(z_to_the(2)));
    case LI3_RATIO:
        return series_polylog(3, series_one_minus(z_to_the(-1)));
    case LI3_RATIO2:
        return series_polylog(3, series_one_minus(z_to_the(-2)));
    case LI3_ODD: {
        series ratio = series_product(series_one_minus(z), series_inverse(series_one_plus(z)));
        return series_add(series_polylog(3, ratio), -1, series_polylog(3, series_negative(ratio)));
    }
    default:
        return series_constant(1);
    }
}

/* u times a term, so that a pole at z = 1 becomes a constant. */
static series term_series(const term *t) {
    const series u = series_variable(), z = z_to_the(1), rest = series_one_minus(z);
    double sign = t->ln_z % 2 ? -1 : 1; /* ln z = -u */
    series out = series_constant(0);
    for (int p = 0; p <= TERM_DEGREE; p++)
        out = series_add(out, t->factor * t->polynomial[p] * sign, z_to_the(p));

    bool pole = t->kind == OVER_1MZ || t->kind == OVER_1MZ2 || t->kind == PLUS;
    out = series_product(out, pole ? series_inverse(series_over_v(rest)) : u);
    if (t->kind == OVER_Z)
        out = series_product(out, z_to_the(-1));
    if (t->kind == OVER_1PZ || t->kind == OVER_1MZ2)
        out = series_product(out, series_inverse(series_one_plus(z)));

    series logs =
        series_product(series_power(series_log(rest), t->ln_1mz), series_power(u, t->ln_z));
    return series_product(series_product(out, logs), polylog_series(t->polylog));
}

/* ---- The basis in which a convolution is a product ---- */

/* The Taylor coefficients in e of Gamma(p + e), or of Gamma(1 + e) for p = 0. */
static void gamma_series(int p, double taylor[LOGS]) {
    const double euler_gamma = 0.57721566490153286, zeta6 = pow(PI, 6) / 945;
    const double digamma[LOGS] = {-euler_gamma, ZETA2, -ZETA3, ZETA4, -ZETA5, zeta6}; /* at 1 + e */
    taylor[0] = 1;
    for (int n = 1; n < LOGS; n++) { /* from Gamma' = digamma Gamma */
        taylor[n] = 0;
        for (int k = 0; k < n; k++)
            taylor[n] += digamma[k] * taylor[n - 1 - k] / n;
    }
    for (int k = 1; k < p; k++) { /* times k + e */
        for (int n = LOGS - 1; n > 0; n--)
            taylor[n] = k * taylor[n] + taylor[n - 1];
        taylor[0] *= k;
    }
}

/* By Leibniz's rule, what the derivatives of Gamma E above the m-th hold of the m-th of E. */
static double from_higher_logs(const double taylor[LOGS], const double c[LOGS], int m) {
    double sum = 0, falling = 1;
    for (int k = m + 1; k < LOGS; k++) {
        falling *= k;
        sum += falling * taylor[k - m] * c[k];
    }
    return sum;
}

/* From the coefficients of u^(p-1) ln^m u, the m-th derivatives of Gamma E, to those of E. */
static void to_product_basis(series *s) {
    for (int p = 0; p < POWERS; p++) {
        double taylor[LOGS], *c = s->c[p];
        gamma_series(p, taylor);
        for (int m = 0; m < LOGS; m++)
            c[m] = taylor[0] * c[m] + from_higher_logs(taylor, c, m);
    }
}

static void from_product_basis(series *s) {
    for (int p = 0; p < POWERS; p++) {
        double taylor[LOGS], *c = s->c[p];
        gamma_series(p, taylor);
        for (int m = LOGS - 1; m >= 0; m--)
            c[m] = (c[m] - from_higher_logs(taylor, c, m)) / taylor[0];
    }
}

/* The soft terms stand at the power 0: the m-th derivative of e u^(e-1) is the delta function for
 * m = 0, and m [ln^(m-1)(u)/u]_+ above. */
static void represent(const algebra *self, const distribution *d, double *out) {
    (void)self;
    series s = series_constant(0);
    for (int p = 0; p < DISTRIBUTION_PARTS && d->part[p].terms; p++)
        for (const term *t = d->part[p].terms; !is_last_term(t); t++)
            if (t->kind != DELTA)
                s = series_add(s, d->part[p].factor, term_series(t));
    if (!d->over_z)
        s = series_product(s, z_to_the(1));
    soft_terms soft = distribution_soft(d);
    s.c[0][0] = soft.delta;
    for (int m = 1; m < LOGS; m++)
        s.c[0][m] = soft.plus[m - 1] / m;
    to_product_basis(&s);
    memcpy(out, &s, sizeof s);
}

static void add_convolution(const algebra *self, const double *a, const double *b, double *out) {
    (void)self;
    *(series *)out =
        series_add(*(series *)out, 1, series_product(*(const series *)a, *(const series *)b));
}

/* Splits a result into its soft terms and the series in w = 1 - z of w C(z). */
static series read_back(series s, soft_terms *soft) {
    from_product_basis(&s);
    soft->delta = s.c[0][0];
    for (int m = 0; m < PLUS_TERMS; m++) {
        soft->plus[m] = (m + 1) * s.c[0][m + 1];
        s.c[0][m] = soft->plus[m];
    }
    s.c[0][PLUS_TERMS] = 0;
    series w_over_u = series_over_v(series_one_minus(z_to_the(1)));
    s = series_product(s, series_product(z_to_the(-1), w_over_u));
    series u_of_w = series_polylog(1, series_variable()); /* -ln(1-w) */
    return series_compose(s, u_of_w);
}

/* ---- The tables ---- */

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
    const partonic_process *partonic = functions_of(listed->partonic);
    series *terms = expand_terms(partonic, why);
    if (!terms)
        return false;
    fprintf(out, "{&%s, (const soft_terms[]){", listed->name);
    for (int channel = 0; channel < partonic->channel_count; channel++)
        for (int t = 0; t < MOST_LOG_TERMS; t++) {
            soft_terms soft;
            read_back(terms[t * partonic->channel_count + channel], &soft);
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
