/* The parameters of the particles, and the couplings of a Higgs boson that follow from them. */
#pragma once

#include "model/mssm.h"
#include "model/quarks.h"
#include "model/thdm.h"
#include "qcd/constants.h"

/* Couplings of one parity, over those of the Standard Model. */
typedef struct {
    double quark[QUARKS];
    double gluon[ORDERS]; /* the point-like coupling at mu = M, by power of alpha_s/pi */
} boson_couplings;

/* The MSSM or NMSSM. */
typedef struct {
    const char *file;     /* of the spectrum; NULL in another model */
    double given_delta_b; /* NaN for the point's */

    /* ---- Derived ---- */
    const mssm_point *point;
    double delta_b, bottom_coupling;
} susy_model;

typedef struct {
    quark_input quark[QUARKS];
    double vev, alpha_em;
    boson_couplings own; /* of the boson's own parity; they multiply the model's */
    boson_couplings added_odd;
    double vector;   /* to W and Z */
    double cp_angle; /* turns a scalar's own couplings into CP-odd ones */
    thdm_point thdm;
    susy_model susy;
} model;

/* A CP-mixed state has two parts, which do not interfere in the total rate. */
typedef enum { OWN_PART, ODD_PART, CP_PARTS } cp_part;

typedef struct {
    boson_couplings part[CP_PARTS];
    double vector;
} higgs_couplings;

higgs_couplings higgs_couplings_of(const model *m);

/* 1 if the odd part is zero whatever the other couplings are, and else 2. */
int cp_part_count(const model *m);
