#include "grid/evolution.h"

#include <math.h>

#include "base/memory.h"
#include "grid/weights.h"
#include "qcd/running.h"
#include "qcd/splitting.h"

bool evolution_init(evolution *e, double step, int count, int loops, failure *why) {
    size_t state = PARTONS * (size_t)count, length = (size_t)count + STENCIL_BELOW;
    size_t weights = SPLITTING_LOOPS * SPLITTING_KINDS * length;
    *e = (evolution){.step = step, .count = count, .loops = loops};
    e->xf = allocate(4 * state + weights + 2 * length, sizeof(double), why);
    if (!e->xf)
        return false;
    e->weights = e->xf + state;
    e->work = e->weights + weights;
    for (int loop = 0; loop < loops; loop++)
        for (int kind = 0; kind < SPLITTING_KINDS; kind++)
            weights_add(&SPLITTING[loop][kind], step, (int)length, 1,
                        e->weights + (loop * SPLITTING_KINDS + kind) * length);
    return true;
}

void evolution_free(evolution *e) {
    free(e->xf);
}

static void add_convolution(const double *weights, const double *f, int count, double *out) {
    for (int k = 0; k < count; k++)
        for (int n = k > STENCIL_BELOW ? k - STENCIL_BELOW : 1; n < count; n++)
            out[n] += f[k] * weights[n - k + STENCIL_BELOW];
}

static void derivative(const evolution *e, double a, const double *xf, double *out) {
    int count = e->count, length = count + STENCIL_BELOW;
    double *weights = e->work + 3 * PARTONS * count, *source = weights + length;
    memset(out, 0, PARTONS * (size_t)count * sizeof *out);
    for (int kind = 0; kind < SPLITTING_KINDS; kind++) {
        memset(weights, 0, (size_t)length * sizeof *weights);
        for (int loop = e->loops - 1; loop >= 0; loop--)
            for (int j = 0; j < length; j++)
                weights[j] =
                    a * (weights[j] + e->weights[(loop * SPLITTING_KINDS + kind) * length + j]);
        for (int to = 0; to < PARTONS; to++) {
            bool any = false;
            memset(source, 0, (size_t)count * sizeof *source);
            for (int from = 0; from < PARTONS; from++) {
                int weight =
                    splitting_flavour((splitting_kind)kind, to - FLAVOURS, from - FLAVOURS);
                for (int k = 0; k < count && weight; k++)
                    source[k] += weight * xf[from * count + k];
                any |= weight != 0;
            }
            if (any)
                add_convolution(weights, source, count, out + to * count);
        }
    }
}

/* The classical Runge-Kutta method, in steps that are short against 1/a. */
double evolution_advance(evolution *e, double a0, double log_ratio) {
    static const double AT[4] = {0, 0.5, 0.5, 1}, SHARE[4] = {1. / 6, 1. / 3, 1. / 3, 1. / 6};
    int size = PARTONS * e->count, steps = 1 + (int)(fabs(log_ratio) * a0 / 0.01);
    double *trial = e->work, *slope = trial + size, *next = slope + size, dt = log_ratio / steps;
    for (int step = 0; step < steps; step++) {
        memcpy(next, e->xf, (size_t)size * sizeof *next);
        for (int stage = 0; stage < 4; stage++) {
            for (int i = 0; i < size; i++)
                trial[i] = e->xf[i] + AT[stage] * dt * slope[i];
            derivative(e, run_coupling(a0, (step + AT[stage]) * dt, FLAVOURS, e->loops), trial,
                       slope);
            for (int i = 0; i < size; i++)
                next[i] += SHARE[stage] * dt * slope[i];
        }
        memcpy(e->xf, next, (size_t)size * sizeof *next);
    }
    return run_coupling(a0, log_ratio, FLAVOURS, e->loops);
}
