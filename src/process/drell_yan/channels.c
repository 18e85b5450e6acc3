/* Drell-Yan through a photon. A channel's luminosity holds the quarks' charges. */
#include "process/drell_yan/fits.h"
#include "process/partonic.h"

#define CHARGE2(f) ((f) % 2 ? 1. / 9 : 4. / 9)
#define SUM_OF_CHARGE2 (11. / 9)
#define BY_CHARGE2 EVEN(1. / 9, 4. / 9, 1. / 9, 4. / 9, 1. / 9)
#define BY_CHARGE ODD(-1. / 3, 2. / 3, -1. / 3, 2. / 3, -1. / 3)
#define EVEN_SHARE(f)                                                                              \
    {                                                                                              \
        [DY_QQBAR] = CHARGE2(f) / 2, [DY_QQ] = CHARGE2(f) / 2,                                     \
        [DY_ANNIHILATION] = SUM_OF_CHARGE2 / 2, [DY_QQPRIME] = -2 * CHARGE2(f)                     \
    }
#define ODD_SHARE(f)                                                                               \
    {                                                                                              \
        [DY_QQBAR] = -CHARGE2(f) / 2, [DY_QQ] = CHARGE2(f) / 2,                                    \
        [DY_ANNIHILATION] = -SUM_OF_CHARGE2 / 2, [DY_INTERFERENCE] = -CHARGE2(f)                   \
    }
#define LANES_OF(f) FLAVOUR_LANES(f, EVEN_SHARE, ODD_SHARE)

static const channel_set CHANNELS = {
    DY_CHANNELS,
    {"qqbar", "gq", "gg", "qq", "annihilation", "qqprime", "interference"},
    {
        {GLUON, GLUON, {[DY_GG] = SUM_OF_CHARGE2}},
        {GLUON, BY_CHARGE2, {[DY_GQ] = 2}},
        {EVEN(1, 1, 1, 1, 1), BY_CHARGE2, {[DY_QQPRIME] = 2}},
        {BY_CHARGE, BY_CHARGE, {[DY_INTERFERENCE] = 1}},
        LANES_OF(1),
        LANES_OF(2),
        LANES_OF(3),
        LANES_OF(4),
        LANES_OF(5),
    },
};

/* Altarelli, Ellis, Martinelli, Nucl. Phys. B157 (1979) 461, in the MS-bar scheme. */
static const term NLO_QQBAR[] = {
    DELTA_TERM(CF * (2 * ZETA2 - 4)),
    PLUS_TERM(1, 4 * CF),
    {-2 * CF, {1, 1}, WHOLE, 1, 0, NO_POLYLOG},
    {-CF, {1, 0, 1}, OVER_1MZ, 0, 1, NO_POLYLOG},
    END_OF_TERMS,
};

static const term NLO_GQ[] = {
    {1. / 2, {1, -2, 2}, WHOLE, 1, 0, NO_POLYLOG},
    {-1. / 4, {1, -2, 2}, WHOLE, 0, 1, NO_POLYLOG},
    {1. / 8, {1, 6, -7}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* Hamberg, van Neerven, Matsuura, Nucl. Phys. B359 (1991) 343, for five flavours. */
static const term NNLO_SOFT[] = {
    DELTA_TERM(0.026619390213543734),
    PLUS_TERM(0, 56.329346177938477),
    PLUS_TERM(1, -42.628164448479106),
    PLUS_TERM(2, -92. / 9),
    PLUS_TERM(3, 128. / 9),
    END_OF_TERMS,
};

const partonic_process DY_PARTONIC = {
    &CHANNELS,
    NNLO,
    {0, 0, 0},
    {
        [NLO][DY_QQBAR] = {.part = {{1, NLO_QQBAR}}},
        [NLO][DY_GQ] = {.part = {{1, NLO_GQ}}},
        [NNLO][DY_QQBAR] = {.part = {{1, NNLO_SOFT}}, .expansion = DY_QQBAR_NNLO},
        [NNLO][DY_GQ] = {.expansion = DY_GQ_NNLO},
        [NNLO][DY_GG] = {.expansion = DY_GG_NNLO},
        [NNLO][DY_QQ] = {.expansion = DY_QQ_NNLO},
        [NNLO][DY_ANNIHILATION] = {.expansion = DY_ANNIHILATION_NNLO},
        [NNLO][DY_QQPRIME] = {.expansion = DY_QQPRIME_NNLO},
        [NNLO][DY_INTERFERENCE] = {.expansion = DY_INTERFERENCE_NNLO},
    },
};
