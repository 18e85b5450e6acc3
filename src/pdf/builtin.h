/* The built-in PDF sets. "builtin" is a fit at one scale, evolved when the library is built. The
 * sets of the three papers are fits in x and Q, evaluated at a Q knot when a run first needs it. */
#pragma once

#include "pdf/shape.h"

/* The one that serves when no set is named. */
#define BUILTIN_PDF "builtin"

enum { SCALE_TERMS = 6 };

/* Each coefficient of a shape as a Chebyshev series in 2t - 1, where t rises evenly from 0 at the
 * first Q knot, which is the bottom threshold, to 1 at the last. */
typedef double evolving_shape[SHAPE_TERMS][SCALE_TERMS];

/* A set of one member, with one subgrid that holds the gluon and five flavours. */
typedef struct builtin_set {
    const char *name;
    const char *info; /* what its .info file would hold */
    int x_count, q_count;
    const double *log_x, *log_q2;
    const double *values; /* for each Q knot, a WIDE row at each x knot; aligned to 64 bytes */
    /* In place of `values`: */
    const evolving_shape *shapes; /* by shape_id */
    const double *bottom_factors; /* multiply that shape at each Q knot; 0 at the threshold */
} builtin_set;

/* The set of this name, or NULL. */
const builtin_set *builtin_find(const char *name);

/* The sets, from index 0 until NULL. */
const builtin_set *builtin_at(int index);

/* Writes the WIDE rows of one Q knot of a set that has `shapes`. */
void builtin_fill_knot(const builtin_set *set, int knot, double *rows);

/* Made by tools/fit_paper_pdfs.py. */
extern const builtin_set CTEQ4M_FIT, CTEQ4L_FIT, MRST2001LO_FIT, MRST2001NLO_FIT, MRST2001NNLO_FIT;

/* Made by tools/tables/builtin_pdf.c. */
enum { BUILTIN_X_KNOTS = 140, BUILTIN_Q_KNOTS = 32 };
extern const double BUILTIN_LOG_X[BUILTIN_X_KNOTS], BUILTIN_LOG_Q2[BUILTIN_Q_KNOTS],
    BUILTIN_VALUES[BUILTIN_Q_KNOTS * BUILTIN_X_KNOTS * WIDE];
