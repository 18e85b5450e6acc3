/* The convolution that a set of inputs asks for, checked against the reach of the PDFs' grid. */
#pragma once

#include "process/calculation.h"

/* It stays valid until the next is asked for. */
const convolution *convolve_inputs(calculation *c, const inputs *in, const coefficients *functions);

/* ---- The same in two steps, for a result that is a sum of many convolutions ---- */

const convolution *convolve_unchecked(calculation *c, const inputs *in,
                                      const coefficients *functions);

/* How much of a sum comes from outside the PDFs' grid. It starts as zeros. */
typedef struct {
    double whole, outside_q, far_outside_q, below_x;
    double far_muf;   /* one of those that are far outside */
    double y_below_x; /* the largest Y that passes the first x knot; 0 if none does */
} grid_reach;

grid_reach reach_of(const inputs *in, const convolution *done, double size);
void add_reach(grid_reach *sum, const grid_reach *part);

/* Warns or fails. A share outside the range in Q that is below the precision does not count. */
bool check_reach(calculation *c, const inputs *in, const grid_reach *reach);

/* Has the warnings of that check. */
extern const feature GRID_REACH;
