/* Hands the inputs to the engine, and says where the PDFs had to be extrapolated. */
#include "process/convolve.h"

#include "process/strong_coupling.h"

/* How far outside a grid the continued PDFs still mean something. */
#define LOWEST_Q_SHARE (0.5 * (1 - 1e-9))
#define HIGHEST_Q_FACTOR 10.0
#define LARGEST_SHARE_BELOW_X_MIN 0.5

enum { EXTRAPOLATED_X, EXTRAPOLATED_Q, EXTRAPOLATED_VARIATION };

static const remark_spec WARNINGS[] = {
    [EXTRAPOLATED_X] = WARNING("extrapolated_x", NULL),
    [EXTRAPOLATED_Q] = WARNING("extrapolated_q", "100% of the result comes from PDFs extrapolated "
                                                 "to a --muf outside the grid's range in Q"),
    [EXTRAPOLATED_VARIATION] = WARNING("extrapolated_variation",
                                       "the PDFs are extrapolated outside the grid's range in Q"),
};

static bool check_reach_in_q(calculation *c, const inputs *in) {
    double low = pdf_member_q_min(in->member), high = pdf_member_q_max(in->member);
    if (in->muf.gev < low * LOWEST_Q_SHARE || in->muf.gev > high * HIGHEST_Q_FACTOR)
        return FAIL(c->why, HF_ERROR_POINT,
                    "--muf: %g GeV%s is too far outside the grid of %s, which has Q from %g to %g "
                    "GeV; choose another scale or set",
                    in->muf.gev, if_varied(c), in->member->set->name, low, high);
    warn(&c->remarks, &WARNINGS[c->remarks.varied ? EXTRAPOLATED_VARIATION : EXTRAPOLATED_Q]);
    return true;
}

static bool check_reach_in_x(calculation *c, const inputs *in, const convolution *done) {
    c->share_below_x_min = fmax(c->share_below_x_min, done->below_x);
    if (done->below_x <= LARGEST_SHARE_BELOW_X_MIN)
        return true;
    return FAIL(c->why, HF_ERROR_POINT,
                "--mass %g at --sqrts %g reaches x = %.2g, so far below the grid of %s that %.0f%% "
                "of the result would be extrapolated; choose a set that reaches smaller x",
                in->mass, in->sqrts, exp(-done->y), in->member->set->name,
                100 * fmin(1, done->below_x));
}

const convolution *convolve_inputs(calculation *c, const inputs *in,
                                   const coefficients *functions) {
    beam_choice choice = {.process = functions->process,
                          .antiproton = in->collider == PROTON_ANTIPROTON,
                          .quark = in->quark,
                          .antiquark = in->antiquark};
    memcpy(choice.parameters, in->channel_parameters, sizeof choice.parameters);
    convolution_input request = {.member = in->member,
                                 .beams = cached_beams(&c->convolutions, &choice, c->why),
                                 .coefficients = *functions,
                                 .y = log_energy_ratio(in),
                                 .mass = in->mass,
                                 .muf = in->muf.gev,
                                 .precision = in->precision,
                                 .order = in->order};
    if (!request.beams)
        return NULL;
    const convolution *done = cached_convolution(&c->convolutions, &request, c->why);
    if (!done)
        return NULL;
    if (done->q_outside && !check_reach_in_q(c, in))
        return NULL;
    /* A variation has the result's range in x. */
    if (!c->remarks.varied && !check_reach_in_x(c, in, done))
        return NULL;
    return done;
}

static bool at_point(calculation *c, inputs *in) {
    (void)in;
    c->share_below_x_min = -1;
    return true;
}

static void report(calculation *c, const inputs *in) {
    (void)in;
    if (c->share_below_x_min >= 0)
        warn_with(&c->remarks, &WARNINGS[EXTRAPOLATED_X],
                  "%.2g%% of the result comes from PDFs extrapolated below the grid's smallest x",
                  100 * c->share_below_x_min);
}

const feature GRID_REACH = {WITH_WARNINGS(WARNINGS), .at_point = at_point, .report = report};
