/* The corrections of Dicus, Stelzer, Sullivan and Willenbrock, hep-ph/9811492, one by one. Each is
 * a variation with the NLO set and running. */
#include "process/annihilation/annihilation.h"
#include "process/annihilation/channels.h"
#include "process/annihilation/massive.h"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"split", FIELD(annihilation_inputs, split), FLAG, IN_PAPERS,
        .help = "also give the 1/ln, alpha_s and 1/ln^2 corrections"},
    {"split-mass", FIELD(annihilation_inputs, split_mass), IN_PAPERS,
        UNSET(KIND_ENERGY, "the set's", 0.01, 1e4),
        .help = "quark mass in the kinematics of --split"},
};
/* clang-format on */

#define PIECE_KEY(name)                                                                            \
    { "split." name, "pb", name, "Split" }

/* A key and a row for each of these. */
static const split_piece PIECES[] = {SPLIT_LO, SPLIT_LOG, SPLIT_ALPHAS, SPLIT_LOG2,
                                     SPLIT_LOG_MASSIVE};
static const key_spec KEYS[COUNT_OF(PIECES)] = {
    PIECE_KEY("lo"),   PIECE_KEY("log"),         PIECE_KEY("alphas"),
    PIECE_KEY("log2"), PIECE_KEY("log_massive"),
};

/* A set marks a flavour that it never has with a threshold above this. */
#define HIGHEST_THRESHOLD 1e4

/* A --precision below the first of these takes the second as the effort for gg -> b bbar H. The
 * step lies beside the default, so that a result is continuous there. */
#define USUAL_PRECISION 0.999e-5
#define HIGHER_EFFORT 1.5

static bool resolve(calculation *c, inputs *in) {
    return needs(c, &annihilation(in)->split_mass, annihilation(in)->split, "--split");
}

static bool plan(calculation *c, const inputs *in) {
    if (annihilation(in)->split) {
        give_main_keys(c, 0, COUNT_OF(PIECES));
        add_variations(c, COUNT_OF(PIECES));
    }
    return true;
}

static bool at_point(calculation *c, inputs *in) {
    annihilation_inputs *own = annihilation_to_change(in);
    if (!own->split)
        return true;
    if (isnan(own->split_mass)) {
        double threshold = member_for(in, NLO)->threshold[in->quark];
        bool known = threshold > 0 && threshold < HIGHEST_THRESHOLD;
        own->split_mass = known ? threshold : in->model.quark[own->quark].mass;
    }
    double lightest = gg_bbh_lightest(in->mass, log_energy_ratio(in));
    if (own->split_mass >= lightest)
        return true;
    return FAIL(c->why, HF_ERROR_POINT,
                "--split-mass %g is too small at --mass %g: give at least %.2g, or take the "
                "massless limit from channels.gg at --order nnlo",
                own->split_mass, in->mass, 1.05 * lightest);
}

static bool vary(calculation *c, int row, inputs *in) {
    (void)c;
    set_order(in, NLO);
    in->resum = false;
    annihilation_to_change(in)->piece = PIECES[row];
    return true;
}

/* The term of order a in one channel. */
static double first_correction(const fixed_order *series, int channel) {
    series_weights weights;
    fixed_order_weights(series, series->amplitude[0], series->amplitude[0], NLO, &weights);
    const integrals *of = series->integrals[NLO];
    return weights.by_power[NLO][LO] * of->value[LO][channel] +
           weights.by_power[NLO][NLO] * of->value[NLO][channel];
}

static double piece_value(const annihilation_inputs *own, const fixed_order *series, parity p) {
    const inputs *in = &own->common;
    massive_input massive = {.parity = p,
                             .mass = in->mass,
                             .quark_mass = own->split_mass,
                             .y = series->convolution->y,
                             .luminosity = &series->convolution->luminosity};
    double effort = in->precision < USUAL_PRECISION ? HIGHER_EFFORT : 1;
    switch (own->piece) {
    case SPLIT_LO:
        return series->norm * series->integrals[LO]->value[LO][BBBAR];
    case SPLIT_LOG:
        return first_correction(series, BG);
    case SPLIT_ALPHAS:
        return first_correction(series, BBBAR);
    case SPLIT_LOG2:
        return series->norm * square(series->a) * massive_log2(&massive, in->muf.gev, effort);
    case SPLIT_LOG_MASSIVE:
        return series->norm * series->a * massive_log(&massive, in->muf.gev);
    case WHOLE_RATE:
        break;
    }
    return 0;
}

static bool terms(calculation *c, const inputs *in, cross_section *out) {
    const annihilation_state *state = annihilation_state_of(c);
    for (int part = 0; part < state->part_count && annihilation(in)->piece != WHOLE_RATE; part++) {
        parity p = part == ODD_PART ? PSEUDOSCALAR : c->process->parity;
        add_to_term(out, NLO, pair_of(state->group[part], 0, 0),
                    piece_value(annihilation(in), &state->series, p));
    }
    return true;
}

static void report(calculation *c, const inputs *in) {
    (void)in;
    for (int row = 0; row < c->row_count; row++)
        put(c, row, c->rows[row]);
}

const feature SPLIT_CORRECTIONS = {
    WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), .resolve = resolve, .plan = plan,
    .at_point = at_point,  .vary = vary,    .terms = terms,     .report = report,
};
