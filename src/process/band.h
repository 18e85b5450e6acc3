/* The rules by which the two sides of uncertainties combine. */
#pragma once

#include <math.h>

#include "math/constants.h"
#include "pdf/uncertainty.h"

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
