/* Real emission in gluon fusion at NLO with exact quark masses. What is computed is its excess over
 * the heavy-quark result times the exact Born amplitude, which has no singularity. */
#pragma once

#include "grid/luminosity.h"
#include "math/quadrature.h"
#include "process/gluon/sources.h"

enum { EMISSION_CHANNELS = 3 }; /* gg, gq and q qbar */

typedef struct {
    double mass, y, loop_mass[QUARKS];
    double effort; /* 1 for the usual number of nodes */
    parity parity;
    int sources; /* QUARKS, or SOURCES with a point-like coupling */
} emission_input;

static inline bool emission_input_equal(const emission_input *a, const emission_input *b) {
    return a->y == b->y && a->mass == b->mass && a->loop_mass[TOP] == b->loop_mass[TOP] &&
           a->loop_mass[BOTTOM] == b->loop_mass[BOTTOM] &&
           a->loop_mass[CHARM] == b->loop_mass[CHARM] && a->effort == b->effort &&
           a->parity == b->parity && a->sources == b->sources;
}

/* The effort that goes with a precision of the convolution. */
double emission_effort(double precision);

enum { MOST_EMISSION_NODES = 256 };

typedef struct {
    double u;                               /* ln(1/z) */
    double value[EMISSION_CHANNELS][PAIRS]; /* z C(z) times the weight, for each Re(A_i A_j*) */
} emission_node;

/* The partonic cross section as a quadrature rule for the luminosities. */
typedef struct {
    emission_input input;
    int count;
    emission_node node[MOST_EMISSION_NODES];
} emission;

/* Quadrature rules by their number of nodes over 2, made when first needed. Starts as zeros. */
typedef struct {
    gauss_rule rule[GAUSS_MOST / 2 + 1];
} emission_rules;

void emission_make(emission *e, const emission_input *input, isa which, emission_rules *rules);

/* Its integrals with the luminosities, and an estimate of their quadrature errors. */
void emission_integrate(const emission *e, const luminosity *l,
                        double value[PAIRS][EMISSION_CHANNELS], double error[PAIRS]);

/* ---- The integral over the angle at one z, in emission_simd.c ---- */

typedef struct {
    parity parity;
    int sources;
    double z, rest;            /* M^2/s and 1 - z */
    double loop_mass2[QUARKS]; /* over s */
    int count;                 /* a multiple of LANES */
    const double *ratio;       /* t/u at the nodes, up to 1 */
    const double *weight;      /* of each node in ln(t/u) */
} emission_point;

typedef void emission_kernel(const emission_point *p, double value[EMISSION_CHANNELS][PAIRS]);
DECLARE_FOR_EACH_ISA(emission_kernel, emission_over_angle);
