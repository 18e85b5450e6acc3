/* Couplings of the two-Higgs-doublet model over those of the Standard Model, with
 * sin(beta - alpha) >= 0. Branco et al., arXiv:1106.0034. */
#pragma once

typedef enum { LIGHT_SCALAR, HEAVY_SCALAR, THDM_PSEUDOSCALAR } thdm_state;

typedef struct {
    double up, down, vector;
} thdm_couplings;

/* The types 3 and 4 are the flipped and the lepton-specific one. */
thdm_couplings thdm_couplings_of(int type, thdm_state state, double tan_beta, double cos_ba);
