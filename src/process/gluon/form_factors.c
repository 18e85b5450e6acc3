#include "process/gluon/form_factors.h"

#include <math.h>

landau landau_of(double tau) {
    if (tau <= 1) {
        double cotangent = sqrt((1 - tau) / tau), angle = 2 * atan2(1, cotangent);
        return (landau){false, 1, I * angle, -angle * cotangent};
    }
    double velocity = sqrt((tau - 1) / tau), size = 1 / (tau * square(1 + velocity));
    double complex log_x = log(size) + I * PI;
    return (landau){true, size, log_x, velocity * log_x};
}

/* From the series of arcsin^2, where the closed form of the scalar would cancel. */
static double heavy_quark_series(parity p, double tau, double *slope) {
    double sum = 0, power = 1, c = 1;
    *slope = 0;
    for (int n = 0; n < 9; n++, power *= tau) {
        double next = c * 2 * (n + 1) * (n + 1) / ((n + 2) * (2 * n + 3));
        double part = (p == SCALAR ? 1.5 * (c - next) : c) * power;
        sum += part;
        *slope += n * part;
        c = next;
    }
    return sum;
}

/* Harlander and Kilgore, hep-ph/0208096, section 4, whose tau is our 1/tau. Above threshold their
 * f lacks a square. */
double complex one_loop(parity p, double tau, double complex *slope) {
    if (tau < 0.02) {
        double real_slope, value = heavy_quark_series(p, tau, &real_slope);
        if (slope)
            *slope = real_slope;
        return value;
    }
    landau x = landau_of(tau);
    double complex f = -x.log * x.log / 4;
    if (slope && p == SCALAR)
        *slope = 1.5 / tau * ((2 - tau) / tau * f + x.bubble / 2 - 1);
    else if (slope)
        *slope = x.bubble / (2 * (tau - 1)) - f / tau;
    return p == SCALAR ? 1.5 / tau * (1 + (tau - 1) / tau * f) : f / tau;
}

double complex two_loop(parity p, double tau) {
    int range = (tau > 0.5) + (tau > 1) + (tau > 2);
    double velocity = fmax(1e-8, sqrt(fabs(1 - tau) / fmax(1, tau)));
    double v = range == 0 ? tau : range == 3 ? 1 / tau : velocity, log_v = range ? log(v) : 0;
    const log_series *fit = TWO_LOOP_FITS[p][range];
    return log_series_value(&fit[0], v, log_v) + I * log_series_value(&fit[1], v, log_v);
}
