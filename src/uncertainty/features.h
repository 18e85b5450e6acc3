/* The uncertainties that every cross section has. Each is a table of variations of the inputs, and
 * a rule that combines their results into a band in c->errors. They take their steps in this order.
 */
#pragma once

#include "process/calculation.h"

extern const feature ERROR_CHOICE, SCALE_ERROR, PDF_ERROR, ALPHAS_ERROR, PDF_ORDER_ERROR,
    TOTAL_ERROR;

/* The envelope: makes a band reach as far as this shift from the central value. */
static inline void widen(band *b, double shift) {
    b->up = fmax(b->up, shift);
    b->down = fmax(b->down, -shift);
}

static inline band in_quadrature(band a, band b) {
    return (band){sqrt(square(a.up) + square(b.up)), sqrt(square(a.down) + square(b.down))};
}

static inline band added_linearly(band a, band b) {
    return (band){a.up + b.up, a.down + b.down};
}
