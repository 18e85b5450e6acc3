/* The electroweak corrections between the masses at which they are tabulated; the splines and their
 * sources are in electroweak_fits.c. */
#include "process/gluon/electroweak.h"

#include <math.h>

#include "math/interpolation.h"

/* The order of the splines in EW_SM_FITS and in EW_LIGHT_FITS. */
enum { LIGHTER_TOP, CENTRAL_TOP, HEAVIER_TOP };
enum { REAL_PART, IMAGINARY_PART };

/* The three top masses, in GeV. */
#define CENTRAL_TOP_MASS 172.64
#define TOP_MASS_STEP 1.58

/* The cubic with the values and slopes of the two knots around the mass. */
static double spline_at(const mass_spline *s, double mass) {
    int i = knot_interval(s->mass, s->count, mass);
    double width = s->mass[i + 1] - s->mass[i];
    double t = (mass - s->mass[i]) / width;
    double of_values = s->value[i] + t * t * (3 - 2 * t) * (s->value[i + 1] - s->value[i]);
    double of_slopes = width * t * (1 - t) * ((1 - t) * s->slope[i] - t * s->slope[i + 1]);
    return of_values + of_slopes;
}

/* A parabola through the three top masses. Outside its range, the value at the nearer end. */
double electroweak_sm(double mass, double top_mass) {
    if (mass < EW_SM_FROM || mass > EW_SM_TO)
        return 0;
    double top_in_range = fmin(EW_TOP_TO, fmax(EW_TOP_FROM, top_mass));
    double t = (top_in_range - CENTRAL_TOP_MASS) / TOP_MASS_STEP;
    return t * (t - 1) / 2 * spline_at(&EW_SM_FITS[LIGHTER_TOP], mass) +
           (1 - t * t) * spline_at(&EW_SM_FITS[CENTRAL_TOP], mass) +
           t * (t + 1) / 2 * spline_at(&EW_SM_FITS[HEAVIER_TOP], mass);
}

double complex electroweak_light(double mass) {
    if (mass < EW_LIGHT_FROM || mass > EW_LIGHT_TO)
        return 0;
    return spline_at(&EW_LIGHT_FITS[REAL_PART], mass) +
           I * spline_at(&EW_LIGHT_FITS[IMAGINARY_PART], mass);
}
