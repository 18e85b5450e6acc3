/* Gluon fusion expanded about z = 1, as in Harlander and Kilgore, hep-ph/0201206. */
#pragma once

#include "grid/engine.h"
#include "process/gluon/channels.h"

/* The coefficients of ln^m(1-z) (1-z)^p in the regular part of C through NNLO, which tools/tables
 * makes when the library is built. */
enum { SOFT_ORDER_MOST = 20, SOFT_LOGS = 4, SOFT_SERIES_TERMS = 5 };
extern const double SOFT_SERIES[PARITIES][SOFT_SERIES_TERMS][GLUON_CHANNELS][SOFT_LOGS]
                               [SOFT_ORDER_MOST + 1];

/* One term of C cut after (1-z)^last_power. It points into itself and must not be copied. */
typedef struct {
    distribution d;
    term soft[1 + PLUS_TERMS + 1]; /* the delta function, the plus distributions and the end */
    expansion regular;
    double c[SOFT_LOGS * (SOFT_ORDER_MOST + 1)]; /* of `regular` */
} soft_expansion;

/* With `of_sigma` the series that is cut is that of z C(z). Above NNLO only last_power = -1, the
 * delta function and plus distributions, is known. */
void soft_expansion_make(soft_expansion *s, parity p, int term_number, int channel, int last_power,
                         bool of_sigma);

/* All terms cut in that way, for the engine. */
coefficients soft_coefficients(parity p, int last_power, bool of_sigma);
