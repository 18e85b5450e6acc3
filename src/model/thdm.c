/* The couplings of Branco et al., arXiv:1106.0034, written with the angle beta - alpha. */
#include "model/thdm.h"

#include <math.h>

typedef struct {
    double sine, cosine;
} angle;

static double complement(double sine_or_cosine) {
    return sqrt((1 - sine_or_cosine) * (1 + sine_or_cosine));
}

static angle beta_minus_alpha(const thdm_point *point) {
    if (!isnan(point->cos_ba))
        return (angle){.sine = complement(point->cos_ba), .cosine = point->cos_ba};
    if (!isnan(point->sin_ba))
        return (angle){.sine = point->sin_ba, .cosine = complement(point->sin_ba)};
    double difference = atan(point->tan_beta) - point->alpha;
    return (angle){.sine = sin(difference), .cosine = cos(difference)};
}

/* One combination of the doublets has the whole vacuum expectation value, and couples as in the
 * Standard Model. The other has none, and couples to a quark with cot(beta) or -tan(beta), by the
 * doublet that gives the quark its mass. A scalar is a mixture of the two. */
thdm_couplings thdm_couplings_of(const thdm_point *point) {
    if (point->type == NO_THDM)
        return (thdm_couplings){1, 1, 1};
    double tan_beta = point->tan_beta;
    double to_down = 1 / tan_beta;
    if (point->type == TYPE_II || point->type == TYPE_FLIPPED)
        to_down = -tan_beta;
    if (point->state == THDM_PSEUDOSCALAR)
        return (thdm_couplings){.up = 1 / tan_beta, .down = -to_down, .vector = 0};

    angle mixing = beta_minus_alpha(point);
    double with_vev = point->state == LIGHT_SCALAR ? mixing.sine : mixing.cosine;
    double without_vev = point->state == LIGHT_SCALAR ? mixing.cosine : -mixing.sine;
    return (thdm_couplings){.up = with_vev + without_vev / tan_beta,
                            .down = with_vev + without_vev * to_down,
                            .vector = with_vev};
}
