/* The numbers of a result, and their names. Names with a common head stand together, as in JSON. */
#pragma once

#include "process/sources.h"
#include "qcd/constants.h"

enum { REPORTED_CHANNELS = 11, BAND = 2 /* up, down */ };

enum {
    KEY_SIGMA,
    KEY_ORDERS,
    KEY_CHANNELS = KEY_ORDERS + ORDERS,
    KEY_NUMERICAL = KEY_CHANNELS + REPORTED_CHANNELS,
    KEY_SCALE_ERROR,
    KEY_PDF_ERROR = KEY_SCALE_ERROR + BAND,
    KEY_ALPHAS_ERROR = KEY_PDF_ERROR + BAND,
    KEY_PDF_ALPHAS_ERROR = KEY_ALPHAS_ERROR + BAND,
    KEY_PDF_ORDER_ERROR = KEY_PDF_ALPHAS_ERROR + BAND,
    KEY_TOTAL_ERROR = KEY_PDF_ORDER_ERROR + BAND,
    KEY_SCALE_BY_ORDER = KEY_TOTAL_ERROR + BAND,
    KEY_DSSW = KEY_SCALE_BY_ORDER + ORDERS * BAND, /* muf, mur, mass, luminosity, total */
    KEY_SPLIT = KEY_DSSW + 5,                      /* lo, log, alphas, log2, log_massive */
    KEY_SOFT_VIRTUAL = KEY_SPLIT + 5,
    KEY_EW_DELTA,
    KEY_EW_SM_DELTA,
    KEY_COUPLINGS, /* the sources' own, then the added CP-odd ones */
    KEY_KV = KEY_COUPLINGS + 2 * SOURCES,
    KEY_POINTLIKE,
    KEY_PARTS = KEY_POINTLIKE + ORDERS,
    KEY_FORM = KEY_PARTS + 2 * PAIRS,
    KEY_RUNNING_ALPHAS = KEY_FORM + 2 * PAIRS,
    KEY_RUNNING_MASS,
    KEY_INVARIANT_MASS = KEY_RUNNING_MASS + QUARKS,
    KEY_POLE_MASS = KEY_INVARIANT_MASS + QUARKS,
    KEY_COUNT = KEY_POLE_MASS + QUARKS
};

extern const char *const KEY_NAMES[];

static const char *const LIST_NAMES[] = {"variations.mur", "variations.muf", "variations.scale",
                                         "variations.members"};

/* An index of KEY_NAMES, KEY_COUNT + the option for "inputs.NAME", or -1. */
int key_find(const char *name);
