/* The electroweak correction to gg -> H, as a factor 1 + delta on the CP-even rate, or as a term of
 * the top's Wilson coefficient. */
#include "process/gluon/electroweak.h"
#include "process/gluon/form_factors.h"
#include "process/gluon/gluon_fusion.h"
#include "process/strong_coupling.h"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"ew", FIELD(gluon_inputs, ew), CHOICE("none|sm|light|wilson", EW_NONE, "none"), IN_COUPLINGS,
        .help = "electroweak term: the Standard Model's factor, light-quark loops, or Report 4's"},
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
        WARNING("ew_range", "no electroweak term is added: --ew sm and wilson are known from 100 "
                            "to 1000 GeV, and --ew light from 21 to 1499 GeV"),
    [TOP_OUT_OF_RANGE] = WARNING("ew_top", "--ew sm and wilson are known for a top pole mass from "
                                           "170 to 175.5 GeV; the nearest is used"),
    [OTHER_MODEL] = WARNING("ew_model", "the electroweak term is the Standard Model's, but the "
                                        "couplings are not; consider --ew light"),
    [TOO_LARGE] = WARNING("ew_large", "the electroweak term is above 30%: the quark loops nearly "
                                      "cancel, and a linear factor does not hold"),
};

#define LARGEST_DELTA 0.3

static const remark_spec INCLUDED =
    NOTE("electroweak_factor", "Included: an electroweak factor on the whole CP-even rate.");

static const remark_spec INCLUDED_IN_WILSON =
    NOTE("electroweak_wilson", "Included: an electroweak term in the top's Wilson coefficient.");

/* The pole mass, in GeV, for which Report 4 divides the top's form factor out of the factor. */
#define TOP_MASS_OF_REPORT 172.5

/* The term in alpha_s/pi of the electroweak part of the Wilson coefficient, over its first. */
#define MIXED_CORRECTION (7.0 / 6)

static const paper ANASTASIOU = {
    .key = "Anastasiou:2008tj",
    .authors = "Anastasiou, Charalampos and Boughezal, Radja and Petriello, Frank",
    .title = "Mixed QCD-electroweak corrections to Higgs boson production in gluon fusion",
    .eprint = "0811.3458",
    .journal = "JHEP",
    .volume = "04",
    .pages = "003",
    .year = "2009",
    .doi = "10.1088/1126-6708/2009/04/003",
};

static const paper ACTIS = {
    .key = "Actis:2008ug",
    .authors = "Actis, Stefano and Passarino, Giampiero and Sturm, Christian and Uccirati, Sandro",
    .title = "NLO electroweak corrections to Higgs boson production at hadron colliders",
    .eprint = "0809.1301",
    .journal = "Phys. Lett. B",
    .volume = "670",
    .pages = "12--17",
    .year = "2008",
    .doi = "10.1016/j.physletb.2008.10.018",
};

static const paper AGLIETTI = {
    .key = "Aglietti:2004nj",
    .authors = "Aglietti, U. and Bonciani, R. and Degrassi, G. and Vicini, A.",
    .title = "Two-loop light fermion contribution to Higgs production and decays",
    .eprint = "hep-ph/0404071",
    .journal = "Phys. Lett. B",
    .volume = "595",
    .pages = "432--441",
    .year = "2004",
    .doi = "10.1016/j.physletb.2004.06.063",
};

static bool is_standard_model(const gluon_state *state, const inputs *in,
                              const higgs_couplings *k) {
    if (in->model.susy.file)
        return false;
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
    give_keys(c, KEY_DELTA, 1);
    cite(&c->remarks, ew == EW_LIGHT ? &AGLIETTI : &ACTIS);
    if (ew == EW_WILSON) {
        gluon_state_of(c)->ew_term = add_term(c, KEY_TERM);
        note(&c->remarks, &INCLUDED_IN_WILSON);
        cite(&c->remarks, &ANASTASIOU);
    } else {
        add_relative_term(c, KEY_TERM);
        note(&c->remarks, &INCLUDED);
    }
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
        if (ew != EW_NONE)
            warn(&c->remarks, &WARNINGS[OUT_OF_RANGE]);
        return true;
    }
    double top;
    if (!top_pole_mass(c, in, &top))
        return false;
    state->ew_sm = electroweak_sm(in->mass, top);
    if (ew != EW_NONE && (top < EW_TOP_FROM || top > EW_TOP_TO))
        warn(&c->remarks, &WARNINGS[TOP_OUT_OF_RANGE]);
    return true;
}

/* The Wilson coefficient W becomes W + lambda (1 + 7a/6), where lambda gives the Standard Model's
 * factor at LO. So the amplitude A gains a part E, and the rate Re[(2A + E) E*]. */
static void add_to_wilson_coefficient(const gluon_state *state, const inputs *in,
                                      cross_section *out) {
    const fixed_order *series = &state->part[OWN_PART].series;
    double complex form_factor =
        one_loop(SCALAR, square(in->mass / (2 * TOP_MASS_OF_REPORT)), NULL);
    double lambda = (sqrt(1 + state->ew_sm) - 1) * sqrt(creal(form_factor * conj(form_factor)));
    double complex born_factor = series->amplitude[TOP][LO], sum[ORDERS];
    const double complex added[ORDERS] = {
        [LO] = born_factor * lambda, [NLO] = born_factor * lambda * MIXED_CORRECTION};
    for (int n = LO; n < ORDERS; n++)
        sum[n] = 2 * series->amplitude[TOP][n] + added[n];
    fixed_order_add_product(series, sum, added, pair_of(series->couplings, TOP, TOP),
                            state->ew_term, out);
}

/* The light quarks add alpha k_V E to the amplitude at LO, and their interference is taken. */
static bool terms(calculation *c, const inputs *in, cross_section *out) {
    const gluon_state *state = gluon_state_of(c);
    if (gluon(in)->ew == EW_SM && !isnan(state->ew_sm))
        out->relative.constant = state->ew_sm;
    if (gluon(in)->ew == EW_WILSON && !isnan(state->ew_sm))
        add_to_wilson_coefficient(state, in, out);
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

/* The term over the rest of the CP-even rate. */
static double relative_size(const calculation *c, const inputs *in) {
    if (gluon(in)->ew != EW_WILSON)
        return c->relative_term;
    double even = form_value(c->central.form, &c->couplings, 0, first_group_pairs(&c->couplings));
    return get(c, KEY_TERM) == 0 ? 0 : get(c, KEY_TERM) / (even - get(c, KEY_TERM));
}

static void report(calculation *c, const inputs *in) {
    const gluon_state *state = gluon_state_of(c);
    bool standard = is_standard_model(state, in, &c->higgs);
    double delta = relative_size(c, in);
    put(c, KEY_DELTA, isfinite(delta) ? delta : NAN);
    put(c, KEY_SM_DELTA, standard ? state->ew_sm : NAN);
    if (gluon(in)->ew != EW_NONE && !standard && !isnan(state->ew_sm))
        warn(&c->remarks, &WARNINGS[OTHER_MODEL]);
    if (fabs(delta) > LARGEST_DELTA)
        warn(&c->remarks, &WARNINGS[TOO_LARGE]);
}

const feature ELECTROWEAK_CORRECTION = {
    WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), WITH_WARNINGS(WARNINGS), .plan = plan,
    .at_point = at_point,  .terms = terms,  .couple = couple,        .report = report,
};
