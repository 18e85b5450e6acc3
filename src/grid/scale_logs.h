/* The logarithms of M/mu in the coefficient functions, from renormalisation-group invariance. */
#pragma once

#include "grid/channels.h"

/* A way to hold distributions as `size` numbers, in which they add number by number. */
typedef struct algebra {
    int size;
    double step; /* for its own use */
    void (*represent)(const struct algebra *self, const distribution *d, double *out);
    void (*add_convolution)(const struct algebra *self, const double *a, const double *b,
                            double *out);
} algebra;

/* A new array [term][channel][size] of all terms above LO. It fails if a splitting leads to pairs
 * of partons that no sum of the process's channels gives. */
double *scale_logs(const partonic_process *process, const algebra *a, failure *why);
