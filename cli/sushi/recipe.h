/* SusHi's recipe as calculations of the public API. */
#pragma once

#include "sushi/card.h"

typedef struct {
    double value, error;
} estimate;

enum { GLUON_CHANNELS = 5 };

typedef struct {
    double mur, sigma[SUSHI_ORDERS]; /* NaN where alpha_s is not perturbative */
} table_row;

typedef struct {
    double mb_mur, mb_pole, mc_pole, mb_yukawa;
    double top_coupling, bottom_coupling;
    double alphas_mz[SUSHI_ORDERS], alphas_gluon[SUSHI_ORDERS], alphas_quark;
    estimate gluon, exact_lo, exact, exact_channel[3];
    estimate heavy[SUSHI_ORDERS], heavy_nlo_with_highest_set;
    double heavy_soft[SUSHI_ORDERS], heavy_hard[SUSHI_ORDERS][GLUON_CHANNELS];
    double ew_delta, dim5[SUSHI_ORDERS];
    estimate quark[SUSHI_ORDERS];
    table_row *table; /* the steps + 1 rows and then the band's two ends, or NULL */
    double band[2];   /* NaN if there is none */
    text citations;   /* keys, each terminated */
} outcome;

/* `explanation`, unless it is NULL, gets the commands. The outcome must be freed after a failure
 * too. */
bool recipe_run(const card *c, hf_calc *calc, outcome *out, text *explanation, failure *why);
void outcome_free(outcome *out);
