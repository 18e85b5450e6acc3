/* b bbar -> H and b bbar -> A in the five-flavour scheme. */
#include "process/annihilation/fits.h"
#include "process/partonic.h"

#define BOTTOM EVEN(0, 0, 0, 0, 1)
#define LIGHT EVEN(1, 1, 1, 1, 0)
#define EVEN_SHARE(f)                                                                              \
    { [BBH_QQBAR] = 0.5 }
#define ODD_SHARE(f)                                                                               \
    { [BBH_QQBAR] = -0.5 }
#define LANES_OF(f) FLAVOUR_LANES(f, EVEN_SHARE, ODD_SHARE)

static const channel_set CHANNELS = {
    BBH_CHANNELS,
    {"bbbar", "bg", "gg", "bb", "bq", "bqbar", "qqbar", "qg"},
    {
        {BOTTOM, BOTTOM, {[BBBAR] = 0.5, [BB] = 0.5}},
        {ODD(0, 0, 0, 0, 1), ODD(0, 0, 0, 0, 1), {[BBBAR] = -0.5, [BB] = 0.5}},
        {GLUON, BOTTOM, {[BG] = 2}},
        {GLUON, GLUON, {[BBH_GG] = 1}},
        {BOTTOM, LIGHT, {[BQ] = 1, [BQBAR] = 1}},
        {ODD(0, 0, 0, 0, 1), ODD(1, 1, 1, 1, 0), {[BQ] = 1, [BQBAR] = -1}},
        {GLUON, LIGHT, {[BBH_QG] = 2}},
        LANES_OF(1),
        LANES_OF(2),
        LANES_OF(3),
        LANES_OF(4),
    },
};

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

/* The factor in front is the squared running mass. */
const partonic_process BBH_PARTONIC = {
    &CHANNELS,
    N3LO,
    {2 * GAMMA0(NF), 2 * GAMMA1(NF), 2 * GAMMA2(NF)},
    {
        [NLO][BBBAR] = {.part = {{1, NLO_BBBAR}}},
        [NLO][BG] = {.part = {{1, NLO_BG}}},
        [NNLO][BBBAR] = {.part = {{1, NNLO_SOFT}}, .expansion = BBH_BBBAR_NNLO},
        [NNLO][BG] = {.expansion = BBH_BG_NNLO},
        [NNLO][BBH_GG] = {.expansion = BBH_GG_NNLO},
        [NNLO][BB] = {.expansion = BBH_BB_NNLO},
        [NNLO][BQ] = {.expansion = BBH_BQ_NNLO},
        [NNLO][BQBAR] = {.expansion = BBH_BQBAR_NNLO},
        [NNLO][BBH_QQBAR] = {.expansion = BBH_QQBAR_NNLO},
        [N3LO][BBBAR] = {.part = {{1, N3LO_SOFT}}, .expansion = BBH_BBBAR_N3LO},
        [N3LO][BG] = {.expansion = BBH_BG_N3LO},
        [N3LO][BBH_GG] = {.expansion = BBH_GG_N3LO},
        [N3LO][BB] = {.expansion = BBH_BB_N3LO},
        [N3LO][BQ] = {.expansion = BBH_BQ_N3LO},
        [N3LO][BQBAR] = {.expansion = BBH_BQBAR_N3LO},
        [N3LO][BBH_QQBAR] = {.expansion = BBH_QQBAR_N3LO},
        [N3LO][BBH_QG] = {.expansion = BBH_QG_N3LO},
    },
};
