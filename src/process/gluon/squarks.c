/* Stops, sbottoms and the gluino in gluon fusion. Through NLO the amplitude gains
 *
 *     C (1 + 9a/2) + a (d_t F_t + d_b F_b).
 *
 * C is the squarks' one-loop amplitude, and F that of a quark. The terms in a are the leading ones
 * for heavy superpartners of the two-loop amplitudes of Harlander and Steinhauser, hep-ph/0409010,
 * and Degrassi and Slavich, arXiv:1007.3465. In real emission C is a point-like coupling. */
#include "process/gluon/squarks.h"

#include "process/gluon/form_factors.h"
#include "process/model_features.h"
#include "qcd/wilson.h"

#define SQUARK_OPTION(member) FIELD(gluon_inputs, member), IN_COUPLINGS

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"kstop", SQUARK_OPTION(squark_factor[TOP]), NUMBER(1, -1e6, 1e6),
        .help = "factor on the loops with stops, for --slha"},
    {"ksbottom", SQUARK_OPTION(squark_factor[BOTTOM]), NUMBER(1, -1e6, 1e6),
        .help = "factor on the loops with sbottoms, likewise"},
    {"delta-b-form", SQUARK_OPTION(delta_b_form), CHOICE("full|naive|none", DELTA_B_FULL, "full"),
        .help = "Delta_b in the bottom loop: as in bbh, as 1/(1 + Delta_b), or not resummed"},
    {"mssm-series", FIELD(gluon_inputs, mssm_series), IN_PAPERS,
        CHOICE("thdm|sushi|sushi-stops", SERIES_AS_IN_THDM, "thdm"),
        .help = "heavy-top series with --slha: the 2HDM's, SusHi's, or SusHi's with stops"},
};
/* clang-format on */

enum { KEY_TERM, KEY_BOTTOM_FACTOR, KEY_C, KEY_D = KEY_C + SQUARK_FLAVOURS };

static const key_spec KEYS[] = {
    [KEY_TERM] = {"terms.superpartners", "pb", "superpartners", "Terms"},
    [KEY_BOTTOM_FACTOR] = {"superpartners.k", "", "K", ""},
    [KEY_C] = {"superpartners.c_t", "", "C_t", ""},
    {"superpartners.c_b", "", "C_b", ""},
    [KEY_D] = {"superpartners.d_t", "", "d_t", ""},
    {"superpartners.d_b", "", "d_b", ""},
};

enum { OUT_OF_RANGE, DROPPED };

static const remark_spec WARNINGS[] = {
    [OUT_OF_RANGE] = WARNING("mssm_range", NULL),
    [DROPPED] = WARNING("squarks_dropped", "--masses born and heavy leave out the loops of squarks "
                                           "and of the bottom quark; use --masses exact"),
};

static const remark_spec INCLUDED = NOTE(
    "squark_loops",
    "Included: stop and sbottom loops at LO, and at NLO the leading squark and gluino terms for "
    "heavy superpartners. In today's benchmark scenarios up to 1 TeV that is within 1% of SusHi.");

static const paper HARLANDER_STEINHAUSER = {
    .key = "Harlander:2004tp",
    .authors = "Harlander, Robert V. and Steinhauser, Matthias",
    .title = "Supersymmetric Higgs production in gluon fusion at next-to-leading order",
    .eprint = "hep-ph/0409010",
    .journal = "JHEP",
    .volume = "09",
    .pages = "066",
    .year = "2004",
    .doi = "10.1088/1126-6708/2004/09/066",
};

static const paper DEGRASSI_SLAVICH = {
    .key = "Degrassi:2010eu",
    .authors = "Degrassi, G. and Slavich, P.",
    .title = "NLO QCD bottom corrections to Higgs boson production in the MSSM",
    .eprint = "1007.3465",
    .journal = "JHEP",
    .volume = "11",
    .pages = "044",
    .year = "2010",
    .doi = "10.1007/JHEP11(2010)044",
};

/* The term in alpha_s/pi of a heavy squark's amplitude, over its first. */
#define HEAVY_SQUARK_CORRECTION (9.0 / 2)

/* Beyond these the approximation was found further than 1% from SusHi; see docs/mssm.md. */
#define LIGHTEST_STOP 800.0
#define LARGEST_MU_OVER_STOP 2.0

/* No Delta_b gives a larger mass in the sbottoms' matrix, in GeV. */
#define LARGEST_BOTTOM_MASS 30.0

static const char *const SQUARK_NAMES[SQUARK_FLAVOURS] = {[TOP] = "stop", [BOTTOM] = "sbottom"};

/* ---- Set-up ---- */

static bool has_exact_loops(const inputs *in) {
    return gluon(in)->masses == MASSES_EXACT;
}

static bool has_loops_of(const inputs *in, int flavour) {
    if (!in->model.susy.file)
        return false;
    return has_exact_loops(in) || (flavour == TOP && gluon(in)->mssm_series == SERIES_WITH_STOPS);
}

