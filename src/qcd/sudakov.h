/* The Sudakov factor exp G(N) of threshold resummation, for two partons of one colour factor that
 * make a colourless state. N is the Mellin variable, and N^kLL goes with the order N^kLO. */
#pragma once

#include <complex.h>

#include "math/kernels.h"
#include "qcd/constants.h"

typedef struct {
    double colour;   /* CA for gluons, CF for quarks */
    double a;        /* alpha_s(mu_R)/pi */
    double log_mass; /* ln(M^2/mu_R^2) */
    double log_muf;  /* ln(mu_F^2/mu_R^2) */
    int order;
} sudakov_input;

enum { U_POWERS = 4, LOWEST_U_POWER = -2, U_LOGS = 4 };

/* sum c[p][q] u^(LOWEST_U_POWER + p) ln^q u */
typedef struct {
    double c[U_POWERS][U_LOGS];
} u_function;

enum { SUDAKOV_LOGS = 2 * N3LO + 1 }; /* each power of a brings two of ln N */

typedef struct {
    int order;
    double landau_pole; /* the N at which u = 0 */
    /* G = of_u(1 - u_slope ln N) + per_log ln N */
    u_function of_u;
    double u_slope, per_log;
    /* exp G = sum_n sum_p series[n][p] ln^p N at fixed N, where series[n] holds a^n. Only those
     * through the order are filled. */
    double series[ORDERS][SUDAKOV_LOGS];
} sudakov;

void sudakov_make(sudakov *s, const sudakov_input *in);

/* exp G at a multiple of LANES moments. It is analytic but for the real N below 0 and above the
 * Landau pole. */
void sudakov_factors(const sudakov *s, isa which, const double complex *log_n, int count,
                     double complex *factor);

typedef void sudakov_kernel(const sudakov *s, const double complex *log_n, int count,
                            double complex *factor);
DECLARE_FOR_EACH_ISA(sudakov_kernel, sudakov_at_moments);
