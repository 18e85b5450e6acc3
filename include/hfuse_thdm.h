/* hfuse: the tree-level masses and the mixing angle of the CP-conserving two-Higgs-doublet model,
 * from the parameters that scanners vary. MIT licence.
 *
 * Masses are in GeV. The functions keep no state, and any thread may call them. */
#ifndef HFUSE_THDM_H
#define HFUSE_THDM_H

#include "hfuse.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The potential in the notation of Gunion and Haber, hep-ph/0207010. */
typedef struct hf_thdm_potential {
    double vev; /* about 246 GeV */
    double tan_beta;
    double m12_squared;
    double lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7;
} hf_thdm_potential;

/* The part of the hybrid basis (Haber and Stal, arXiv:1507.04281) on which the masses depend. */
typedef struct hf_thdm_hybrid {
    double vev;
    double light_mass, heavy_mass; /* of h and H */
    double sin_beta_minus_alpha;
    double z4, z5;
} hf_thdm_hybrid;

/* A squared mass is negative where the vacuum is not a minimum; that is no error. */
typedef struct hf_thdm_spectrum {
    double light_squared, heavy_squared, pseudoscalar_squared, charged_squared;
    double beta_minus_alpha; /* from -pi/2 to pi/2, so that its cosine is not negative */
} hf_thdm_spectrum;

/* These return HF_ERROR_INPUT for a bad parameter and HF_ERROR_POINT if a mass overflows, and then
 * leave *spectrum as it was. Unless `message` is NULL, it gets the cause, or "", as a constant. */
HF_API hf_status hf_thdm_from_potential(const hf_thdm_potential *potential,
                                        hf_thdm_spectrum *spectrum, const char **message);
HF_API hf_status hf_thdm_from_hybrid(const hf_thdm_hybrid *hybrid, hf_thdm_spectrum *spectrum,
                                     const char **message);

#ifdef __cplusplus
}
#endif

#endif
