/* The functions of hfuse_thdm.h: they check what goes into the model's formulas and comes out. */
#include <math.h>
#include <stdbool.h>

#include "base/error.h"
#include "model/thdm_spectrum.h"

static hf_status answer(hf_status status, const char *cause, const char **message) {
    if (message)
        *message = cause;
    return status;
}

static bool all_finite(const double *values, int count) {
    for (int i = 0; i < count; i++)
        if (!isfinite(values[i]))
            return false;
    return true;
}

static hf_status deliver(hf_thdm_spectrum found, hf_thdm_spectrum *spectrum, const char **message) {
    const double values[] = {found.light_squared, found.heavy_squared, found.pseudoscalar_squared,
                             found.charged_squared, found.beta_minus_alpha};
    if (!all_finite(values, COUNT_OF(values)))
        return answer(HF_ERROR_POINT, "the parameters are so large that a mass overflows", message);
    *spectrum = found;
    return answer(HF_OK, "", message);
}

hf_status hf_thdm_from_potential(const hf_thdm_potential *potential, hf_thdm_spectrum *spectrum,
                                 const char **message) {
    if (!potential || !spectrum)
        return answer(HF_ERROR_INPUT, "the parameters or the spectrum are NULL", message);
    const hf_thdm_potential *p = potential;
    const double values[] = {p->vev,     p->tan_beta, p->m12_squared, p->lambda1, p->lambda2,
                             p->lambda3, p->lambda4,  p->lambda5,     p->lambda6, p->lambda7};
    if (!all_finite(values, COUNT_OF(values)))
        return answer(HF_ERROR_INPUT, "a parameter of the potential is not finite", message);
    if (p->vev <= 0 || p->tan_beta <= 0)
        return answer(HF_ERROR_INPUT, "the vev and tan(beta) must be positive", message);
    return deliver(thdm_spectrum_of_potential(p), spectrum, message);
}

hf_status hf_thdm_from_hybrid(const hf_thdm_hybrid *hybrid, hf_thdm_spectrum *spectrum,
                              const char **message) {
    if (!hybrid || !spectrum)
        return answer(HF_ERROR_INPUT, "the parameters or the spectrum are NULL", message);
    const double values[] = {hybrid->vev,        hybrid->light_mass,
                             hybrid->heavy_mass, hybrid->sin_beta_minus_alpha,
                             hybrid->z4,         hybrid->z5};
    if (!all_finite(values, COUNT_OF(values)))
        return answer(HF_ERROR_INPUT, "a parameter of the hybrid basis is not finite", message);
    if (hybrid->vev <= 0 || hybrid->light_mass <= 0)
        return answer(HF_ERROR_INPUT, "the vev and the masses must be positive", message);
    if (hybrid->light_mass > hybrid->heavy_mass)
        return answer(HF_ERROR_INPUT, "mh is above mH", message);
    if (fabs(hybrid->sin_beta_minus_alpha) > 1)
        return answer(HF_ERROR_INPUT, "sin(beta - alpha) is not between -1 and 1", message);
    return deliver(thdm_spectrum_of_hybrid(hybrid), spectrum, message);
}
