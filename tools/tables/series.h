/* Truncated series in a small variable v and its logarithm. */
#pragma once

#include "process/gluon/soft_expansion.h"

enum { POWERS = SOFT_ORDER_MOST + 3, LOGS = 2 * N3LO + 1 };

/* sum c[p][m] v^p ln^m v */
typedef struct {
    double c[POWERS][LOGS];
} series;

series series_constant(double value);
series series_variable(void);                         /* v */
series series_exp(double rate);                       /* exp(rate v) */
series series_add(series a, double factor, series b); /* a + factor b */
series series_negative(series a);
series series_one_plus(series a);
series series_one_minus(series a);
series series_product(series a, series b);
series series_power(series a, int n);

/* These take series without logarithms. */
series series_over_v(series a);              /* of one that starts at v */
series series_inverse(series a);             /* of one that starts with a constant */
series series_log(series a);                 /* of one that starts with 1 v */
series series_polylog(int weight, series a); /* of one that starts at v */

/* a with v replaced by a series that starts with 1 v. */
series series_compose(series a, series v);
