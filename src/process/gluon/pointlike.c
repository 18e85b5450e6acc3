/* The options of the point-like coupling, and its running from M to mu_R. */
#include "process/gluon/pointlike.h"

#include "qcd/wilson.h"

#define TERM_OF_CG(n) FIELD(inputs, model.own.gluon[n]), COUPLING(0), IN_COUPLINGS

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"cg", TERM_OF_CG(LO), .symbol = "c_g",
        .help = "point-like gluon coupling at mu = M; 1 is a heavy top at LO"},
    {"cg-nlo", TERM_OF_CG(NLO), .help = "term of --cg in alpha_s/pi"},
    {"cg-nnlo", TERM_OF_CG(NNLO), .help = "term of --cg in (alpha_s/pi)^2"},
    {"cg-n3lo", TERM_OF_CG(N3LO), .help = "term of --cg in (alpha_s/pi)^3"},
    {"cg-running", FIELD(gluon_inputs, cg_running), IN_COUPLINGS,
        CHOICE("fixed-order|resummed|none", CG_FIXED_ORDER, "fixed-order"),
        .help = "how a scalar's --cg runs from M to mur"},
};

static const option_spec ODD_OPTIONS[] = {
    {"cg-odd", FIELD(inputs, model.added_odd.gluon[LO]), COUPLING(0), IN_COUPLINGS,
        .help = "added CP-odd point-like coupling"},
};
/* clang-format on */

enum { KEY_CG, KEY_CG_ODD, KEY_AT_MUR };

#define AT_MUR(order)                                                                              \
    { "cg_mur." order, "", order, "" }

static const key_spec KEYS[] = {
    [KEY_CG] = {"couplings.cg", "", "cg", "Couplings"},
    [KEY_CG_ODD] = {"couplings.cg_odd", "", "cg_odd", "Couplings"},
    [KEY_AT_MUR] = AT_MUR("lo"),
    AT_MUR("nlo"),
    AT_MUR("nnlo"),
    AT_MUR("n3lo"),
};

static bool plan(calculation *c, const inputs *in) {
    const gluon_state *state = gluon_state_of(c);
    bool runs = state->has_pointlike && c->process->parity == SCALAR;
    bool summed = runs && gluon(in)->cg_running == CG_RESUMMED;
    idle_unless(c, &gluon(in)->cg_running, runs);
    for (int n = NLO; n < ORDERS; n++)
        idle_unless(c, &in->model.own.gluon[n], n <= in->order || summed);
    if (state->has_pointlike) {
        give_keys(c, KEY_CG, state->part_count);
        give_keys(c, KEY_AT_MUR, ORDERS);
    }
    return true;
}

/* The coefficient of the scalar operator is proportional to beta(a)/a^2. */
static double resummed_coupling(const gluon_inputs *g, const gluon_part *part, int power) {
    scheme four_loops = part->series.scheme;
    four_loops.loops = 4;
    double a_at_mass = scheme_coupling(&four_loops, g->common.mass);
    double a_at_mur = scheme_coupling(&four_loops, g->common.mur.gev);
    return pow(a_at_mass, power) * wilson_invariant(a_at_mur) / wilson_invariant(a_at_mass);
}

void pointlike_amplitude(const gluon_inputs *g, const gluon_part *part, int power,
                         double complex amplitude[ORDERS]) {
    cg_running running = part->parity == SCALAR ? g->cg_running : CG_CONSTANT;
    double series[ORDERS] = {0};
    if (running == CG_RESUMMED)
        series[LO] = resummed_coupling(g, part, power);
    else
        series[power] = 1;
    if (running == CG_FIXED_ORDER)
        wilson_run(2 * log(g->common.mur.gev / g->common.mass), series);
    for (int n = LO; n < ORDERS; n++)
        amplitude[n] = series[n];
}

static void report(calculation *c, const inputs *in) {
    (void)in;
    const gluon_state *state = gluon_state_of(c);
    if (!state->has_pointlike)
        return;
    put(c, KEY_CG, c->higgs.part[OWN_PART].gluon[LO]);
    put(c, KEY_CG_ODD, c->higgs.part[ODD_PART].gluon[LO]);
    const double *k = &c->couplings.value[state->group[OWN_PART].first];
    for (int n = LO; n < ORDERS; n++) {
        double at_mur = 0;
        for (int i = 0; i < state->coupling_count; i++)
            if (is_term_of_cg(state->coupling[i]))
                at_mur += k[i] * state->central.series[i][n];
        put(c, KEY_AT_MUR + n, at_mur);
    }
}

const feature POINTLIKE_COUPLING = {WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), .plan = plan,
                                    .report = report};

const feature ODD_POINTLIKE_COUPLING = {WITH_OPTIONS(ODD_OPTIONS)};
