/* Quark annihilation in the five-flavour scheme: b bbar -> H and b bbar -> A. */
#include "process/annihilation/annihilation.h"
#include "process/annihilation/channels.h"
#include "process/model_features.h"

static const feature *const SCALAR_FEATURES[] = {
    &TOP_MASS,         &QUARK_MASSES,       &HIGGS_COUPLINGS,   &VACUUM_VALUE,
    &CP_ODD_COUPLINGS, &TWO_HIGGS_DOUBLETS, &SUPERSYMMETRY,     &QUARK_ANNIHILATION,
    &RESUMMATION,      &DSSW_ERRORS,        &SPLIT_CORRECTIONS, NULL,
};

static const feature *const PSEUDOSCALAR_FEATURES[] = {
    &TOP_MASS,      &QUARK_MASSES,       &HIGGS_COUPLINGS, &VACUUM_VALUE, &TWO_HIGGS_DOUBLETS,
    &SUPERSYMMETRY, &QUARK_ANNIHILATION, &RESUMMATION,     &DSSW_ERRORS,  &SPLIT_CORRECTIONS,
    NULL,
};

const process bbh_process = {
    .name = "bbh",
    .title = "b bbar -> H",
    .help = "bottom-quark annihilation to a scalar, five-flavour scheme (N3LO)",
    .symbol = "σ",
    .partonic = &BBH_PARTONIC,
    .parity = SCALAR,
    .mur_over_mass = 1,
    .muf_over_mass = 0.25,
    .features = SCALAR_FEATURES,
    .inputs_size = sizeof(annihilation_inputs),
    .state_size = sizeof(annihilation_state),
    .work_space_size = sizeof(annihilation_state) - offsetof(annihilation_state, series),
};

const process bba_process = {
    .name = "bba",
    .title = "b bbar -> A",
    .help = "bottom-quark annihilation to a pseudoscalar, likewise (N3LO)",
    .symbol = "σ",
    .partonic = &BBH_PARTONIC,
    .parity = PSEUDOSCALAR,
    .mur_over_mass = 1,
    .muf_over_mass = 0.25,
    .features = PSEUDOSCALAR_FEATURES,
    .inputs_size = sizeof(annihilation_inputs),
    .state_size = sizeof(annihilation_state),
    .work_space_size = sizeof(annihilation_state) - offsetof(annihilation_state, series),
};
