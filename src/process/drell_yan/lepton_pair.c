/* Drell-Yan to one family of leptons: Q^2 dsigma/dQ^2 at Q = M, or its integral over a window. The
 * conventions are those of Baglio, Duhr, Mistlberger and Szafron, arXiv:2209.06138. */
#include "process/coefficient.h"
#include "process/drell_yan/correction.h"
#include "process/drell_yan/q_integral.h"
#include "process/drell_yan/vector_channels.h"
#include "process/model_features.h"
#include "process/resummation.h"

#define ALPHA_AT_ZERO (1 / 137.035999084)
#define FERMI_CONSTANT 1.1663787e-5 /* in 1/GeV^2 */

/* clang-format off */
static const option_spec WINDOW_OPTIONS[] = {
    {"mass-max", FIELD(vector_inputs, mass_max), UNSET(KIND_ENERGY, "none", 0.1, 1e7),
        IN_COLLISION, .symbol = "M_{max}", .symbol_of_result = "σ",
        .help = "integrate over the pair's mass Q, from --mass to this"},
};

static const option_spec NEUTRAL_OPTIONS[] = {
    {"exchange", FIELD(vector_inputs, exchange), CHOICE("photon|z|both", PHOTON_ALONE, "photon"),
        IN_VECTOR_BOSONS, .aliases = "gamma=photon",
        .help = "the bosons that make the pair; both has their interference"},
    {"z-width", FIELD(vector_inputs, z.width), ENERGY(2.4952, 1e-3, 1e6), IN_VECTOR_BOSONS,
        .symbol = "Γ_Z", .help = "Z width"},
    {"dy-correction", FIELD(vector_inputs, version), CHOICE("on|off", CORRECTED, "on"),
        IN_PAPERS, .help = "the correction of hep-ph/0201206 to the NNLO term"},
};

static const option_spec CHARGED_OPTIONS[] = {
    {"w-width", FIELD(vector_inputs, w.width), ENERGY(2.085, 1e-3, 1e6), IN_VECTOR_BOSONS,
        .symbol = "Γ_W", .help = "W width"},
};
/* clang-format on */

/* chi = Q^2/(Q^2 - M^2 + i M Gamma), with a fixed width */
static double complex propagator(resonance boson, double q) {
    double off_shell = (q - boson.mass) * (q + boson.mass), damping = boson.mass * boson.width;
    return square(q) / (square(off_shell) + square(damping)) * (off_shell - I * damping);
}

static double squared_modulus(double complex x) {
    return square(creal(x)) + square(cimag(x));
}

/* ---- The window ---- */

static bool resolve_window(calculation *c, inputs *in) {
    (void)c;
    in->integrates_q = !isnan(vector_of(in)->mass_max);
    return true;
}

static bool check_window(calculation *c, inputs *in) {
    double end = vector_of(in)->mass_max;
    if (!in->integrates_q || end > in->mass)
        return true;
    return FAIL(c->why, HF_ERROR_POINT,
                "--mass-max %g GeV is not above --mass %g GeV, where the window starts", end,
                in->mass);
}

static void note_result(calculation *c, const inputs *in, const remark_spec *spec,
                        const char *through, const char *not_included) {
    note_with(&c->remarks, spec,
              "The result is %s through %s, for one lepton flavour. "
              "Not included: %s.",
              in->integrates_q ? "the cross section from Q = --mass to --mass-max"
                               : "Q^2 dsigma/dQ^2",
              through, not_included);
    note(&c->remarks, &NO_ELECTROWEAK);
}

static const feature MASS_WINDOW = {WITH_OPTIONS(WINDOW_OPTIONS), .resolve = resolve_window,
                                    .at_point = check_window};

/* ---- The photon and the Z ---- */

static const remark_spec PHOTON_ONLY = NOTE("photon_only", NULL);
static const remark_spec LEPTON_PAIR = NOTE("lepton_pair", NULL);
static const remark_spec WHICH_ALPHA = NOTE("alpha_scheme", NULL);

static const paper DUHR_PHOTON = {
    .key = "Duhr:2020seh",
    .authors = "Duhr, Claude and Dulat, Falko and Mistlberger, Bernhard",
    .title = "The Drell-Yan cross section to third order in the strong coupling constant",
    .eprint = "2001.07717",
    .journal = "Phys. Rev. Lett.",
    .volume = "125",
    .pages = "172001",
    .year = "2020",
    .doi = "10.1103/PhysRevLett.125.172001",
};

static const partonic_process *neutral_channels(const inputs *in) {
    bool seven_suffice = vector_of(in)->exchange == PHOTON_ALONE && in->order != N3LO;
    return seven_suffice ? &DY_PARTONIC : &NEUTRAL_PARTONIC;
}

static double neutral_born(const vector_inputs *in, double q, double *parameters) {
    neutral_strengths strength = {.photon = in->exchange == Z_ALONE ? 0 : 1};
    if (in->exchange != PHOTON_ALONE) {
        double lepton_vector = in->sin2w - 1. / 4, lepton_axial = -1. / 4;
        double complex kappa = propagator(in->z, q) / (in->sin2w * (1 - in->sin2w));
        strength.interference = -strength.photon * creal(kappa) * lepton_vector;
        strength.z = squared_modulus(kappa) * (square(lepton_vector) + square(lepton_axial));
    }
    neutral_parameters(in, q, strength, parameters);
    return GEV2_IN_PB * 4 * PI / 9 * square(in->common.model.alpha_em / q);
}

