/* What a SusHi card asks for, with its defaults filled in. The enums have the card's codes. */
#pragma once

#include "sushi/entries.h"

enum { ORDER_OFF = -1, AT_LO, AT_NLO, AT_NNLO, AT_N3LO, SUSHI_ORDERS };

/* How the option "order" and how SusHi's labels spell them. */
extern const char *const ORDER_OPTIONS[SUSHI_ORDERS];
extern const char *const ORDER_LABELS[SUSHI_ORDERS];

/* The channels of gluon fusion. NLO has the first three. */
enum { IN_GG, IN_QG, IN_QQBAR, IN_QQ, IN_QQPRIME, GLUON_CHANNELS, NLO_GLUON_CHANNELS = IN_QQ };

/* How many of them have an entry in Block GGHMT. */
extern const int GGHMT_CHANNELS[SUSHI_ORDERS];

/* By PDG code. */
enum { DOWN_QUARK = 1, UP_QUARK, STRANGE_QUARK, CHARM_QUARK, BOTTOM_QUARK };
extern const char *const QUARK_NAMES[BOTTOM_QUARK + 1];

typedef enum { MODEL_SM, MODEL_MSSM, MODEL_THDM, MODEL_NMSSM } card_model;
typedef enum { LIGHT_H = 11, HEAVY_H = 12, THIRD_H = 13, BOSON_A = 21, SECOND_A = 22 } card_boson;
typedef enum { WITHOUT_2HDMC, POTENTIAL_BASIS, PHYSICAL_BASIS, HYBRID_BASIS } thdm_basis;
typedef enum { EW_NONE, EW_LIGHT_QUARKS, EW_SM_FACTOR } electroweak_term;
typedef enum { YUKAWA_POLE, YUKAWA_MB_AT_MB, YUKAWA_MB_AT_MUR } yukawa_scheme;
typedef enum { NOT_RESUMMED, NAIVE_RESUMMATION, FULL_RESUMMATION } resummation;
typedef enum { DIM5_FROZEN, DIM5_FIXED_ORDER, DIM5_RESUMMED } dim5_running;

/* SUSHI(20) */
enum { LIST_ALL_CHANNELS = 10 };

typedef struct {
    double mur, muf;
} scale_factors;

typedef struct {
    double low, high;
} interval;

typedef struct {
    char name[1024]; /* as the card spells it, but without a member */
    int member;
} card_pdf;

typedef struct {
    slha *source;

    /* Block SUSHI */
    card_model model;
    card_boson boson;
    bool antiproton;
    double sqrts;
    int gluon_order, quark_order; /* of gluon fusion and of annihilation */
    electroweak_term ew;
    bool verbose;
    bool by_channel;

    /* Block SMINPUTS: mb and mc are m(m), mt is the pole mass. mc is 0 if charm is off. */
    double inverse_alpha, fermi, alphas_mz, mz, mb, mt, mc;

    /* The boson, and the 2HDM's parameters */
    double mass;
    int thdm_type;
    thdm_basis basis;
    double tanb, beta_minus_alpha;

    /* The MSSM and NMSSM. The library reads their parameters from the card's file. */
    struct {
        const char *path;
        resummation resummation; /* of Delta_b in gluon fusion */
        bool stops_in_series;    /* SUSHI(5) = 12 or 13 */
        double stop_factor, sbottom_factor;
    } susy;

    /* Block SCALES */
    scale_factors gluon_scales, quark_scales; /* over the mass */
    interval band, table;                     /* over the central mu_R */
    int table_steps;

    /* Block RENORMBOT */
    yukawa_scheme yukawa;
    double mb_pole; /* 0 if it is to be computed */

    card_pdf pdf[SUSHI_ORDERS];
    double charm_factor, top_factor, bottom_factor;
    bool pure_heavy_top;    /* GGHMT(-1) = -1: without the LO top-mass dependence */
    bool matched_top_mass;  /* GGHMT: 1/mt terms at NNLO, matched to the high-energy limit */
    bool run_to_mass_first; /* TMP(1) */

    struct {
        bool given;
        dim5_running running;
        double series[SUSHI_ORDERS];
    } dim5;

    /* Without Block QQH these are the bottom quark's. */
    struct {
        bool given;
        int quark, antiquark; /* PDG codes, both positive */
        double mass, scale;   /* the MS-bar mass in the Yukawa coupling, and where it is given */
    } qqh;
} card;

bool card_is_supersymmetric(const card *c);
bool card_is_pseudoscalar(const card *c);
int card_highest_order(const card *c);
bool card_has_ew_term(const card *c);
double card_vev(const card *c);

/* The central mu_R of gluon fusion in GeV. */
double card_gluon_mur(const card *c);

/* The PDG code of the boson. */
int card_boson_code(const card *c);

/* The entry of Block MASS that holds its mass: in the Standard Model 25, for A too. */
int card_mass_key(const card *c);

/* The highest order of the DIM5 coupling that SusHi has for the boson. */
int card_dim5_order(const card *c);
