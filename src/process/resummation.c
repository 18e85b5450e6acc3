/* --resum: the integrals of the Sudakov factor with the luminosity, in the minimal prescription of
 * Catani, Mangano, Nason and Trentadue, hep-ph/9604351: the contour passes left of the Landau pole.
 */
#include "process/resummation.h"

#include "process/strong_coupling.h"
#include "qcd/sudakov.h"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"resum", FIELD(inputs, resum), FLAG, IN_COLLISION,
        .help = "add threshold resummation: NLL at NLO, up to N3LL at N3LO"},
};
/* clang-format on */

static const key_spec KEYS[] = {{"terms.resummed", "pb", "resummed", "Terms"}};

static const remark_spec WARNINGS[] = {
    WARNING("landau_pole",
            "the Landau pole of --resum is near the moments that make the cross "
            "section, so the resummed term depends on how it is avoided; raise --mur"),
};

/* The least ratios of the Landau pole's N to the contour's, for a result and for one without a
 * warning. */
#define LEAST_POLE_RATIO 4.0
#define SAFE_POLE_RATIO 8.0

static const remark_spec INCLUDED = NOTE(
    "resummed", "Soft gluons are resummed in the channel of LO, in Mellin space with the minimal "
                "prescription. Each order N^kLO is N^kLO+N^kLL.");

static const paper CATANI = {
    .key = "Catani:2003zt",
    .authors = "Catani, Stefano and de Florian, Daniel and Grazzini, Massimiliano and Nason, Paolo",
    .title = "Soft gluon resummation for Higgs boson production at hadron colliders",
    .eprint = "hep-ph/0306211",
    .journal = "JHEP",
    .volume = "07",
    .pages = "028",
    .year = "2003",
    .doi = "10.1088/1126-6708/2003/07/028",
};

static const paper MOCH = {
    .key = "Moch:2005ba",
    .authors = "Moch, S. and Vermaseren, J. A. M. and Vogt, A.",
    .title = "Higher-order corrections in threshold resummation",
    .eprint = "hep-ph/0506288",
    .journal = "Nucl. Phys. B",
    .volume = "726",
    .pages = "317--335",
    .year = "2005",
    .doi = "10.1016/j.nuclphysb.2005.08.005",
};

static bool plan(calculation *c, const inputs *in) {
    if (!in->resum)
        return true;
    c->resummed_term = add_term(c, 0);
    note(&c->remarks, &INCLUDED);
    cite(&c->remarks, &CATANI);
    if (in->order == N3LO)
        cite(&c->remarks, &MOCH);
    return true;
}

static bool check_landau_pole(calculation *c, const inputs *in, double pole, double contour) {
    if (pole < LEAST_POLE_RATIO * contour)
        return FAIL(c->why, HF_ERROR_POINT,
                    "--resum: at --mur %g GeV%s the Landau pole, N = %.3g, is too near the moments "
                    "of about N = %.3g that make the cross section; raise --mur or --sqrts, or "
                    "leave out --resum",
                    in->mur.gev, if_varied(c), pole, contour);
    if (pole < SAFE_POLE_RATIO * contour)
        warn(&c->remarks, &WARNINGS[0]);
    return true;
}

/* ---- The integrals with one rule ---- */

/* |exp G less its series| at one N, for each power of a in g_0. */
static void sizes_of_rest(const sudakov *s, double complex log_n, double complex factor,
                          double size[ORDERS]) {
    for (int n = LO; n <= s->order; n++) {
        double complex of_order = s->series[n][2 * n];
        for (int p = 2 * n - 1; p >= 0; p--)
            of_order = of_order * log_n + s->series[n][p];
        factor -= of_order;
        size[s->order - n] = sqrt(square(creal(factor)) + square(cimag(factor)));
    }
}

/* Adds the errors of what the rule does not resolve. */
static void add_misses(resummed_integrals *out, const mellin_rule *rule, const sudakov *s,
                       isa which) {
    mellin_miss miss[LANES];
    memcpy(miss, rule->miss, sizeof rule->miss);
    int count = MISSES + mellin_tail_bounds(rule, s->landau_pole, miss + MISSES);
    double complex log_n[LANES] = {0}, factor[LANES];
    for (int i = 0; i < count; i++)
        log_n[i] = miss[i].log_n;
    sudakov_factors(s, which, log_n, LANES, factor);
    double size[LANES][ORDERS] = {0};
    for (int i = 0; i < count; i++)
        sizes_of_rest(s, log_n[i], factor[i], size[i]);

    for (int n = LO; n <= s->order; n++) {
        for (int i = 0; i < MISSES; i++)
            out->error[n] += miss[i].size * size[i][n];
        /* The least bound holds. Towards the pole exp G may vanish on the real axis alone. */
        double tail = INFINITY, largest = 0;
        for (int i = MISSES; i < count; i++) {
            largest = isnan(size[i][n]) ? INFINITY : fmax(largest, size[i][n]);
            tail = fmin(tail, miss[i].size * largest);
        }
        out->error[n] += tail;
    }
}