static bool resolve_neutral(calculation *c, inputs *in) {
    vector_inputs *v = vector_to_change(in);
    v->born = neutral_born;
    v->shape = v->exchange == PHOTON_ALONE ? SMOOTH : Z_PEAK;
    if (!is_given(c, &in->model.alpha_em))
        in->model.alpha_em = ALPHA_AT_ZERO;
    if (v->version == CORRECTED || neutral_channels(in) == &DY_PARTONIC)
        return true;
    return FAIL(c->why, HF_ERROR_INPUT,
                "--dy-correction off, which a preset may set, holds only for --exchange photon "
                "through NNLO; give --dy-correction on");
}

static bool plan_neutral(calculation *c, const inputs *in) {
    const vector_inputs *v = vector_of(in);
    idle_unless(c, &v->version, in->order >= NNLO);
    if (in->order == N3LO)
        cite(&c->remarks, &DUHR_PHOTON);
    if (v->exchange == PHOTON_ALONE) {
        const double *const of_z[] = {&v->z.mass, &v->z.width, &v->w.mass, &v->sin2w,
                                      &in->model.quark[TOP].mass};
        for (int i = 0; i < COUNT_OF(of_z); i++)
            idle_unless(c, of_z[i], false);
        note_result(c, in, &PHOTON_ONLY, "a photon", "the Z boson");
        return true;
    }
    if (v->exchange == Z_ALONE)
        note_result(c, in, &LEPTON_PAIR, "a Z", "the photon, and cuts on the leptons");
    else
        note_result(c, in, &LEPTON_PAIR, "a photon and a Z", "cuts on the leptons");
    plan_z_boson(c, in);
    return true;
}

/* The W and Higgs-strahlung take their couplings from G_F, which amounts to another alpha. */
static bool note_alpha(calculation *c, inputs *in) {
    const vector_inputs *v = vector_of(in);
    if (v->exchange == PHOTON_ALONE)
        return true;
    double of_fermi = sqrt(2) * FERMI_CONSTANT * square(v->z.mass) * v->sin2w * (1 - v->sin2w) / PI;
    note_with(&c->remarks, &WHICH_ALPHA,
              "The couplings come from alpha = 1/%.5g. The result goes as alpha^2; with the G_F "
              "scheme's --alpha-em %.5g, which suits the Z peak, it changes by %+.1f%%.",
              1 / in->model.alpha_em, of_fermi, 100 * (square(of_fermi / in->model.alpha_em) - 1));
    return true;
}

static bool regular_part(const process *p, const inputs *in, coefficient_term t, double u,
                         double *value, failure *why) {
    const partonic_process *functions = functions_of(partonic_of(p, in));
    if (vector_of(in)->version == CORRECTED || functions != &DY_PARTONIC)
        return coefficient_regular(functions, functions, t, u, value, why);
    uncorrected_drell_yan uncorrected;
    uncorrected_drell_yan_make(&uncorrected);
    return coefficient_regular(functions, &uncorrected.process, t, u, value, why);
}

static const feature NEUTRAL_PAIR = {WITH_OPTIONS(NEUTRAL_OPTIONS), .resolve = resolve_neutral,
                                     .plan = plan_neutral, .at_point = note_alpha};

static const feature *const NEUTRAL_FEATURES[] = {
    &TOP_MASS,    &FINE_STRUCTURE, &MASS_WINDOW, &W_MASS, &NEUTRAL_CURRENT,
    &VECTOR_RATE, &NEUTRAL_PAIR,   &RESUMMATION, NULL,
};

const process dy_process = {
    .name = "dy",
    .title = "Drell-Yan",
    .help = "Drell-Yan through a photon or Z, Q^2 dsigma/dQ^2 or a window (NNLO; N3LO by --order)",
    .symbol = "Q^2 dσ/dQ^2",
    .partonic = &DY_PARTONIC,
    .partonic_for = neutral_channels,
    .features = NEUTRAL_FEATURES,
    .coefficients = {.regular = regular_part},
    VECTOR_PROCESS,
};

/* ---- The W ---- */

static double charged_born(const vector_inputs *in, double q, double *parameters) {
    charged_parameters(in, parameters);
    double coupling = square(in->w.mass / in->common.model.vev);
    return GEV2_IN_PB * square(coupling / q) * squared_modulus(propagator(in->w, q)) / (36 * PI);
}

extern const process wplus_process;

static bool resolve_charged(calculation *c, inputs *in) {
    vector_inputs *v = vector_to_change(in);
    v->born = charged_born;
    v->shape = W_PEAK;
    v->charge = c->process == &wplus_process ? W_PLUS : W_MINUS;
    return true;
}

static bool plan_charged(calculation *c, const inputs *in) {
    note_result(c, in, &LEPTON_PAIR, "a W with the couplings of --vev", "cuts on the leptons");
    return true;
}

static const feature CHARGED_PAIR = {WITH_OPTIONS(CHARGED_OPTIONS), .resolve = resolve_charged,
                                     .plan = plan_charged};

static const feature *const CHARGED_FEATURES[] = {
    &VACUUM_VALUE, &MASS_WINDOW,     &W_MASS,      &VECTOR_RATE,
    &CHARGED_PAIR, &CHARGED_CURRENT, &RESUMMATION, NULL,
};

const process wplus_process = {
    .name = "wplus",
    .title = "W+ -> l+ nu",
    .help = "Drell-Yan through a W+, Q^2 dsigma/dQ^2 or a window (N3LO)",
    .symbol = "Q^2 dσ/dQ^2",
    .partonic = &CHARGED_PARTONIC,
    .features = CHARGED_FEATURES,
    VECTOR_PROCESS,
};

const process wminus_process = {
    .name = "wminus",
    .title = "W- -> l- nubar",
    .help = "Drell-Yan through a W-, likewise (N3LO)",
    .symbol = "Q^2 dσ/dQ^2",
    .partonic = &CHARGED_PARTONIC,
    .features = CHARGED_FEATURES,
    VECTOR_PROCESS,
};
