/* The options of the two-Higgs-doublet model. */
#include "process/calculation.h"
#include "process/model_features.h"

#define THDM(member) FIELD(inputs, model.thdm.member), IN_COUPLINGS
#define OTHER_MIXING(low, high)                                                                    \
    RANGE(KIND_NUMBER, STAGE_COUPLINGS, NAN, low, high), .initial_text = "from --cosba"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"thdm", THDM(type), CHOICE("off|1|2|3|4", NO_THDM, "off"), .first_choice_is_null = true,
        .prefix = "type",
        .aliases = "none=off|0=off|I=1|II=2|III=3|IV=4|Y=3|X=4|flipped=3|lepton-specific=4",
        .help = "type of two-Higgs-doublet model; also I, II, flipped, lepton-specific"},
    {"tanb", THDM(tan_beta), MIXING(1, 1e-6, 1e6), .symbol = "tan β", .help = "tan(beta)"},
    {"cosba", THDM(cos_ba), MIXING(0, -1, 1), .symbol = "cos(β−α)",
        .help = "cos(beta - alpha), with sin(beta - alpha) >= 0"},
    {"sinba", THDM(sin_ba), OTHER_MIXING(-1, 1), .symbol = "sin(β−α)",
        .help = "sin(beta - alpha), with cos(beta - alpha) >= 0, in place of --cosba"},
    {"alpha", THDM(alpha), OTHER_MIXING(-7, 7), .symbol = "α", .is_angle = true,
        .help = "the scalars' mixing angle in radians, in place of --cosba"},
    {"state", THDM(state), CHOICE("h|H|A|H3|A2", NAN, "h; A for gga and bba"),
        .aliases = "H1=h|H2=H|A1=A", .help = "which boson of the model; H3 and A2 are the NMSSM's"},
};
/* clang-format on */

static const remark_spec WARNINGS[] = {
    WARNING("thdm_state", "the mass is far from 125 GeV, but --state is left at h, the light "
                          "scalar; give --state H for the heavy one, or --state h to confirm"),
};

static const paper BRANCO = {
    .key = "Branco:2011iw",
    .authors = "Branco, G. C. and Ferreira, P. M. and Lavoura, L. and Rebelo, M. N. and Sher, Marc "
               "and Silva, Joao P.",
    .title = "Theory and phenomenology of two-Higgs-doublet models",
    .eprint = "1106.0034",
    .journal = "Phys. Rept.",
    .volume = "516",
    .pages = "1--102",
    .year = "2012",
    .doi = "10.1016/j.physrep.2012.02.002",
};

#define OBSERVED_MASS 125.0
#define NEAR_OBSERVED_MASS 10.0

#define A_MODEL "a model: add --thdm 1, 2, 3 or 4"

static bool resolve_mixing(calculation *c, thdm_point *p) {
    const double *const ways[] = {&p->cos_ba, &p->sin_ba, &p->alpha};
    const char *given = NULL;
    for (int i = 0; i < COUNT_OF(ways); i++) {
        const option_use *way = option_of(c, ways[i]);
        if (!needs(c, ways[i], p->type != NO_THDM, A_MODEL))
            return false;
        if (way->given && given)
            return FAIL(c->why, HF_ERROR_INPUT,
                        "--%s and --%s both give the mixing of the scalars; leave one out", given,
                        way->spec->name);
        if (way->given)
            given = way->spec->name;
    }
    if (given && !is_given(c, &p->cos_ba))
        p->cos_ba = NAN;
    return true;
}

/* A pseudoscalar's process takes the state h as "left at its default". */
static bool resolve_state(calculation *c, thdm_point *p, bool has_spectrum) {
    int state = (int)p->state == NOT_SET ? LIGHT_SCALAR : (int)p->state;
    bool pseudoscalar = c->process->parity == PSEUDOSCALAR;
    bool is_odd = state == THDM_PSEUDOSCALAR || state == SECOND_PSEUDOSCALAR;
    bool of_nmssm = state == THIRD_SCALAR || state == SECOND_PSEUDOSCALAR;
    p->state = pseudoscalar && !is_odd ? THDM_PSEUDOSCALAR : (thdm_state)state;
    return needs(c, &p->state, state == LIGHT_SCALAR || is_odd == pseudoscalar,
                 "its own process: ggh and bbh are h or H, gga and bba are A") &&
           needs(c, &p->state, has_spectrum || !of_nmssm,
                 "a spectrum of the NMSSM: add --slha FILE") &&
           needs(c, &p->state, has_spectrum || p->type != NO_THDM || state != HEAVY_SCALAR,
                 A_MODEL);
}

static bool resolve(calculation *c, inputs *in) {
    thdm_point *p = &in->model.thdm;
    bool has_spectrum = in->model.susy.file;
    in->is_users_state = is_given(c, &p->state);
    if (p->type == NO_THDM) {
        const void *const fields[] = {&p->tan_beta, &p->cos_ba, &p->sin_ba, &p->alpha};
        for (int i = 0; i < COUNT_OF(fields); i++)
            quietly_idle(c, fields[i]);
        if (!has_spectrum)
            quietly_idle(c, &p->state);
    }
    if (!resolve_state(c, p, has_spectrum))
        return false;
    if (has_spectrum) /* which refuses the other options */
        return true;
    return needs(c, &p->tan_beta, p->type != NO_THDM, A_MODEL) && resolve_mixing(c, p);
}

static bool plan(calculation *c, const inputs *in) {
    if (in->model.thdm.type != NO_THDM)
        cite(&c->remarks, &BRANCO);
    return true;
}

static bool at_point(calculation *c, inputs *in) {
    const thdm_point *p = &in->model.thdm;
    bool left_at_h = p->type != NO_THDM && p->state == LIGHT_SCALAR && !in->is_users_state;
    if (left_at_h && fabs(in->mass - OBSERVED_MASS) > NEAR_OBSERVED_MASS)
        warn(&c->remarks, &WARNINGS[0]);
    return true;
}

const feature TWO_HIGGS_DOUBLETS = {WITH_OPTIONS(OPTIONS), WITH_WARNINGS(WARNINGS),
                                    .resolve = resolve, .plan = plan, .at_point = at_point};
