/* The analytic form of the built-in PDFs at one scale:
 *   ln(x f) = c0 ln x + c1 ln(1-x) + sum_n c_(n+2) T_n(2 x^(1/4) - 1),
 * with Chebyshev polynomials T_n. tools/fitting_pdfs.py has the same form. */
#pragma once

#include "pdf/partons.h"

/* The distributions that are fitted. Strange, charm and bottom equal their antiquarks. */
typedef enum {
    SHAPE_GLUON,
    SHAPE_D_VALENCE,
    SHAPE_U_VALENCE,
    SHAPE_ANTI_D,
    SHAPE_ANTI_U,
    SHAPE_ANTI_S,
    SHAPE_ANTI_C,
    SHAPE_ANTI_B,
    SHAPES
} shape_id;

enum { SHAPE_TERMS = 18 };

/* What the coefficients multiply at y = ln(1/x) > 0. */
void shape_terms(double y, double terms[SHAPE_TERMS]);

/* x f, from the coefficients and those terms. */
double shape_value(const double c[SHAPE_TERMS], const double terms[SHAPE_TERMS]);

/* Writes the gluon and five flavours into a row of PDF values. */
void shapes_to_row(const double xf[SHAPES], double row[WIDE]);
