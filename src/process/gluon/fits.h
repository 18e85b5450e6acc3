/* Made by tools/fit_partonic.py. */
#pragma once

#include "math/distribution.h"

extern const expansion GGH_GG_N3LO[], GGH_GQ_N3LO[], GGH_QQBAR_N3LO[], GGH_QQ_N3LO[],
    GGH_QQPRIME_N3LO[];
