/* The numbers that a card's output holds. Cross sections are in pb. */
#pragma once

#include "sushi/card.h"

typedef struct {
    double value, error;
} estimate;

/* Gluon fusion with exact quark masses, at LO in an LO run and else at NLO. */
typedef struct {
    estimate lo, total;
    estimate channel[NLO_GLUON_CHANNELS];
} exact_piece;

/* Gluon fusion with a heavy top quark, through one order. */
typedef struct {
    estimate total;
    estimate through_nlo; /* with this order's set and running */
    double soft_virtual;
    double hard[GLUON_CHANNELS];
} heavy_piece;

typedef struct {
    double mur;
    double sigma[SUSHI_ORDERS];
    bool failed; /* alpha_s is not perturbative at this scale */
} mur_row;

/* Gluon fusion as a function of mu_R. */
typedef struct {
    mur_row *rows;  /* NULL if the card gets no table */
    int row_count;  /* the rows of the table, and then the two ends of the band */
    int table_rows; /* without these two */
    bool has_band;
    interval band; /* the lowest and the highest value, less the central one */
} mur_dependence;

/* The stops or the sbottoms. */
typedef struct {
    double mass[2], angle, trilinear, quark_mass;
    double coupling[2][2];
} squark_results;

typedef struct {
    double tanb, mu, lambda, gluino;
    double resummed_bottom_coupling;
    squark_results stop, sbottom;
} susy_results;

typedef struct {
    double mb_mur, mb_pole, mc_pole, mb_yukawa;
    double yukawa_factor; /* on mb_yukawa, from Delta_b */
    double top_coupling, bottom_coupling;
    susy_results susy;
    double alphas_mz[SUSHI_ORDERS], alphas_gluon[SUSHI_ORDERS], alphas_quark;

    estimate gluon; /* the sum of the pieces */
    exact_piece exact;
    heavy_piece heavy[SUSHI_ORDERS]; /* from NLO on */
    double ew_delta;
    double dim5_at_mur[SUSHI_ORDERS];
    mur_dependence mur;

    estimate quark[SUSHI_ORDERS];
    string_set citations;
} card_results;
