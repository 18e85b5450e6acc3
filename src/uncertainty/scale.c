/* The scale uncertainty: the envelope of mu_R and mu_F varied by a factor, at each order. */
#include "uncertainty/features.h"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"scale-points", FIELD(inputs, errors.scale_points), CHOICE("3|7|9", SEVEN_POINTS, "7"),
        IN_UNCERTAINTIES, .help = "points of the scale variation"},
    {"scale-factor", FIELD(inputs, errors.scale_factor), NUMBER(2, 1, 100), IN_UNCERTAINTIES,
        .help = "factor of the scale variation"},
};
/* clang-format on */

enum { KEY_SCALE = 0, KEY_BY_ORDER = BAND };

static const key_spec KEYS[] = {
    [KEY_SCALE] = BAND_KEYS("errors.scale", "scale", "Errors"),
    [KEY_BY_ORDER] = BAND_KEYS("errors.scale_by_order.lo", "LO", ""),
    BAND_KEYS("errors.scale_by_order.nlo", "NLO", ""),
    BAND_KEYS("errors.scale_by_order.nnlo", "NNLO", ""),
    BAND_KEYS("errors.scale_by_order.n3lo", "N3LO", ""),
};

typedef enum { SAME, LOWER, HIGHER } scale_step;

typedef struct {
    scale_step mur, muf;
} scale_point;

/* The points besides the central one. They come by mu_F, so that those with the same luminosities
 * follow each other. */
static const struct {
    int count;
    scale_point point[MOST_SCALE_POINTS - 1];
} OUTER_POINTS[] = {
    /* clang-format off */
    [THREE_POINTS] = {2, {{LOWER, LOWER},
                          {HIGHER, HIGHER}}},
    [SEVEN_POINTS] = {6, {{LOWER, SAME}, {HIGHER, SAME},
                          {SAME, LOWER}, {LOWER, LOWER},
                          {SAME, HIGHER}, {HIGHER, HIGHER}}},
    [NINE_POINTS] = {8, {{LOWER, SAME}, {HIGHER, SAME},
                         {SAME, LOWER}, {LOWER, LOWER}, {HIGHER, LOWER},
                         {SAME, HIGHER}, {LOWER, HIGHER}, {HIGHER, HIGHER}}},
    /* clang-format on */
};

static double stepped(double scale, scale_step step, double factor) {
    if (step == SAME)
        return scale;
    return step == LOWER ? scale / factor : scale * factor;
}

/* Each outer point has a row for each order. */
static int order_count(const inputs *in) {
    return in->order + 1;
}

static bool plan(calculation *c, const inputs *in) {
    bool wanted = c->errors.wanted & ERRORS_SCALE;
    idle_unless(c, &in->errors.scale_points, wanted);
    idle_unless(c, &in->errors.scale_factor, wanted);
    if (wanted) {
        give_main_keys(c, KEY_SCALE, BAND);
        give_keys(c, KEY_BY_ORDER, BAND * order_count(in));
        add_variations(c, OUTER_POINTS[in->errors.scale_points].count * order_count(in));
    }
    return true;
}

static bool vary(calculation *c, int row, inputs *in) {
    (void)c;
    int point_number = row / order_count(in), order = row % order_count(in);
    scale_point point = OUTER_POINTS[in->errors.scale_points].point[point_number];
    in->mur.gev = stepped(in->mur.gev, point.mur, in->errors.scale_factor);
    in->muf.gev = stepped(in->muf.gev, point.muf, in->errors.scale_factor);
    set_order(in, order);
    return true;
}

static double value_at(const calculation *c, const inputs *in, int point_number, int order) {
    return c->rows[point_number * order_count(in) + order];
}

/* The central point comes first. */
static void list_points(calculation *c, const inputs *in) {
    double *mur = c->errors.scale_points.mur, *muf = c->errors.scale_points.muf;
    double *sigma = c->errors.scale_points.sigma;
    int outer = OUTER_POINTS[in->errors.scale_points].count;
    mur[0] = in->mur.gev;
    muf[0] = in->muf.gev;
    sigma[0] = c->sigma;
    for (int i = 0; i < outer; i++) {
        scale_point point = OUTER_POINTS[in->errors.scale_points].point[i];
        mur[1 + i] = stepped(in->mur.gev, point.mur, in->errors.scale_factor);
        muf[1 + i] = stepped(in->muf.gev, point.muf, in->errors.scale_factor);
        sigma[1 + i] = value_at(c, in, i, in->order);
    }
    put_list(c, "variations.mur", mur, 1 + outer);
    put_list(c, "variations.muf", muf, 1 + outer);
    put_list(c, "variations.scale", sigma, 1 + outer);
}

static void report(calculation *c, const inputs *in) {
    if (c->row_count == 0)
        return;
    for (int order = LO; order <= in->order; order++) {
        band envelope = {0};
        for (int i = 0; i < OUTER_POINTS[in->errors.scale_points].count; i++)
            widen(&envelope, value_at(c, in, i, order) - c->sigma_at_order[order]);
        put_band(c, KEY_BY_ORDER + BAND * order, envelope);
        c->errors.scale = envelope;
    }
    put_band(c, KEY_SCALE, c->errors.scale);
    list_points(c, in);
}

const feature SCALE_ERROR = {
    WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), .errors = ERRORS_SCALE,
    .plan = plan,          .vary = vary,    .varies_for_uncertainty = true,
    .report = report,
};
