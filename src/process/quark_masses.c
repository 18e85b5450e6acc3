/* The options of the quark masses, and warnings of values that are probably slips. */
#include "process/calculation.h"
#include "process/model_features.h"

#define MASS_OF(q) FIELD(inputs, model.quark[q].mass), IN_QUARK_MASSES, .harmless = true
#define SCHEME_OF(q)                                                                               \
    FIELD(inputs, model.quark[q].scheme), IN_QUARK_MASSES,                                         \
        .harmless = true,                                                                          \
        .aliases = "os=pole|on-shell=pole|onshell=pole|ms=msbar|ms-bar=msbar|running=msbar"
#define SCALE_OF(q) FIELD(inputs, model.quark[q].scale), IN_QUARK_MASSES, .harmless = true
#define RUNNING(member) FIELD(inputs, running.member), IN_RUNNING, .harmless = true

/* clang-format off */
static const option_spec TOP_OPTIONS[] = {
    {"mt", MASS_OF(TOP), ENERGY(172.5, 1e-3, 1e9), .symbol = "m_t", .help = "top mass"},
};

static const option_spec OPTIONS[] = {
    {"mb", MASS_OF(BOTTOM), ENERGY(4.18, 1e-3, 1e9), .symbol = "m_b", .help = "bottom mass"},
    {"mc", MASS_OF(CHARM), ENERGY(0.986, 1e-3, 1e9), .symbol = "m_c",
        .help = "charm mass; the default is m(3 GeV), and one that is given is m(m)"},
    {"mt-scheme", SCHEME_OF(TOP), CHOICE("pole|msbar", POLE_MASS, "pole"),
        .help = "scheme of --mt; an MS-bar mass is run to mur"},
    {"mb-scheme", SCHEME_OF(BOTTOM), CHOICE("pole|msbar", MSBAR_MASS, "msbar"),
        .help = "scheme of --mb"},
    {"mc-scheme", SCHEME_OF(CHARM), CHOICE("pole|msbar", MSBAR_MASS, "msbar"),
        .help = "scheme of --mc"},
    {"mt-scale", SCALE_OF(TOP), UNSET(KIND_ENERGY, "the mass", 0.1, 1e9),
        .help = "scale at which an MS-bar --mt is given"},
    {"mb-scale", SCALE_OF(BOTTOM), UNSET(KIND_ENERGY, "the mass", 0.1, 1e9),
        .help = "scale at which an MS-bar --mb is given"},
    {"mc-scale", SCALE_OF(CHARM), UNSET(KIND_ENERGY, "the mass; 3 without --mc", 0.1, 1e9),
        .help = "scale at which an MS-bar --mc is given"},
    {"mass-loops", RUNNING(mass_loops), WHOLE_NUMBER(NAN, "--alphas-loops", 1, 4),
        .help = "loops in the running of the masses alone"},
    {"mass-running", RUNNING(mass_solution), CHOICE("exact|series", EXACT_SOLUTION, "exact"),
        .help = "solution of the masses' equation"},
    {"mass-flavours", RUNNING(mass_flavours), CHOICE("5|6", FIVE_FLAVOURS, "5"),
        .help = "flavours in the running of b and c above the top mass"},
    {"pole-loops", RUNNING(pole_loops), WHOLE_NUMBER(3, "3", 1, 3),
        .help = "loops between pole and MS-bar masses"},
};
/* clang-format on */

enum { OTHER_SCHEME, IMPLAUSIBLE_MASS };

static const remark_spec WARNINGS[] = {
    [OTHER_SCHEME] = WARNING("scheme", NULL),
    [IMPLAUSIBLE_MASS] = WARNING("quark_mass", NULL, .explains_failure = true),
};

typedef struct {
    double low, usual, high;
} mass_window;

/* The pole masses and m(m) that are in use, with a margin. */
static const mass_window PLAUSIBLE[QUARKS][2] = {
    [TOP] = {[POLE_MASS] = {168, 172.5, 180}, [MSBAR_MASS] = {155, 162.7, 169}},
    [BOTTOM] = {[POLE_MASS] = {4.4, 4.9, 5.3}, [MSBAR_MASS] = {3.9, 4.18, 4.5}},
    [CHARM] = {[POLE_MASS] = {1.2, 1.5, 2.0}, [MSBAR_MASS] = {1.1, 1.27, 1.45}},
};

static bool resolve(calculation *c, inputs *in) {
    for (int quark = 0; quark < QUARKS; quark++) {
        const quark_input *q = &in->model.quark[quark];
        if (!needs(c, &q->scale, q->scheme == MSBAR_MASS, "the mass in the scheme msbar"))
            return false;
        in->is_users_mass[quark] = is_given(c, &q->mass) || is_given(c, &q->scale);
    }
    return true;
}

