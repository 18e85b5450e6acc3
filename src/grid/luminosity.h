/* The luminosities F(y) = int dy' xf_i(y') xf_j(y - y') of a process's channels, on the grid. */
#pragma once

#include "grid/engine.h"
#include "math/interpolation.h"

/* A channel set as matrices for the kernels. */
typedef struct {
    _Alignas(64) double first[PHOTON_SLOT][WIDE], second[PHOTON_SLOT][WIDE], channel[WIDE][LANES];
    int first_slot, slots; /* the partons that take part */
    slot_sum born[2][2];   /* the first channel's partons, [quark or antiquark][beam], roughly */
    int born_sums;         /* 1 for gluons, and for quarks in two protons */
} beams;

/* The quark of flavour `quark` swaps places with b, and the antiquark of flavour `antiquark` with
 * bbar. The two may differ only for two protons, since the lanes count each pair in one order. */
void beams_make(beams *b, const channel_set *set, bool antiproton, int quark, int antiquark);

enum { LUMINOSITY_BELOW = 2 * STENCIL_BELOW };

typedef struct {
    int level, rows;
    double *f; /* F/h in rows of LANES from y = -LUMINOSITY_BELOW h, after WINDOW rows of zeros */
    double ripple; /* a bound on what the grid misses of the first channel at Y */
    scratch space;
} luminosity;

/* Scratch space of one thread. */
typedef struct {
    scratch knots, rows;
} workspace;

void workspace_free(workspace *w);

/* `rows` is a multiple of CONVOLVE_BLOCK; `continued` is as for project(). */
bool luminosity_make(luminosity *l, engine *e, workspace *w, const pdf_slice *slice, const beams *b,
                     bool continued, double y, int level, int rows, failure *why);

/* All channels at a y between 0 and the reach of the rows. */
void luminosity_at(const luminosity *l, double y, double f[LANES]);
