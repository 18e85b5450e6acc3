/* Coefficient and splitting functions as data: a delta function, plus distributions and a regular
 * part on 0 < z < 1. The regular part is a sum of printed terms, a fitted expansion, or both. */
#pragma once

#include <stdbool.h>

enum { PLUS_TERMS = 6 }; /* [ln^m(1-z)/(1-z)]_+ reaches m = 5 at N3LO */

/* What a term's polynomial is divided by. DELTA and PLUS mark the terms delta(1-z) and
 * [ln^m(1-z)/(1-z)]_+, which have no polynomial. */
typedef enum {
    WHOLE,     /* 1 */
    OVER_Z,    /* z */
    OVER_1MZ,  /* 1 - z */
    OVER_1PZ,  /* 1 + z */
    OVER_1MZ2, /* 1 - z^2 */
    DELTA,
    PLUS
} term_kind;

typedef enum {
    NO_POLYLOG,
    LI2_1MZ,    /* Li2(1-z) */
    LI2_1MZ2,   /* Li2(1-z^2) */
    LI3_1MZ,    /* Li3(1-z) */
    LI3_1MZ2,   /* Li3(1-z^2) */
    LI3_RATIO,  /* Li3(-(1-z)/z) */
    LI3_RATIO2, /* Li3(-(1-z^2)/z^2) */
    LI3_ODD,    /* Li3((1-z)/(1+z)) - Li3(-(1-z)/(1+z)) */
    POLYLOG_COUNT
} term_polylog;

enum { TERM_DEGREE = 5 };

/* factor * polynomial(z) / denominator * ln^ln_1mz(1-z) * ln^ln_z(z) * polylog.
 * A list of terms ends with END_OF_TERMS. */
typedef struct {
    double factor;
    double polynomial[TERM_DEGREE + 1]; /* by rising power of z */
    term_kind kind;
    int ln_1mz, ln_z;
    term_polylog polylog;
} term;

#define DELTA_TERM(factor)                                                                         \
    { factor, {1}, DELTA, 0, 0, NO_POLYLOG }
#define PLUS_TERM(m, factor)                                                                       \
    { factor, {1}, PLUS, m, 0, NO_POLYLOG }
#define END_OF_TERMS                                                                               \
    { 0, {0}, WHOLE, 0, 0, NO_POLYLOG }

static inline bool is_last_term(const term *t) {
    return t->factor == 0 && t->polynomial[0] == 0;
}

/* sum_{m<logs} sum_{p<powers} c[m powers + p] v^(first_power+p) ln^m v */
typedef struct {
    int first_power, powers, logs;
    const double *c;
} log_series;

double log_series_value(const log_series *series, double v, double ln_v);

/* One range of an expansion, up to z = limit; the last range has limit 1. */
typedef struct {
    double limit;
    bool in_1mz; /* v is 1-z, not z */
    log_series series;
} expansion;

enum { DISTRIBUTION_PARTS = 4 };

/* The sum of its parts, each a list of terms times a factor, and of the expansion, if any. */
typedef struct {
    struct {
        double factor;
        const term *terms;
    } part[DISTRIBUTION_PARTS];
    const expansion *expansion;
    bool over_z; /* all of the above is divided by z, the plus distributions too */
} distribution;

/* The coefficients of delta(1-z) and of [ln^m(1-z)/(1-z)]_+. */
typedef struct {
    double delta, plus[PLUS_TERMS];
} soft_terms;

bool distribution_is_zero(const distribution *d);
soft_terms distribution_soft(const distribution *d);

/* The regular part at z = exp(-u). */
double distribution_regular(const distribution *d, double u);
