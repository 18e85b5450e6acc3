/* The a^2 term of gg -> H as a series in rho = M^2/m_t^2, for mu_R = mu_F and a pole mass. It
 * includes the squared Wilson coefficient, and has the Born factor divided out. */
#pragma once

#include "math/distribution.h"

/* A row is multiplied by rho^rho ln^ln_rho(rho) L^logs, with L = ln(M^2/mu^2). */
typedef struct {
    int rho, ln_rho, logs;
} top_mass_powers;

enum { LAST_SERIES_POWER = 16 };

/* z times the regular part: ln^ln_1mz(1-z) sum_n c[n] (1-z)^n. */
typedef struct {
    top_mass_powers powers;
    int ln_1mz;
    double c[LAST_SERIES_POWER + 1];
} top_mass_series;

/* In the channel gg. */
typedef struct {
    top_mass_powers powers;
    soft_terms terms;
} top_mass_soft;

/* The coefficients of the limit z -> 0, at x = 4/rho. */
typedef struct {
    double x, a_gg, a_gq, b;
} high_energy_limit;

enum { TOP_MASS_SERIES = 27, TOP_MASS_SOFT_TERMS = 13, HIGH_ENERGY_ROWS = 23 };

extern const top_mass_series TOP_MASS_GG[TOP_MASS_SERIES], TOP_MASS_GQ[TOP_MASS_SERIES];
extern const top_mass_soft TOP_MASS_SOFT[TOP_MASS_SOFT_TERMS];
extern const high_energy_limit HIGH_ENERGY_LIMIT[HIGH_ENERGY_ROWS];
