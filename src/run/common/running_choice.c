/* How alpha_s runs, and the scales at which the quark masses are given. */
#include "run/common/features.h"

#define RUNNING(member) FIELD(inputs, running.member), IN_RUNNING

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"alphas", RUNNING(source), CHOICE("run|pdf", ALPHAS_RUN, "run"),
        .help = "five-flavour running from MZ, or the set's own alpha_s"},
    {"alphas-mz", RUNNING(alphas_mz), UNSET(KIND_NUMBER, "the set's", 1e-4, 0.5),
        .symbol = "α_s(M_Z)", .help = "alpha_s(MZ)"},
    {"mz", RUNNING(mz), ENERGY(91.1876, 1, 1e7), .symbol = "M_Z",
        .help = "scale MZ from which alpha_s runs"},
    {"alphas-loops", RUNNING(loops), WHOLE_NUMBER(NAN, "1 at LO to 4 at N3LO", 1, 4),
        .help = "loops in the running"},
};
/* clang-format on */

/* The working group gives the charm mass at this scale, in GeV, and so does the default. */
#define SCALE_OF_DEFAULT_CHARM_MASS 3.0

/* A given --alphas-mz overrides a preset's --alphas pdf, and contradicts the user's. */
static bool resolve(calculation *c, inputs *in) {
    running_inputs *running = &in->running;
    if (!needs(c, &running->alphas_mz, !is_changed(c, &running->source), "--alphas run"))
        return false;
    if (is_given(c, &running->alphas_mz))
        running->source = ALPHAS_RUN;

    quark_input *charm = &in->model.quark[CHARM];
    if (!is_given(c, &charm->mass) && isnan(charm->scale))
        charm->scale = SCALE_OF_DEFAULT_CHARM_MASS;
    return true;
}

static bool at_point(calculation *c, inputs *in) {
    (void)c;
    for (quark_input *q = in->model.quark; q < in->model.quark + QUARKS; q++) {
        if (q->scheme == POLE_MASS)
            q->scale = NAN;
        else if (isnan(q->scale))
            q->scale = q->mass;
    }
    return true;
}

const feature RUNNING_CHOICE = {WITH_OPTIONS(OPTIONS), .resolve = resolve, .at_point = at_point};