static void integrate(resummed_integrals *out, const mellin_rule *rule, const sudakov *s,
                      isa which) {
    double complex factor[MOST_NODES];
    sudakov_factors(s, which, rule->log_n, rule->count, factor);
    mellin_sum rest = mellin_integral(rule, factor);
    for (int n = LO; n <= s->order; n++) {
        for (int p = 0; p <= 2 * n; p++) {
            rest.value -= s->series[n][p] * rule->of_log_power[p].value;
            rest.error -= s->series[n][p] * rule->of_log_power[p].error;
        }
        out->integral[s->order - n] = rest.value;
        out->error[s->order - n] = fabs(rest.error);
    }
    add_misses(out, rule, s, which);
}

/* ---- The choice of the rule ---- */

/* As a rule's error goes between these shares of --precision, the result goes smoothly over to that
 * of the next finer rule. */
#define ERROR_ALLOWED 0.3
#define ERROR_REFUSED 0.5

/* Over the cross section, for an amplitude without corrections and with mu_F for mu_R. */
static double relative_error(const resummed_integrals *r, const integrals *fixed, double a,
                             int order) {
    double sigma = 0, error = 0, power = 1;
    for (int n = LO; n <= order; n++, power *= a) {
        sigma += power * (fixed->total[n] + r->constant[n] * r->integral[n]);
        error += power * fabs(r->constant[n]) * r->error[n];
    }
    return error == 0 ? 0 : error / fabs(sigma);
}

/* A finer rule errs by at least this share of what it changed. */
#define ERROR_PER_CHANGE 0.1

static double share_of_finer_rule(double error_over_precision) {
    double t = (error_over_precision - ERROR_ALLOWED) / (ERROR_REFUSED - ERROR_ALLOWED);
    t = fmax(0, fmin(1, t));
    return t * t * (3 - 2 * t);
}

/* Adds to the integrals of `out`, which has its constants. */
static bool integrate_to_precision(resummed_integrals *out, calculation *c, const inputs *in,
                                   const convolution *done, const sudakov *s, double a) {
    resummed_integrals latest = *out;
    double share_left = 1;
    for (int halvings = 0; share_left > 0; halvings++) {
        const mellin_rule *rule = cached_mellin_rule(&c->convolutions, done, halvings, c->why);
        if (!rule)
            return false;
        resummed_integrals coarser = latest;
        integrate(&latest, rule, s, c->convolutions.engine->isa);
        for (int n = LO; n <= in->order && halvings > 0; n++)
            latest.error[n] += ERROR_PER_CHANGE * fabs(latest.integral[n] - coarser.integral[n]);

        double error = relative_error(&latest, &done->integrals, a, in->order);
        double finer =
            halvings < MOST_RULE_HALVINGS ? share_of_finer_rule(error / in->precision) : 0;
        double share = share_left * (1 - finer);
        for (int n = LO; n <= in->order && share > 0; n++) {
            out->integral[n] += share * latest.integral[n];
            out->error[n] += share * latest.error[n];
        }
        share_left *= finer;
    }
    return true;
}

/* No finer rule mends the jumps of PDFs outside their grid. They spoil the term as they do LO. */
static void add_error_of_pdfs(resummed_integrals *r, const integrals *fixed, int order) {
    for (int n = LO; n <= order && fixed->size[LO] > 0; n++)
        r->error[n] += fabs(r->integral[n]) * fixed->noise[LO] / fixed->size[LO];
}

static bool find_constants(resummed_integrals *out, calculation *c,
                           const partonic_process *partonic, double log_muf) {
    const large_n_limit *limit = mellin_large_n_limit(c->convolutions.engine, partonic, c->why);
    if (!limit)
        return false;
    for (int n = LO; n < ORDERS; n++) {
        for (int k = n; k >= 0; k--)
            out->constant[n] = out->constant[n] * log_muf + limit->constant[n][k];
    }
    return true;
}

bool resum(resummed_integrals *out, calculation *c, const inputs *in,
           const partonic_process *partonic, const convolution *done, double a) {
    *out = (resummed_integrals){.term = c->resummed_term};
    double log_mass = 2 * log(in->mass / in->mur.gev);
    sudakov s;
    sudakov_make(&s, &(sudakov_input){.colour = colour_factor(partonic),
                                      .a = a,
                                      .log_mass = log_mass,
                                      .log_muf = log_mass - done->log_muf,
                                      .order = in->order});
    if (!check_landau_pole(c, in, s.landau_pole, mellin_contour(done->y)) ||
        !find_constants(out, c, partonic, done->log_muf))
        return false;

    if (!integrate_to_precision(out, c, in, done, &s, a))
        return false;
    add_error_of_pdfs(out, &done->integrals, in->order);
    return true;
}

const feature RESUMMATION = {WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), WITH_WARNINGS(WARNINGS),
                             .plan = plan};
