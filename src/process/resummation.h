/* Threshold resummation, matched to the fixed order. With the moments of the first channel,
 *     delta C(N) = g_0 exp G(N) - (its series in a through the order).
 * g_0 is what the whole fixed-order product keeps at large N besides powers of ln N, so the master
 * formula of fixed_order.h gives it with `constant` in the place of the integrals. The term in a^n
 * of g_0 then multiplies the integral of exp G less its series through a^(order-n).
 *
 * A process that uses a fixed_order gets --resum by listing the feature, and needs nothing else.
 * Its colour factor is a quarter of the coefficient of [ln(1-z)/(1-z)]_+ at NLO in its channels. */
#pragma once

#include "process/calculation.h"

extern const feature RESUMMATION;

typedef struct {
    int term;
    double constant[ORDERS];                /* by order, at mu_R = mu_F */
    double integral[ORDERS], error[ORDERS]; /* that the term in a^n of g_0 multiplies */
} resummed_integrals;

/* `done` is the latest convolution, of this process; a is alpha_s(mu_R)/pi. */
bool resum(resummed_integrals *out, calculation *c, const inputs *in,
           const partonic_process *partonic, const convolution *done, double a);
