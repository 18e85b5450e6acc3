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
    .year = "2003",
    .eprint = "hep-ph/0306211",
};

static const paper MOCH = {
    .key = "Moch:2005ba",
    .authors = "Moch, S. and Vermaseren, J. A. M. and Vogt, A.",
    .title = "Higher-order corrections in threshold resummation",
    .year = "2005",
    .eprint = "hep-ph/0506288",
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

static mellin_sum integral_of_factor(const mellin_rule *rule, const sudakov *s) {
    mellin_sum sum = {0};
    for (const mellin_node *node = rule->node; node < rule->node + rule->count; node++) {
        double complex factor = sudakov_factor(s, node->log_n);
        sum.value += real_of_product(node->weight, factor);
        sum.error += real_of_product(node->weight_of_error, factor);
    }
    return sum;
}

/* Adds what the rule misses at one N. */
static void add_miss(resummed_integrals *out, const sudakov *s, int order, mellin_miss miss) {
    double complex rest = sudakov_factor(s, miss.log_n);
    for (int n = LO; n <= order; n++) {
        double complex of_order = 0;
        for (int p = 2 * n; p >= 0; p--)
            of_order = of_order * miss.log_n + s->series[n][p];
        rest -= of_order;
        out->error[order - n] += miss.size * sqrt(real_of_product(rest, conj(rest)));
    }
}

static void integrate(resummed_integrals *out, const mellin_rule *rule, const sudakov *s, int order,
                      double pole) {
    mellin_sum rest = integral_of_factor(rule, s);
    for (int n = LO; n <= order; n++) {
        for (int p = 0; p <= 2 * n; p++) {
            rest.value -= s->series[n][p] * rule->of_log_power[p].value;
            rest.error -= s->series[n][p] * rule->of_log_power[p].error;
        }
        out->integral[order - n] = rest.value;
        out->error[order - n] = fabs(rest.error);
    }
    mellin_miss at_cutoff = rule->miss[MISS_AT_CUTOFF];
    at_cutoff.size += mellin_tail_error(rule, pole);
    add_miss(out, s, order, at_cutoff);
    add_miss(out, s, order, rule->miss[MISS_AT_KNOTS]);
}

/* ---- The choice of the rule ---- */

/* The resummed term may take this share of --precision. */
#define SHARE_OF_PRECISION 0.4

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

static bool find_constants(resummed_integrals *out, calculation *c,
                           const partonic_process *partonic, double log_muf) {
    const large_n_limit *limit = mellin_large_n_limit(c->convolutions.engine, partonic, c->why);
    if (!limit)
        return false;
    for (int n = LO; n < ORDERS; n++) {
        out->constant[n] = 0;
        for (int k = n; k >= 0; k--)
            out->constant[n] = out->constant[n] * log_muf + limit->constant[n][k];
    }
    return true;
}

bool resum(resummed_integrals *out, calculation *c, const inputs *in,
           const partonic_process *partonic, const convolution *done, double a) {
    double pole = sudakov_landau_pole(a);
    if (!check_landau_pole(c, in, pole, mellin_contour(done->y)) ||
        !find_constants(out, c, partonic, done->log_muf))
        return false;
    out->term = c->resummed_term;
    double log_mass = 2 * log(in->mass / in->mur.gev);
    sudakov s;
    sudakov_make(&s, &(sudakov_input){.colour = colour_factor(partonic),
                                      .a = a,
                                      .log_mass = log_mass,
                                      .log_muf = log_mass - done->log_muf,
                                      .order = in->order});

    /* A finer grid is taken while one is needed, and kept if it does better. */
    double least_error = INFINITY;
    for (int halvings = 0; halvings <= MOST_CONTOUR_HALVINGS; halvings++) {
        const mellin_rule *rule = cached_mellin_rule(&c->convolutions, done, halvings, c->why);
        if (!rule)
            return false;
        resummed_integrals tried = *out;
        integrate(&tried, rule, &s, in->order, pole);
        double error = relative_error(&tried, &done->integrals, a, in->order);
        if (halvings == 0 || error < least_error) {
            *out = tried;
            least_error = error;
        }
        if (least_error <= SHARE_OF_PRECISION * in->precision)
            break;
    }
    return true;
}

const feature RESUMMATION = {WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), WITH_WARNINGS(WARNINGS),
                             .plan = plan};
