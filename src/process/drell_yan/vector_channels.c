/* The coefficient functions of the vector bosons, and their channels as a result reports them.
 * Photon: Duhr, Dulat, Mistlberger, arXiv:2001.07717. W: the same authors, arXiv:2007.13313.
 * Z: Duhr and Mistlberger, arXiv:2111.10379. The numbers are for five flavours. */
#include "process/drell_yan/vector_channels.h"

#include "base/memory.h"
#include "process/drell_yan/channels.h"
#include "process/drell_yan/vector_fits.h"
#include "process/parton_pairs.h"

/* ---- The functions ---- */

static const term BORN_N3LO_SOFT[] = {
    DELTA_TERM(269.45115604556762),    PLUS_TERM(0, 51.448425949448061),
    PLUS_TERM(1, -755.96410239462625), PLUS_TERM(2, 863.51086258499558),
    PLUS_TERM(3, -187.76054932223118), PLUS_TERM(4, -3680. / 81),
    PLUS_TERM(5, 512. / 27),           END_OF_TERMS,
};

static const term V_QQBAR_N3LO_SOFT[] = {DELTA_TERM(-0.18574933941948832), END_OF_TERMS};
static const term A_QQBAR_NNLO_SOFT[] = {DELTA_TERM(-1.9033772887678490), END_OF_TERMS};
static const term A_QQBAR_N3LO_SOFT[] = {DELTA_TERM(2.2021012603646261),
                                         PLUS_TERM(1, -10.151345540095195), END_OF_TERMS};
static const term LEADING_ORDER[] = {DELTA_TERM(1), END_OF_TERMS};

/* The first functions serve the W too. */
enum { CHARGED_FUNCTIONS = 11 };

