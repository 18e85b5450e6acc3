/* The options of the MSSM and NMSSM: a spectrum file gives the boson's mass and couplings. The
 * loops of superpartners in gluon fusion are in gluon/squarks.c. */
#include "process/calculation.h"
#include "process/model_features.h"

#define SUSY(member) FIELD(inputs, model.susy.member), IN_COUPLINGS

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"slha", SUSY(file), TEXT("none"),
        .help = "spectrum file of the MSSM or NMSSM, for the mass and couplings of --state"},
    {"delta-b", SUSY(given_delta_b), UNSET(KIND_NUMBER, "from --slha", -0.99, 100), .symbol = "Δ_b",
        .help = "correction to the bottom Yukawa coupling, in place of the gluino's one-loop term"},
};
/* clang-format on */

/* The keys of a flavour's squarks. */
enum {
    KEY_COUPLING,
    KEY_MASSES,
    KEY_ANGLE = KEY_MASSES + SQUARKS_OF_FLAVOUR,
    KEY_TRILINEAR,
    KEY_QUARK_MASS,
    KEY_VERTICES,
    SECTOR_KEYS = KEY_VERTICES + SQUARKS_OF_FLAVOUR * SQUARKS_OF_FLAVOUR
};

enum {
    KEY_MASS,
    KEY_TAN_BETA,
    KEY_DELTA_B,
    KEY_MU,
    KEY_GLUINO,
    KEY_LAMBDA,
    KEY_RESUMMED,
    KEY_SECTORS
};

#define SHOWN(name, unit, label)                                                                   \
    { "mssm." name, unit, label, "Spectrum" }
#define DETAIL(name, unit)                                                                         \
    { "mssm." name, unit, name, "" }
#define SECTOR(squark)                                                                             \
    DETAIL(squark ".g", ""), SHOWN(squark ".m1", "GeV", squark " 1"),                              \
        SHOWN(squark ".m2", "GeV", squark " 2"), DETAIL(squark ".angle", ""),                      \
        DETAIL(squark ".a", "GeV"), DETAIL(squark ".mq", "GeV"), DETAIL(squark ".g11", "GeV^2"),   \
        DETAIL(squark ".g12", "GeV^2"), DETAIL(squark ".g21", "GeV^2"),                            \
        DETAIL(squark ".g22", "GeV^2")

static const key_spec KEYS[] = {
    [KEY_MASS] = SHOWN("mass", "GeV", "boson"),
    [KEY_TAN_BETA] = SHOWN("tanb", "", "tan(beta)"),
    [KEY_DELTA_B] = SHOWN("delta_b", "", "Delta_b"),
    [KEY_MU] = SHOWN("mu", "GeV", "mu"),
    [KEY_GLUINO] = SHOWN("gluino", "GeV", "gluino"),
    [KEY_LAMBDA] = DETAIL("lambda", ""),
    [KEY_RESUMMED] = DETAIL("gb_resummed", ""),
    [KEY_SECTORS] = SECTOR("stop"),
    SECTOR("sbottom"),
};

static const remark_spec WARNINGS[] = {WARNING("slha_mass", NULL)};

/* A --mass that is further than this from the file's earns that warning. */
#define MASS_TOLERANCE 0.03

static const remark_spec APPROXIMATION = NOTE(
    "mssm", "The MSSM or NMSSM is an approximation: tree-level couplings with the spectrum's "
            "mixing, and a resummed Delta_b, which unless it is given is the gluino's one-loop "
            "term. Not included: other loops of superpartners in the quarks' couplings.");

static const paper CARENA = {
    .key = "Carena:1999py",
    .authors = "Carena, Marcela and Garcia, David and Nierste, Ulrich and Wagner, Carlos E. M.",
    .title = "Effective Lagrangian for the $\\bar{t} b H^{+}$ interaction in the MSSM and charged "
             "Higgs phenomenology",
    .eprint = "hep-ph/9912516",
    .year = "2000",
};

static bool refuse_other_mixing(calculation *c, model *m) {
    const thdm_point *thdm = &m->thdm;
    const void *const given[] = {&thdm->tan_beta, &thdm->cos_ba, &thdm->sin_ba, &thdm->alpha};
    const void *other = NULL;
    for (int i = 0; i < COUNT_OF(given); i++)
        if (is_given(c, given[i]))
            other = given[i];
    if (is_changed(c, &m->cp_angle))
        other = &m->cp_angle;
    if (is_changed(c, &thdm->type))
        other = &thdm->type;
    if (other)
        return FAIL(
            c->why, HF_ERROR_INPUT,
            "--%s does not go with --slha, whose file gives the model and its mixing; leave "
            "it out",
            option_of(c, other)->spec->name);
    m->thdm.tan_beta = m->thdm.cos_ba = NAN;
    return true;
}

