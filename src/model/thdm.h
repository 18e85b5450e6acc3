/* The couplings of the two-Higgs-doublet model, over those of the Standard Model. */
#pragma once

typedef enum { NO_THDM, TYPE_I, TYPE_II, TYPE_FLIPPED, TYPE_LEPTON_SPECIFIC } thdm_type;

/* The last two are the NMSSM's alone. */
typedef enum {
    LIGHT_SCALAR,
    HEAVY_SCALAR,
    THDM_PSEUDOSCALAR,
    THIRD_SCALAR,
    SECOND_PSEUDOSCALAR
} thdm_state;

typedef struct {
    thdm_type type;
    thdm_state state;
    double tan_beta;
    /* One of these gives the mixing, and the others are NaN. */
    double cos_ba; /* cos(beta - alpha), with sin(beta - alpha) >= 0 */
    double sin_ba; /* sin(beta - alpha), with cos(beta - alpha) >= 0 */
    double alpha;
} thdm_point;

typedef struct {
    double up, down, vector; /* to up-type quarks, down-type quarks, and W and Z */
} thdm_couplings;

/* All 1 for NO_THDM. */
thdm_couplings thdm_couplings_of(const thdm_point *point);
