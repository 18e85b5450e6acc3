/* Solves df/dln(mu^2) = sum_n a^(n+1) P_n (x) f, with each P_n as weights on the grid. */
#include "grid/evolution.h"

#include <math.h>

#include "base/memory.h"
#include "grid/weights.h"
#include "qcd/running.h"
#include "qcd/splitting.h"

/* The longest step in ln(mu^2), times a. */
#define LONGEST_STEP 0.01

/* The parts of the scratch space. The first three are shaped as xf. */
typedef struct {
    double *trial, *slope, *next; /* of a Runge-Kutta step */
    double *kernel;               /* the weights of one kind of splitting, summed over the loops */
    double *source;               /* the sum of the partons that it acts on */
} work_arrays;

static int state_size(const evolution *e) {
    return PARTONS * e->count;
}

static int kernel_size(const evolution *e) {
    return e->count + STENCIL_BELOW;
}

static double *splitting_weights(const evolution *e, int loop, splitting_kind kind) {
    return e->weights + (loop * SPLITTING_KINDS + (int)kind) * kernel_size(e);
}

static work_arrays work_arrays_of(const evolution *e) {
    work_arrays w = {.trial = e->work};
    w.slope = w.trial + state_size(e);
    w.next = w.slope + state_size(e);
    w.kernel = w.next + state_size(e);
    w.source = w.kernel + kernel_size(e);
    return w;
}

bool evolution_init(evolution *e, double step, int count, int loops, failure *why) {
    *e = (evolution){.step = step, .count = count, .loops = loops};
    size_t state = (size_t)state_size(e), kernel = (size_t)kernel_size(e);
    size_t weights = SPLITTING_LOOPS * SPLITTING_KINDS * kernel;
    size_t work = 3 * state + kernel + (size_t)count;
    e->xf = allocate(state + weights + work, sizeof(double), why);
    if (!e->xf)
        return false;
    e->weights = e->xf + state;
    e->work = e->weights + weights;
    for (int loop = 0; loop < loops; loop++)
        for (splitting_kind kind = 0; kind < SPLITTING_KINDS; kind++)
            weights_add(&SPLITTING[loop][kind], step, kernel_size(e), 1,
                        splitting_weights(e, loop, kind));
    return true;
}

void evolution_free(evolution *e) {
    free(e->xf);
}

/* sum_n a^(n+1) P_n */
static void sum_over_loops(const evolution *e, splitting_kind kind, double a, double *kernel) {
    int size = kernel_size(e);
    memset(kernel, 0, (size_t)size * sizeof *kernel);
    for (int loop = e->loops - 1; loop >= 0; loop--) {
        const double *weights = splitting_weights(e, loop, kind);
        for (int j = 0; j < size; j++)
            kernel[j] = a * (kernel[j] + weights[j]);
    }
}

/* Sums the partons that a kind of splitting turns into parton `to`; false if there are none. */
static bool sum_over_parents(splitting_kind kind, int to, const double *xf, int count,
                             double *source) {
    bool any = false;
    memset(source, 0, (size_t)count * sizeof *source);
    for (int from = -FLAVOURS; from <= FLAVOURS; from++) {
        int weight = splitting_flavour(kind, to, from);
        if (weight == 0)
            continue;
        any = true;
        const double *parent = xf + (from + FLAVOURS) * count;
        for (int k = 0; k < count; k++)
            source[k] += weight * parent[k];
    }
    return any;
}

/* Node 0 is x = 1, where the PDFs stay zero. */
static void add_convolution(const double *kernel, const double *f, int count, double *out) {
    for (int k = 0; k < count; k++) {
        int first = k > STENCIL_BELOW ? k - STENCIL_BELOW : 1;
        for (int n = first; n < count; n++)
            out[n] += f[k] * kernel[n - k + STENCIL_BELOW];
    }
}

static void derivative(const evolution *e, double a, const double *xf, double *out) {
    work_arrays w = work_arrays_of(e);
    memset(out, 0, (size_t)state_size(e) * sizeof *out);
    for (splitting_kind kind = 0; kind < SPLITTING_KINDS; kind++) {
        sum_over_loops(e, kind, a, w.kernel);
        for (int to = -FLAVOURS; to <= FLAVOURS; to++)
            if (sum_over_parents(kind, to, xf, e->count, w.source))
                add_convolution(w.kernel, w.source, e->count, out + (to + FLAVOURS) * e->count);
    }
}

/* The classical Runge-Kutta method, in steps that are short against 1/a. */
double evolution_advance(evolution *e, double a0, double log_ratio) {
    static const struct {
        double at, share; /* where in the step it takes the slope, and that slope's weight */
    } STAGES[] = {{0, 1. / 6}, {0.5, 1. / 3}, {0.5, 1. / 3}, {1, 1. / 6}};
    work_arrays w = work_arrays_of(e);
    int size = state_size(e), steps = 1 + (int)(fabs(log_ratio) * a0 / LONGEST_STEP);
    double dt = log_ratio / steps;
    for (int step = 0; step < steps; step++) {
        memcpy(w.next, e->xf, (size_t)size * sizeof *e->xf);
        for (int stage = 0; stage < COUNT_OF(STAGES); stage++) {
            double at = STAGES[stage].at, share = STAGES[stage].share;
            for (int i = 0; i < size; i++)
                w.trial[i] = e->xf[i] + at * dt * w.slope[i];
            double a = run_coupling(a0, (step + at) * dt, FLAVOURS, e->loops);
            derivative(e, a, w.trial, w.slope);
            for (int i = 0; i < size; i++)
                w.next[i] += share * dt * w.slope[i];
        }
        memcpy(e->xf, w.next, (size_t)size * sizeof *e->xf);
    }
    return run_coupling(a0, log_ratio, FLAVOURS, e->loops);
}
