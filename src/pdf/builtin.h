/* The built-in PDF sets: fits at one scale, evolved when the library is built. */
#pragma once

#include "pdf/partons.h"

/* A set of one member, with one subgrid that holds the gluon and five flavours. */
typedef struct builtin_set {
    const char *name;
    const char *info; /* what its .info file would hold */
    int x_count, q_count;
    const double *log_x, *log_q2;
    const double *values; /* for each Q knot, a WIDE row at each x knot; aligned to 64 bytes */
} builtin_set;

/* The set of this name, or NULL. */
const builtin_set *builtin_find(const char *name);

/* The sets, from index 0 until NULL. */
const builtin_set *builtin_at(int index);

enum { BUILTIN_X_KNOTS = 140, BUILTIN_Q_KNOTS = 32 };

/* Made by tools/tables/builtin_pdf.c. */
extern const double BUILTIN_LOG_X[BUILTIN_X_KNOTS], BUILTIN_LOG_Q2[BUILTIN_Q_KNOTS];
extern const double BUILTIN_VALUES[BUILTIN_Q_KNOTS * BUILTIN_X_KNOTS * WIDE];
