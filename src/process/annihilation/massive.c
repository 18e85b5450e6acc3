/* The massive diagrams less their collinear logarithms, which the quark's PDF already holds. The
 * equations are those of Dicus, Stelzer, Sullivan and Willenbrock, hep-ph/9811492. */
#include "process/annihilation/massive.h"

#include <math.h>

#include "math/quadrature.h"
#include "process/annihilation/channels.h"

enum { NODES = 64 };

/* ---- The two functions of u = ln(1/z) that are convolved ---- */

/* g b -> b H over a sigma_0. The squared amplitude is that of H -> b bbar g, crossed; it is
 * integrated over m^2 - t from `low` to `high`. */
static double gb_bh(const massive_input *in, double u) {
    double mass2 = square(in->mass), m2 = square(in->quark_mass), s = mass2 * exp(u);
    double off_shell = s - m2;
    double energy = s + m2 - mass2; /* this and the next: of the final quark, times 2 sqrt(s) */
    double momentum = sqrt(fmax(0, energy * energy - 4 * s * m2));
    double high = off_shell * (energy + momentum) / (2 * s);
    double low = square(off_shell) * m2 / (s * high);
    double width = high - low, logarithm = log(high / low);

    double born = in->parity == SCALAR ? mass2 - 4 * m2 : mass2;
    double eikonal = (mass2 - 2 * m2 - off_shell) / off_shell * logarithm +
                     width * (1 / off_shell + m2 / square(off_shell) + m2 / (high * low));
    double hard = off_shell * logarithm + width * ((high + low) / (2 * off_shell) - 2);
    return mass2 / (4 * square(off_shell)) * (2 * born * eikonal + hard);
}

/* z P_qg(z), Eq. (2). */
static double splitting(const massive_input *in, double u) {
    (void)in;
    double z = exp(-u);
    return z * (z * z + square(1 - z)) / 2;
}

typedef struct {
    double (*value)(const massive_input *in, double u);
    double start; /* the least u */
    double turn;  /* the distance from there, beyond which the nodes are even in its logarithm */
} partonic_function;

static partonic_function gb_bh_function(const massive_input *in) {
    double threshold = 2 * log1p(in->quark_mass / in->mass);
    return (partonic_function){.value = gb_bh, .start = threshold, .turn = threshold};
}

static const partonic_function SPLITTING_FUNCTION = {.value = splitting, .start = 0, .turn = 1};

/* ---- The convolutions ---- */

/* The convolution of a list of functions, which ends with NULL, with a channel's luminosity at y.
 * The nodes crowd at the start, where a cross section has a square root. */
static double fold(const massive_input *in, const gauss_rule *rule,
                   const partonic_function *const *list, int channel, double y) {
    const partonic_function *first = list[0];
    if (!first) {
        double f[LANES];
        luminosity_at(in->luminosity, y, f);
        return f[channel];
    }
    if (y <= first->start)
        return 0;
    double range = log1p((y - first->start) / first->turn), sum = 0;
    for (int i = 0; i < rule->count; i++) {
        double t = rule->node[i], beyond = first->turn * expm1(range * t * t);
        double u = first->start + beyond;
        double weight = rule->weight[i] * 2 * t * range * (beyond + first->turn);
        sum += weight * first->value(in, u) * fold(in, rule, list + 1, channel, y - u);
    }
    return sum;
}

/* `inner` may be NULL. */
static double hadronic(const massive_input *in, const partonic_function *outer,
                       const partonic_function *inner, int channel) {
    const partonic_function *const list[] = {outer, inner, NULL};
    gauss_rule rule;
    gauss_rule_make(&rule, NODES);
    return fold(in, &rule, list, channel, in->y);
}

/* The perturbative quark distribution, Eq. (1), is a ln(mu/m) times the splitting of a gluon. */
double massive_log(const massive_input *in, double muf) {
    const partonic_function gb = gb_bh_function(in);
    double logarithm = log(muf / in->quark_mass);
    return hadronic(in, &gb, NULL, BG) - logarithm * hadronic(in, &SPLITTING_FUNCTION, NULL, BG);
}

/* Either gluon may split, to a quark or an antiquark; or both split, in either order. */
double massive_log2(const massive_input *in, double muf, double effort) {
    const partonic_function gb = gb_bh_function(in);
    double logarithm = log(muf / in->quark_mass);
    double one_splits = hadronic(in, &gb, &SPLITTING_FUNCTION, BBH_GG);
    double both_split = hadronic(in, &SPLITTING_FUNCTION, &SPLITTING_FUNCTION, BBH_GG);
    return gg_bbh(in, effort) - 4 * logarithm * one_splits + 2 * square(logarithm) * both_split;
}
