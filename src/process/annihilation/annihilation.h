/* What the files of b bbar -> H and b bbar -> A share: their inputs and their features. */
#pragma once

#include "process/fixed_order.h"

/* The choices of --parton are the quarks in the order of their PDG codes. */
static inline int flavour_of_choice(int choice) {
    return DOWN_QUARK + choice;
}

/* The pieces of Dicus et al., hep-ph/9811492. */
typedef enum {
    WHOLE_RATE,
    SPLIT_LO,
    SPLIT_LOG,
    SPLIT_ALPHAS,
    SPLIT_LOG2,
    SPLIT_LOG_MASSIVE,
} split_piece;

typedef struct {
    inputs common;
    int quark;              /* TOP, BOTTOM or CHARM: whose mass and coupling are taken */
    int parton, antiparton; /* the incoming flavours, as choices of --parton */
    bool split;
    double split_mass;

    /* ---- Set by variations ---- */
    split_piece piece;
} annihilation_inputs;

static inline const annihilation_inputs *annihilation(const inputs *in) {
    return (const annihilation_inputs *)in;
}

static inline annihilation_inputs *annihilation_to_change(inputs *in) {
    return (annihilation_inputs *)in;
}

/* Each CP part has one coupling, and the same series. */
typedef struct {
    int part_count;
    coupling_group group[CP_PARTS];
    fixed_order series; /* of the variation at hand */
} annihilation_state;

static inline annihilation_state *annihilation_state_of(const calculation *c) {
    return c->state;
}

extern const feature QUARK_ANNIHILATION, DSSW_ERRORS, SPLIT_CORRECTIONS;
