/* --soft-order and --soft-virtual, after Harlander and Kilgore, hep-ph/0201206. */
#include "process/gluon/soft_limit.h"

#include "process/coefficient.h"
#include "process/gluon/soft_expansion.h"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"soft-order", FIELD(gluon_inputs, soft_order), WHOLE_NUMBER(NAN, "off", -1, SOFT_ORDER_MOST),
        IN_PAPERS, .help = "cut the NNLO term after this power of 1-x"},
    {"soft-series", FIELD(gluon_inputs, soft_series),
        CHOICE("reduced|sigma", SERIES_REDUCED, "reduced"), IN_PAPERS,
        .help = "expand with a factor x pulled out, or the partonic cross section"},
    {"soft-virtual", FIELD(gluon_inputs, soft_virtual), FLAG, IN_PAPERS,
        .help = "also give the part from delta and plus terms alone"},
};
/* clang-format on */

static const key_spec KEYS[] = {{"soft_virtual", "pb", "soft and virtual part", "Of which"}};

/* As a last power of 1-z, this keeps the delta function and the plus distributions. */
enum { ONLY_DISTRIBUTIONS = -1 };

static bool resolve(calculation *c, inputs *in) {
    const gluon_inputs *g = gluon(in);
    bool expanded = g->soft_order != NOT_SET;
    if (expanded && !limit_order(c, in, NNLO, "--soft-order"))
        return false;
    return needs(c, &g->soft_series, expanded, "--soft-order") &&
           needs(c, &g->soft_order, in->order == NNLO, "--order nnlo, the term that it cuts");
}

static bool plan(calculation *c, const inputs *in) {
    if (gluon(in)->soft_virtual) {
        give_main_keys(c, 0, 1);
        add_variations(c, 1);
    }
    return true;
}

static bool vary(calculation *c, int row, inputs *in) {
    (void)c;
    (void)row;
    gluon_to_change(in)->only_soft_virtual = true;
    in->resum = false;
    return true;
}

static void report(calculation *c, const inputs *in) {
    if (gluon(in)->soft_virtual)
        put(c, 0, c->rows[0]);
}

bool take_expanded_integrals(calculation *c, const gluon_inputs *g, gluon_part *part) {
    integrals *expanded = &part->expanded;
    fixed_order *series = &part->series;
    coefficients cut;
    if (g->only_soft_virtual) {
        cut = soft_coefficients(part->parity, ONLY_DISTRIBUTIONS, true);
        for (int n = LO; n < ORDERS; n++)
            series->integrals[n] = expanded;
    } else if (g->soft_order != NOT_SET && series->order == NNLO) {
        cut = soft_coefficients(part->parity, g->soft_order, g->soft_series == SERIES_OF_SIGMA);
        series->integrals[NNLO] = expanded;
    } else {
        return true;
    }
    return convolve_again(expanded, c->convolutions.engine, &c->convolutions.workspace,
                          series->convolution, &cut, c->why);
}

int highest_expanded_order(const inputs *in) {
    return gluon(in)->soft_order == NOT_SET ? N3LO : NNLO;
}

bool expanded_regular_part(const process *p, const inputs *in, coefficient_term t, double u,
                           double *value, failure *why) {
    const gluon_inputs *g = gluon(in);
    if (g->soft_order == NOT_SET || t.order == LO)
        return coefficient_regular(p->partonic, p->partonic, t, u, value, why);
    soft_expansion s;
    soft_expansion_make(&s, p->parity, term_index(t.order, t.log_power), t.channel, g->soft_order,
                        g->soft_series == SERIES_OF_SIGMA);
    *value = distribution_regular(&s.d, u);
    return true;
}

const feature SOFT_LIMIT = {WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), .resolve = resolve,
                            .plan = plan,          .vary = vary,    .report = report};
