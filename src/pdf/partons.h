/* Where each parton stands in a row of PDF values. */
#pragma once

#include "math/kernels.h"

/* A row of WIDE numbers holds x f of each parton: a quark at its PDG code + GLUON_SLOT. */
enum { GLUON_SLOT = 6, PHOTON_SLOT = 13, PDF_SLOTS = 14 };