bool has_superpartner_loop(const calculation *c, const inputs *in, superpartner_loop loop) {
    if (loop == SQUARK_LOOP)
        return has_loops_of(in, TOP) && c->process->parity == SCALAR;
    return has_loops_of(in, loop == TOP_GLUINO_LOOP ? TOP : BOTTOM) && in->order > LO;
}

static bool resolve(calculation *c, inputs *in) {
    const gluon_inputs *g = gluon(in);
    const void *const fields[] = {&g->squark_factor[TOP], &g->squark_factor[BOTTOM],
                                  &g->delta_b_form, &g->mssm_series};
    for (int i = 0; i < COUNT_OF(fields); i++) {
        if (!needs(c, fields[i], in->model.susy.file, A_SPECTRUM))
            return false;
        if (!in->model.susy.file)
            quietly_idle(c, fields[i]);
    }
    bool series_may_have_stops = c->process->parity == SCALAR && !has_exact_loops(in);
    return needs(c, &g->mssm_series, g->mssm_series != SERIES_WITH_STOPS || series_may_have_stops,
                 "a scalar and --masses born or heavy to be sushi-stops");
}

static bool plan(calculation *c, const inputs *in) {
    const gluon_inputs *g = gluon(in);
    if (!in->model.susy.file)
        return true;
    give_keys(c, KEY_BOTTOM_FACTOR, COUNT_OF(KEYS) - KEY_BOTTOM_FACTOR);
    for (int flavour = 0; flavour < SQUARK_FLAVOURS; flavour++)
        idle_unless(c, &g->squark_factor[flavour], has_loops_of(in, flavour));
    idle_unless(c, &g->delta_b_form, has_exact_loops(in));
    if (!has_exact_loops(in)) {
        warn(&c->remarks, &WARNINGS[DROPPED]);
        return true;
    }
    gluon_state_of(c)->superpartner_term = add_term(c, KEY_TERM);
    note(&c->remarks, &INCLUDED);
    if (in->order > LO) {
        cite(&c->remarks, &HARLANDER_STEINHAUSER);
        cite(&c->remarks, &DEGRASSI_SLAVICH);
    }
    return true;
}

/* ---- The point ---- */

static double lighter_mass(const squark_sector *s) {
    return fmin(s->mass[0], s->mass[1]);
}

static bool couples_to(const inputs *in, int flavour) {
    return has_loops_of(in, flavour) && gluon(in)->squark_factor[flavour] != 0;
}

static bool check_threshold(calculation *c, const inputs *in, int flavour) {
    double squark = lighter_mass(&in->model.susy.point->sector[flavour]);
    if (!couples_to(in, flavour) || in->mass < 2 * squark)
        return true;
    return FAIL(c->why, HF_ERROR_POINT,
                "--mass %g GeV is above twice the lighter %s's mass of %g GeV, where the squark "
                "terms of gluon fusion do not hold; --k%s 0 leaves them out",
                in->mass, SQUARK_NAMES[flavour], squark, SQUARK_NAMES[flavour]);
}

static void warn_of_range(calculation *c, const inputs *in) {
    const mssm_point *point = in->model.susy.point;
    const squark_sector *stops = &point->sector[TOP];
    const char *cause = NULL;
    if (couples_to(in, BOTTOM) && point->sector[BOTTOM].quark_mass > LARGEST_BOTTOM_MASS)
        cause = "the sbottoms' masses and mixing do not fit A_b - mu tan(beta)";
    if (couples_to(in, TOP)) {
        if (fabs(point->parameters.mu) >
            LARGEST_MU_OVER_STOP * fmax(stops->mass[0], stops->mass[1]))
            cause = "mu is above twice the stops' masses";
        if (lighter_mass(stops) < in->mass)
            cause = "a stop is lighter than the boson";
        if (lighter_mass(stops) < LIGHTEST_STOP)
            cause = "a stop is lighter than 800 GeV";
    }
    if (cause)
        warn_with(&c->remarks, &WARNINGS[OUT_OF_RANGE],
                  "%s, so the approximate squark and gluino terms may be off by several percent of "
                  "the rate, or more where the loops cancel",
                  cause);
}

/* The coupling K g of the bottom loop. */
static double coupling_of_bottom_loop(const gluon_inputs *g) {
    const susy_model *susy = &g->common.model.susy;
    double tree_level = susy->point->sector[BOTTOM].coupling;
    if (g->delta_b_form == DELTA_B_NONE)
        return tree_level;
    if (g->delta_b_form == DELTA_B_NAIVE)
        return tree_level / (1 + susy->delta_b);
    return resummed_bottom_coupling(susy->point, susy->delta_b);
}