static bool is_run(const inputs *in, int quark) {
    return in->quark_role[quark] == QUARK_IN_YUKAWA ||
           (in->quark_role[quark] == QUARK_IN_LOOP && in->model.quark[quark].scheme == MSBAR_MASS);
}

/* Whether a quark's mass is where the running of a lighter one gains or loses a flavour. */
static bool is_threshold(const inputs *in, int quark) {
    if (quark == TOP)
        return in->running.mass_flavours == SIX_FLAVOURS &&
               (is_run(in, BOTTOM) || is_run(in, CHARM));
    return quark == BOTTOM && is_run(in, CHARM);
}

static void mark_idle_quark(calculation *c, const inputs *in, int quark) {
    const quark_input *q = &in->model.quark[quark];
    idle_unless(c, &q->mass, is_threshold(in, quark));
    idle_unless(c, &q->scheme, false);
    idle_unless(c, &q->scale, false);
    /* A result's inputs give the scale with the mass, and may be handed back. */
    if (!is_changed(c, &q->mass) || q->scale == q->mass)
        quietly_idle(c, &q->scale);
}

static void mark_idle_running(calculation *c, const inputs *in) {
    bool converted = in->quark_role[TOP] == QUARK_IN_LOOP && is_run(in, TOP);
    for (int q = 0; q < QUARKS; q++)
        if (in->quark_role[q] == QUARK_IN_YUKAWA && in->model.quark[q].scheme == POLE_MASS)
            converted = true;
    bool light_runs = is_run(in, BOTTOM) || is_run(in, CHARM);
    idle_unless(c, &in->running.mass_loops, light_runs || is_run(in, TOP));
    idle_unless(c, &in->running.mass_solution, light_runs || is_run(in, TOP));
    idle_unless(c, &in->running.mass_flavours, light_runs);
    idle_unless(c, &in->running.pole_loops, converted || !c->process->partonic);
}

static bool plan(calculation *c, const inputs *in) {
    for (int quark = 0; quark < QUARKS; quark++) {
        const quark_input *q = &in->model.quark[quark];
        if (in->quark_role[quark] == QUARK_UNUSED)
            mark_idle_quark(c, in, quark);
        else if (option_of(c, &q->scheme)->overrides && !is_given(c, &q->mass))
            warn_with(&c->remarks, &WARNINGS[OTHER_SCHEME],
                      "--m%c has its default or preset value, which belongs to the other mass "
                      "scheme; give --m%c too",
                      quark_letter(quark), quark_letter(quark));
    }
    mark_idle_running(c, in);
    return true;
}

/* m(mu)/m(m) at one loop, with a Lambda that makes it right to 7% from 1 GeV to 1 TeV. */
static double rough_running(double invariant_mass, double mu) {
    const double lambda = 0.21;
    return pow(log(invariant_mass / lambda) / log(fmax(mu, 1) / lambda), GAMMA0(NF) / BETA0(NF));
}

static void check_mass(calculation *c, int quark, const quark_input *q) {
    mass_window window = PLAUSIBLE[quark][q->scheme];
    bool at_other_scale = q->scheme == MSBAR_MASS && q->scale != q->mass;
    double factor = at_other_scale ? rough_running(window.usual, q->scale) : 1;
    if (q->mass >= factor * window.low && q->mass <= factor * window.high)
        return;
    const char *meaning = q->scheme == POLE_MASS ? "a pole mass" : "the MS-bar mass m(m)";
    if (at_other_scale)
        meaning = "an MS-bar mass at the scale that is given";
    char letter = quark_letter(quark);
    warn_with(&c->remarks, &WARNINGS[IMPLAUSIBLE_MASS],
              "--m%c %g is taken as %s, which is really about %.3g GeV; see --m%c-scheme and "
              "--m%c-scale",
              letter, q->mass, meaning, factor * window.usual, letter, letter);
}

static bool at_point(calculation *c, inputs *in) {
    for (int quark = 0; quark < QUARKS; quark++)
        if (in->quark_role[quark] != QUARK_UNUSED && in->is_users_mass[quark])
            check_mass(c, quark, &in->model.quark[quark]);
    return true;
}

const feature TOP_MASS = {WITH_OPTIONS(TOP_OPTIONS)};

const feature QUARK_MASSES = {
    WITH_OPTIONS(OPTIONS), WITH_WARNINGS(WARNINGS), .resolve = resolve,
    .plan = plan,          .at_point = at_point,
};
