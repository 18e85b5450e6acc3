/* Evaluates the tables of terms and the expansions that make up a distribution. */
#include "math/distribution.h"

#include <math.h>

#include "math/polylog.h"

/* z, with 1-z and the logarithms kept apart so that neither end loses digits. */
typedef struct {
    double z, rest, ln_z, ln_rest;
    double polylog[POLYLOG_COUNT]; /* each is computed when a term first needs it */
    bool known[POLYLOG_COUNT];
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
    double rest2 = fmin(1, rest * (1 + z)); /* 1 - z^2 */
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

static double denominator(term_kind kind, const argument *at) {
    switch (kind) {
    case OVER_Z:
        return at->z;
    case OVER_1MZ:
        return at->rest;
    case OVER_1PZ:
        return 1 + at->z;
    case OVER_1MZ2:
        return at->rest * (1 + at->z);
    default:
        return 1;
    }
}

/* What a term adds to the regular part, before any division by z. A plus distribution adds only if
 * it is so divided: [ln^m(1-z)/(1-z)]_+/z is the same distribution and the regular ln^m(1-z)/z. */
static double term_value(const term *t, argument *at, bool over_z) {
    if (t->kind == DELTA || (t->kind == PLUS && !over_z))
        return 0;
    if (!at->known[t->polylog]) {
        at->polylog[t->polylog] = polylog_value(t->polylog, at->z, at->rest);
        at->known[t->polylog] = true;
    }
    double polynomial = 0;
    for (int p = TERM_DEGREE; p >= 0; p--)
        polynomial = polynomial * at->z + t->polynomial[p];
    return t->factor * polynomial / denominator(t->kind, at) * power(at->ln_rest, t->ln_1mz) *
           power(at->ln_z, t->ln_z) * at->polylog[t->polylog];
}

static double expansion_value(const expansion *ranges, const argument *at) {
    const expansion *range = ranges;
    while (at->z > range->limit)
        range++;
    if (range->in_1mz)
        return log_series_value(&range->series, at->rest, at->ln_rest);
    return log_series_value(&range->series, at->z, at->ln_z);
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
    if (d->expansion)
        sum += expansion_value(d->expansion, &at);
    return d->over_z ? sum / at.z : sum;
}
