/* b bbar -> H and b bbar -> A in the five-flavour scheme. */
#include "process/annihilation/channels.h"

#include <stdlib.h>

#include "process/annihilation/fits.h"
#include "process/parton_pairs.h"

/* How many of the two are b or bbar. */
static int bottoms(parton_pair p) {
    return (abs(p.first) == BOTTOM_QUARK) + (abs(p.second) == BOTTOM_QUARK);
}

static double b_and_bbar(parton_pair p) {
    return bottoms(p) == 2 && quark_and_its_antiquark(p);
}

static double b_and_gluon(parton_pair p) {
    return bottoms(p) == 1 && gluon_and_quark(p);
}

static double b_and_b(parton_pair p) {
    return bottoms(p) == 2 && identical_quarks(p);
}

/* Both are quarks, or both antiquarks. */
static double b_and_light_quark(parton_pair p) {
    return bottoms(p) == 1 && p.first * p.second > 0;
}

static double b_and_light_antiquark(parton_pair p) {
    return bottoms(p) == 1 && p.first * p.second < 0;
}

static double light_quark_and_its_antiquark(parton_pair p) {
    return bottoms(p) == 0 && quark_and_its_antiquark(p);
}

static double light_quark_and_gluon(parton_pair p) {
    return bottoms(p) == 0 && gluon_and_quark(p);
}

/* Dicus, Stelzer, Sullivan, Willenbrock, hep-ph/9811492: the last equation of section 4, and the
 * subtracted g Q -> H Q of section 3. */
static const term NLO_BBBAR[] = {
    DELTA_TERM(CF * (2 * ZETA2 - 1)),           PLUS_TERM(1, 4 * CF),
    {-2 * CF, {1, 1}, WHOLE, 1, 0, NO_POLYLOG}, {-CF, {1, 0, 1}, OVER_1MZ, 0, 1, NO_POLYLOG},
    {CF, {1, -1}, WHOLE, 0, 0, NO_POLYLOG},     END_OF_TERMS,
};

static const term NLO_BG[] = {
    {1. / 2, {1, -2, 2}, WHOLE, 1, 0, NO_POLYLOG},
    {-1. / 4, {1, -2, 2}, WHOLE, 0, 1, NO_POLYLOG},
    {1. / 8, {-3, 10, -7}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* Harlander and Kilgore, hep-ph/0304035, for five flavours. */
static const term NNLO_SOFT[] = {
    DELTA_TERM(6.7603488175344838),
    PLUS_TERM(0, 56.329346177938477),
    PLUS_TERM(1, -21.294831115145773),
    PLUS_TERM(2, -92. / 9),
    PLUS_TERM(3, 128. / 9),
    END_OF_TERMS,
};

/* Duhr, Dulat, Mistlberger, arXiv:1904.09990. */
static const term N3LO_SOFT[] = {
    DELTA_TERM(114.50574854450479),    PLUS_TERM(0, 276.76581066120197),
    PLUS_TERM(1, -870.36423015686343), PLUS_TERM(2, 822.62197369610669),
    PLUS_TERM(3, -130.87166043334229), PLUS_TERM(4, -3680. / 81),
    PLUS_TERM(5, 512. / 27),           END_OF_TERMS,
};

/* clang-format off */
static const parton_channel CHANNELS[BBH_CHANNELS] = {
    [BBBAR] = {"bbbar", b_and_bbar, {
        [NLO] = {.part = {{1, NLO_BBBAR}}},
        [NNLO] = {.part = {{1, NNLO_SOFT}}, .expansion = BBH_BBBAR_NNLO},
        [N3LO] = {.part = {{1, N3LO_SOFT}}, .expansion = BBH_BBBAR_N3LO}}},
    [BG] = {"bg", b_and_gluon, {
        [NLO] = {.part = {{1, NLO_BG}}},
        [NNLO] = {.expansion = BBH_BG_NNLO},
        [N3LO] = {.expansion = BBH_BG_N3LO}}},
    [BBH_GG] = {"gg", two_gluons, {
        [NNLO] = {.expansion = BBH_GG_NNLO},
        [N3LO] = {.expansion = BBH_GG_N3LO}}},
    [BB] = {"bb", b_and_b, {
        [NNLO] = {.expansion = BBH_BB_NNLO},
        [N3LO] = {.expansion = BBH_BB_N3LO}}},
    [BQ] = {"bq", b_and_light_quark, {
        [NNLO] = {.expansion = BBH_BQ_NNLO},
        [N3LO] = {.expansion = BBH_BQ_N3LO}}},
    [BQBAR] = {"bqbar", b_and_light_antiquark, {
        [NNLO] = {.expansion = BBH_BQBAR_NNLO},
        [N3LO] = {.expansion = BBH_BQBAR_N3LO}}},
    [BBH_QQBAR] = {"qqbar", light_quark_and_its_antiquark, {
        [NNLO] = {.expansion = BBH_QQBAR_NNLO},
        [N3LO] = {.expansion = BBH_QQBAR_N3LO}}},
    [BBH_QG] = {"qg", light_quark_and_gluon, {
        [N3LO] = {.expansion = BBH_QG_N3LO}}},
};
/* clang-format on */

/* The factor in front is the squared running mass. */
const partonic_process BBH_PARTONIC = {
    .channels = CHANNELS,
    .channel_count = BBH_CHANNELS,
    .highest_order = N3LO,
    .anomalous = {2 * GAMMA0(NF), 2 * GAMMA1(NF), 2 * GAMMA2(NF)},
};
