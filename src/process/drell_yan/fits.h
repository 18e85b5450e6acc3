/* Made by tools/fit_partonic.py. */
#pragma once

#include "math/distribution.h"

extern const expansion DY_QQBAR_NNLO[], DY_GQ_NNLO[], DY_GG_NNLO[], DY_QQ_NNLO[],
    DY_ANNIHILATION_NNLO[], DY_QQPRIME_NNLO[], DY_INTERFERENCE_NNLO[];
