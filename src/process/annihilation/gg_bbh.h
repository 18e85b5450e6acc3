/* The tree-level cross section of gg -> b bbar H or A with a massive quark. */
#pragma once

#include "grid/luminosity.h"

typedef struct {
    parity parity;
    double mass, quark_mass, y;   /* M, m and Y = ln(s/M^2) */
    const luminosity *luminosity; /* of the channels of b bbar -> H */
} massive_input;

/* The hadronic cross section over a^2 sigma_0. `effort` is 1 for the usual number of nodes. */
double gg_bbh(const massive_input *in, double effort);

/* The least quark mass for which the boosts that rounding forbids do not matter. */
double gg_bbh_lightest(double mass, double y);
