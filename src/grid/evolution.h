/* Five-flavour DGLAP evolution on the grid, with the weights that the cross sections use. */
#pragma once

#include "grid/channels.h"

/* x f of parton i - FLAVOURS at y = k step is xf[i * count + k]. The last 40 nodes or so feel the
 * end of the grid, and are a margin. */
typedef struct {
    double step;
    int count, loops;
    double *xf;
    double *weights; /* of the splitting functions, as [loop][kind][count + STENCIL_BELOW] */
    double *work;    /* scratch space */
} evolution;

/* Starts with all PDFs zero. */
bool evolution_init(evolution *e, double step, int count, int loops, failure *why);
void evolution_free(evolution *e);

/* Evolves by ln(mu^2/mu0^2) from a(mu0) = a0, which runs with as many loops; returns a(mu). */
double evolution_advance(evolution *e, double a0, double log_ratio);
