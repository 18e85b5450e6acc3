/* Single terms of a process's coefficient functions, for users who want them by themselves. */
#pragma once

#include "process/process.h"

/* The delta function and plus distributions. */
bool coefficient_soft(const partonic_process *partonic, coefficient_term t, soft_terms *soft,
                      failure *why);

/* The regular part at z = exp(-u). `functions` may be a variant of `partonic` that has the same
 * delta function and plus distributions. */
bool coefficient_regular(const partonic_process *partonic, const partonic_process *functions,
                         coefficient_term t, double u, double *value, failure *why);
