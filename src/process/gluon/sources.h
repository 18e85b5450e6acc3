/* What the amplitude of gluon fusion comes from: the three quark loops and a point-like coupling.
 */
#pragma once

#include "model/quarks.h"

enum { POINTLIKE = QUARKS, SOURCES };

/* The pairs tt, tb, bb, tc, bc, cc, tp, bp, cp, pp. */
enum { PAIRS = SOURCES * (SOURCES + 1) / 2 };

static inline int pair_index(int low, int high) {
    return high * (high + 1) / 2 + low;
}
