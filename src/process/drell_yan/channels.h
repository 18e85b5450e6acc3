/* The channels of Drell-Yan through a photon. */
#pragma once

#include "grid/channels.h"

enum { DY_QQBAR, DY_GQ, DY_GG, DY_QQ, DY_ANNIHILATION, DY_QQPRIME, DY_INTERFERENCE, DY_CHANNELS };

extern const partonic_process DY_PARTONIC;
