/* The MSSM and the NMSSM, as far as the production of one neutral Higgs boson needs them: its
 * couplings, the stops and sbottoms, and Delta_b. The conventions are those of SusHi (Harlander,
 * Liebler and Mantler, arXiv:1212.3249). docs/mssm.md has the formulas. */
#pragma once

#include <stdbool.h>

#include "model/quarks.h"

/* The stops and the sbottoms have the places of their quarks, TOP and BOTTOM. */
enum { SQUARK_FLAVOURS = BOTTOM + 1, SQUARKS_OF_FLAVOUR = 2 };

/* The neutral fields of the two doublets, and the NMSSM's singlet. */
enum { DOWN_DOUBLET, UP_DOUBLET, SINGLET, HIGGS_FIELDS };

/* The squarks of one flavour are given by their soft masses, or by their own masses and angle. */
typedef struct {
    double trilinear;                   /* A; the stops' is not needed beside their angle */
    double left_squared, right_squared; /* the soft masses */
    double mass[SQUARKS_OF_FLAVOUR], angle;
} squark_parameters;

typedef struct {
    double inverse_alpha, fermi, alphas_mz, mz;
    double quark_mass[QUARKS]; /* the top's pole mass, and m(m) of the others */
    double tan_beta, mu, gluino;
    double lambda; /* 0 in the MSSM */
    bool by_angles;
    squark_parameters squarks[SQUARK_FLAVOURS];

    /* The boson */
    bool cp_odd;
    double mass;
    double content[HIGGS_FIELDS]; /* its row of the mixing matrix */
} mssm_parameters;

/* A quark and its two squarks. */
typedef struct {
    double coupling; /* g: the boson's to the quark at tree level, over the Standard Model's */
    double
        wrong_coupling; /* w: its like for the other doublet and the singlet, which mu brings in */
    double vev_ratio;   /* k: cot(beta) for the top, and tan(beta) for the bottom */
    double quark_mass, trilinear; /* in the squarks' mass matrix */
    double mass[SQUARKS_OF_FLAVOUR], angle;
    double vertex[SQUARKS_OF_FLAVOUR][SQUARKS_OF_FLAVOUR]; /* G: of the boson and two squarks */
    double gluino_loop;                                    /* (2/3) m_gluino I */
} squark_sector;

typedef struct {
    mssm_parameters parameters;
    squark_sector sector[SQUARK_FLAVOURS];
    double vector; /* the coupling to W and Z */
    double delta_b;
} mssm_point;

typedef enum {
    MSSM_VALID,
    MSSM_NO_W_MASS,        /* alpha, G_F and MZ give none */
    MSSM_NOT_PERTURBATIVE, /* alpha_s is too large at the bottom's or the superpartners' mass */
    MSSM_TACHYONIC_STOP,
    MSSM_TACHYONIC_SBOTTOM,
    MSSM_NO_BOTTOM_MASS, /* the sbottoms' angle and A_b - mu tan(beta) contradict each other */
} mssm_fault;

mssm_fault mssm_point_of(const mssm_parameters *parameters, mssm_point *point);

/* The bottom coupling with Delta_b resummed. */
double resummed_bottom_coupling(const mssm_point *point, double delta_b);

/* C: the one-loop amplitude of a flavour's squarks, over that of a heavy top. The boson must be
 * lighter than any two of them. */
double squark_amplitude(const squark_sector *sector, double boson_mass);

/* I(a, b, c) of three squared masses, which is 1/(2a) where they are equal. */
double three_point_function(double a, double b, double c);
