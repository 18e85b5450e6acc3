#include "process/annihilation/massive.h"

#include <math.h>

#include "math/quadrature.h"
#include "process/annihilation/channels.h"

/* A partonic cross section, or z times a splitting function, at u = ln(1/z). */
typedef double kernel(const massive_input *in, double u);

/* g b -> b H over a sigma_0. The squared amplitude is that of H -> b bbar g, crossed; it is
 * integrated over c = m^2 - t. */
static double gb_bh(const massive_input *in, double u) {
    double mass2 = square(in->mass), m2 = square(in->quark_mass), s = mass2 * exp(u), a = s - m2;
    double energy = s + m2 - mass2, momentum = sqrt(fmax(0, energy * energy - 4 * s * m2));
    double high = a * (energy + momentum) / (2 * s), low = a * a * m2 / (s * high);
    double width = high - low, logarithm = log(high / low);
    double born = in->parity == SCALAR ? mass2 - 4 * m2 : mass2;
    double eikonal =
        (mass2 - 2 * m2 - a) / a * logarithm + width * (1 / a + m2 / (a * a) + m2 / (high * low));
    double hard = a * logarithm + width * ((high + low) / (2 * a) - 2);
    return mass2 / (4 * a * a) * (2 * born * eikonal + hard);
}

/* Eq. (2) */
static double splitting(const massive_input *in, double u) {
    (void)in;
    double z = exp(-u);
    return z * (z * z + square(1 - z)) / 2;
}

/* The convolution of one kernel, or two, with a channel's luminosity at y. */
static double fold(const massive_input *in, const gauss_rule *rule, kernel *outer, kernel *inner,
                   int channel, double y) {
    bool massive = outer == gb_bh;
    double start = massive ? 2 * log1p(in->quark_mass / in->mass) : 0, turn = massive ? start : 1,
           sum = 0;
    if (y <= start)
        return 0;
    double range = log1p((y - start) / turn);
    for (int i = 0; i < rule->count; i++) {
        double t = rule->node[i], beyond = turn * expm1(range * t * t), u = start + beyond,
               f[LANES];
        if (inner)
            f[channel] = fold(in, rule, inner, NULL, channel, y - u);
        else
            luminosity_at(in->luminosity, y - u, f);
        sum += rule->weight[i] * 2 * t * range * (beyond + turn) * outer(in, u) * f[channel];
    }
    return sum;
}

/* The perturbative quark distribution, Eq. (1), is a ln(mu/m) times the splitting of a gluon. */
double massive_log(const massive_input *in, double muf) {
    gauss_rule rule;
    gauss_rule_make(&rule, 64);
    return fold(in, &rule, gb_bh, NULL, BG, in->y) -
           log(muf / in->quark_mass) * fold(in, &rule, splitting, NULL, BG, in->y);
}

double massive_log2(const massive_input *in, double muf, double effort) {
    gauss_rule rule;
    gauss_rule_make(&rule, 64);
    double logarithm = log(muf / in->quark_mass);
    return gg_bbh(in, effort) - 4 * logarithm * fold(in, &rule, gb_bh, splitting, BBH_GG, in->y) +
           2 * square(logarithm) * fold(in, &rule, splitting, splitting, BBH_GG, in->y);
}
