/* Coefficient functions that are known by their Mellin moments C(N). The first channel's integral
 * int dz C(z) F(Y + ln z) is then one over the straight contour N = c + i w,
 *     1/pi Re int_0^inf dw C(N) int dy exp[(N-1)(Y-y)] F(y),
 * and this file makes the rule that turns it into a sum over C at a few dozen nodes. */
#pragma once

#include <complex.h>

#include "grid/convolution.h"

enum {
    FEWEST_NODES = 5 * LANES,
    MOST_RULE_HALVINGS = 3, /* of the grid's spacing; each doubles the nodes */
    MOST_NODES = FEWEST_NODES << MOST_RULE_HALVINGS,
    RULE_LOGS = 2 * N3LO + 1
};

/* A sum over the nodes, and the signed estimate of what the grid's spacing does to it. */
typedef struct {
    double value, error;
} mellin_sum;

/* What the rule does not resolve: an error of this size times |C| at the given N. */
typedef struct {
    double complex log_n;
    double size;
} mellin_miss;

/* From the end of the contour, the kinks of a grid PDF, and the spacing of the nodes. */
enum { MISS_OF_CUTOFF, MISS_OF_KNOTS, MISS_OF_PERIOD, MISSES };

/* Starts as zeros, and free(space.data) releases it. */
typedef struct {
    int count; /* of the nodes; 0 until it is made */
    double complex *log_n, *weight, *weight_of_error;
    mellin_sum of_log_power[RULE_LOGS]; /* for C = ln^p N */
    mellin_miss miss[MISSES];
    struct {
        double distance, width; /* of the edge above Y at which F is cut off */
        double height;          /* F there */
    } window;
    scratch space;
} mellin_rule;

/* The c of the contour. C(N) must be analytic from N = 0 to several times c. */
double mellin_contour(double y);

/* `l` is work space. */
bool mellin_rule_make(mellin_rule *rule, engine *e, workspace *w, luminosity *l,
                      const convolution_input *in, int halvings, failure *why);

/* The integral for C at the nodes. */
mellin_sum mellin_integral(const mellin_rule *rule, const double complex *c);

/* A C(N) with a cut from this real N on has a tail at z > 1, which the window ends. Each of these
 * misses, at rising N, is a bound on that error. Returns how many there are. */
enum { MOST_TAIL_BOUNDS = LANES - MISSES };
int mellin_tail_bounds(const mellin_rule *rule, double start_of_cut,
                       mellin_miss bound[MOST_TAIL_BOUNDS]);

/* For large N, the moments of the first channel's coefficient functions at mu_R = mu_F are
 * polynomials in ln N. These are their constants, of a^n ln^k(M^2/mu^2). */
typedef struct {
    double constant[ORDERS][ORDERS];
} large_n_limit;

const large_n_limit *mellin_large_n_limit(engine *e, const partonic_process *process, failure *why);

/* sum_j samples[j] turn^(rows-1-j), for each of these complex numbers of size 1. */
typedef void fourier_kernel(const double *samples, int rows,
                            const double complex turn[FEWEST_NODES],
                            double complex sum[FEWEST_NODES]);
DECLARE_FOR_EACH_ISA(fourier_kernel, fourier_sums);
