/* Delta(x) = x C(x) of gg -> A and gg -> H at mu_R = mu_F = M = M_t, term by term from Harlander
 * and Kilgore, hep-ph/0208096. A row is a factor, a polynomial in x, its denominator, the powers of
 * ln(1-x) and ln x, and a polylogarithm. zeta_2 is pi^2/6; the decimal after Eq. (4.7) is
 * misprinted. */
#include "process/gluon/closed_forms.h"

#include "math/constants.h"
#include "qcd/constants.h"

/* NLO gg -> A, Eq. (A.1). */
const term HK_NLO_GG[] = {
    DELTA_TERM(6 + 6 * ZETA2),
    PLUS_TERM(1, 12),
    {-12, {0, 2, -1, 1}, WHOLE, 1, 0, NO_POLYLOG},
    {-6, {1, -2, 3, -2, 1}, OVER_1MZ, 0, 1, NO_POLYLOG},
    {-11. / 2, {1, -3, 3, -1}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* Eq. (A.2) */
const term HK_NLO_GQ[] = {
    {4. / 3, {2, -2, 1}, WHOLE, 1, 0, NO_POLYLOG},
    {-2. / 3, {2, -2, 1}, WHOLE, 0, 1, NO_POLYLOG},
    {-1. / 3, {3, -6, 1}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* Eq. (A.3) */
const term HK_NLO_QQBAR[] = {
    {32. / 27, {1, -3, 3, -1}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* NNLO gg -> A is Delta^A + nf Delta^F in each channel, Eq. (A.4). For gg these are Eqs. (A.5) and
 * (A.6); the second goes on after the full stop that is printed in its middle. */
const term HK_NNLO_GG[] = {
    DELTA_TERM(741. / 8 - 165. / 4 * ZETA3 + 139. / 2 * ZETA2 - 9. / 20 * ZETA2 * ZETA2 -
               689. / 72 * NF + 5. / 6 * NF * ZETA3 - 5. / 3 * NF * ZETA2),
    PLUS_TERM(0, -101. / 3 + 351. / 2 * ZETA3 + 33 * ZETA2 + 14. / 9 * NF - 2 * NF * ZETA2),
    PLUS_TERM(1, 139 - 90 * ZETA2 - 10. / 3 * NF),
    PLUS_TERM(2, -33 + 2 * NF),
    PLUS_TERM(3, 72),
    {-72, {0, 2, -1, 1}, WHOLE, 3, 0, NO_POLYLOG},
    {-9. / 2, {31, -30, 93, -94, 31}, OVER_1MZ, 2, 1, NO_POLYLOG},
    {-3, {99, -127, 116, -110}, WHOLE, 2, 0, NO_POLYLOG},
    {9, {7, 3, 19, -3, -19, 9}, OVER_1MZ2, 1, 2, NO_POLYLOG},
    {3, {88, -211, 312, -365, 187}, OVER_1MZ, 1, 1, NO_POLYLOG},
    {1. / 4, {2027, -2735, 2182, -2583}, WHOLE, 1, 0, NO_POLYLOG},
    {90 * ZETA2, {0, 2, -1, 1}, WHOLE, 1, 0, NO_POLYLOG},
    {3. / 4, {21, 23, 41, -37, -44, 4}, OVER_1MZ2, 0, 3, NO_POLYLOG},
    {-3. / 8, {154, -365, 675, -827, 374}, OVER_1MZ, 0, 2, NO_POLYLOG},
    {-1. / 8, {2213, -5599, 6603, -7003, 4342}, OVER_1MZ, 0, 1, NO_POLYLOG},
    {9 * ZETA2, {9, -2, 27, -34, 9}, OVER_1MZ, 0, 1, NO_POLYLOG},
    {-1. / 48, {16309, -20611, 23819, -22749}, WHOLE, 0, 0, NO_POLYLOG},
    {3. / 4 * ZETA2, {319, -277, 233, -363}, WHOLE, 0, 0, NO_POLYLOG},
    {-351. / 2 * ZETA3, {0, 2, -1, 1}, WHOLE, 0, 0, NO_POLYLOG},
    {36, {1, -6, -13, -6, 1}, OVER_1PZ, 1, 0, LI2_1MZ},
    {9. / 2, {11, 31, 59, -25, -65, 11}, OVER_1MZ2, 0, 1, LI2_1MZ},
    {-3. / 4, {317, -398, -87, 300, -121}, OVER_1MZ, 0, 0, LI2_1MZ},
    {-18, {1, 2, 3, 2, 1}, OVER_1PZ, 1, 0, LI2_1MZ2},
    {9. / 4, {5, 10, 15, 0, -2}, OVER_1PZ, 0, 1, LI2_1MZ2},
    {3. / 4, {14, 12, -21, -11}, WHOLE, 0, 0, LI2_1MZ2},
    {-9. / 2, {24, -38, 8, 54, -19, 9}, OVER_1MZ2, 0, 0, LI3_1MZ},
    {9. / 8, {1, 2, 3, 24, 16}, OVER_1PZ, 0, 0, LI3_1MZ2},
    {-9. / 2, {27, 35, 75, -29, -78, 6}, OVER_1MZ2, 0, 0, LI3_RATIO},
    {-9. / 8, {1, 2, 3, -8, -8}, OVER_1PZ, 0, 0, LI3_RATIO2},
    {-9. / 2, {7, 14, 21, 8, 4}, OVER_1PZ, 0, 0, LI3_ODD},
    {8. / 3 * NF, {0, 1, 1}, WHOLE, 2, 1, NO_POLYLOG},
    {2. / 9 * NF, {8, -12, 3, -17}, WHOLE, 2, 0, NO_POLYLOG},
    {-8. / 3 * NF, {0, 1, 1}, WHOLE, 1, 2, NO_POLYLOG},
    {-2. / 9 * NF, {17, 7, 21, -61, 25}, OVER_1MZ, 1, 1, NO_POLYLOG},
    {-1. / 108 * NF, {922, -294, 249, -1570}, WHOLE, 1, 0, NO_POLYLOG},
    {1. / 72 * NF, {2, 6, 9}, WHOLE, 0, 3, NO_POLYLOG},
    {1. / 72 * NF, {68, 100, 69, -351, 132}, OVER_1MZ, 0, 2, NO_POLYLOG},
    {1. / 216 * NF, {1282, -382, 117, -3041, 2384}, OVER_1MZ, 0, 1, NO_POLYLOG},
    {-8. / 3 * NF * ZETA2, {0, 1, 1}, WHOLE, 0, 1, NO_POLYLOG},
    {1. / 1296 * NF, {12707, -606, 1641, -17774}, WHOLE, 0, 0, NO_POLYLOG},
    {-2. / 9 * NF * ZETA2, {8, -12, 3, -17}, WHOLE, 0, 0, NO_POLYLOG},
    {16. / 3 * NF, {0, 1, 1}, WHOLE, 1, 0, LI2_1MZ},
    {1. / 12 * NF, {2, -50, -47}, WHOLE, 0, 1, LI2_1MZ},
    {1. / 36 * NF, {68, -302, 21, 227, 4}, OVER_1MZ, 0, 0, LI2_1MZ},
    {-1. / 6 * NF, {2, 14, 17}, WHOLE, 0, 0, LI3_1MZ},
    {-1. / 12 * NF, {2, -34, -31}, WHOLE, 0, 0, LI3_RATIO},
    END_OF_TERMS,
};

/* Eqs. (A.7) and (A.8) */
const term HK_NNLO_GQ[] = {
    {367. / 54, {2, -2, 1}, WHOLE, 3, 0, NO_POLYLOG},
    {-1. / 18, {642, 190, 553}, WHOLE, 2, 1, NO_POLYLOG},
    {-1. / 36, {2592, -2278, -111, -288}, WHOLE, 2, 0, NO_POLYLOG},
    {4. / 9, {38, 21, 39}, WHOLE, 1, 2, NO_POLYLOG},
    {1. / 27, {1665, -2040, 174, -400}, WHOLE, 1, 1, NO_POLYLOG},
    {1. / 162, {23887, -17388, -2538, -784}, WHOLE, 1, 0, NO_POLYLOG},
    {-50. / 9 * ZETA2, {2, -2, 1}, WHOLE, 1, 0, NO_POLYLOG},
    {1. / 27, {133, 202, 115}, WHOLE, 0, 3, NO_POLYLOG},
    {-1. / 54, {837, -1296, 234, -226}, WHOLE, 0, 2, NO_POLYLOG},
    {-1. / 324, {22042, -32040, -5847, -2464}, WHOLE, 0, 1, NO_POLYLOG},
    {1. / 9 * ZETA2, {194, 222, 213}, WHOLE, 0, 1, NO_POLYLOG},
    {-1. / 1944, {173719, -156324, -12687, -6148}, WHOLE, 0, 0, NO_POLYLOG},
    {1. / 18 * ZETA2, {1071, -710, -130, -144}, WHOLE, 0, 0, NO_POLYLOG},
    {311. / 18 * ZETA3, {2, -2, 1}, WHOLE, 0, 0, NO_POLYLOG},
    {-2. / 9, {46, 298, 139}, WHOLE, 1, 0, LI2_1MZ},
    {1. / 9, {142, 374, 245}, WHOLE, 0, 1, LI2_1MZ},
    {-1. / 18, {979, -144, -215, 52}, WHOLE, 0, 0, LI2_1MZ},
    {-2, {2, 2, 1}, WHOLE, 1, 0, LI2_1MZ2},
    {2, {2, 2, 1}, WHOLE, 0, 1, LI2_1MZ2},
    {1. / 54, {166, 222, 33, 4}, WHOLE, 0, 0, LI2_1MZ2},
    {-2. / 9, {42, -142, -1}, WHOLE, 0, 0, LI3_1MZ},
    {-1. / 2, {2, 2, 1}, WHOLE, 0, 0, LI3_1MZ2},
    {-1. / 9, {302, 474, 339}, WHOLE, 0, 0, LI3_RATIO},
    {-1. / 2, {2, 2, 1}, WHOLE, 0, 0, LI3_RATIO2},
    {-4, {2, 2, 1}, WHOLE, 0, 0, LI3_ODD},
    {1. / 18 * NF, {2, -2, 1}, WHOLE, 2, 0, NO_POLYLOG},
    {-2. / 9 * NF, {2, -2, 1}, WHOLE, 1, 1, NO_POLYLOG},
    {-1. / 9 * NF, {13, -16, 9}, WHOLE, 1, 0, NO_POLYLOG},
    {1. / 9 * NF, {2, -2, 1}, WHOLE, 0, 2, NO_POLYLOG},
    {1. / 27 * NF, {29, -38, 19}, WHOLE, 0, 1, NO_POLYLOG},
    {1. / 162 * NF, {265, -418, 179}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* Eq. (A.9); by Eq. (A.10) it has no nf part. */
const term HK_NNLO_QQ[] = {
    {-16. / 9, {4, 4, 1}, WHOLE, 2, 1, NO_POLYLOG},
    {-32. / 9, {3, -2, -1}, WHOLE, 2, 0, NO_POLYLOG},
    {8. / 9, {4, 4, 1}, WHOLE, 1, 2, NO_POLYLOG},
    {8. / 9, {12, -8, -5}, WHOLE, 1, 1, NO_POLYLOG},
    {4. / 3, {17, -12, -5}, WHOLE, 1, 0, NO_POLYLOG},
    {8. / 81, {19, 17, 5}, WHOLE, 0, 3, NO_POLYLOG},
    {-4. / 27, {18, -10, -9}, WHOLE, 0, 2, NO_POLYLOG},
    {-2. / 27, {129, -212, -69}, WHOLE, 0, 1, NO_POLYLOG},
    {16. / 9 * ZETA2, {4, 4, 1}, WHOLE, 0, 1, NO_POLYLOG},
    {-4. / 27, {86, -53, -33}, WHOLE, 0, 0, NO_POLYLOG},
    {32. / 9 * ZETA2, {3, -2, -1}, WHOLE, 0, 0, NO_POLYLOG},
    {-32. / 9, {4, 4, 1}, WHOLE, 1, 0, LI2_1MZ},
    {16. / 27, {19, 17, 5}, WHOLE, 0, 1, LI2_1MZ},
    {-8. / 9, {6, -4, -1}, WHOLE, 0, 0, LI2_1MZ},
    {-8. / 27, {2, -2, 1}, WHOLE, 0, 0, LI3_1MZ},
    {-8. / 27, {50, 46, 13}, WHOLE, 0, 0, LI3_RATIO},
    END_OF_TERMS,
};

/* Eq. (A.11); by Eq. (A.12) it has no nf part. */
const term HK_NNLO_QQPRIME[] = {
    {-16. / 9, {4, 4, 1}, WHOLE, 2, 1, NO_POLYLOG},
    {-32. / 9, {3, -2, -1}, WHOLE, 2, 0, NO_POLYLOG},
    {8. / 9, {4, 4, 1}, WHOLE, 1, 2, NO_POLYLOG},
    {8. / 9, {12, -8, -5}, WHOLE, 1, 1, NO_POLYLOG},
    {4. / 3, {17, -12, -5}, WHOLE, 1, 0, NO_POLYLOG},
    {4. / 9, {4, 4, 1}, WHOLE, 0, 3, NO_POLYLOG},
    {-8. / 9, {3, -2, -1}, WHOLE, 0, 2, NO_POLYLOG},
    {-2. / 9, {43, -68, -29}, WHOLE, 0, 1, NO_POLYLOG},
    {16. / 9 * ZETA2, {4, 4, 1}, WHOLE, 0, 1, NO_POLYLOG},
    {-2. / 9, {61, -46, -15}, WHOLE, 0, 0, NO_POLYLOG},
    {32. / 9 * ZETA2, {3, -2, -1}, WHOLE, 0, 0, NO_POLYLOG},
    {-32. / 9, {4, 4, 1}, WHOLE, 1, 0, LI2_1MZ},
    {8. / 3, {4, 4, 1}, WHOLE, 0, 1, LI2_1MZ},
    {-8. / 9, {6, -4, -1}, WHOLE, 0, 0, LI2_1MZ},
    {-32. / 9, {4, 4, 1}, WHOLE, 0, 0, LI3_RATIO},
    END_OF_TERMS,
};

/* Eqs. (A.13) and (A.14) */
const term HK_NNLO_QQBAR[] = {
    {-16. / 9, {4, 4, 1}, WHOLE, 2, 1, NO_POLYLOG},
    {-32. / 81, {14, 21, -48, 13}, WHOLE, 2, 0, NO_POLYLOG},
    {8. / 9, {4, 4, 1}, WHOLE, 1, 2, NO_POLYLOG},
    {8. / 81, {76, 72, -189, 64}, WHOLE, 1, 1, NO_POLYLOG},
    {4. / 81, {75, 892, -1351, 384}, WHOLE, 1, 0, NO_POLYLOG},
    {8. / 27, {5, 5, 1}, WHOLE, 0, 3, NO_POLYLOG},
    {-8. / 81, {27, 27, -81, 44}, WHOLE, 0, 2, NO_POLYLOG},
    {2. / 81, {9, -1064, 2111, -768}, WHOLE, 0, 1, NO_POLYLOG},
    {16. / 9 * ZETA2, {4, 4, 1}, WHOLE, 0, 1, NO_POLYLOG},
    {20. / 81, {101, -462, 520, -159}, WHOLE, 0, 0, NO_POLYLOG},
    {16. / 81 * ZETA2, {11, 93, -147, 43}, WHOLE, 0, 0, NO_POLYLOG},
    {-32. / 9, {4, 4, 1}, WHOLE, 1, 0, LI2_1MZ},
    {16. / 9, {7, 7, 2}, WHOLE, 0, 1, LI2_1MZ},
    {-8. / 81, {12, 30, -93, -26}, WHOLE, 0, 0, LI2_1MZ},
    {-4. / 9, {2, 2, 1}, WHOLE, 0, 1, LI2_1MZ2},
    {-8. / 27, {0, 2, 1, 6}, WHOLE, 0, 0, LI2_1MZ2},
    {-40. / 27, {2, 2, 1}, WHOLE, 0, 0, LI3_1MZ},
    {10. / 27, {2, 2, 1}, WHOLE, 0, 0, LI3_1MZ2},
    {-8. / 9, {18, 18, 5}, WHOLE, 0, 0, LI3_RATIO},
    {2. / 9, {2, 2, 1}, WHOLE, 0, 0, LI3_RATIO2},
    {8. / 27, {2, 2, 1}, WHOLE, 0, 0, LI3_ODD},
    {32. / 81 * NF, {1, -3, 3, -1}, WHOLE, 1, 0, NO_POLYLOG},
    {-16. / 81 * NF, {3, -9, 12, -4}, WHOLE, 0, 1, NO_POLYLOG},
    {-8. / 243 * NF, {41, -111, 111, -41}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

/* The NNLO differences A - H of all five channels, Eq. (4.7). */
const term HK_DIFFERENCE_GG[] = {
    DELTA_TERM(1939. / 144 + 3 * ZETA2 - 21. / 16 * NF),
    PLUS_TERM(1, 6),
    {-6, {0, 2, -1, 1}, WHOLE, 1, 0, NO_POLYLOG},
    {-9, {0, 1}, WHOLE, 0, 2, NO_POLYLOG},
    {3. / 2, {10, -1, -13, 4, -2}, OVER_1MZ, 0, 1, NO_POLYLOG},
    {1. / 4, {154, -189, 24, 11}, WHOLE, 0, 0, NO_POLYLOG},
    {2. / 3 * NF, {0, 1}, WHOLE, 0, 2, NO_POLYLOG},
    {NF, {0, 1}, WHOLE, 0, 1, NO_POLYLOG},
    {-1. / 6 * NF, {1, -11, 10}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

const term HK_DIFFERENCE_GQ[] = {
    {2. / 3, {2, -2, 1}, WHOLE, 1, 0, NO_POLYLOG},
    {-28. / 9, {0, 1}, WHOLE, 0, 2, NO_POLYLOG},
    {1. / 3, {22, 30, -1}, WHOLE, 0, 1, NO_POLYLOG},
    {1. / 18, {337, -382, 51}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

const term HK_DIFFERENCE_QQ[] = {
    {-64. / 27, {0, 1}, WHOLE, 0, 2, NO_POLYLOG},
    {16. / 27, {6, 11}, WHOLE, 0, 1, NO_POLYLOG},
    {8. / 27, {37, -40, 3}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

const term HK_DIFFERENCE_QQBAR[] = {
    {32. / 27, {0, 1}, WHOLE, 0, 2, NO_POLYLOG},
    {32. / 27, {3, 8}, WHOLE, 0, 1, NO_POLYLOG},
    {16. / 27, {11, -1, -9, -1}, WHOLE, 0, 0, NO_POLYLOG},
    {-32. / 27 * NF, {0, 1}, WHOLE, 0, 1, NO_POLYLOG},
    {-16. / 27 * NF, {1, 0, -1}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};

const term HK_DIFFERENCE_QQPRIME[] = {
    {-16. / 9, {0, 1}, WHOLE, 0, 2, NO_POLYLOG},
    {16. / 9, {2, 3}, WHOLE, 0, 1, NO_POLYLOG},
    {8. / 9, {11, -12, 1}, WHOLE, 0, 0, NO_POLYLOG},
    END_OF_TERMS,
};
