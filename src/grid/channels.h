/* What the engine knows of a process: its channels and their coefficient functions. */
#pragma once

#include "math/distribution.h"
#include "math/kernels.h"
#include "qcd/constants.h"

/* A parton is 0 for the gluon, and its PDG code for a quark or an antiquark. */
enum { GLUON = 0, DOWN_QUARK, UP_QUARK, STRANGE_QUARK, CHARM_QUARK, BOTTOM_QUARK, TOP_QUARK };
enum { FLAVOURS = 5, PARTONS = 2 * FLAVOURS + 1 };

/* Eleven partons make 66 pairs, so no process has more independent channels. The kernels take the
 * channels in batches of LANES. */
enum { PARTON_PAIRS = PARTONS * (PARTONS + 1) / 2 };
enum { MOST_BATCHES = (PARTON_PAIRS + LANES - 1) / LANES, MOST_CHANNELS = MOST_BATCHES * LANES };

/* Inputs on which a channel's weights may depend, such as CKM elements. */
enum { CHANNEL_PARAMETERS = 18 };

typedef struct {
    int first, second; /* from the first hadron and from the second */
    const double *parameters;
} parton_pair;

/* The weight w_ij of a pair in a channel's luminosity sum_ij w_ij f_i (x) f_j. It must be the same
 * for both orders of the pair. */
typedef double pair_weight(parton_pair pair);

typedef struct {
    const char *name;
    pair_weight *weight;
    distribution coefficient[ORDERS]; /* C(z) at mu_R = mu_F = M, by power of alpha_s/pi */
    const char *reported_as;          /* its name in results, if that is another */
} parton_channel;

/* At LO, C(z) is delta(1-z) in the first channel. */
typedef struct partonic_process {
    const parton_channel *channels;
    int channel_count;
    int highest_order;
    double anomalous[N3LO]; /* of the factor in front of C, as scale_shift takes it */
    /* Parameters for which the channels are linearly independent; the scale logarithms are derived
     * with these. */
    double generic_parameters[CHANNEL_PARAMETERS];
    /* Or else, if the weights are linear in this many parameters and read no others, the channels
     * need be independent only as functions of those. Such parameters are cheap to change. */
    int linear_parameters;
    /* Channels that have no coefficient functions of their own divide the pairs of partons of
     * another process anew. Each channel of that one must be a sum of them. */
    const struct partonic_process *regroups;
} partonic_process;

/* The process whose channels hold the coefficient functions. */
static inline const partonic_process *functions_of(const partonic_process *process) {
    return process->regroups ? process->regroups : process;
}

/* Of the partons of the first channel, from its leading plus distribution at NLO. */
static inline double colour_factor(const partonic_process *process) {
    return distribution_soft(&functions_of(process)->channels[0].coefficient[NLO]).plus[1] / 4;
}

static inline int batch_count(const partonic_process *process) {
    return (process->channel_count + LANES - 1) / LANES;
}

/* The terms a^n L^k above LO, with L = ln(M^2/mu^2), are numbered in the order (1,0), (1,1), ... */
enum { MOST_LOG_TERMS = 9 };

static inline int term_index(int order, int log_power) {
    return order * (order + 1) / 2 - 1 + log_power;
}

static inline int term_count(const partonic_process *process) {
    return term_index(process->highest_order + 1, 0);
}
