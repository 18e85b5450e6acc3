/* What a SusHi card asks for, with its defaults filled in. */
#pragma once

#include "sushi/slha.h"

enum { LIGHT_H = 11, HEAVY_H = 12, BOSON_A = 21, OFF = -1, SUSHI_ORDERS = 4 };

typedef struct {
    slha *source;
    bool thdm, antiproton, banner, by_channel;
    int boson, gluon_order, quark_order, ew;
    double sqrts, mass;
    double inverse_alpha, fermi, alphas_mz, mz, mb, mt, mc; /* mc is 0 if charm is off */
    int type, basis;                                        /* basis is 0 without Block 2HDMC */
    double tanb, beta_minus_alpha;
    double gluon_mur, gluon_muf, quark_mur, quark_muf; /* over the mass */
    double band[2], table[2];                          /* over the central mu_R */
    int table_steps;
    int yukawa_scheme;
    double mb_pole; /* 0 if it is to be computed */
    char set[SUSHI_ORDERS][1024];
    int member[SUSHI_ORDERS];
    double charm_factor, top_factor, bottom_factor;
    bool pure_heavy_top, run_to_mass_first;
    bool dim5;
    int dim5_running;
    double dim5_series[SUSHI_ORDERS];
    bool qqh;
    int parton, antiparton;
    double yukawa_mass, yukawa_scale;
} card;

/* Refuses what is wrong, and what would change the result but is not supported. */
bool card_read(card *c, slha *source, failure *why);

static inline int highest_order(const card *c) {
    return c->gluon_order > c->quark_order ? c->gluon_order : c->quark_order;
}

/* The entry of Block MASS for the card's boson. */
static inline int mass_entry(const card *c) {
    return c->boson == BOSON_A ? 36 : c->boson == HEAVY_H ? 35 : 25;
}

static inline double card_vev(const card *c) {
    return 1 / sqrt(sqrt(2) * c->fermi);
}
