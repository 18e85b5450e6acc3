/* The channels of gg -> H and gg -> A. */
#pragma once

#include "grid/channels.h"

enum { GG, GQ, QQBAR, QQ, QQPRIME, GLUON_CHANNELS };

extern const partonic_process GGH_PARTONIC, GGA_PARTONIC;

static inline const partonic_process *gluon_partonic(parity p) {
    return p == SCALAR ? &GGH_PARTONIC : &GGA_PARTONIC;
}
