/* A distribution as weights on the grid u = ln(1/z) = j h:
 *     int dz C(z) F(y + ln z) = sum_j w_j F(y - j h)
 * for an F that degree-7 interpolation describes. The first weight is that of j = -STENCIL_BELOW.
 */
#pragma once

#include "grid/channels.h"
#include "math/interpolation.h"

/* Adds the first `count` weights to w[0], w[stride], ... */
void weights_add(const distribution *d, double step, int count, int stride, double *w);

/* A process's table of weights is laid out as [term][batch of channels][count][LANES]. This is the
 * place of a channel's first weight, or with term_count() the size of the table. */
static inline size_t weights_offset(const partonic_process *process, int count, int term_number,
                                    int channel) {
    int block = term_number * batch_count(process) + channel / LANES;
    return (size_t)block * (size_t)count * LANES + (size_t)(channel % LANES);
}

static inline size_t weights_size(const partonic_process *process, int count) {
    return weights_offset(process, count, term_count(process), 0);
}

/* Fills a zeroed table with all terms of a process, scale logarithms included. */
bool weights_of_process(const partonic_process *process, double step, int count, double *table,
                        failure *why);

/* One term at z = exp(-u) < 1, plus distributions included, from weights on a grid fine enough. */
bool weights_value_at(const partonic_process *process, int channel, int order, int log_power,
                      double u, double *value, failure *why);
