/* The channel tables of all processes. */
#pragma once

#include "grid/channels.h"

enum { GG, GQ, QQBAR, QQ, QQPRIME, GLUON_CHANNELS };
enum { BBBAR, BG, BBH_GG, BB, BQ, BQBAR, BBH_QQBAR, BBH_QG, BBH_CHANNELS };
enum { DY_QQBAR, DY_GQ, DY_GG, DY_QQ, DY_ANNIHILATION, DY_QQPRIME, DY_INTERFERENCE, DY_CHANNELS };

extern const partonic_process GGH_PARTONIC, GGA_PARTONIC, BBH_PARTONIC, DY_PARTONIC;

typedef enum { TABLE_GGH, TABLE_GGA, TABLE_BBH, TABLE_DY, TABLE_COUNT } table_id;

static const partonic_process *const PARTONIC[TABLE_COUNT] = {&GGH_PARTONIC, &GGA_PARTONIC,
                                                              &BBH_PARTONIC, &DY_PARTONIC};

/* ---- Made by tools/tables when the library is built ---- */

extern const double *const PREBUILT_WEIGHTS[TABLE_COUNT];

/* The delta function and plus distributions of each term, which only the first channel has. */
extern const soft_terms SOFT_TERMS[TABLE_COUNT][MOST_TERMS];

/* The coefficients of ln^m(1-z) (1-z)^p in the regular part of C for gluon fusion through NNLO. */
enum { SOFT_ORDER_MOST = 20, SOFT_LOGS = 4, SOFT_SERIES_TERMS = 5 };
extern const double SOFT_SERIES[PARITIES][SOFT_SERIES_TERMS][GLUON_CHANNELS][SOFT_LOGS]
                               [SOFT_ORDER_MOST + 1];
