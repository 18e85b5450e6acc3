/* The working group's budget of theory errors for gg -> H: Anastasiou et al., arXiv:1602.00695, as
 * iHixs 2 computes it (arXiv:1802.00827). docs/uncertainties.md has the definitions. */
#include "process/gluon/gluon_fusion.h"

typedef enum { SCALE, PDF_ORDER, ELECTROWEAK, LIGHT_QUARKS, TOP_MASS, PARTS } budget_part;

enum {
    KEY_THEORY = BAND * PARTS,
    KEY_GAUSSIAN = KEY_THEORY + BAND,
    KEY_PDF_ALPHAS = KEY_GAUSSIAN + BAND,
    KEY_TOTAL = KEY_PDF_ALPHAS + BAND,
    KEY_QUADRATURE = KEY_TOTAL + BAND,
};

#define BUDGET_KEYS(name, label) BAND_KEYS("errors.budget." name, label, "Error budget")

static const key_spec KEYS[] = {
    [BAND * SCALE] = BUDGET_KEYS("scale", "scale"),
    [BAND * PDF_ORDER] = BUDGET_KEYS("pdf_order", "PDF order"),
    [BAND * ELECTROWEAK] = BUDGET_KEYS("ew", "electroweak"),
    [BAND * LIGHT_QUARKS] = BUDGET_KEYS("light_quarks", "t, b, c"),
    [BAND * TOP_MASS] = BUDGET_KEYS("top_mass", "1/mt"),
    [KEY_THEORY] = BUDGET_KEYS("theory", "theory"),
    [KEY_GAUSSIAN] = BUDGET_KEYS("theory_gaussian", "theory, as Gaussian"),
    [KEY_PDF_ALPHAS] = BUDGET_KEYS("pdf_alphas", "PDF and alpha_s"),
    [KEY_TOTAL] = BUDGET_KEYS("total", "total, linear"),
    [KEY_QUADRATURE] = BUDGET_KEYS("total_quadrature", "total, in quadrature"),
};

enum { INCOMPLETE, NO_TOP };

static const remark_spec WARNINGS[] = {
    [INCOMPLETE] = WARNING("budget_incomplete", NULL),
    [NO_TOP] = WARNING("budget_undefined", "the error budget is that of a top loop, and there is "
                                           "none: its parts that compare with one are left out"),
};

static const remark_spec RECIPE =
    NOTE("budget", "The error budget is the working group's for a Standard Model boson near 125 "
                   "GeV. Its electroweak and 1/mt parts are 1% at any mass.");

static const paper ANASTASIOU = {
    .key = "Anastasiou:2016cez",
    .authors =
        "Anastasiou, Charalampos and Duhr, Claude and Dulat, Falko and Furlan, Elisabetta and "
        "Gehrmann, Thomas and Herzog, Franz and Lazopoulos, Achilleas and Mistlberger, Bernhard",
    .title =
        "High precision determination of the gluon fusion Higgs boson cross-section at the LHC",
    .eprint = "1602.00695",
    .journal = "JHEP",
    .volume = "05",
    .pages = "058",
    .year = "2016",
    .doi = "10.1007/JHEP05(2016)058",
};

/* The relative errors that are estimates, and not computed. */
static const double FIXED_ERROR[PARTS] = {[ELECTROWEAK] = 0.01, [TOP_MASS] = 0.01};

/* For the change of the light quarks' effect with their mass scheme. */
#define SCHEME_FACTOR 1.3

/* mu/M at the ends of the scale variation. At N3LO the rate has its maximum near the lower one. */
#define LOW_SCALE_AT_N3LO 0.4
#define LOW_SCALE 0.25
#define HIGH_SCALE 1.0

/* B is the heavy-top series with its Born factor, and X has the exact loops. */
typedef enum {
    B,
    B_AT_LOW_SCALE,
    B_AT_HIGH_SCALE,
    B_NNLO,
    B_NNLO_WITH_MT_TERM,
    B_NLO,
    X_NLO,
    X_LO,
    X_TOP_NLO,
    X_TOP_LO,
    B_NNLO_WITH_NLO_SET, /* the last, since there may be no such set */
    ROWS
} budget_row;

enum { RESULTS_ORDER = -1 };

