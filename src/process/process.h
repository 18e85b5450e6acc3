/* A process: its channel table, its default scales, and the factor in front of the convolution. */
#pragma once

#include <complex.h>

#include "grid/engine.h"
#include "process/partonic.h"
#include "process/scheme.h"

typedef enum { MASSES_HEAVY, MASSES_BORN, MASSES_EXACT } mass_treatment;
typedef enum { CG_FIXED_ORDER, CG_RESUMMED, CG_CONSTANT } cg_running;

/* The options that the factor depends on. */
typedef struct {
    double mass, vev;
    mass_treatment masses;
    double yukawa_mass, yukawa_log; /* for the bottom loop; a mass of 0 for that of the loop */
    bool pointlike;
    double pointlike_series[ORDERS]; /* at mu = M */
    cg_running pointlike_running;
    int quark; /* that annihilates */
} model;

/* The cross section is norm |sum_i k_i A_i(a)|^2 times the convolution, cut at the order. Its terms
 * through NLO take the amplitudes `exact`, and the higher ones `born`. */
typedef struct {
    double a, norm;
    unsigned sources; /* a bit for each that takes part */
    double complex exact[SOURCES][NLO + 1], born[SOURCES][ORDERS];
    double mass[QUARKS];             /* in the loops or the Yukawa coupling; 0 if not used */
    bool emission;                   /* real emission with these masses is to be added, */
    double emission_factor[SOURCES]; /* with these factors on its amplitudes */
} amplitude_set;

/* Fills a zeroed set whose `a` is a(mur). */
typedef bool amplitude_maker(const model *m, const scheme *s, parity p, int order, double mur,
                             amplitude_set *out, failure *why);

amplitude_maker gluon_amplitudes, annihilation_amplitudes, drell_yan_amplitudes;

typedef enum { GGH, GGA, BBH, BBA, DY, RUNNING, PROCESS_COUNT } process_id;

typedef struct {
    const char *name;
    parity parity;
    table_id table[PARITIES];
    amplitude_maker *amplitudes;
    double mur, muf;                /* the default scales over the mass */
    const char *reported_as[LANES]; /* the name of each channel in results, where it differs */
} process;

extern const process PROCESSES[PROCESS_COUNT];

coefficients process_coefficients(table_id table);

/* The MS-bar mass at mur, or a failure that names the input. */
bool running_mass(const scheme *s, int quark, double mur, double a, double *mass, failure *why);
