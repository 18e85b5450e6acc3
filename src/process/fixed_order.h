/* The master formula. With a = alpha_s(mu_R)/pi, a cross section at fixed order is
 *     sigma = norm |sum_i k_i A_i(a)|^2 sum_n a^n sum_m shift[n][m] I_m,
 * expanded in a and cut at the order. I_m is the convolution of the coefficient functions of order
 * m with the luminosities at mu_R = mu_F, and `shift` moves mu_R away from mu_F. A process supplies
 * `norm` and the amplitudes A_i. */
#pragma once

#include "process/calculation.h"
#include "process/resummation.h"
#include "process/scheme.h"

typedef struct {
    /* ---- From fixed_order_start ---- */
    coupling_group couplings;
    int order, channel_count;
    scheme scheme;
    double a;
    double shift[ORDERS][ORDERS];
    const convolution *convolution;
    const integrals *integrals[ORDERS]; /* that each power of a takes; a process may swap them */
    bool is_resummed;
    resummed_integrals resummed;

    /* ---- From the process ---- */
    double norm;                                      /* in pb */
    double complex amplitude[MOST_COUPLINGS][ORDERS]; /* by power of a; they start as 0 */
} fixed_order;

/* Runs the coupling and convolves. */
bool fixed_order_start(fixed_order *f, calculation *c, const inputs *in, coupling_group couplings,
                       const coefficients *functions);

/* The same with the convolution of these inputs at hand. */
bool fixed_order_start_from(fixed_order *f, calculation *c, const inputs *in,
                            coupling_group couplings, const coefficients *functions,
                            const convolution *done);

/* Adds each power of a to its term, and with --resum the resummed term. */
void fixed_order_add(const fixed_order *f, cross_section *out);

/* The same where better amplitudes are known through NLO. What they change goes to another term. */
typedef struct {
    double complex amplitude[MOST_COUPLINGS][NLO + 1];
    int term[MOST_COUPLINGS]; /* of each pair, by its later coupling */
} improved_amplitudes;

void fixed_order_add_improved(const fixed_order *f, const improved_amplitudes *improved,
                              cross_section *out);

/* Adds Re(left right*) in the place of a pair's squared amplitude, at all powers, to one term. */
void fixed_order_add_product(const fixed_order *f, const double complex left[ORDERS],
                             const double complex right[ORDERS], int pair, int term_number,
                             cross_section *out);

/* What the terms of sigma take of the integrals: k_i k_j by_power[n][m] I_m is of order a^n. */
typedef struct {
    double by_power[ORDERS][ORDERS];
} series_weights;

/* The weights through `order` for the product of two amplitudes; an interference has twice these.
 */
void fixed_order_weights(const fixed_order *f, const double complex *left,
                         const double complex *right, int order, series_weights *weights);
