/* The pairs of partons of which most channels are made; each has the weight 1. "Quark" stands for
 * quarks and antiquarks. */
#pragma once

#include "grid/channels.h"

pair_weight two_gluons, gluon_and_quark;
pair_weight quark_and_its_antiquark, identical_quarks, different_flavours;
