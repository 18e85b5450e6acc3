/* The blocks that SusHi 1.6.1 reads, and the numbers of their entries. */
#pragma once

#include "base/slha.h"

typedef enum {
    SUSHI,
    SMINPUTS,
    MASS,
    MINPAR,
    ALPHA,
    THDM,  /* Block 2HDM */
    THDMC, /* Block 2HDMC */
    SCALES,
    RENORMBOT,
    PDFSPEC,
    VEGAS,
    FACTORS,
    DISTRIB,
    GGHMT,
    GGHSOFT,
    DIM5,
    QQH,
    TMP,
    FOURTH_GENERATION, /* Block 4GEN */
    FEYNHIGGS,
    EXTPAR,
    RENORMSBOT,
    STOPMIX,
    SBOTMIX,
    NMHMIX,
    NMAMIX,
    NMAMIXR,
    BLOCK_COUNT
} block_id;

extern const slha_format CARD_FORMAT;

/* Added to NNLO or N3LO in SUSHI(5), it asks for the stops in the heavy-top terms. */
enum { WITH_STOPS = 10 };

enum {
    SUSHI_MODEL = 1,
    SUSHI_BOSON = 2,
    SUSHI_COLLIDER = 3,
    SUSHI_ENERGY = 4,
    SUSHI_GLUON_ORDER = 5,
    SUSHI_QUARK_ORDER = 6,
    SUSHI_ELECTROWEAK = 7,
    SUSHI_NLO_SET = 8, /* where old cards name their sets */
    SUSHI_NNLO_SET = 9,
    SUSHI_EXPAND_WILSON = 11,
    SUSHI_VERBOSE = 19,
    SUSHI_GLUON_CHANNELS = 20,
    SUSHI_QUARK_CHANNELS = 21
};

enum {
    SMINPUTS_INVERSE_ALPHA = 1,
    SMINPUTS_FERMI = 2,
    SMINPUTS_ALPHAS = 3,
    SMINPUTS_MZ = 4,
    SMINPUTS_MB = 5,
    SMINPUTS_MT = 6,
    SMINPUTS_MC = 8
};

enum {
    MASS_LIGHT = 25,
    MASS_HEAVY = 35,
    MASS_PSEUDOSCALAR = 36,
    MASS_THIRD_SCALAR = 45,
    MASS_SECOND_PSEUDOSCALAR = 46,
    MASS_SBOTTOM1 = 1000005,
    MASS_SBOTTOM2 = 2000005,
    MASS_STOP1 = 1000006,
    MASS_STOP2 = 2000006,
    MASS_GLUINO = 1000021
};

enum {
    EXTPAR_GLUINO = 3,
    EXTPAR_AT = 11,
    EXTPAR_AB = 12,
    EXTPAR_MU = 23,
    EXTPAR_LEFT_SQUARKS = 43,
    EXTPAR_RIGHT_STOP = 46,
    EXTPAR_RIGHT_SBOTTOM = 49,
    EXTPAR_LAMBDA = 61,
    EXTPAR_EFFECTIVE_MU = 65
};

enum { RENORMSBOT_MASS = 1, RENORMSBOT_TRILINEAR = 2, RENORMSBOT_ANGLE = 3 };

enum { MINPAR_TANB = 3 };

enum {
    THDMC_BASIS = 1,
    THDMC_TYPE = 2,
    THDMC_TANB = 3,
    THDMC_M12 = 4,
    THDMC_CHECKS = 10,

    POTENTIAL_LAMBDA1 = 11,
    POTENTIAL_LAMBDA2,
    POTENTIAL_LAMBDA3,
    POTENTIAL_LAMBDA4,
    POTENTIAL_LAMBDA5,
    POTENTIAL_LAMBDA6,
    POTENTIAL_LAMBDA7,

    PHYSICAL_LIGHT = 21,
    PHYSICAL_HEAVY,
    PHYSICAL_PSEUDOSCALAR,
    PHYSICAL_CHARGED,
    PHYSICAL_SINE,
    PHYSICAL_LAMBDA6,
    PHYSICAL_LAMBDA7,

    HYBRID_LIGHT = 31,
    HYBRID_HEAVY,
    HYBRID_SINE,
    HYBRID_Z4,
    HYBRID_Z5,
    HYBRID_Z7
};

enum {
    SCALES_GLUON_MUR = 1,
    SCALES_GLUON_MUF = 2,
    SCALES_QUARK_MUR = 11,
    SCALES_QUARK_MUF = 12,
    SCALES_BAND = 101,
    SCALES_TABLE = 102
};

enum {
    RENORMBOT_YUKAWA = 1,
    RENORMBOT_RESUMMATION = 2,
    RENORMBOT_POLE_MASS = 4,
    RENORMBOT_LOOP_MASS = 5
};

/* The sets and the members of the higher orders follow those of LO. */
enum { PDFSPEC_LO_SET = 1, PDFSPEC_OLD_MEMBER = 4, PDFSPEC_MEMBER = 10, PDFSPEC_LO_MEMBER = 11 };

enum {
    FACTORS_CHARM = 1,
    FACTORS_TOP = 2,
    FACTORS_BOTTOM = 3,
    FACTORS_STOP = 4,
    FACTORS_SBOTTOM = 5
};

enum { DISTRIB_SPECTRUM = 1, DISTRIB_PT_CUT = 2, DISTRIB_RAPIDITY_CUT = 3 };

/* Entry n of GGHMT is the power of 1/mt at order n, and of GGHSOFT the series at that order. */
enum { GGHMT_FACTORED = -1, GGHMT_LO_POWER = 0 };

/* The first term of the expansion is in 1/mt^2. */
enum { FIRST_POWER_OF_MT = 2 };

static inline int gghmt_matching_key(int order) {
    return 10 * order;
}

/* The channels are gg, qg, q qbar, qq and qq', from 0. */
static inline int gghmt_channel_key(int order, int channel) {
    return 10 * order + 1 + channel;
}

enum { DIM5_RUNNING = 0 };

static inline int dim5_key(int order, int boson) {
    return 100 * order + boson;
}

enum { QQH_PARTON1 = 1, QQH_PARTON2 = 2, QQH_MASS = 11, QQH_SCALE = 12 };

enum { TMP_RUN_TO_MASS = 1 };

enum { FOURTH_UP_FACTOR = 3, FOURTH_DOWN_FACTOR = 4 };
