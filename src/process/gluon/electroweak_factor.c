/* The electroweak correction to gg -> H, as a factor 1 + delta on the CP-even rate. */
#include "process/gluon/electroweak.h"
#include "process/gluon/gluon_fusion.h"
#include "process/strong_coupling.h"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"ew", FIELD(gluon_inputs, ew), CHOICE("none|sm|light", EW_NONE, "none"), IN_COUPLINGS,
        .help = "electroweak factor: the Standard Model's, or light-quark loops"},
    {"alpha-em", FIELD(inputs, model.alpha_em), NUMBER(0.007816, 1e-4, 0.1), IN_COUPLINGS,
        .harmless = true, .help = "fine-structure constant, for --ew light"},
};
/* clang-format on */

enum { KEY_TERM, KEY_DELTA, KEY_SM_DELTA };

static const key_spec KEYS[] = {
    [KEY_TERM] = {"terms.ew", "pb", "ew", "Terms"},
    [KEY_DELTA] = {"ew.delta", "", "delta", "Electroweak"},
    [KEY_SM_DELTA] = {"ew.sm_delta", "", "delta that --ew sm would add", "Electroweak"},
};

enum { OUT_OF_RANGE, TOP_OUT_OF_RANGE, OTHER_MODEL, TOO_LARGE };

static const remark_spec WARNINGS[] = {
    [OUT_OF_RANGE] =
        WARNING("ew_range", "no electroweak factor is applied: --ew sm is known from 100 to 1000 "
                            "GeV, and --ew light from 21 to 1499 GeV"),
    [TOP_OUT_OF_RANGE] =
        WARNING("ew_top",
                "--ew sm is known for a top pole mass from 170 to 175.5 GeV; the nearest is used"),
    [OTHER_MODEL] = WARNING(
        "ew_model",
        "--ew sm is the Standard Model's factor, but the couplings are not; consider --ew light"),
    [TOO_LARGE] = WARNING("ew_large", "the electroweak term is above 30%: the quark loops nearly "
                                      "cancel, and a linear factor does not hold"),
};

#define LARGEST_DELTA 0.3

static const remark_spec INCLUDED =
    NOTE("electroweak_factor", "Included: an electroweak factor on the whole CP-even rate.");

static const paper ACTIS = {
    .key = "Actis:2008ug",
    .authors = "Actis and Passarino and Sturm and Uccirati",
    .title = "NLO electroweak corrections to Higgs boson production at hadron colliders",
    .year = "2008",
    .eprint = "0809.1301",
};

static const paper AGLIETTI = {
    .key = "Aglietti:2004nj",
    .authors = "Aglietti and Bonciani and Degrassi and Vicini",
    .title = "Two-loop light fermion contribution to Higgs production and decays",
    .year = "2004",
    .eprint = "hep-ph/0404071",
};

static bool is_standard_model(const gluon_state *state, const inputs *in,
                              const higgs_couplings *k) {
    for (int q = 0; q < QUARKS; q++)
        if (in->quark_role[q] != QUARK_UNUSED && k->part[OWN_PART].quark[q] != 1)
            return false;
    return state->part_count == 1 && !state->has_pointlike && k->vector == 1;
}

/* Only a number that leaves or takes its default redoes the set-up, so this must not depend on the
 * value of any other. */
static bool may_be_standard_model(const calculation *c, const inputs *in) {
    const thdm_point *thdm = &in->model.thdm;
    if (thdm->type != NO_THDM)
        return thdm->state == LIGHT_SCALAR ? thdm->cos_ba == 0 || isnan(thdm->cos_ba)
                                           : thdm->cos_ba != 0;
    higgs_couplings k = higgs_couplings_of(&in->model);
    return is_standard_model(gluon_state_of(c), in, &k);
}

static bool plan(calculation *c, const inputs *in) {
    ew_treatment ew = gluon(in)->ew;
    idle_unless(c, &in->model.vector, ew == EW_LIGHT);
    idle_unless(c, &in->model.alpha_em, ew == EW_LIGHT);
    if (ew == EW_NONE) {
        note(&c->remarks, &NO_ELECTROWEAK);
        if (may_be_standard_model(c, in))
            give_keys(c, KEY_SM_DELTA, 1);
        return true;
    }
    add_relative_term(c, KEY_TERM);
    give_keys(c, KEY_DELTA, 1);
    note(&c->remarks, &INCLUDED);
    cite(&c->remarks, ew == EW_SM ? &ACTIS : &AGLIETTI);
    return true;
}

/* The conversion has the highest order's running, so that delta is the same at each order. */
static bool top_pole_mass(calculation *c, const inputs *in, double *mass) {
    *mass = in->model.quark[TOP].mass;
    if (in->model.quark[TOP].scheme == POLE_MASS)
        return true;
    inputs highest = *in;
    set_order(&highest, N3LO);
    scheme s;
    if (!scheme_of(c, &highest, &s))
        return false;
    *mass = scheme_pole(&s, TOP);
    return true;
}

static bool at_point(calculation *c, inputs *in) {
    gluon_state *state = gluon_state_of(c);
    ew_treatment ew = gluon(in)->ew;
    state->ew_sm = NAN;
    if (ew == EW_LIGHT) {
        state->ew_light = electroweak_light(in->mass);
        if (state->ew_light == 0)
            warn(&c->remarks, &WARNINGS[OUT_OF_RANGE]);
        return true;
    }
    if (in->mass < EW_SM_FROM || in->mass > EW_SM_TO) {
        if (ew == EW_SM)
            warn(&c->remarks, &WARNINGS[OUT_OF_RANGE]);
        return true;
    }
    double top;
    if (!top_pole_mass(c, in, &top))
        return false;
    state->ew_sm = electroweak_sm(in->mass, top);
    if (ew == EW_SM && (top < EW_TOP_FROM || top > EW_TOP_TO))
        warn(&c->remarks, &WARNINGS[TOP_OUT_OF_RANGE]);
    return true;
}

/* The light quarks add alpha k_V E to the amplitude at LO, and their interference is taken. */
static bool terms(calculation *c, const inputs *in, cross_section *out) {
    const gluon_state *state = gluon_state_of(c);
    if (gluon(in)->ew == EW_SM && !isnan(state->ew_sm))
        out->relative.constant = state->ew_sm;
    if (gluon(in)->ew == EW_LIGHT) {
        out->relative.amplitude = 2 * in->model.alpha_em * state->ew_light;
        for (int i = 0; i < state->coupling_count; i++)
            out->relative.born[i] = state->part[OWN_PART].exact.amplitude[i][LO];
    }
    return true;
}

static void couple(calculation *c, const inputs *in) {
    (void)in;
    c->couplings.of_relative_term = c->higgs.vector;
}

static void report(calculation *c, const inputs *in) {
    const gluon_state *state = gluon_state_of(c);
    bool standard = is_standard_model(state, in, &c->higgs);
    put(c, KEY_DELTA, c->relative_term);
    put(c, KEY_SM_DELTA, standard ? state->ew_sm : NAN);
    if (gluon(in)->ew == EW_SM && !standard && !isnan(state->ew_sm))
        warn(&c->remarks, &WARNINGS[OTHER_MODEL]);
    if (fabs(c->relative_term) > LARGEST_DELTA)
        warn(&c->remarks, &WARNINGS[TOO_LARGE]);
}

const feature ELECTROWEAK_FACTOR = {
    WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), WITH_WARNINGS(WARNINGS), .plan = plan,
    .at_point = at_point,  .terms = terms,  .couple = couple,        .report = report,
};
