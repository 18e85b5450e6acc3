/* The coupling of a boson to gluons once the top quark is integrated out. */
#pragma once

#include <stdbool.h>

#include "qcd/constants.h"

/* The scalar's Wilson coefficient over its first term, by power of a(mu); l = ln(mu^2/m_t^2). */
void wilson_scalar(double l, bool msbar, double series[ORDERS]);

/* The pseudoscalar's is 1; this adds its second operator to the amplitude. l = ln(M^2/m_t^2). */
void wilson_pseudoscalar(double l, double series[ORDERS]);

/* Re-expands the coefficient of a point-like scalar coupling, given at mu0, at mu. */
void wilson_run(double log_ratio, double series[ORDERS]);

/* beta(a)/a^2 at four loops, to which that coefficient is proportional. */
double wilson_invariant(double a);