/* d, less what the resummed Delta_b already has of it. */
static double gluino_term(const gluon_inputs *g, int flavour) {
    const model *m = &g->common.model;
    const squark_sector *s = &m->susy.point->sector[flavour];
    double mu = m->susy.point->parameters.mu;
    if (flavour == TOP || g->delta_b_form == DELTA_B_NONE)
        return s->gluino_loop * mu * (s->wrong_coupling - s->coupling * s->vev_ratio);
    double in_loop = m->susy.bottom_coupling;
    if (!isnan(g->yukawa_mass))
        in_loop *= g->yukawa_mass / m->quark[BOTTOM].mass;
    double not_resummed = g->delta_b_form == DELTA_B_NAIVE ? mu * s->wrong_coupling : 0;
    return s->gluino_loop * (not_resummed - s->trilinear * (s->coupling - in_loop));
}

static bool at_point(calculation *c, inputs *in) {
    if (!in->model.susy.file)
        return true;
    const gluon_inputs *g = gluon(in);
    superpartner_terms *terms = &gluon_state_of(c)->superpartners;
    in->model.susy.bottom_coupling = coupling_of_bottom_loop(g);
    *terms = (superpartner_terms){0};
    for (int flavour = 0; flavour < SQUARK_FLAVOURS; flavour++) {
        if (!check_threshold(c, in, flavour))
            return false;
        if (!couples_to(in, flavour))
            continue;
        double factor = g->squark_factor[flavour];
        terms->c[flavour] =
            factor * squark_amplitude(&in->model.susy.point->sector[flavour], in->mass);
        terms->d[flavour] = factor * gluino_term(g, flavour);
    }
    warn_of_range(c, in);
    return true;
}

/* In SusHi's series the stops' terms stand beside the top's, and like them lack the Born factor. */
void superpartner_amplitude(const gluon_inputs *g, superpartner_loop loop, int i,
                            gluon_part *part) {
    bool in_series = g->mssm_series == SERIES_WITH_STOPS;
    if (!in_series && g->masses != MASSES_EXACT)
        return;
    double complex *amplitude = part->exact.amplitude[i];
    if (loop == SQUARK_LOOP) {
        amplitude[LO] = 1;
        amplitude[NLO] = HEAVY_SQUARK_CORRECTION;
    } else if (in_series) {
        amplitude[NLO] = 1;
    } else {
        double quark_mass = part->loop_mass[loop == TOP_GLUINO_LOOP ? TOP : BOTTOM];
        amplitude[NLO] = one_loop(part->parity, square(g->common.mass / (2 * quark_mass)), NULL);
    }
    for (int n = LO; in_series && n <= NLO; n++)
        part->series.amplitude[i][n] = amplitude[n];
}

/* Of the pseudoscalar's second operator, that is its coefficient at mu_R, which in SusHi has a
 * further factor. The logarithm from mu_R to M belongs to the gluons' loop, and keeps F. */
void apply_mssm_series(const gluon_inputs *g, const double wilson[ORDERS], gluon_part *part) {
    if (g->mssm_series == SERIES_AS_IN_THDM)
        return;
    double complex *amplitude = part->series.amplitude[TOP];
    if (part->parity == SCALAR) {
        for (int n = NLO; n < ORDERS; n++)
            amplitude[n] = wilson[n];
        return;
    }
    const double sushi_factor = 2.0 / 3;
    double at_mur[ORDERS];
    wilson_pseudoscalar(2 * log(g->common.mur.gev / part->loop_mass[TOP]), at_mur);
    amplitude[NNLO] += (sushi_factor - amplitude[LO]) * at_mur[NNLO];
}

/* ---- The couplings ---- */

static void couple(calculation *c, const inputs *in) {
    (void)in;
    const gluon_state *state = gluon_state_of(c);
    const superpartner_terms *terms = &state->superpartners;
    const double of_loop[] = {[SQUARK_LOOP] = terms->c[TOP] + terms->c[BOTTOM],
                              [TOP_GLUINO_LOOP] = terms->d[TOP],
                              [BOTTOM_GLUINO_LOOP] = terms->d[BOTTOM]};
    for (int i = 0; i < state->coupling_count; i++)
        if (state->coupling[i].loop != NO_SUPERPARTNER)
            c->couplings.value[state->group[OWN_PART].first + i] = of_loop[state->coupling[i].loop];
}

static void report(calculation *c, const inputs *in) {
    const susy_model *susy = &in->model.susy;
    if (!susy->file)
        return;
    const superpartner_terms *terms = &gluon_state_of(c)->superpartners;
    double tree_level = susy->point->sector[BOTTOM].coupling;
    put(c, KEY_BOTTOM_FACTOR, tree_level == 0 ? 1 : susy->bottom_coupling / tree_level);
    for (int flavour = 0; flavour < SQUARK_FLAVOURS; flavour++) {
        put(c, KEY_C + flavour, terms->c[flavour]);
        put(c, KEY_D + flavour, terms->d[flavour]);
    }
}

const feature SQUARK_LOOPS = {
    WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS),      WITH_WARNINGS(WARNINGS), .resolve = resolve,
    .plan = plan,          .at_point = at_point, .couple = couple,        .report = report,
};
