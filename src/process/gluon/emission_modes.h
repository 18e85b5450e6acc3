/* The integral of real emission over the angle, from the tables of emission_grid.h. */
#pragma once

#include <complex.h>

#include "math/interpolation.h"
#include "math/kernels.h"
#include "process/gluon/emission_grid.h"
#include "process/gluon/sources.h"

/* z C(z) for each Re(A_i A_j*). */
typedef struct {
    double of[PAIRS][CHANNEL_LANES];
} emission_values;

enum { MIRRORED_ROWS = STENCIL / 2 }; /* that a stencil reaches beyond the end of an axis */

/* One region's table at one mass. Its rows are made as the rising energy reaches them. */
typedef struct {
    const mode_axis *energy;
    const float *table[STENCIL]; /* at the nodes around the mass */
    double weight[STENCIL];
    int next_node;
    _Alignas(32) double row[MIRRORED_ROWS + MOST_ENERGY_NODES][MODE_ROW];
} mode_line;

typedef struct {
    double tau;
    mode_line below, above; /* the threshold in s */
} quark_modes;

/* ---- In emission_modes_simd.c ---- */

typedef struct {
    /* out = sum_i weight[i] rows[i][offset...], for a row of MODE_ROW numbers. */
    void (*blend_floats)(double *out, const float *const rows[STENCIL], size_t offset,
                         const double weight[STENCIL]);

    /* The same for STENCIL rows that follow each other. */
    void (*blend)(double *out, const double *rows, const double weight[STENCIL]);

    /* The excess of each pair times each channel's factor, from a row for each quark. */
    void (*pair_up)(const double *rows, const double complex born[QUARKS],
                    const double factor[CHANNEL_LANES], emission_values *out);

    /* Adds factor times values times the interpolated luminosities to `sum`, and its size to
     * `size`. */
    void (*fold)(const emission_values *values, double factor, const double *luminosities,
                 const double weight[STENCIL], emission_values *sum, emission_values *size);
} mode_kernels;

DECLARE_FOR_EACH_ISA(const mode_kernels, mode_kernels);

/* ---- In emission_modes.c ---- */

const mode_kernels *mode_kernels_for(isa which);

typedef struct {
    const mode_kernels *kernels;
    double complex born[QUARKS];
    quark_modes quark[QUARKS];
} emission_modes;

/* Prepares for one tau = M^2/4m^2 of each quark. False if one is beyond the tables. */
bool emission_modes_start(emission_modes *m, parity p, const double tau[QUARKS], isa which);

/* The values at s/M^2 = 1 + excess, which must rise from call to call. False if it is beyond the
 * tables. */
bool emission_modes_at(emission_modes *m, double excess, emission_values *out);
