/* The weights that pairs of partons have in the channels of a photon, Z or W. All are linear in the
 * parameters, and are those of Baglio, Duhr, Mistlberger and Szafron, arXiv:2209.06138, gathered
 * into independent channels. docs/vector-bosons.md lists them.
 *
 * A boson couples to the quarks i and j through the products of its vector couplings, V_ij, and of
 * its axial ones, A_ij. These are the same for an antiquark. The Born weight B_ij is V_ii + A_ii
 * for a quark and its antiquark, or a squared CKM modulus. Then c_i = sum_j B_ij and T = sum_i
 * c_i/2. */
#pragma once

#include "grid/channels.h"

/* The moduli, in the order ud, us, ub, cd, cs, cb. */
enum { CKM_COLUMNS = 3, CKM_ELEMENTS = 2 * CKM_COLUMNS };

/* With s_i = 1 for an up-type quark and -1 for a down-type one,
 *     V_ij = V_ISOSCALAR + V_MIXED (s_i + s_j) + V_ISOVECTOR s_i s_j,   A_ij = A_ISOVECTOR s_i s_j.
 * In this form the luminosities take the fewest products. */
enum {
    V_ISOSCALAR,
    V_MIXED,
    V_ISOVECTOR,
    A_ISOVECTOR,
    A_TIMES_T2, /* that, times the top quark's terms of order a^2 and a^3 */
    A_TIMES_T3,
    NEUTRAL_PARAMETERS,
    CKM_OF_W_PLUS = NEUTRAL_PARAMETERS, /* the squared moduli, or zeros */
    CKM_OF_W_MINUS = CKM_OF_W_PLUS + CKM_ELEMENTS,
    VECTOR_PARAMETERS = CKM_OF_W_MINUS + CKM_ELEMENTS
};

_Static_assert((int)VECTOR_PARAMETERS <= (int)CHANNEL_PARAMETERS, "no room for the couplings");

/* Of every vector boson. */
pair_weight weight_born, weight_gq, weight_gq_crossed, weight_gq_loop, weight_gg;
pair_weight weight_annihilation, weight_quarks_even, weight_quarks_odd, weight_qqbar_same;
pair_weight weight_qq_same, weight_qq_crossed;

/* Where a neutral boson couples to one quark line in the amplitude and to another in its conjugate.
 */
pair_weight weight_v_odd, weight_v_even, weight_v_qqbar, weight_v_gq, weight_vv_gg;
pair_weight weight_a_even, weight_a_odd, weight_a_qqbar, weight_a_gq, weight_a_quarks, weight_a_qq;
pair_weight weight_aa_qqbar, weight_aa_gq, weight_aa_gg;

/* Where one of those lines is a top loop. */
pair_weight weight_top2_qqbar, weight_top2_gq, weight_top3_qqbar;
