/* Drell-Yan through a photon: Q^2 dsigma/dQ^2 for one lepton flavour, with Q = M. */
#include "process/coefficient.h"
#include "process/drell_yan/correction.h"
#include "process/fixed_order.h"
#include "process/prebuilt.h"

#define FINE_STRUCTURE (1 / 137.035999084)

typedef enum { CORRECTED, UNCORRECTED } nnlo_version;

typedef struct {
    inputs common;
    nnlo_version version;
} drell_yan_inputs;

static const drell_yan_inputs *drell_yan(const inputs *in) {
    return (const drell_yan_inputs *)in;
}

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"dy-correction", FIELD(drell_yan_inputs, version), CHOICE("on|off", CORRECTED, "on"),
        IN_PAPERS, .help = "the correction of hep-ph/0201206 to the NNLO term"},
};
/* clang-format on */

static const remark_spec INCLUDED =
    NOTE("photon_only", "The result is Q^2 dsigma/dQ^2 through a photon, for one lepton flavour. "
                        "Not included: the Z boson.");

static const paper HAMBERG = {
    .key = "Hamberg:1990np",
    .authors = "Hamberg and van Neerven and Matsuura",
    .title = "A complete calculation of the order $\\alpha_s^2$ correction to the Drell-Yan "
             "K-factor",
    .year = "1991",
    .journal = "Nucl. Phys. B359 (1991) 343",
};

/* The photon is the one coupling. */
static bool plan(calculation *c, const inputs *in) {
    add_couplings(&c->couplings, 1);
    c->couplings.value[0] = 1;
    idle_unless(c, &drell_yan(in)->version, in->order >= NNLO);
    note(&c->remarks, &INCLUDED);
    note(&c->remarks, &NO_ELECTROWEAK);
    cite(&c->remarks, &HAMBERG);
    if (in->order >= NNLO) {
        cite(&c->remarks, &HARLANDER_KILGORE_SCALAR);
        cite(&c->remarks, &N3LOXS);
    }
    return true;
}

static bool terms(calculation *c, const inputs *in, cross_section *out) {
    coefficients functions = drell_yan(in)->version == CORRECTED
                                 ? coefficients_of(&DY_PARTONIC)
                                 : uncorrected_drell_yan_coefficients();
    fixed_order series;
    if (!fixed_order_start(&series, c, in, c->couplings.first_group, &functions))
        return false;
    series.norm = GEV2_IN_PB * 4 * PI / 9 * square(FINE_STRUCTURE / in->mass);
    series.amplitude[0][LO] = 1;
    fixed_order_add(&series, out);
    return true;
}

static bool regular_part(const process *p, const inputs *in, coefficient_term t, double u,
                         double *value, failure *why) {
    if (drell_yan(in)->version == CORRECTED)
        return coefficient_regular(p->partonic, p->partonic, t, u, value, why);
    uncorrected_drell_yan uncorrected;
    uncorrected_drell_yan_make(&uncorrected);
    return coefficient_regular(p->partonic, &uncorrected.process, t, u, value, why);
}

static const feature DRELL_YAN = {WITH_OPTIONS(OPTIONS), .plan = plan, .terms = terms};
static const feature *const FEATURES[] = {&DRELL_YAN, &RESUMMATION, NULL};

const process dy_process = {
    .name = "dy",
    .title = "Drell-Yan",
    .help = "Drell-Yan through a photon, Q^2 dsigma/dQ^2 (NNLO)",
    .symbol = "Q^2 dσ/dQ^2",
    .partonic = &DY_PARTONIC,
    .mur_over_mass = 1,
    .muf_over_mass = 1,
    .features = FEATURES,
    .inputs_size = sizeof(drell_yan_inputs),
    .coefficients = {.regular = regular_part},
};