/* The file has the top's pole mass, and m(m) of the others. */
static void take_quark_mass(calculation *c, inputs *in, int quark) {
    const mssm_spectrum *spectrum = &c->spectrum_file.spectrum;
    quark_input *q = &in->model.quark[quark];
    bool in_files_scheme = q->scheme == (quark == TOP ? POLE_MASS : MSBAR_MASS);
    if (!spectrum->gives_mass[quark] || !in_files_scheme || is_given(c, &q->mass))
        return;
    q->mass = spectrum->point.parameters.quark_mass[quark];
    if (!is_given(c, &q->scale))
        q->scale = NAN;
    in->is_users_mass[quark] = true;
}

static bool resolve(calculation *c, inputs *in) {
    model *m = &in->model;
    if (!m->susy.file)
        return needs(c, &m->susy.given_delta_b, false, A_SPECTRUM);
    if (!refuse_other_mixing(c, m) ||
        !mssm_file_load(&c->spectrum_file, m->susy.file, m->thdm.state, c->why))
        return false;
    const mssm_spectrum *spectrum = &c->spectrum_file.spectrum;
    m->susy.point = &spectrum->point;
    if (!is_given(c, &in->mass))
        in->mass = spectrum->point.parameters.mass;
    if (spectrum->gives_fermi && !is_given(c, &m->vev))
        m->vev = 1 / sqrt(sqrt(2) * spectrum->point.parameters.fermi);
    for (int quark = 0; quark < QUARKS; quark++)
        take_quark_mass(c, in, quark);
    return true;
}

/* A result's inputs have the file's masses even where they have no effect, and may be handed back.
 */
static void excuse_mass_of_file(calculation *c, const inputs *in, int quark) {
    const double *mass = &in->model.quark[quark].mass;
    if (option_of(c, mass)->idle && *mass == in->model.susy.point->parameters.quark_mass[quark])
        quietly_idle(c, mass);
}

static bool plan(calculation *c, const inputs *in) {
    if (!in->model.susy.file)
        return true;
    give_keys(c, 0, COUNT_OF(KEYS));
    give_main_keys(c, KEY_MASS, KEY_DELTA_B + 1);
    idle_unless(c, &in->model.susy.given_delta_b, in->quark_role[BOTTOM] != QUARK_UNUSED);
    for (int quark = 0; quark < QUARKS; quark++)
        excuse_mass_of_file(c, in, quark);
    note(&c->remarks, &APPROXIMATION);
    cite(&c->remarks, &CARENA);
    return true;
}

static bool at_point(calculation *c, inputs *in) {
    susy_model *susy = &in->model.susy;
    if (!susy->file)
        return true;
    const mssm_point *point = susy->point;
    if (fabs(in->mass / point->parameters.mass - 1) > MASS_TOLERANCE)
        warn_with(&c->remarks, &WARNINGS[0],
                  "--mass %g takes the place of %g GeV, the mass of this --state in the spectrum "
                  "file, but the couplings are still the file's",
                  in->mass, point->parameters.mass);
    susy->delta_b = isnan(susy->given_delta_b) ? point->delta_b : susy->given_delta_b;
    if (!(susy->delta_b > -1))
        return FAIL(c->why, HF_ERROR_POINT,
                    "--slha %s: Delta_b is %g, and cannot be resummed unless it is above -1; "
                    "--delta-b gives another",
                    susy->file, susy->delta_b);
    susy->bottom_coupling = resummed_bottom_coupling(point, susy->delta_b);
    return true;
}

static void report_sector(calculation *c, int first, const squark_sector *s) {
    put(c, first + KEY_COUPLING, s->coupling);
    put(c, first + KEY_ANGLE, s->angle);
    put(c, first + KEY_TRILINEAR, s->trilinear);
    put(c, first + KEY_QUARK_MASS, s->quark_mass);
    int vertex_key = first + KEY_VERTICES;
    for (int i = 0; i < SQUARKS_OF_FLAVOUR; i++) {
        put(c, first + KEY_MASSES + i, s->mass[i]);
        for (int j = 0; j < SQUARKS_OF_FLAVOUR; j++)
            put(c, vertex_key++, s->vertex[i][j]);
    }
}

static void report(calculation *c, const inputs *in) {
    const susy_model *susy = &in->model.susy;
    if (!susy->file)
        return;
    const mssm_parameters *p = &susy->point->parameters;
    put(c, KEY_MASS, in->mass);
    put(c, KEY_TAN_BETA, p->tan_beta);
    put(c, KEY_DELTA_B, susy->delta_b);
    put(c, KEY_MU, p->mu);
    put(c, KEY_GLUINO, p->gluino);
    put(c, KEY_LAMBDA, p->lambda);
    put(c, KEY_RESUMMED, resummed_bottom_coupling(susy->point, susy->delta_b));
    for (int flavour = 0; flavour < SQUARK_FLAVOURS; flavour++)
        report_sector(c, KEY_SECTORS + flavour * SECTOR_KEYS, &susy->point->sector[flavour]);
}

const feature SUPERSYMMETRY = {
    WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS),      WITH_WARNINGS(WARNINGS), .resolve = resolve,
    .plan = plan,          .at_point = at_point, .report = report,
};