/* clang-format off */
#define FROM_N3LO(name) {[N3LO] = {.expansion = VECTOR_##name##_N3LO}}
#define FROM_NNLO(name)                                                                            \
    {[NNLO] = {.expansion = VECTOR_##name##_NNLO}, [N3LO] = {.expansion = VECTOR_##name##_N3LO}}

static const parton_channel FUNCTIONS[] = {
    {"born", weight_born, {
        [NLO] = {.part = {{1, DY_NLO_QQBAR}}},
        [NNLO] = {.part = {{1, DY_NNLO_SOFT}}, .expansion = VECTOR_BORN_NNLO},
        [N3LO] = {.part = {{1, BORN_N3LO_SOFT}}, .expansion = VECTOR_BORN_N3LO}}},
    {"gq", weight_gq, {
        [NLO] = {.part = {{1, DY_NLO_GQ}}},
        [NNLO] = {.expansion = VECTOR_GQ_NNLO},
        [N3LO] = {.expansion = VECTOR_GQ_N3LO}}},
    {"gq_crossed", weight_gq_crossed, FROM_N3LO(GQ_CROSSED)},
    {"gq_loop", weight_gq_loop, FROM_N3LO(GQ_LOOP)},
    {"gg", weight_gg, FROM_NNLO(GG)},
    {"annihilation", weight_annihilation, FROM_NNLO(ANNIHILATION)},
    {"quarks_even", weight_quarks_even, FROM_NNLO(QUARKS_EVEN)},
    {"quarks_odd", weight_quarks_odd, FROM_N3LO(QUARKS_ODD)},
    {"qqbar_same", weight_qqbar_same, FROM_NNLO(QQBAR_SAME)},
    {"qq_same", weight_qq_same, FROM_NNLO(QQ_SAME)},
    {"qq_crossed", weight_qq_crossed, FROM_NNLO(QQ_CROSSED)},
    [CHARGED_FUNCTIONS] =
    {"v_odd", weight_v_odd, FROM_NNLO(V_ODD)},
    {"v_even", weight_v_even, FROM_N3LO(V_EVEN)},
    {"v_qqbar", weight_v_qqbar, {
        [N3LO] = {.part = {{1, V_QQBAR_N3LO_SOFT}}, .expansion = VECTOR_V_QQBAR_N3LO}}},
    {"v_gq", weight_v_gq, FROM_N3LO(V_GQ)},
    {"vv_gg", weight_vv_gg, FROM_N3LO(VV_GG)},
    {"a_even", weight_a_even, FROM_NNLO(A_EVEN)},
    {"a_odd", weight_a_odd, FROM_N3LO(A_ODD)},
    {"a_qqbar", weight_a_qqbar, {
        [NNLO] = {.part = {{1, A_QQBAR_NNLO_SOFT}}, .expansion = VECTOR_A_QQBAR_NNLO},
        [N3LO] = {.part = {{1, A_QQBAR_N3LO_SOFT}}, .expansion = VECTOR_A_QQBAR_N3LO}}},
    {"a_gq", weight_a_gq, FROM_NNLO(A_GQ)},
    {"a_quarks", weight_a_quarks, FROM_N3LO(A_QUARKS)},
    {"a_qq", weight_a_qq, FROM_N3LO(A_QQ)},
    {"aa_qqbar", weight_aa_qqbar, FROM_N3LO(AA_QQBAR)},
    {"aa_gq", weight_aa_gq, FROM_N3LO(AA_GQ)},
    {"aa_gg", weight_aa_gg, FROM_N3LO(AA_GG)},
    /* A heavy top adds t2 a^2 + t3 a^3 to the axial coupling, in the amplitude or its conjugate. */
    {"top2_qqbar", weight_top2_qqbar, {
        [NNLO] = {.part = {{2, LEADING_ORDER}}},
        [N3LO] = {.part = {{2, DY_NLO_QQBAR}}}}},
    {"top2_gq", weight_top2_gq, {
        [N3LO] = {.part = {{2, DY_NLO_GQ}}}}},
    {"top3_qqbar", weight_top3_qqbar, {
        [N3LO] = {.part = {{2, LEADING_ORDER}}}}},
};
/* clang-format on */

/* Some functions differ only for a W, so its parameters are needed to tell them apart. */
static const partonic_process ALL_FUNCTIONS = {
    .channels = FUNCTIONS,
    .channel_count = COUNT_OF(FUNCTIONS),
    .highest_order = N3LO,
    .linear_parameters = CKM_OF_W_MINUS,
};

#define GENERIC_CKM                                                                                \
    { [CKM_OF_W_PLUS] = 0.9, 0.2, 0.5, 0.3, 0.7, 0.1 }

static const partonic_process FUNCTIONS_OF_W = {
    .channels = FUNCTIONS,
    .channel_count = CHARGED_FUNCTIONS,
    .highest_order = N3LO,
    .generic_parameters = GENERIC_CKM,
};

/* ---- The channels ----
 * A function that serves any two quarks is reported in three parts. Its parts for a single flavour
 * are sums of the other channels, so it keeps only the part for different flavours. */

#define OF_DIFFERENT_FLAVOURS(name)                                                                \
    static double name##_apart(parton_pair p) {                                                    \
        return different_flavours(p) ? weight_##name(p) : 0;                                       \
    }

OF_DIFFERENT_FLAVOURS(quarks_even)
OF_DIFFERENT_FLAVOURS(quarks_odd)
OF_DIFFERENT_FLAVOURS(v_even)
OF_DIFFERENT_FLAVOURS(v_odd)
OF_DIFFERENT_FLAVOURS(a_even)
OF_DIFFERENT_FLAVOURS(a_odd)
OF_DIFFERENT_FLAVOURS(a_quarks)

static double a_even_of_identical(parton_pair p) {
    return identical_quarks(p) * weight_a_even(p);
}

/* clang-format off */
static const parton_channel NEUTRAL_CHANNELS[] = {
    {"qqbar", weight_born},
    {"qqbar", weight_annihilation},
    {"qqbar", weight_v_qqbar},
    {"qqbar", weight_a_qqbar},
    {"qqbar", weight_aa_qqbar},
    {"qqbar", weight_top2_qqbar},
    {"qqbar", weight_top3_qqbar},
    {"gq", weight_gq},
    {"gq", weight_gq_loop},
    {"gq", weight_v_gq},
    {"gq", weight_a_gq},
    {"gq", weight_aa_gq},
    {"gq", weight_top2_gq},
    {"gg", weight_gg},
    {"gg", weight_vv_gg},
    {"gg", weight_aa_gg},
    {"qq", weight_qq_same},
    {"qq", a_even_of_identical},
    {"qq", weight_a_qq},
    {"qqprime", quarks_even_apart},
    {"qqprime", quarks_odd_apart},
    {"qqprime", v_even_apart},
    {"qqprime", v_odd_apart},
    {"qqprime", a_even_apart},
    {"qqprime", a_odd_apart},
    {"qqprime", a_quarks_apart},
};

static const parton_channel CHARGED_CHANNELS[] = {
    {"qqprime", weight_born},
    {"qqprime", weight_qq_crossed},
    {"qqprime", quarks_even_apart},
    {"qqprime", quarks_odd_apart},
    {"gq", weight_gq},
    {"gq", weight_gq_crossed},
    {"gq", weight_gq_loop},
    {"gg", weight_gg},
    {"qqbar", weight_annihilation},
    {"qqbar", weight_qqbar_same},
    {"qq", weight_qq_same},
};
/* clang-format on */

/* The couplings change with Q. */
const partonic_process NEUTRAL_PARTONIC = {
    .channels = NEUTRAL_CHANNELS,
    .channel_count = COUNT_OF(NEUTRAL_CHANNELS),
    .highest_order = N3LO,
    .linear_parameters = NEUTRAL_PARAMETERS,
    .regroups = &ALL_FUNCTIONS,
};

/* The CKM matrix seldom changes, and one matrix needs fewer products than all its elements do. */
const partonic_process CHARGED_PARTONIC = {
    .channels = CHARGED_CHANNELS,
    .channel_count = COUNT_OF(CHARGED_CHANNELS),
    .highest_order = N3LO,
    .generic_parameters = GENERIC_CKM,
    .regroups = &FUNCTIONS_OF_W,
};