/* Every row has the result's PDF set and running, and none of its other corrections. */
static const struct {
    int order;
    bool exact_loops, only_top, with_mt_term;
} RECIPES[ROWS] = {
    [B] = {RESULTS_ORDER},
    [B_AT_LOW_SCALE] = {RESULTS_ORDER},
    [B_AT_HIGH_SCALE] = {RESULTS_ORDER},
    [B_NNLO] = {NNLO},
    [B_NNLO_WITH_MT_TERM] = {NNLO, .with_mt_term = true},
    [B_NLO] = {NLO},
    [X_NLO] = {NLO, .exact_loops = true},
    [X_LO] = {LO, .exact_loops = true},
    [X_TOP_NLO] = {NLO, .exact_loops = true, .only_top = true},
    [X_TOP_LO] = {LO, .exact_loops = true, .only_top = true},
    [B_NNLO_WITH_NLO_SET] = {NNLO},
};

static bool is_asked(const inputs *in) {
    return in->errors.asked & ERRORS_BUDGET;
}

/* Below N3LO the PDFs have the order of the calculation, and that part is zero. */
static bool needs_nlo_set(const inputs *in) {
    return in->order == N3LO;
}

static bool has_nlo_set(const inputs *in) {
    return member_for(in, NLO)->set != member_for(in, N3LO)->set;
}

static bool can_be_had(const inputs *in, budget_part part) {
    if (part == PDF_ORDER)
        return !needs_nlo_set(in) || has_nlo_set(in);
    return part != LIGHT_QUARKS || gluon(in)->masses == MASSES_EXACT;
}

static bool has_pdf_and_alphas(const calculation *c) {
    return c->errors.has_pdf && (c->errors.wanted & ERRORS_ALPHAS);
}

static bool resolve(calculation *c, inputs *in) {
    (void)in;
    c->total_lacks = "the errors of the electroweak term, the light quarks and 1/mt, which "
                     "--errors budget has";
    return true;
}

/* The sets of one fit are named alike: CT18NNLO and CT18NLO, MSHT20nnlo_as118 and MSHT20nlo_as118.
 */
static void warn_of_missing_nlo_set(calculation *c, const pdf_set *set) {
    const char *name = metadata_text(&set->info, "Approximates", set->name);
    const char *order = strstr(name, "NNLO") ? strstr(name, "NNLO") : strstr(name, "nnlo");
    char example[160] = "";
    if (order)
        text_format(example, sizeof example, ", such as %.*s%s", (int)(order - name), name,
                    order + 1);
    warn_with(&c->remarks, &WARNINGS[INCOMPLETE],
              "the theory error lacks its PDF-order part: give --pdf-nlo the NLO set of the same "
              "fit%s",
              example);
}

static bool plan(calculation *c, const inputs *in) {
    if (!is_asked(in))
        return true;
    for (budget_part part = SCALE; part < PARTS; part++)
        if (can_be_had(in, part))
            give_main_keys(c, BAND * (int)part, BAND);
    give_main_keys(c, KEY_THEORY, BAND);
    give_keys(c, KEY_GAUSSIAN, BAND);
    if (has_pdf_and_alphas(c))
        give_main_keys(c, KEY_PDF_ALPHAS, COUNT_OF(KEYS) - KEY_PDF_ALPHAS);
    add_variations(c, needs_nlo_set(in) && has_nlo_set(in) ? ROWS : B_NNLO_WITH_NLO_SET);

    if (!can_be_had(in, PDF_ORDER))
        warn_of_missing_nlo_set(c, in->member->set);
    if (!can_be_had(in, LIGHT_QUARKS))
        warn_with(&c->remarks, &WARNINGS[INCOMPLETE],
                  "the theory error lacks its light-quark part, which needs --masses exact");
    note(&c->remarks, &RECIPE);
    cite(&c->remarks, &ANASTASIOU);
    cite(&c->remarks, &IHIXS);
    return true;
}

/* It keeps the central set's alpha_s, so that only the PDFs change. */
static void take_nlo_set(inputs *in) {
    if (isnan(in->running.alphas_mz))
        in->running.alphas_mz = pdf_alphas_at(&in->member->alphas, in->running.mz);
    in->member = member_for(in, NLO);
}

