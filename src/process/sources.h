/* A cross section is a quadratic form in the couplings of the sources of its amplitude. */
#pragma once

enum { TOP, BOTTOM, CHARM, QUARKS, POINTLIKE = QUARKS, SOURCES };

/* The pairs tt, tb, bb, tc, bc, cc, tp, bp, cp, pp. */
enum { PAIRS = SOURCES * (SOURCES + 1) / 2 };

static inline int pair_index(int low, int high) {
    return high * (high + 1) / 2 + low;
}
