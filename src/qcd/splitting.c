/* The splitting functions. A row is a factor, a polynomial in x, its denominator, the powers of
 * ln(1-x) and ln x, and a polylogarithm. */
#include "qcd/splitting.h"

#include "math/constants.h"
#include "qcd/constants.h"

/* One loop, in powers of alpha_s/(2 pi): Altarelli and Parisi, Nucl. Phys. B126 (1977) 298. */
static const term P0_VALENCE[] = {
    DELTA_TERM(2),
    PLUS_TERM(0, 8. / 3),
    {-4. / 3, {1, 1}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P0_QG[] = {
    {1. / 2, {1, -2, 2}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P0_GQ[] = {
    {4. / 3, {2, -2, 1}, OVER_Z, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P0_GG[] = {
    DELTA_TERM(11. / 2 - 1. / 3 * NF),
    PLUS_TERM(0, 6),
    {6, {1, -2, 1, -1}, OVER_Z, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* Two loops, in powers of alpha_s/(2 pi): Curci, Furmanski and Petronzio, Nucl. Phys. B175 (1980)
 * 27, and Phys. Lett. B97 (1980) 437, with S2(x) = Li2(1-x^2) - 2 Li2(1-x) + ln^2(x)/2. */
static const term P1_VALENCE[] = {
    DELTA_TERM(7. / 2 - 4. / 3 * ZETA3 + 28. / 3 * ZETA2 - 1. / 9 * NF - 8. / 9 * NF * ZETA2),
    PLUS_TERM(0, 268. / 9 - 8 * ZETA2 - 40. / 27 * NF),
    {-32. / 9, {1, 0, 1}, OVER_1MZ, 1, 1, NO_POLYLOG},
    {2. / 9, {5, 0, 13}, OVER_1MZ, 0, 2, NO_POLYLOG},
    {2. / 9, {27, -16, 31}, OVER_1MZ, 0, 1, NO_POLYLOG},
    {2. / 9, {13, -147}, WHOLE, 0, 0, NO_POLYLOG},
    {4 * ZETA2, {1, 1}, WHOLE, 0, 0, NO_POLYLOG},
    {-4. / 9 * NF, {1, 0, 1}, OVER_1MZ, 0, 1, NO_POLYLOG},
    {-4. / 27 * NF, {1, -11}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P1_ANTIQUARK[] = {
    /* CF (CF - CA/2) times the interference of identical quarks */
    {-2. / 9, {1, 0, 1}, OVER_1PZ, 0, 2, NO_POLYLOG}, {-4. / 9, {1, 1}, WHOLE, 0, 1, NO_POLYLOG},
    {-8. / 9, {1, -1}, WHOLE, 0, 0, NO_POLYLOG},      {8. / 9, {1, 0, 1}, OVER_1PZ, 0, 0, LI2_1MZ},
    {-4. / 9, {1, 0, 1}, OVER_1PZ, 0, 0, LI2_1MZ2},   END_OF_TERMS,
};

static const term P1_SEA[] = {
    {-2. / 3, {1, 1}, WHOLE, 0, 2, NO_POLYLOG},
    {2. / 9, {3, 15, 8}, WHOLE, 0, 1, NO_POLYLOG},
    {4. / 27, {10, -9, 27, -28}, OVER_Z, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P1_QG[] = {
    {-5. / 6, {1, -2, 2}, WHOLE, 2, 0, NO_POLYLOG},
    {-4. / 3, {1, -2, 2}, WHOLE, 1, 1, NO_POLYLOG},
    {-10. / 3, {0, 1, -1}, WHOLE, 1, 0, NO_POLYLOG},
    {-1. / 6, {7, 22, -8}, WHOLE, 0, 2, NO_POLYLOG},
    {1. / 6, {15, 64, 148}, WHOLE, 0, 1, NO_POLYLOG},
    {1. / 6, {20, 10, 167, -178}, OVER_Z, 0, 0, NO_POLYLOG},
    {1. / 6 * ZETA2, {1, -2, 2}, WHOLE, 0, 0, NO_POLYLOG},
    {-3, {1, 2, 2}, WHOLE, 0, 0, LI2_1MZ},
    {3. / 2, {1, 2, 2}, WHOLE, 0, 0, LI2_1MZ2},
    END_OF_TERMS,
};

static const term P1_GQ[] = {
    {20. / 9, {2, -2, 1}, OVER_Z, 2, 0, NO_POLYLOG},
    {-8, {2, -2, 1}, OVER_Z, 1, 1, NO_POLYLOG},
    {4. / 9, {42, -42, 31}, OVER_Z, 1, 0, NO_POLYLOG},
    {4. / 9, {14, 11}, WHOLE, 0, 2, NO_POLYLOG},
    {-4. / 9, {100, 31, 24}, WHOLE, 0, 1, NO_POLYLOG},
    {4. / 9, {9, 9, 23, 44}, OVER_Z, 0, 0, NO_POLYLOG},
    {-4 * ZETA2, {2, -2, 1}, OVER_Z, 0, 0, NO_POLYLOG},
    {8, {2, 2, 1}, OVER_Z, 0, 0, LI2_1MZ},
    {-4, {2, 2, 1}, OVER_Z, 0, 0, LI2_1MZ2},
    {-8. / 9 * NF, {2, -2, 1}, OVER_Z, 1, 0, NO_POLYLOG},
    {-16. / 27 * NF, {5, -5, 4}, OVER_Z, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P1_GG[] = {
    DELTA_TERM(24 + 27 * ZETA3 - 8. / 3 * NF),
    PLUS_TERM(0, 67 - 18 * ZETA2 - 10. / 3 * NF),
    {-36, {1}, OVER_Z, 1, 1, NO_POLYLOG},
    {36, {1, -3, 2, -1}, OVER_1MZ, 1, 1, NO_POLYLOG},
    {18, {1, 2, -1, -2, 1}, OVER_1MZ2, 0, 2, NO_POLYLOG},
    {-3, {25, -11, 44}, WHOLE, 0, 1, NO_POLYLOG},
    {-1. / 2, {25, 109}, WHOLE, 0, 0, NO_POLYLOG},
    {-18 * ZETA2, {1, -2, 1, -1}, OVER_Z, 0, 0, NO_POLYLOG},
    {36, {1}, OVER_Z, 0, 0, LI2_1MZ},
    {36, {1, 3, 2, 1}, OVER_1PZ, 0, 0, LI2_1MZ},
    {-18, {1}, OVER_Z, 0, 0, LI2_1MZ2},
    {-18, {1, 3, 2, 1}, OVER_1PZ, 0, 0, LI2_1MZ2},
    {-4. / 3 * NF, {1, 1}, WHOLE, 0, 2, NO_POLYLOG},
    {-2. / 3 * NF, {9, 13}, WHOLE, 0, 1, NO_POLYLOG},
    {-1. / 9 * NF, {61, 9, 9, -109}, OVER_Z, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* Three loops, in powers of alpha_s/(4 pi): the parametrisations of Moch, Vermaseren and Vogt,
 * hep-ph/0403192 and hep-ph/0404111. P2_ODD, P2_SEA and P2_QG are their P_ns^s, P_ps and P_qg over
 * nf. */
static const term P2_PLUS[] = {
    DELTA_TERM(1295.384 - 173.927 * NF + 1.13067 * NF * NF),
    PLUS_TERM(0, 1174.898 - 183.187 * NF - 64. / 81 * NF * NF),
    {1, {256.8}, WHOLE, 1, 2, NO_POLYLOG},
    {1, {563.9}, WHOLE, 1, 1, NO_POLYLOG},
    {1, {714.1}, WHOLE, 1, 0, NO_POLYLOG},
    {1, {128. / 81}, WHOLE, 0, 4, NO_POLYLOG},
    {1, {800. / 27}, WHOLE, 0, 3, NO_POLYLOG},
    {1, {294.9}, WHOLE, 0, 2, NO_POLYLOG},
    {1, {1258}, WHOLE, 0, 1, NO_POLYLOG},
    {1, {1641.1, -3135, 243.6, -522.1}, WHOLE, 0, 0, NO_POLYLOG},
    {NF, {-56.66}, WHOLE, 1, 1, NO_POLYLOG},
    {NF, {-5120. / 81}, WHOLE, 1, 0, NO_POLYLOG},
    {NF, {-64. / 27, -1.497}, WHOLE, 0, 3, NO_POLYLOG},
    {NF, {-2608. / 81}, WHOLE, 0, 2, NO_POLYLOG},
    {NF, {-152.6}, WHOLE, 0, 1, NO_POLYLOG},
    {NF, {-197, 381.1, 72.94, 44.79}, WHOLE, 0, 0, NO_POLYLOG},
    {NF * NF, {16. / 27, 0, 16. / 27}, OVER_1MZ, 0, 2, NO_POLYLOG},
    {NF * NF, {352. / 81, -128. / 27, 352. / 81}, OVER_1MZ, 0, 1, NO_POLYLOG},
    {NF * NF, {448. / 81, -128. / 27}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P2_MINUS[] = {
    DELTA_TERM(1295.47 - 173.933 * NF + 1.13067 * NF * NF),
    PLUS_TERM(0, 1174.898 - 183.187 * NF - 64. / 81 * NF * NF),
    {1, {251.2}, WHOLE, 1, 2, NO_POLYLOG},
    {1, {684}, WHOLE, 1, 1, NO_POLYLOG},
    {1, {714.1}, WHOLE, 1, 0, NO_POLYLOG},
    {1, {116. / 81}, WHOLE, 0, 4, NO_POLYLOG},
    {1, {320. / 9}, WHOLE, 0, 3, NO_POLYLOG},
    {1, {399.2}, WHOLE, 0, 2, NO_POLYLOG},
    {1, {1465.2}, WHOLE, 0, 1, NO_POLYLOG},
    {1, {1860.2, -3505, 297, -433.2}, WHOLE, 0, 0, NO_POLYLOG},
    {NF, {-65.43}, WHOLE, 1, 1, NO_POLYLOG},
    {NF, {-5120. / 81}, WHOLE, 1, 0, NO_POLYLOG},
    {NF, {-256. / 81, -1.136}, WHOLE, 0, 3, NO_POLYLOG},
    {NF, {-1072. / 27}, WHOLE, 0, 2, NO_POLYLOG},
    {NF, {-172.69}, WHOLE, 0, 1, NO_POLYLOG},
    {NF, {-216.62, 406.5, 77.89, 34.76}, WHOLE, 0, 0, NO_POLYLOG},
    {NF * NF, {16. / 27, 0, 16. / 27}, OVER_1MZ, 0, 2, NO_POLYLOG},
    {NF * NF, {352. / 81, -128. / 27, 352. / 81}, OVER_1MZ, 0, 1, NO_POLYLOG},
    {NF * NF, {448. / 81, -128. / 27}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P2_ODD[] = {
    {1, {46.18}, WHOLE, 1, 2, NO_POLYLOG},
    {1, {-173.1}, WHOLE, 1, 1, NO_POLYLOG},
    {1, {-163.9, 163.9, -7.208, 7.208}, OVER_Z, 1, 0, NO_POLYLOG},
    {1, {40. / 27}, WHOLE, 0, 4, NO_POLYLOG},
    {1, {-80. / 27}, WHOLE, 0, 3, NO_POLYLOG},
    {1, {6.892}, WHOLE, 0, 2, NO_POLYLOG},
    {1, {178.04}, WHOLE, 0, 1, NO_POLYLOG},
    {1, {151.49, -106.98, -87.63, 47.94, -4.82}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P2_SEA[] = {
    {1, {-5.926, 5.926}, WHOLE, 3, 0, NO_POLYLOG},
    {1, {-9.751, 9.751}, WHOLE, 2, 0, NO_POLYLOG},
    {1, {-57.04, 57.04}, WHOLE, 1, 1, NO_POLYLOG},
    {1, {-72.11, 72.11}, WHOLE, 1, 0, NO_POLYLOG},
    {1, {160. / 27, -160. / 27}, WHOLE, 0, 4, NO_POLYLOG},
    {1, {-400. / 9, 400. / 9}, WHOLE, 0, 3, NO_POLYLOG},
    {1, {131.4, -131.4}, WHOLE, 0, 2, NO_POLYLOG},
    {1, {-3584. / 27, -71396. / 135, 661.6}, OVER_Z, 0, 1, NO_POLYLOG},
    {1, {-506, 683.4, 215.5, -494.3, 101.4}, OVER_Z, 0, 0, NO_POLYLOG},
    {NF, {1.778, -1.778}, WHOLE, 2, 0, NO_POLYLOG},
    {NF, {-1.889, 1.889}, WHOLE, 1, 1, NO_POLYLOG},
    {NF, {5.944, -5.944}, WHOLE, 1, 0, NO_POLYLOG},
    {NF, {32. / 27, -32. / 27}, WHOLE, 0, 3, NO_POLYLOG},
    {NF, {17.89, -17.89}, WHOLE, 0, 2, NO_POLYLOG},
    {NF, {61.75, -61.75}, WHOLE, 0, 1, NO_POLYLOG},
    {NF, {256. / 81, 78521. / 810, -225.3, 174.46, -61.85, 12.59}, OVER_Z, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P2_QG[] = {
    {1, {100. / 27}, WHOLE, 4, 0, NO_POLYLOG},
    {1, {-70. / 9}, WHOLE, 3, 0, NO_POLYLOG},
    {1, {-120.5}, WHOLE, 2, 0, NO_POLYLOG},
    {1, {-25.22}, WHOLE, 1, 2, NO_POLYLOG},
    {1, {1823}, WHOLE, 1, 1, NO_POLYLOG},
    {1, {104.42}, WHOLE, 1, 0, NO_POLYLOG},
    {1, {536. / 27}, WHOLE, 0, 4, NO_POLYLOG},
    {1, {-44. / 3, -252.5}, WHOLE, 0, 3, NO_POLYLOG},
    {1, {881.5}, WHOLE, 0, 2, NO_POLYLOG},
    {1, {-896. / 3, 424.9}, OVER_Z, 0, 1, NO_POLYLOG},
    {1, {-1268.3, 2522, -3316, 2126}, OVER_Z, 0, 0, NO_POLYLOG},
    {NF, {20. / 27}, WHOLE, 3, 0, NO_POLYLOG},
    {NF, {200. / 27}, WHOLE, 2, 0, NO_POLYLOG},
    {NF, {-80.616}, WHOLE, 1, 2, NO_POLYLOG},
    {NF, {-53.09}, WHOLE, 1, 1, NO_POLYLOG},
    {NF, {-5.496}, WHOLE, 1, 0, NO_POLYLOG},
    {NF, {-16. / 9}, WHOLE, 0, 4, NO_POLYLOG},
    {NF, {-376. / 27, 11.7}, WHOLE, 0, 3, NO_POLYLOG},
    {NF, {-90.8, -98.07}, WHOLE, 0, 2, NO_POLYLOG},
    {NF, {-254}, WHOLE, 0, 1, NO_POLYLOG},
    {NF, {1112. / 243, -252, 158, 145.4, -139.28}, OVER_Z, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P2_GQ[] = {
    {1, {400. / 81}, WHOLE, 4, 0, NO_POLYLOG},
    {1, {2200. / 27}, WHOLE, 3, 0, NO_POLYLOG},
    {1, {606.3}, WHOLE, 2, 0, NO_POLYLOG},
    {1, {-447.3}, WHOLE, 1, 2, NO_POLYLOG},
    {1, {2193}, WHOLE, 1, 0, NO_POLYLOG},
    {1, {-4288. / 81}, WHOLE, 0, 4, NO_POLYLOG},
    {1, {1568. / 9}, WHOLE, 0, 3, NO_POLYLOG},
    {1, {-1794, -972.9}, WHOLE, 0, 2, NO_POLYLOG},
    {1, {1189.3, 4033}, OVER_Z, 0, 1, NO_POLYLOG},
    {1, {6163.1, -4307, 489.3, 1452, 146}, OVER_Z, 0, 0, NO_POLYLOG},
    {NF, {-400. / 81}, WHOLE, 3, 0, NO_POLYLOG},
    {NF, {-68.069}, WHOLE, 2, 0, NO_POLYLOG},
    {NF, {-49.68}, WHOLE, 1, 1, NO_POLYLOG},
    {NF, {-296.7}, WHOLE, 1, 0, NO_POLYLOG},
    {NF, {128. / 27}, WHOLE, 0, 4, NO_POLYLOG},
    {NF, {704. / 81}, WHOLE, 0, 3, NO_POLYLOG},
    {NF, {20.39, 108.6}, WHOLE, 0, 2, NO_POLYLOG},
    {NF, {71.082, 174.8}, OVER_Z, 0, 1, NO_POLYLOG},
    {NF, {-46.41, -183.8, 33.35, -277.9}, OVER_Z, 0, 0, NO_POLYLOG},
    {NF * NF, {32. / 9, -32. / 9, 16. / 9}, OVER_Z, 2, 0, NO_POLYLOG},
    {NF * NF, {320. / 27, -320. / 27, 256. / 27}, OVER_Z, 1, 0, NO_POLYLOG},
    {NF * NF, {-64. / 27, 64. / 27, 128. / 27}, OVER_Z, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

static const term P2_GG[] = {
    DELTA_TERM(4425.894 - 528.723 * NF + 6.463 * NF * NF),
    PLUS_TERM(0, 2643.521 - 412.172 * NF - 16. / 9 * NF * NF),
    {1, {8757}, WHOLE, 1, 2, NO_POLYLOG},
    {1, {7305}, WHOLE, 1, 1, NO_POLYLOG},
    {1, {3589}, WHOLE, 1, 0, NO_POLYLOG},
    {1, {-144}, WHOLE, 0, 4, NO_POLYLOG},
    {1, {72}, WHOLE, 0, 3, NO_POLYLOG},
    {1, {-7471}, WHOLE, 0, 2, NO_POLYLOG},
    {1, {2675.8, 274.4}, OVER_Z, 0, 1, NO_POLYLOG},
    {1, {14214, -20852, 3968, -3363, 4848}, OVER_Z, 0, 0, NO_POLYLOG},
    {NF, {-808.7}, WHOLE, 1, 2, NO_POLYLOG},
    {NF, {26.15}, WHOLE, 1, 1, NO_POLYLOG},
    {NF, {-320}, WHOLE, 1, 0, NO_POLYLOG},
    {NF, {512. / 27}, WHOLE, 0, 4, NO_POLYLOG},
    {NF, {832. / 9}, WHOLE, 0, 3, NO_POLYLOG},
    {NF, {491.3}, WHOLE, 0, 2, NO_POLYLOG},
    {NF, {157.27, 1541}, OVER_Z, 0, 1, NO_POLYLOG},
    {NF, {182.96, -350.2, 755.7, -713.8, 559.3}, OVER_Z, 0, 0, NO_POLYLOG},
    {NF * NF, {-63.23}, WHOLE, 1, 2, NO_POLYLOG},
    {NF * NF, {-115.6, 85.25}, WHOLE, 1, 1, NO_POLYLOG},
    {NF * NF, {-32. / 27}, WHOLE, 0, 3, NO_POLYLOG},
    {NF * NF, {9.68}, WHOLE, 0, 2, NO_POLYLOG},
    {NF * NF, {-3.422}, WHOLE, 0, 1, NO_POLYLOG},
    {NF * NF, {-680. / 243, -13.878, 153.4, -187.7, 52.75}, OVER_Z, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* What turns the expansion parameter of each table into a = alpha_s/pi. */
#define ONE_LOOP (1. / 2)
#define TWO_LOOPS (1. / 4)
#define THREE_LOOPS (1. / 64)

/* At three loops, P_qg and P_ps are sums over a quark and its antiquark, and the valence, antiquark
 * and odd functions are half sums and half differences of the printed ones. */
const distribution SPLITTING[SPLITTING_LOOPS][SPLITTING_KINDS] = {
    {
        [P_GG] = {.part = {{ONE_LOOP, P0_GG}}},
        [P_QG] = {.part = {{ONE_LOOP, P0_QG}}},
        [P_GQ] = {.part = {{ONE_LOOP, P0_GQ}}},
        [P_VALENCE] = {.part = {{ONE_LOOP, P0_VALENCE}}},
    },
    {
        [P_GG] = {.part = {{TWO_LOOPS, P1_GG}}},
        [P_QG] = {.part = {{TWO_LOOPS, P1_QG}}},
        [P_GQ] = {.part = {{TWO_LOOPS, P1_GQ}}},
        [P_VALENCE] = {.part = {{TWO_LOOPS, P1_VALENCE}}},
        [P_ANTIQUARK] = {.part = {{TWO_LOOPS, P1_ANTIQUARK}}},
        [P_SEA] = {.part = {{TWO_LOOPS, P1_SEA}}},
    },
    {
        [P_GG] = {.part = {{THREE_LOOPS, P2_GG}}},
        [P_QG] = {.part = {{THREE_LOOPS / 2, P2_QG}}},
        [P_GQ] = {.part = {{THREE_LOOPS, P2_GQ}}},
        [P_VALENCE] = {.part = {{THREE_LOOPS / 2, P2_PLUS}, {THREE_LOOPS / 2, P2_MINUS}}},
        [P_ANTIQUARK] = {.part = {{THREE_LOOPS / 2, P2_PLUS}, {-THREE_LOOPS / 2, P2_MINUS}}},
        [P_SEA] = {.part = {{THREE_LOOPS / 2, P2_SEA}}},
        [P_ODD] = {.part = {{THREE_LOOPS / 2, P2_ODD}}},
    },
};

int splitting_flavour(splitting_kind kind, int to, int from) {
    bool to_quark = to != 0, from_quark = from != 0; /* or antiquark */
    bool takes_part = false;
    switch (kind) {
    case P_GG:
        takes_part = !to_quark && !from_quark;
        break;
    case P_QG:
        takes_part = to_quark && !from_quark;
        break;
    case P_GQ:
        takes_part = !to_quark && from_quark;
        break;
    case P_VALENCE:
        takes_part = to_quark && to == from;
        break;
    case P_ANTIQUARK:
        takes_part = to_quark && to == -from;
        break;
    default: /* P_SEA and P_ODD */
        takes_part = to_quark && from_quark;
    }
    if (!takes_part)
        return 0;
    return kind == P_ODD && to * from < 0 ? -1 : 1;
}
