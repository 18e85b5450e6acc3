#include "process/gluon/electroweak.h"

#include <math.h>

#include "math/interpolation.h"

static double spline_at(const mass_spline *s, double mass) {
    int i = knot_interval(s->mass, s->count, mass);
    double width = s->mass[i + 1] - s->mass[i], t = (mass - s->mass[i]) / width;
    return s->value[i] + t * t * (3 - 2 * t) * (s->value[i + 1] - s->value[i]) +
           width * t * (1 - t) * ((1 - t) * s->slope[i] - t * s->slope[i + 1]);
}

/* A parabola through the three top masses that were computed, 172.64 and 1.58 GeV to each side. */
double electroweak_sm(double mass, double top_mass) {
    if (mass < EW_SM_FROM || mass > EW_SM_TO)
        return 0;
    double t = (fmin(EW_TOP_TO, fmax(EW_TOP_FROM, top_mass)) - 172.64) / 1.58;
    return t * (t - 1) / 2 * spline_at(&EW_SM_FITS[0], mass) +
           (1 - t * t) * spline_at(&EW_SM_FITS[1], mass) +
           t * (t + 1) / 2 * spline_at(&EW_SM_FITS[2], mass);
}

double complex electroweak_light(double mass) {
    if (mass < EW_LIGHT_FROM || mass > EW_LIGHT_TO)
        return 0;
    return spline_at(&EW_LIGHT_FITS[0], mass) + I * spline_at(&EW_LIGHT_FITS[1], mass);
}
