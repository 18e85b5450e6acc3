/* Interpolation as weights of the tabulated values. */
#pragma once

/* Degree-7 Lagrange interpolation uses the nodes -3 to 4 around the cell from 0 to 1. */
enum { STENCIL = 8, STENCIL_BELOW = 3 };

/* The weights of those nodes at t in the cell. */
void lagrange_weights(double t, double weight[STENCIL]);

/* The i for which knots[i] <= at < knots[i+1]; the first or last interval for a point outside. */
int knot_interval(const double *knots, int count, double at);

enum { HERMITE_KNOTS = 4 };

/* Cubic Hermite interpolation in interval i, with the mean of the neighbouring secants as the slope
 * at a knot, as in LHAPDF (Buckley et al., arXiv:1412.7420). The weights are those of the knots
 * i-1 to i+2, and zero for one that does not exist. */
void hermite_weights(const double *knots, int count, int i, double at,
                     double weight[HERMITE_KNOTS]);
