#include "math/distribution.h"

#include <math.h>

#include "math/polylog.h"

/* z, with 1-z and the logarithms kept apart so that neither end loses digits. */
typedef struct {
    double z, rest, ln_z, ln_rest;
    double polylog[POLYLOG_COUNT];
    unsigned known;
} argument;

static double power(double x, int n) {
    double result = 1;
    for (int i = 0; i < n; i++)
        result *= x;
    for (int i = 0; i > n; i--)
        result /= x;
    return result;
}

double log_series_value(const log_series *series, double v, double ln_v) {
    double sum = 0;
    for (int m = series->logs - 1; m >= 0; m--) {
        double polynomial = 0;
        for (int p = series->powers - 1; p >= 0; p--)
            polynomial = polynomial * v + series->c[m * series->powers + p];
        sum = sum * ln_v + polynomial;
    }
    return sum * power(v, series->first_power);
}

static double polylog_value(term_polylog which, double z, double rest) {
    double rest2 = fmin(1, rest * (1 + z));
    switch (which) {
    case LI2_1MZ:
        return li2(rest);
    case LI2_1MZ2:
        return li2(rest2);
    case LI3_1MZ:
        return li3(rest);
    case LI3_1MZ2:
        return li3(rest2);
    case LI3_RATIO:
        return li3(-rest / z);
    case LI3_RATIO2:
        return li3(-rest2 / (z * z));
    case LI3_ODD:
        return li3(rest / (1 + z)) - li3(-rest / (1 + z));
    default:
        return 1;
    }
}

static double term_value(const term *t, argument *at, bool over_z) {
    if (t->kind == DELTA || (t->kind == PLUS && !over_z))
        return 0;
    if (!(at->known >> t->polylog & 1)) {
        at->polylog[t->polylog] = polylog_value(t->polylog, at->z, at->rest);
        at->known |= 1U << t->polylog;
    }
    double polynomial = 0;
    for (int p = TERM_DEGREE; p >= 0; p--)
        polynomial = polynomial * at->z + t->polynomial[p];
    /* A plus distribution over z is the same distribution and the regular ln^m(1-z)/z. */
    const double denominator[] = {1, at->z, at->rest, 1 + at->z, at->rest * (1 + at->z), 1, 1};
    return t->factor * polynomial / denominator[t->kind] * power(at->ln_rest, t->ln_1mz) *
           power(at->ln_z, t->ln_z) * at->polylog[t->polylog];
}

bool distribution_is_zero(const distribution *d) {
    return !d->part[0].terms && !d->expansion;
}

soft_terms distribution_soft(const distribution *d) {
    soft_terms soft = {0};
    for (int p = 0; p < DISTRIBUTION_PARTS && d->part[p].terms; p++)
        for (const term *t = d->part[p].terms; !is_last_term(t); t++) {
            if (t->kind == DELTA)
                soft.delta += d->part[p].factor * t->factor;
            if (t->kind == PLUS)
                soft.plus[t->ln_1mz] += d->part[p].factor * t->factor;
        }
    return soft;
}

double distribution_regular(const distribution *d, double u) {
    argument at = {.z = exp(-u), .rest = -expm1(-u), .ln_z = -u};
    at.ln_rest = u > 1 ? log1p(-at.z) : log(at.rest);
    double sum = 0;
    for (int p = 0; p < DISTRIBUTION_PARTS && d->part[p].terms; p++)
        for (const term *t = d->part[p].terms; !is_last_term(t); t++)
            sum += d->part[p].factor * term_value(t, &at, d->over_z);
    const expansion *range = d->expansion;
    if (range) {
        while (at.z > range->limit)
            range++;
        sum += range->in_1mz ? log_series_value(&range->series, at.rest, at.ln_rest)
                             : log_series_value(&range->series, at.z, at.ln_z);
    }
    return d->over_z ? sum / at.z : sum;
}
