/* What the engine knows of a process: its channels and their coefficient functions. */
#pragma once

#include "math/distribution.h"
#include "math/kernels.h"
#include "qcd/constants.h"

enum { FLAVOURS = 5, PARTONS = 2 * FLAVOURS + 1 };

/* gluon g + sum_f (quark[f] q_f + antiquark[f] qbar_f), over d, u, s, c and b. */
typedef struct {
    double gluon, quark[FLAVOURS], antiquark[FLAVOURS];
} parton_sum;

/* clang-format off */
#define GLUON {1, {0}, {0}}
#define EVEN(d, u, s, c, b) {0, {d, u, s, c, b}, {d, u, s, c, b}}
#define ODD(d, u, s, c, b) {0, {d, u, s, c, b}, {-(d), -(u), -(s), -(c), -(b)}}
#define ONLY_FLAVOUR(sum, f) sum((f) == 1, (f) == 2, (f) == 3, (f) == 4, (f) == 5)

/* The lanes (q + qbar)^2 and (q - qbar)^2 of a flavour, which give its channels q qbar and q q. */
#define FLAVOUR_LANES(f, even, odd)                          \
    {ONLY_FLAVOUR(EVEN, f), ONLY_FLAVOUR(EVEN, f), even(f)}, \
    {ONLY_FLAVOUR(ODD, f), ONLY_FLAVOUR(ODD, f), odd(f)}
/* clang-format on */

/* One convolution of two sums, and its weight in each channel's luminosity. */
typedef struct {
    parton_sum first, second;
    double channel[LANES];
} lane;

typedef struct {
    int count;
    const char *name[LANES];
    lane lane[WIDE];
} channel_set;

/* C(z) at mu_R = mu_F = M. At LO it is delta(1-z) in the first channel. */
typedef struct {
    const channel_set *channels;
    int highest_order;
    double anomalous[N3LO]; /* of the factor in front of C, as scale_shift takes it */
    distribution coefficient[ORDERS][LANES];
} partonic_process;

/* The terms a^n L^k above LO, with L = ln(M^2/mu^2), are numbered in the order (1,0), (1,1), ... */
enum { MOST_TERMS = 9 };

static inline int term_index(int order, int log_power) {
    return order * (order + 1) / 2 - 1 + log_power;
}

static inline int term_count(const partonic_process *process) {
    return term_index(process->highest_order + 1, 0);
}

/* The weight of a parton, 0 for the gluon or else a PDG code, in a sum. */
static inline double parton_weight(const parton_sum *sum, int parton) {
    return parton > 0   ? sum->quark[parton - 1]
           : parton < 0 ? sum->antiquark[-parton - 1]
                        : sum->gluon;
}
