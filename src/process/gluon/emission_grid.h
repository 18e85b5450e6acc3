/* The layout of the tables of real emission, which the build makes and emission_modes.c reads.
 *
 * Let H be the amplitudes of a heavy quark as functions of the angle, and B H + D those of a quark
 * whose Born amplitude is B. With <,> the sum over helicities and the integral over the angle, the
 * excess of two quarks is
 *     Re[<D_i, D_j> + B_i <H, D_j>* + B_j <H, D_i>*].
 * The tables hold <H, D>, and the components of D along a few orthonormal modes that all quarks
 * share. What the modes leave out enters only as a product of two small remainders. */
#pragma once

#include <math.h>

#include "qcd/constants.h"

enum { EMISSION_CHANNELS = 3, CHANNEL_LANES = 4 }; /* gg, gq and q qbar; and a whole vector */
enum { REAL_PART, IMAGINARY_PART, COMPLEX_PARTS };
enum { GG_MODES = 20, GQ_MODES = 8 };

/* Where the numbers of one point of a table stand. The modes are complex, and all are times
 * table_scale(). */
enum {
    FIRST_GG_MODE = 0,
    FIRST_GQ_MODE = FIRST_GG_MODE + COMPLEX_PARTS * GG_MODES,
    REAL_OVERLAPS = FIRST_GQ_MODE + COMPLEX_PARTS * GQ_MODES, /* <H, D> of each channel */
    IMAGINARY_OVERLAPS = REAL_OVERLAPS + CHANNEL_LANES,
    /* What the modes leave out of a quark's own <D, D> stands in the two lanes that are free. */
    GG_REMAINDER = REAL_OVERLAPS + EMISSION_CHANNELS,
    GQ_REMAINDER = IMAGINARY_OVERLAPS + EMISSION_CHANNELS,
    MODE_ROW = IMAGINARY_OVERLAPS + CHANNEL_LANES
};

/* A light quark's amplitudes have terms in 1/tau and 1/tau^2; this factor smooths both. */
static inline double table_scale(double tau) {
    return tau < 1 ? 1 : tau * sqrt(tau);
}

/* An axis for a distance from a singularity. Its nodes lie at the coordinates 0, 1, 2, ... They are
 * even in the logarithm of a large distance, and in the fourth root of a small one. A square root
 * is then an even function, and the table goes on beyond the end as its mirror image. */
typedef struct {
    int nodes;
    double centre; /* the distance at which the two spacings meet */
    double step;   /* in the logarithm; 0 if the axis ends in a second singularity, at infinity */
} mode_axis;

double axis_coordinate(const mode_axis *axis, double distance);
double axis_distance(const mode_axis *axis, int node);

/* The thresholds cut the plane of tau = M^2/4m^2 and sigma = s/4m^2 in three. The distances are:
 *                    in the mass      in the energy                                  */
typedef enum {
    BOTH_BELOW,   /*  (1 - tau)/tau    (sigma - tau)/(1 - sigma)  */
    ENERGY_ABOVE, /*  (1 - tau)/tau    sigma - 1                  */
    BOTH_ABOVE,   /*  tau - 1          sigma/tau - 1              */
    MODE_REGIONS
} mode_region;

enum { MOST_ENERGY_NODES = 52 };

typedef struct {
    mode_axis mass, energy;
} region_axes;

extern const region_axes REGION_AXES[MODE_REGIONS];

/* Each is [node in the mass][node in the energy][MODE_ROW]. */
extern const float *const MODE_TABLES[PARITIES][MODE_REGIONS];

/* z C(z) of q qbar for a heavy quark, at rest = 1 - z: Harlander and Kilgore, hep-ph/0208096,
 * Eq. (A.3). */
static inline double heavy_quark_annihilation(double rest) {
    return 32. / 27 * rest * rest * rest;
}
