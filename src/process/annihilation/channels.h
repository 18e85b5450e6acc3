/* The channels of b bbar -> H and b bbar -> A, which are the same. */
#pragma once

#include "grid/channels.h"

enum { BBBAR, BG, BBH_GG, BB, BQ, BQBAR, BBH_QQBAR, BBH_QG, BBH_CHANNELS };

extern const partonic_process BBH_PARTONIC;