static bool vary(calculation *c, int row, inputs *in) {
    (void)c;
    gluon_inputs *g = gluon_to_change(in);
    if (row == B_AT_LOW_SCALE)
        in->mur.gev = in->muf.gev = in->mass * (in->order == N3LO ? LOW_SCALE_AT_N3LO : LOW_SCALE);
    if (row == B_AT_HIGH_SCALE)
        in->mur.gev = in->muf.gev = in->mass * HIGH_SCALE;
    if (row == B_NNLO_WITH_NLO_SET)
        take_nlo_set(in);
    if (in->running.loops == NOT_SET)
        in->running.loops = in->order + 1;
    if (!RECIPES[row].with_mt_term || in->order < NNLO)
        g->mt_terms = MT_TERMS_NONE;
    if (RECIPES[row].order != RESULTS_ORDER)
        in->order = RECIPES[row].order;
    if (g->masses == MASSES_EXACT && !RECIPES[row].exact_loops)
        g->masses = MASSES_BORN;
    g->only_top = RECIPES[row].only_top;
    g->ew = EW_NONE;
    in->resum = false;
    return true;
}

/* As the last feature, it takes away what the others added for other sources than the top. */
static bool terms(calculation *c, const inputs *in, cross_section *out) {
    const coupling_list *k = &c->couplings;
    const gluon_state *state = gluon_state_of(c);
    for (int pair = 0; gluon(in)->only_top && pair < k->pair_count; pair++) {
        bool is_top = false;
        for (int part = 0; part < state->part_count; part++)
            is_top = is_top || pair == pair_of(state->group[part], TOP, TOP);
        if (!is_top)
            out->form[pair] = 0;
    }
    return true;
}

static band symmetric(double size) {
    return (band){fabs(size), fabs(size)};
}

/* NaN where it is 0/0. */
static band part_of_budget(const calculation *c, const inputs *in, budget_part part) {
    const double *row = c->rows;
    double sigma = fabs(c->sigma);
    if (part == SCALE) {
        double low = row[B_AT_LOW_SCALE] / row[B] - 1, high = row[B_AT_HIGH_SCALE] / row[B] - 1;
        if (isnan(low + high))
            return symmetric(NAN);
        return (band){sigma * fmax(0, fmax(low, high)), sigma * fmax(0, -fmin(low, high))};
    }
    if (part == PDF_ORDER && needs_nlo_set(in))
        return symmetric(sigma * (row[B_NNLO_WITH_NLO_SET] / row[B_NNLO] - 1) / 2);
    if (part == PDF_ORDER)
        return symmetric(0);
    if (part == LIGHT_QUARKS) {
        /* Their share of the NLO correction is taken as their share of the NNLO one. */
        double share = 1 - (row[X_NLO] - row[X_LO]) / (row[X_TOP_NLO] - row[X_TOP_LO]);
        return symmetric(SCHEME_FACTOR * share * (row[B_NNLO_WITH_MT_TERM] - row[B_NLO]));
    }
    return symmetric(sigma * FIXED_ERROR[part]);
}

/* iHixs adds the theory error to the others linearly, and the reports' plots in quadrature. The
 * reports take it as flat, so that its standard deviation is its larger side over sqrt(3). */
static void report(calculation *c, const inputs *in) {
    if (!is_asked(in))
        return;
    band theory = {0};
    for (budget_part part = SCALE; part < PARTS; part++) {
        if (!can_be_had(in, part))
            continue;
        band b = part_of_budget(c, in, part);
        if (isfinite(b.up + b.down)) {
            theory = added_linearly(theory, b);
        } else {
            b = symmetric(NAN);
            warn(&c->remarks, &WARNINGS[NO_TOP]);
        }
        put_band(c, BAND * (int)part, b);
    }
    band pdf_alphas = in_quadrature(c->errors.pdf, c->errors.alphas);
    put_band(c, KEY_THEORY, theory);
    put_band(c, KEY_GAUSSIAN, symmetric(fmax(theory.up, theory.down) / sqrt(3)));
    put_band(c, KEY_PDF_ALPHAS, pdf_alphas);
    put_band(c, KEY_TOTAL, added_linearly(theory, pdf_alphas));
    put_band(c, KEY_QUADRATURE, in_quadrature(theory, pdf_alphas));
}

const feature ERROR_BUDGET = {
    WITH_KEYS(KEYS),
    WITH_WARNINGS(WARNINGS),
    .errors = ERRORS_BUDGET,
    .resolve = resolve,
    .plan = plan,
    .vary = vary,
    .varies_for_uncertainty = true,
    .terms = terms,
    .report = report,
};
