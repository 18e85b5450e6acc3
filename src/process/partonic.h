/* The channel tables of all processes. */
#pragma once

#include "process/annihilation/channels.h"
#include "process/drell_yan/channels.h"
#include "process/gluon/channels.h"

typedef enum { TABLE_GGH, TABLE_GGA, TABLE_BBH, TABLE_DY, TABLE_COUNT } table_id;

static const partonic_process *const PARTONIC[TABLE_COUNT] = {&GGH_PARTONIC, &GGA_PARTONIC,
                                                              &BBH_PARTONIC, &DY_PARTONIC};

/* ---- Made by tools/tables when the library is built ---- */

extern const double *const PREBUILT_WEIGHTS[TABLE_COUNT];

/* The delta function and plus distributions of each term, which only the first channel has. */
extern const soft_terms SOFT_TERMS[TABLE_COUNT][MOST_LOG_TERMS];

/* The coefficients of ln^m(1-z) (1-z)^p in the regular part of C for gluon fusion through NNLO. */
enum { SOFT_ORDER_MOST = 20, SOFT_LOGS = 4, SOFT_SERIES_TERMS = 5 };
extern const double SOFT_SERIES[PARITIES][SOFT_SERIES_TERMS][GLUON_CHANNELS][SOFT_LOGS]
                               [SOFT_ORDER_MOST + 1];
