/* The convolution of the matched series in rho = M^2/m_t^2 with the luminosities of gg and gq. */
#pragma once

#include "process/convolution_cache.h"

enum { TOP_MASS_CHANNELS = 2 }; /* gg and gq */

typedef struct {
    double value[TOP_MASS_CHANNELS], error;
} top_mass_integrals;

/* Whether the limit at high energy is known: for 1 < 4/rho <= 12. */
bool top_mass_series_holds(double rho);

bool convolve_top_mass_series(convolution_cache *cache, const convolution *done, double rho,
                              top_mass_integrals *out, failure *why);
