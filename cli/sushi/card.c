/* What follows directly from a card's values. */
#include "sushi/card.h"

const char *const ORDER_OPTIONS[SUSHI_ORDERS] = {"lo", "nlo", "nnlo", "n3lo"};
const char *const ORDER_LABELS[SUSHI_ORDERS] = {"LO", "NLO", "NNLO", "N3LO"};
const int GGHMT_CHANNELS[SUSHI_ORDERS] = {
    [AT_NLO] = NLO_GLUON_CHANNELS, [AT_NNLO] = GLUON_CHANNELS};
const char *const QUARK_NAMES[BOTTOM_QUARK + 1] = {[DOWN_QUARK] = "d",
                                                   [UP_QUARK] = "u",
                                                   [STRANGE_QUARK] = "s",
                                                   [CHARM_QUARK] = "c",
                                                   [BOTTOM_QUARK] = "b"};

bool card_is_supersymmetric(const card *c) {
    return c->model == MODEL_MSSM || c->model == MODEL_NMSSM;
}

bool card_is_pseudoscalar(const card *c) {
    return c->boson == BOSON_A || c->boson == SECOND_A;
}

int card_highest_order(const card *c) {
    return c->gluon_order > c->quark_order ? c->gluon_order : c->quark_order;
}

bool card_has_ew_term(const card *c) {
    return c->gluon_order >= AT_NLO && c->ew != EW_NONE;
}

double card_vev(const card *c) {
    return 1 / sqrt(sqrt(2) * c->fermi);
}

double card_gluon_mur(const card *c) {
    return c->gluon_scales.mur * c->mass;
}

int card_boson_code(const card *c) {
    switch (c->boson) {
    case HEAVY_H:
        return MASS_HEAVY;
    case THIRD_H:
        return MASS_THIRD_SCALAR;
    case BOSON_A:
        return MASS_PSEUDOSCALAR;
    case SECOND_A:
        return MASS_SECOND_PSEUDOSCALAR;
    default:
        return MASS_LIGHT;
    }
}

int card_mass_key(const card *c) {
    return c->model == MODEL_SM ? MASS_LIGHT : card_boson_code(c);
}

int card_dim5_order(const card *c) {
    return card_is_pseudoscalar(c) ? AT_NNLO : AT_N3LO;
}
