/* Coefficient functions that are known by their Mellin moments C(N). The first channel's integral
 * int dz C(z) F(Y + ln z) is then one over the straight contour N = c + i w,
 *     1/pi Re int_0^inf dw C(N) int dy exp[(N-1)(Y-y)] F(y),
 * and this file makes the rule that turns it into a sum over C at a few dozen nodes. */
#pragma once

#include <complex.h>

#include "grid/convolution.h"

enum { MOST_CONTOUR_HALVINGS = 3, RULE_LOGS = 2 * N3LO + 1 };

typedef struct {
    double complex log_n;
    double complex weight, weight_of_error; /* the real part of their products with C counts */
} mellin_node;

static inline double real_of_product(double complex a, double complex b) {
    return creal(a) * creal(b) - cimag(a) * cimag(b);
}

/* A sum over the nodes, and the signed estimate of what the grid's spacing does to it. */
typedef struct {
    double value, error;
} mellin_sum;

/* What the rule does not resolve: an error of this size times |C| at the given N. */
typedef struct {
    double complex log_n;
    double size;
} mellin_miss;

enum { MISS_AT_CUTOFF, MISS_AT_KNOTS, MISSES };

/* Starts as zeros, and free(space.data) releases it. */
typedef struct {
    int count; /* of the nodes; 0 until it is made */
    const mellin_node *node;
    mellin_sum of_log_power[RULE_LOGS]; /* for C = ln^p N */
    mellin_miss miss[MISSES];
    double window_width, at_window; /* of the edge above Y at which F is cut off, and F there */
    double y;
    scratch space;
} mellin_rule;

/* The c of the contour. C(N) must be analytic from N = 0 to several times c. */
double mellin_contour(double y);

/* Each halving of the grid's spacing doubles the nodes. `l` is work space. */
bool mellin_rule_make(mellin_rule *rule, engine *e, workspace *w, luminosity *l,
                      const convolution_input *in, int halvings, failure *why);

/* A C(N) with a cut from this real N on has a tail at z > 1, which the rule cuts off. The error is
 * the result times |C| at miss[MISS_AT_CUTOFF]. */
double mellin_tail_error(const mellin_rule *rule, double start_of_cut);

/* For large N, the moments of the first channel's coefficient functions at mu_R = mu_F are
 * polynomials in ln N. These are their constants, of a^n ln^k(M^2/mu^2). */
typedef struct {
    double constant[ORDERS][ORDERS];
} large_n_limit;

const large_n_limit *mellin_large_n_limit(engine *e, const partonic_process *process, failure *why);
