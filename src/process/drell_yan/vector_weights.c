/* The couplings of single quarks and of pairs, and the channels' weights that are made of them. */
#include "process/drell_yan/vector_weights.h"

#include <stdlib.h>

#include "process/parton_pairs.h"

enum { UP_TYPES = 2, DOWN_TYPES = 3 };

static bool is_up_type(int parton) {
    return abs(parton) == UP_QUARK || abs(parton) == CHARM_QUARK;
}

static bool are_quarks(parton_pair p) {
    return p.first != GLUON && p.second != GLUON;
}

/* Of a pair with one gluon. */
static int its_quark(parton_pair p) {
    return p.first + p.second;
}

/* 1 for two quarks or two antiquarks, and else -1. */
static double epsilon(parton_pair p) {
    return p.first * p.second > 0 ? 1 : -1;
}

/* ---- The neutral current ---- */

/* s_i */
static double isospin_sign(int quark) {
    return is_up_type(quark) ? 1 : -1;
}

/* V_ij */
static double vector_product(const double *k, int i, int j) {
    double first = isospin_sign(i), second = isospin_sign(j);
    return k[V_ISOSCALAR] + k[V_MIXED] * (first + second) + k[V_ISOVECTOR] * first * second;
}

/* V_i = sum_f V_if */
static double vector_with_loop(const double *k, int i) {
    return UP_TYPES * vector_product(k, i, UP_QUARK) +
           DOWN_TYPES * vector_product(k, i, DOWN_QUARK);
}

/* A_i = sum_f A_if, over A_ISOVECTOR. Of the five flavours all cancel but the bottom. */
static double axial_with_loop(int i) {
    return isospin_sign(i) * isospin_sign(BOTTOM_QUARK);
}

/* ---- The Born weights ---- */

static double ckm_weight(const double *k, int up, int down) {
    if (up * down > 0)
        return 0;
    int row = abs(up) == UP_QUARK ? 0 : 1, column = (abs(down) - DOWN_QUARK) / 2;
    return k[(up > 0 ? CKM_OF_W_PLUS : CKM_OF_W_MINUS) + row * CKM_COLUMNS + column];
}

/* B_ij */
static double born(const double *k, int i, int j) {
    if (i == -j)
        return vector_product(k, i, i) + k[A_ISOVECTOR];
    if (is_up_type(i) == is_up_type(j))
        return 0;
    return is_up_type(i) ? ckm_weight(k, i, j) : ckm_weight(k, j, i);
}

/* c_i */
static double born_of_quark(const double *k, int i) {
    double sum = 0;
    for (int flavour = DOWN_QUARK; flavour <= BOTTOM_QUARK; flavour++)
        sum += born(k, i, i > 0 ? -flavour : flavour);
    return sum;
}

/* T */
static double born_of_loop(const double *k) {
    double sum = 0;
    for (int quark = DOWN_QUARK; quark <= BOTTOM_QUARK; quark++)
        sum += born_of_quark(k, quark);
    return sum;
}

/* ---- The channels of every vector boson ---- */

double weight_born(parton_pair p) {
    return are_quarks(p) ? born(p.parameters, p.first, p.second) : 0;
}

double weight_gq(parton_pair p) {
    return gluon_and_quark(p) ? born_of_quark(p.parameters, its_quark(p)) : 0;
}

double weight_gq_crossed(parton_pair p) {
    return gluon_and_quark(p) ? born_of_quark(p.parameters, -its_quark(p)) : 0;
}

double weight_gq_loop(parton_pair p) {
    return gluon_and_quark(p) ? born_of_loop(p.parameters) : 0;
}

double weight_gg(parton_pair p) {
    return two_gluons(p) ? born_of_loop(p.parameters) : 0;
}

double weight_annihilation(parton_pair p) {
    return quark_and_its_antiquark(p) ? born_of_loop(p.parameters) : 0;
}

double weight_quarks_even(parton_pair p) {
    if (!are_quarks(p))
        return 0;
    return born_of_quark(p.parameters, p.first) + born_of_quark(p.parameters, p.second);
}

double weight_quarks_odd(parton_pair p) {
    return epsilon(p) * weight_quarks_even(p);
}

double weight_qqbar_same(parton_pair p) {
    return quark_and_its_antiquark(p) ? weight_quarks_even(p) : 0;
}

double weight_qq_same(parton_pair p) {
    return identical_quarks(p) ? born_of_quark(p.parameters, p.first) : 0;
}

double weight_qq_crossed(parton_pair p) {
    if (!are_quarks(p))
        return 0;
    return born(p.parameters, p.first, -p.second) + born(p.parameters, -p.first, p.second);
}

/* ---- Two quark lines with vector couplings ---- */

double weight_v_even(parton_pair p) {
    return are_quarks(p) ? vector_product(p.parameters, p.first, p.second) : 0;
}

double weight_v_odd(parton_pair p) {
    return epsilon(p) * weight_v_even(p);
}

double weight_v_qqbar(parton_pair p) {
    return quark_and_its_antiquark(p) * vector_with_loop(p.parameters, p.first);
}

double weight_v_gq(parton_pair p) {
    return gluon_and_quark(p) * vector_with_loop(p.parameters, its_quark(p));
}

double weight_vv_gg(parton_pair p) {
    return two_gluons(p) * (UP_TYPES * vector_with_loop(p.parameters, UP_QUARK) +
                            DOWN_TYPES * vector_with_loop(p.parameters, DOWN_QUARK));
}

/* ---- Two quark lines with axial couplings ---- */

double weight_a_even(parton_pair p) {
    return are_quarks(p) * p.parameters[A_ISOVECTOR] * isospin_sign(p.first) *
           isospin_sign(p.second);
}

double weight_a_odd(parton_pair p) {
    return epsilon(p) * weight_a_even(p);
}

double weight_a_qqbar(parton_pair p) {
    return quark_and_its_antiquark(p) * p.parameters[A_ISOVECTOR] * axial_with_loop(p.first);
}

double weight_a_gq(parton_pair p) {
    return gluon_and_quark(p) * p.parameters[A_ISOVECTOR] * axial_with_loop(its_quark(p));
}

double weight_a_quarks(parton_pair p) {
    return are_quarks(p) * p.parameters[A_ISOVECTOR] *
           (axial_with_loop(p.first) + axial_with_loop(p.second));
}

double weight_a_qq(parton_pair p) {
    return identical_quarks(p) * p.parameters[A_ISOVECTOR] * axial_with_loop(p.first);
}

double weight_aa_qqbar(parton_pair p) {
    return quark_and_its_antiquark(p) * p.parameters[A_ISOVECTOR];
}

double weight_aa_gq(parton_pair p) {
    return gluon_and_quark(p) * p.parameters[A_ISOVECTOR];
}

double weight_aa_gg(parton_pair p) {
    return two_gluons(p) * p.parameters[A_ISOVECTOR];
}

double weight_top2_qqbar(parton_pair p) {
    return quark_and_its_antiquark(p) * p.parameters[A_TIMES_T2] * axial_with_loop(p.first);
}

double weight_top2_gq(parton_pair p) {
    return gluon_and_quark(p) * p.parameters[A_TIMES_T2] * axial_with_loop(its_quark(p));
}

double weight_top3_qqbar(parton_pair p) {
    return quark_and_its_antiquark(p) * p.parameters[A_TIMES_T3] * axial_with_loop(p.first);
}
