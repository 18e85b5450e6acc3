/* Drell-Yan through a photon, to NNLO. A channel's luminosity holds the quarks' charges. */
#include "process/drell_yan/channels.h"

#include "process/drell_yan/fits.h"
#include "process/parton_pairs.h"

/* Over the five flavours. */
#define SUM_OF_SQUARED_CHARGES (11. / 9)

static double charge(int parton) {
    static const double OF_QUARK[] = {[GLUON] = 0,
                                      [DOWN_QUARK] = -1. / 3,
                                      [UP_QUARK] = 2. / 3,
                                      [STRANGE_QUARK] = -1. / 3,
                                      [CHARM_QUARK] = 2. / 3,
                                      [BOTTOM_QUARK] = -1. / 3};
    return parton < 0 ? -OF_QUARK[-parton] : OF_QUARK[parton];
}

static double squared_charges(parton_pair p) {
    return square(charge(p.first)) + square(charge(p.second));
}

static double qqbar(parton_pair p) {
    return quark_and_its_antiquark(p) * square(charge(p.first));
}

static double gq(parton_pair p) {
    return gluon_and_quark(p) * squared_charges(p);
}

static double gg(parton_pair p) {
    return two_gluons(p) * SUM_OF_SQUARED_CHARGES;
}

static double qq(parton_pair p) {
    return identical_quarks(p) * square(charge(p.first));
}

/* The pair annihilates into a gluon, and the photon couples to a new quark. */
static double annihilation(parton_pair p) {
    return quark_and_its_antiquark(p) * SUM_OF_SQUARED_CHARGES;
}

static double qqprime(parton_pair p) {
    return different_flavours(p) * squared_charges(p);
}

/* Of the photon's emission from either quark line. */
static double interference(parton_pair p) {
    return different_flavours(p) * charge(p.first) * charge(p.second);
}

/* Altarelli, Ellis, Martinelli, Nucl. Phys. B157 (1979) 461, in the MS-bar scheme. */
const term DY_NLO_QQBAR[] = {
    DELTA_TERM(CF * (2 * ZETA2 - 4)),
    PLUS_TERM(1, 4 * CF),
    {-2 * CF, {1, 1}, WHOLE, 1, 0, NO_POLYLOG},
    {-CF, {1, 0, 1}, OVER_1MZ, 0, 1, NO_POLYLOG},
    END_OF_TERMS,
};

const term DY_NLO_GQ[] = {
    {1. / 2, {1, -2, 2}, WHOLE, 1, 0, NO_POLYLOG},
    {-1. / 4, {1, -2, 2}, WHOLE, 0, 1, NO_POLYLOG},
    {1. / 8, {1, 6, -7}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* Hamberg, van Neerven, Matsuura, Nucl. Phys. B359 (1991) 343, for five flavours. */
const term DY_NNLO_SOFT[] = {
    DELTA_TERM(0.026619390213543734),
    PLUS_TERM(0, 56.329346177938477),
    PLUS_TERM(1, -42.628164448479106),
    PLUS_TERM(2, -92. / 9),
    PLUS_TERM(3, 128. / 9),
    END_OF_TERMS,
};

/* clang-format off */
static const parton_channel CHANNELS[DY_CHANNELS] = {
    [DY_QQBAR] = {"qqbar", qqbar, {
        [NLO] = {.part = {{1, DY_NLO_QQBAR}}},
        [NNLO] = {.part = {{1, DY_NNLO_SOFT}}, .expansion = DY_QQBAR_NNLO}}},
    [DY_GQ] = {"gq", gq, {
        [NLO] = {.part = {{1, DY_NLO_GQ}}},
        [NNLO] = {.expansion = DY_GQ_NNLO}}},
    [DY_GG] = {"gg", gg, {
        [NNLO] = {.expansion = DY_GG_NNLO}}},
    [DY_QQ] = {"qq", qq, {
        [NNLO] = {.expansion = DY_QQ_NNLO}}},
    [DY_ANNIHILATION] = {"annihilation", annihilation, {
        [NNLO] = {.expansion = DY_ANNIHILATION_NNLO}}, .reported_as = "qqbar"},
    [DY_QQPRIME] = {"qqprime", qqprime, {
        [NNLO] = {.expansion = DY_QQPRIME_NNLO}}},
    [DY_INTERFERENCE] = {"interference", interference, {
        [NNLO] = {.expansion = DY_INTERFERENCE_NNLO}}, .reported_as = "qqprime"},
};
/* clang-format on */

/* The factor in front does not run. */
const partonic_process DY_PARTONIC = {
    .channels = CHANNELS,
    .channel_count = DY_CHANNELS,
    .highest_order = NNLO,
};
