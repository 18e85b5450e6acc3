/* Gluon fusion: gg -> H and gg -> A. */
#include "process/gluon/channels.h"
#include "process/gluon/gluon_fusion.h"
#include "process/gluon/soft_limit.h"
#include "process/model_features.h"
#include "qcd/wilson.h"

/* clang-format off */
static const feature *const SCALAR_FEATURES[] = {
    &TOP_MASS, &QUARK_MASSES, &HIGGS_COUPLINGS, &VACUUM_VALUE,
    &CP_ODD_COUPLINGS, &TWO_HIGGS_DOUBLETS, &SUPERSYMMETRY,
    &GLUON_FUSION, &EXACT_LOOPS, &POINTLIKE_COUPLING, &ODD_POINTLIKE_COUPLING, &VECTOR_COUPLING,
    &SQUARK_LOOPS, &SOFT_LIMIT, &GLUON_PARTS, &GLUON_REMARKS,
    &TOP_MASS_TERM, &ELECTROWEAK_CORRECTION, &FINE_STRUCTURE, &RESUMMATION,
    &ERROR_BUDGET,
    NULL,
};

static const feature *const PSEUDOSCALAR_FEATURES[] = {
    &TOP_MASS, &QUARK_MASSES, &HIGGS_COUPLINGS, &VACUUM_VALUE,
    &TWO_HIGGS_DOUBLETS, &SUPERSYMMETRY,
    &GLUON_FUSION, &EXACT_LOOPS, &POINTLIKE_COUPLING,
    &SQUARK_LOOPS, &SOFT_LIMIT, &GLUON_PARTS, &GLUON_REMARKS,
    &RESUMMATION,
    NULL,
};
/* clang-format on */

static void free_state(void *state) {
    emission_cache_free(&((gluon_state *)state)->emissions);
}

/* The paper's NNLO term includes the second operator, which a rate takes with the amplitude. */
static double second_operator(const inputs *in, coefficient_term t) {
    if (t.channel != GG || t.order != NNLO || t.log_power != 0)
        return 0;
    double amplitude[ORDERS];
    wilson_pseudoscalar(2 * log(in->mass / in->model.quark[TOP].mass), amplitude);
    return 2 * amplitude[NNLO];
}

const process ggh_process = {
    .name = "ggh",
    .title = "gg -> H",
    .help = "gluon fusion to a scalar (N3LO)",
    .symbol = "σ",
    .partonic = &GGH_PARTONIC,
    .parity = SCALAR,
    .mur_over_mass = 0.5,
    .muf_over_mass = 0.5,
    .features = SCALAR_FEATURES,
    .inputs_size = sizeof(gluon_inputs),
    .state_size = sizeof(gluon_state),
    .work_space_size = sizeof(gluon_state) - offsetof(gluon_state, part),
    .free_state = free_state,
    .coefficients = {.highest_order = highest_expanded_order, .regular = expanded_regular_part},
};

const process gga_process = {
    .name = "gga",
    .title = "gg -> A",
    .help = "gluon fusion to a pseudoscalar (NNLO)",
    .symbol = "σ",
    .partonic = &GGA_PARTONIC,
    .parity = PSEUDOSCALAR,
    .mur_over_mass = 0.5,
    .muf_over_mass = 0.5,
    .features = PSEUDOSCALAR_FEATURES,
    .inputs_size = sizeof(gluon_inputs),
    .state_size = sizeof(gluon_state),
    .work_space_size = sizeof(gluon_state) - offsetof(gluon_state, part),
    .free_state = free_state,
    .coefficients = {.highest_order = highest_expanded_order,
                     .regular = expanded_regular_part,
                     .added_delta = second_operator},
};
