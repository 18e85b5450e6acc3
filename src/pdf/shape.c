/* Evaluates the analytic form of the built-in PDFs. */
#include "pdf/shape.h"

#include <math.h>

enum { FIRST_CHEBYSHEV = 2 };

void shape_terms(double y, double terms[SHAPE_TERMS]) {
    terms[0] = -y;
    terms[1] = log(-expm1(-y));
    double angle = acos(2 * exp(-y / 4) - 1);
    for (int n = 0; FIRST_CHEBYSHEV + n < SHAPE_TERMS; n++)
        terms[FIRST_CHEBYSHEV + n] = cos(n * angle);
}

double shape_value(const double c[SHAPE_TERMS], const double terms[SHAPE_TERMS]) {
    double sum = 0;
    for (int n = 0; n < SHAPE_TERMS; n++)
        sum += c[n] * terms[n];
    return exp(sum);
}

void shapes_to_row(const double xf[SHAPES], double row[WIDE]) {
    double *parton = row + GLUON_SLOT; /* by PDG code */
    parton[0] = xf[SHAPE_GLUON];
    parton[-1] = xf[SHAPE_ANTI_D];
    parton[1] = xf[SHAPE_ANTI_D] + xf[SHAPE_D_VALENCE];
    parton[-2] = xf[SHAPE_ANTI_U];
    parton[2] = xf[SHAPE_ANTI_U] + xf[SHAPE_U_VALENCE];
    parton[-3] = parton[3] = xf[SHAPE_ANTI_S];
    parton[-4] = parton[4] = xf[SHAPE_ANTI_C];
    parton[-5] = parton[5] = xf[SHAPE_ANTI_B];
}
