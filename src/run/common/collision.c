/* The mass, the beams and the scales of a cross section. */
#include "run/common/features.h"

#define COLLISION_FIELD(member) FIELD(inputs, member), IN_COLLISION

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"mass", COLLISION_FIELD(mass), ENERGY(125.09, 0.1, 1e7), .symbol = "M",
        .help = "mass M of the boson or lepton pair"},
    {"sqrts", COLLISION_FIELD(sqrts), ENERGY(13600, 20, 1e7), .harmless = true,
        .is_collider_energy = true, .symbol = "√s", .help = "collision energy"},
    {"collider", COLLISION_FIELD(collider), CHOICE("pp|ppbar", PROTON_PROTON, "pp"),
        .harmless = true, .help = "the two beams"},
    {"mur", COLLISION_FIELD(mur), UNSET(KIND_SCALE, "by process", 1e-6, 1e8),
        .symbol = "μ_R",
        .help = "renormalisation scale: GeV, or M, M/2, 2M, or Q, Q/2 in an integral over Q"},
    {"muf", COLLISION_FIELD(muf), UNSET(KIND_SCALE, "by process", 1e-6, 1e8),
        .symbol = "μ_F", .help = "factorisation scale, likewise"},
    {"precision", COLLISION_FIELD(precision), NUMBER(1e-5, 1e-7, 1e-3), .harmless = true,
        .help = "target relative error of the convolution"},
};
/* clang-format on */

static const remark_spec WARNINGS[] = {WARNING("scale_as_factor", NULL, .explains_failure = true)};

/* A scale in GeV that is below both of these was probably meant as a multiple of the mass. */
#define LARGEST_FACTOR 10.0
#define LEAST_SHARE_OF_MASS 0.2

/* Below this, in GeV, an energy was probably meant in TeV. */
#define LEAST_LIKELY_ENERGY 1000.0

static void default_to_multiple(scale_input *scale, double multiple) {
    if (isnan(scale->given))
        *scale = (scale_input){.given = multiple, .unit = TIMES_Q};
}

static bool resolve(calculation *c, inputs *in) {
    default_to_multiple(&in->mur, c->process->mur_over_mass);
    default_to_multiple(&in->muf, c->process->muf_over_mass);
    in->quark = in->antiquark = BOTTOM_QUARK;
    return true;
}

static void scale_in_gev(calculation *c, const inputs *in, scale_input *scale, const char *option) {
    const double UNITS[] = {[IN_GEV] = 1, [TIMES_MASS] = in->mass, [TIMES_Q] = in->least_q};
    scale->gev = scale->given * UNITS[scale->unit];
    if (scale->unit == IN_GEV && scale->gev <= LARGEST_FACTOR &&
        scale->gev < LEAST_SHARE_OF_MASS * in->least_q)
        warn_with(&c->remarks, &WARNINGS[0],
                  "--%s %g is a scale in GeV, far below the mass; for a multiple of the mass write "
                  "%gM",
                  option, scale->gev, scale->gev);
}

static bool at_point(calculation *c, inputs *in) {
    in->least_q = c->process->least_q ? c->process->least_q(in) : in->mass;
    scale_in_gev(c, in, &in->mur, "mur");
    scale_in_gev(c, in, &in->muf, "muf");
    if (log(in->sqrts / in->least_q) > 0)
        return true;
    char hint[48] = "";
    if (in->sqrts <= LEAST_LIKELY_ENERGY)
        text_format(hint, sizeof hint, "; did you mean --sqrts %gTeV?", in->sqrts);
    if (in->least_q != in->mass)
        return FAIL(
            c->why, HF_ERROR_POINT,
            "--mass %g GeV puts the threshold at %g GeV, which is not below --sqrts %g GeV%s",
            in->mass, in->least_q, in->sqrts, hint);
    return FAIL(c->why, HF_ERROR_POINT, "--mass %g GeV is not below --sqrts %g GeV%s", in->mass,
                in->sqrts, hint);
}

const feature COLLISION = {WITH_OPTIONS(OPTIONS), WITH_WARNINGS(WARNINGS), .resolve = resolve,
                           .at_point = at_point};
