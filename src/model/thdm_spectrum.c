/* The tree-level masses and the mixing angle of the two-Higgs-doublet model. */
#include "model/thdm_spectrum.h"

#include <math.h>

#include "math/constants.h"

/* Gunion and Haber, hep-ph/0207010: the masses of A and H+, and the mass matrix of the CP-even
 * fields, whose eigenvalues belong to h and H and whose rotation angle is alpha. */
hf_thdm_spectrum thdm_spectrum_of_potential(const hf_thdm_potential *potential) {
    const hf_thdm_potential *p = potential;
    double v2 = square(p->vev);
    double beta = atan(p->tan_beta);
    double sb = sin(beta);
    double cb = cos(beta);

    double ma2 = p->m12_squared / (sb * cb) -
                 v2 / 2 * (2 * p->lambda5 + p->lambda6 / p->tan_beta + p->lambda7 * p->tan_beta);

    double matrix11 = ma2 * sb * sb +
                      v2 * (p->lambda1 * cb * cb + 2 * p->lambda6 * sb * cb + p->lambda5 * sb * sb);
    double matrix22 = ma2 * cb * cb +
                      v2 * (p->lambda2 * sb * sb + 2 * p->lambda7 * sb * cb + p->lambda5 * cb * cb);
    double matrix12 = -ma2 * sb * cb + v2 * ((p->lambda3 + p->lambda4) * sb * cb +
                                             p->lambda6 * cb * cb + p->lambda7 * sb * sb);
    double trace = matrix11 + matrix22;
    double splitting = sqrt(square(matrix11 - matrix22) + square(2 * matrix12));
    double light_squared = (trace - splitting) / 2;
    double alpha = atan2(2 * matrix12, matrix11 - matrix22) / 2; /* up to a multiple of pi */

    return (hf_thdm_spectrum){
        .light_squared = light_squared,
        .heavy_squared = trace - light_squared,
        .pseudoscalar_squared = ma2,
        .charged_squared = ma2 + v2 / 2 * (p->lambda5 - p->lambda4),
        .beta_minus_alpha = remainder(beta - alpha, PI),
    };
}

/* Haber and Stal, arXiv:1507.04281:
 *     mA^2 = mH^2 sin^2(beta - alpha) + mh^2 cos^2(beta - alpha) - Z5 v^2,
 *     mH+^2 = mA^2 + (Z5 - Z4) v^2 / 2. */
hf_thdm_spectrum thdm_spectrum_of_hybrid(const hf_thdm_hybrid *hybrid) {
    double v2 = square(hybrid->vev);
    double sine = hybrid->sin_beta_minus_alpha;
    double light_squared = square(hybrid->light_mass);
    double heavy_squared = square(hybrid->heavy_mass);
    double ma2 = light_squared + (heavy_squared - light_squared) * sine * sine - hybrid->z5 * v2;

    return (hf_thdm_spectrum){
        .light_squared = light_squared,
        .heavy_squared = heavy_squared,
        .pseudoscalar_squared = ma2,
        .charged_squared = ma2 + v2 / 2 * (hybrid->z5 - hybrid->z4),
        .beta_minus_alpha = asin(sine),
    };
}
