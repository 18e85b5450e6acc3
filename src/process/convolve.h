/* The convolution that a set of inputs asks for, checked against the reach of the PDFs' grid. */
#pragma once

#include "process/calculation.h"

/* It stays valid until the next is asked for. */
const convolution *convolve_inputs(calculation *c, const inputs *in, const coefficients *functions);

/* Has the warnings of that check. */
extern const feature GRID_REACH;
