/* The arithmetic of truncated series. Logarithms and polylogarithms come from their derivatives. */
#include "series.h"

series series_constant(double value) {
    return (series){{{value}}};
}

series series_variable(void) {
    return (series){.c[1][0] = 1};
}

series series_exp(double rate) {
    series out = series_constant(1);
    for (int p = 1; p < POWERS; p++)
        out.c[p][0] = out.c[p - 1][0] * rate / p;
    return out;
}

series series_add(series a, double factor, series b) {
    for (int p = 0; p < POWERS; p++)
        for (int m = 0; m < LOGS; m++)
            a.c[p][m] += factor * b.c[p][m];
    return a;
}

series series_negative(series a) {
    return series_add(series_constant(0), -1, a);
}

series series_one_plus(series a) {
    return series_add(series_constant(1), 1, a);
}

series series_one_minus(series a) {
    return series_add(series_constant(1), -1, a);
}

series series_product(series a, series b) {
    series out = series_constant(0);
    for (int p = 0; p < POWERS; p++)
        for (int m = 0; m < LOGS; m++)
            for (int q = 0; p + q < POWERS && a.c[p][m] != 0; q++)
                for (int n = 0; m + n < LOGS; n++)
                    out.c[p + q][m + n] += a.c[p][m] * b.c[q][n];
    return out;
}

series series_power(series a, int n) {
    return n ? series_product(a, series_power(a, n - 1)) : series_constant(1);
}

series series_over_v(series a) {
    for (int p = 0; p < POWERS; p++)
        a.c[p][0] = p + 1 < POWERS ? a.c[p + 1][0] : 0;
    return a;
}

series series_inverse(series a) {
    series out = series_constant(1 / a.c[0][0]);
    for (int p = 1; p < POWERS; p++)
        for (int q = 1; q <= p; q++)
            out.c[p][0] -= a.c[q][0] * out.c[p - q][0] / a.c[0][0];
    return out;
}

/* v da/dv */
static series derivative(series a) {
    for (int p = 0; p < POWERS; p++)
        a.c[p][0] *= p;
    return a;
}

/* The integral of a dv/v, for a series that starts at v. */
static series integral(series a) {
    a.c[0][0] = 0;
    for (int p = 1; p < POWERS; p++)
        a.c[p][0] *= 1.0 / p;
    return a;
}

/* v dln(a)/dv of a series that starts with a constant. */
static series log_slope(series a) {
    return series_product(derivative(a), series_inverse(a));
}

series series_log(series a) {
    series out = integral(log_slope(series_over_v(a)));
    out.c[0][1] = 1; /* ln v */
    return out;
}

/* dLi_n(a) = Li_(n-1)(a) dln(a), which loses fewer digits than the sum of powers. */
series series_polylog(int weight, series a) {
    if (weight == 1) /* -ln(1-a) */
        return series_negative(integral(log_slope(series_one_minus(a))));
    series slope = series_one_plus(log_slope(series_over_v(a)));
    return integral(series_product(series_polylog(weight - 1, a), slope));
}

series series_compose(series a, series v) {
    series out = series_constant(0), logarithm = series_log(v);
    for (int m = LOGS - 1; m >= 0; m--) {
        series sum = series_constant(0);
        for (int p = POWERS - 1; p >= 0; p--)
            sum = series_add(series_product(v, sum), a.c[p][m], series_constant(1));
        out = series_add(series_product(logarithm, out), 1, sum);
    }
    return out;
}
