/* The integrals int dz C_n(z) F(Y + ln z) of each order and channel, with Y = ln(s/M^2). */
#pragma once

#include "grid/luminosity.h"

enum { DIFFERENCES = WINDOW - STENCIL }; /* the eighth differences that a window of nodes has */

typedef struct {
    int batches; /* of LANES channels; `value` has no more */
    double value[ORDERS][MOST_CHANNELS];
    double total[ORDERS]; /* of all channels */
    /* Estimates of the discretisation error at a few nodes below Y. They have signs, so that they
     * combine as the values do. */
    double error[ORDERS][DIFFERENCES];
    double noise[ORDERS]; /* the size of the errors whose sign is not known */
    double size[ORDERS];  /* the sum of the sizes of the channels */
} integrals;

typedef struct {
    const pdf_member *member;
    const beams *beams;
    coefficients coefficients;
    double y, mass, muf; /* Y, M and mu_F */
    double precision;
    int order; /* through which the precision is to be met */
} convolution_input;

typedef struct {
    integrals integrals;
    luminosity luminosity;
    double y, log_muf; /* Y, and L = ln(M^2/mu_F^2) */
    double below_x; /* the share that comes from below the first x knot; -1 if x stays above it */
    bool q_outside; /* mu_F lies outside the set's grid */
    int first_order, last_order; /* the inputs' orders that lead to this same grid */
} convolution;

/* Whether two inputs are the same, but for their orders. */
static inline bool convolution_input_equal(const convolution_input *a, const convolution_input *b) {
    return a->y == b->y && a->member == b->member && a->muf == b->muf && a->mass == b->mass &&
           a->beams == b->beams && a->precision == b->precision &&
           a->coefficients.process == b->coefficients.process &&
           a->coefficients.fill == b->coefficients.fill &&
           memcmp(a->coefficients.variant, b->coefficients.variant,
                  sizeof a->coefficients.variant) == 0;
}

bool convolve(convolution *out, engine *e, workspace *w, const convolution_input *in, failure *why);

/* The integrals of other coefficient functions with the luminosities of a finished convolution. */
bool convolve_again(integrals *out, engine *e, workspace *w, const convolution *done,
                    const coefficients *c, failure *why);

/* The error of sum_n weight[n] sum_channels value[n]. */
double integrals_error(const integrals *in, const double weight[ORDERS]);
