/* Electroweak corrections to gg -> H. */
#pragma once

#include <complex.h>

#define EW_SM_FROM 100.0
#define EW_SM_TO 1000.0
#define EW_LIGHT_FROM 21.0
#define EW_LIGHT_TO 1499.0

/* The pole masses of the top quark for which the Standard Model's factor holds. */
#define EW_TOP_FROM 170.0
#define EW_TOP_TO 175.5

/* delta in sigma (1 + delta); 0 outside its range of masses. */
double electroweak_sm(double mass, double top_mass);

/* The light-quark amplitude over alpha, where a heavy quark's loop is 1; 0 outside its range. */
double complex electroweak_light(double mass);

/* A cubic spline by its values and slopes. */
typedef struct {
    int count;
    const double *mass, *value, *slope;
} mass_spline;

extern const mass_spline EW_SM_FITS[3], EW_LIGHT_FITS[2];
