/* What becomes of a channel when one of its partons has come from a splitting. */
#pragma once

#include "grid/channels.h"
#include "qcd/splitting.h"

/* A larger residual is no rounding. */
#define LARGEST_RESIDUAL 1e-10

/* A splitting turns a channel into sum_to share[to] channel[to], and a rest that is no such sum. */
typedef struct {
    double share[MOST_CHANNELS];
    double residual; /* the size of that rest over the whole */
} channel_mixture;

/* A new array [kind of splitting][channel], or NULL. */
channel_mixture *channel_mixing(const partonic_process *process, failure *why);

/* A new array with each channel of process->regroups as a sum of the process's own, or NULL. */
channel_mixture *channel_regrouping(const partonic_process *process, failure *why);
