/* The cross section itself: its terms, its channels and its numerical error, and the lower orders,
 * which are its variations. */
#include "run/common/features.h"

enum {
    KEY_SIGMA,
    KEY_ORDERS,
    KEY_NUMERICAL = KEY_ORDERS + ORDERS,
    KEY_TERMS,
    KEY_CHANNELS = KEY_TERMS + ORDERS
};

#define CHANNEL_KEY(name)                                                                          \
    { "channels." name, "pb", name, "Channels" }

static const key_spec KEYS[] = {
    [KEY_SIGMA] = {"sigma_pb", "pb", "sigma", ""},
    [KEY_ORDERS] = {"orders.lo", "pb", "LO", "Orders"},
    {"orders.nlo", "pb", "NLO", "Orders"},
    {"orders.nnlo", "pb", "NNLO", "Orders"},
    {"orders.n3lo", "pb", "N3LO", "Orders"},
    [KEY_NUMERICAL] = {"errors.numerical", "pb", "numerical", "Errors"},
    [KEY_TERMS] = {"terms.lo", "pb", "lo", "Terms"},
    {"terms.nlo", "pb", "nlo", "Terms"},
    {"terms.nnlo", "pb", "nnlo", "Terms"},
    {"terms.n3lo", "pb", "n3lo", "Terms"},
    /* The names that processes share. One with other channels declares their keys itself. */
    [KEY_CHANNELS] = CHANNEL_KEY("bbbar"),
    CHANNEL_KEY("bg"),
    CHANNEL_KEY("gg"),
    CHANNEL_KEY("gq"),
    CHANNEL_KEY("bb"),
    CHANNEL_KEY("bq"),
    CHANNEL_KEY("bqbar"),
    CHANNEL_KEY("qqbar"),
    CHANNEL_KEY("qq"),
    CHANNEL_KEY("qqprime"),
    CHANNEL_KEY("qg"),
};

enum { NEGATIVE, NEGATIVE_ORDER, IMPRECISE };

static const remark_spec WARNINGS[] = {
    [NEGATIVE] = WARNING("negative", "the cross section is negative: the series or the PDFs do not "
                                     "hold at this mass and these scales"),
    [NEGATIVE_ORDER] = WARNING("negative_order", "a lower order is negative: the series does not "
                                                 "converge at this mass and these scales"),
    [IMPRECISE] = WARNING("precision", "errors.numerical is larger than --precision asks for: "
                                       "large terms cancel, or the PDFs are too rough here"),
};

const remark_spec *const NEGATIVE_CROSS_SECTION = &WARNINGS[NEGATIVE];

/* A table's columns reach the order that the user gave, or else the process's highest. */
static bool plan(calculation *c, const inputs *in) {
    int last_column = is_given(c, &in->order) ? in->order : c->process->partonic->highest_order;
    give_main_keys(c, KEY_SIGMA, 1);
    give_keys(c, KEY_ORDERS, in->order + 1);
    keep_main_columns(c, KEY_ORDERS, last_column + 1);
    give_main_keys(c, KEY_NUMERICAL, 1);
    give_keys(c, KEY_TERMS, in->order + 1);
    for (int n = LO; n < ORDERS; n++)
        c->term_key[n] = c->first_key + KEY_TERMS + n;
    add_variations(c, in->order);
    return true;
}

static bool at_point(calculation *c, inputs *in) {
    (void)in;
    c->error_tolerance = 1;
    return true;
}

/* The orders come from the highest down, since a finer grid serves a lower order too. */
static int order_of_row(const inputs *in, int row) {
    return in->order - 1 - row;
}

static bool vary(calculation *c, int row, inputs *in) {
    (void)c;
    set_order(in, order_of_row(in, row));
    return true;
}

static void report_orders(calculation *c, const inputs *in) {
    c->sigma_at_order[in->order] = c->sigma;
    for (int row = 0; row < c->row_count; row++)
        c->sigma_at_order[order_of_row(in, row)] = c->rows[row];
    for (int order = LO; order <= in->order; order++) {
        put(c, KEY_ORDERS + order, c->sigma_at_order[order]);
        if (c->sigma_at_order[order] < 0 && c->sigma >= 0)
            warn(&c->remarks, &WARNINGS[NEGATIVE_ORDER]);
    }
}

static void report_terms(calculation *c) {
    const coupling_list *k = &c->couplings;
    const breakdown *parts = c->central.breakdown;
    for (int t = 0; t < c->term_count; t++)
        c->value[c->term_key[t]] =
            form_value(parts->by_term + t * parts->pairs, k, 0, parts->pairs);
    if (c->relative_term_key >= 0)
        c->value[c->relative_term_key] =
            c->relative_term * form_value(c->central.form, k, 0, first_group_pairs(k));
}

/* Returns the numerical error. Several channels may be reported under one name. */
static double report_channels(calculation *c) {
    const breakdown *parts = c->central.breakdown;
    int first_pairs = first_group_pairs(&c->couplings);
    double error = 0;
    for (int channel = 0; channel < parts->channels; channel++)
        c->value[c->channel_key[channel]] = 0;
    for (int pair = 0; pair < parts->pairs; pair++) {
        double weight =
            c->couplings.product[pair] * (pair < first_pairs ? 1 + c->relative_term : 1);
        const double *by_channel = parts->by_channel + pair * parts->channels;
        for (int channel = 0; channel < parts->channels; channel++)
            c->value[c->channel_key[channel]] += weight * by_channel[channel];
        error += fabs(weight) * parts->error[pair];
    }
    return error;
}

static void report(calculation *c, const inputs *in) {
    put(c, KEY_SIGMA, c->sigma);
    if (c->sigma < 0)
        warn(&c->remarks, &WARNINGS[NEGATIVE]);
    report_orders(c, in);
    report_terms(c);
    c->numerical_error = report_channels(c);
    put(c, KEY_NUMERICAL, c->numerical_error);
    if (c->numerical_error > c->error_tolerance * in->precision * fabs(c->sigma))
        warn(&c->remarks, &WARNINGS[IMPRECISE]);
}

const feature CENTRAL_RESULT = {WITH_KEYS(KEYS), WITH_WARNINGS(WARNINGS),
                                .plan = plan,    .at_point = at_point,
                                .vary = vary,    .report = report};
