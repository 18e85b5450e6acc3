/* What the processes of this folder share. In each, a quark and an antiquark make a vector boson of
 * mass Q, which turns into a lepton pair or radiates a Higgs boson. QCD sees only Q. */
#pragma once

#include "process/calculation.h"
#include "process/drell_yan/vector_weights.h"

typedef enum { PHOTON_ALONE, Z_ALONE, PHOTON_AND_Z } neutral_exchange;
typedef enum { W_PLUS, W_MINUS, BOTH_CHARGES } w_charge;
typedef enum { CORRECTED, UNCORRECTED } nnlo_version;

typedef struct {
    double mass, width;
} resonance;

typedef struct vector_inputs vector_inputs;

/* Gives sigma_0 in pb at the mass Q, and fills in the channels' parameters, which start as 0. */
typedef double born_function(const vector_inputs *in, double q, double *parameters);

struct vector_inputs {
    inputs common;
    resonance z, w;
    double sin2w;
    double ckm[CKM_ELEMENTS];
    double mass_max; /* NaN if there is none */
    neutral_exchange exchange;
    w_charge charge;
    nnlo_version version;

    /* ---- Set by the process ---- */
    born_function *born;
    enum { SMOOTH, Z_PEAK, W_PEAK, THRESHOLD } shape; /* of sigma_0 as a function of Q */
};

static inline const vector_inputs *vector_of(const inputs *in) {
    return (const vector_inputs *)in;
}

static inline vector_inputs *vector_to_change(inputs *in) {
    return (vector_inputs *)in;
}

/* ---- currents.c ---- */

extern const feature W_MASS;          /* --w-mass */
extern const feature NEUTRAL_CURRENT; /* --z-mass, --sin2w */
extern const feature CHARGED_CURRENT; /* the CKM matrix */

/* What multiplies the products of the quarks' couplings to the photon and to the Z. */
typedef struct {
    double photon, interference, z;
} neutral_strengths;

void neutral_parameters(const vector_inputs *in, double q, neutral_strengths strength,
                        double *parameters);
void charged_parameters(const vector_inputs *in, double *parameters);

/* For the `plan` of a process with a Z. */
void plan_z_boson(calculation *c, const inputs *in);

/* ---- rate.c ---- */

/* Its one coupling is 1, unless the process has a `couple` step. */
extern const feature VECTOR_RATE;
