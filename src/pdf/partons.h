/* Where each parton stands in a row of PDF values. */
#pragma once

#include "math/kernels.h"

/* Codes of the Particle Data Group. An antiquark has minus the code of its quark. */
enum {
    PDG_CHARM = 4,
    PDG_BOTTOM = 5,
    PDG_TOP = 6,
    PDG_GLUON = 21,
    PDG_PHOTON = 22,
    PDG_PROTON = 2212
};

/* A row of WIDE numbers holds x f of each parton: a quark at its PDG code + GLUON_SLOT. */
enum { GLUON_SLOT = 6, PHOTON_SLOT = 13, PDF_SLOTS = 14, NO_SLOT = -1 };

/* A bit for each slot from the bottom antiquark to the bottom quark. */
enum { GLUON_AND_FIVE_FLAVOURS = ((1 << (2 * PDG_BOTTOM + 1)) - 1) << (GLUON_SLOT - PDG_BOTTOM) };

/* The slot of a PDG code, or NO_SLOT. As in LHAPDF, 0 is the gluon too. */
static inline int parton_slot(int code) {
    if (code == PDG_GLUON)
        return GLUON_SLOT;
    if (code == PDG_PHOTON)
        return PHOTON_SLOT;
    return code >= -PDG_TOP && code <= PDG_TOP ? GLUON_SLOT + code : NO_SLOT;
}
