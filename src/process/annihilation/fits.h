/* Made by tools/fit_partonic.py. */
#pragma once

#include "math/distribution.h"

extern const expansion BBH_BBBAR_NNLO[], BBH_BG_NNLO[], BBH_GG_NNLO[], BBH_BB_NNLO[], BBH_BQ_NNLO[],
    BBH_BQBAR_NNLO[], BBH_QQBAR_NNLO[], BBH_BBBAR_N3LO[], BBH_BG_N3LO[], BBH_GG_N3LO[],
    BBH_BB_N3LO[], BBH_BQ_N3LO[], BBH_BQBAR_N3LO[], BBH_QQBAR_N3LO[], BBH_QG_N3LO[];
