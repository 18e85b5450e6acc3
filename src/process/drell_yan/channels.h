/* The channels of Drell-Yan through a photon to NNLO, where seven suffice. */
#pragma once

#include "grid/channels.h"

enum { DY_QQBAR, DY_GQ, DY_GG, DY_QQ, DY_ANNIHILATION, DY_QQPRIME, DY_INTERFERENCE, DY_CHANNELS };

extern const partonic_process DY_PARTONIC;

/* The terms that every vector boson has. */
extern const term DY_NLO_QQBAR[], DY_NLO_GQ[], DY_NNLO_SOFT[];
