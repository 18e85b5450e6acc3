/* The cross section N(mu) sum_n a^n C_n(L) (x) f (x) f does not depend on mu. So
 *     dC_n/dL = sum_{m<n} [P_(n-m-1) on either parton - rate(n, m)] C_m,
 * where the rate holds the running of a^m and of N. */
#include "grid/scale_logs.h"

#include "base/memory.h"
#include "grid/channel_mixing.h"
#include "qcd/running.h"

typedef struct {
    const partonic_process *process;
    const algebra *algebra;
    size_t size;             /* of one distribution */
    channel_mixture *mixing; /* [kind][channel] */
    double *splitting;       /* [loop][kind][size] */
    double *born;            /* [channel][size] */
    double *terms;           /* [term][channel][size] */
    double *mixed;           /* [size], work space */
} derivation;

/* All channels of the term a^order L^log_power. */
static double *term_of(const derivation *d, int order, int log_power) {
    if (order == LO)
        return d->born;
    return d->terms + term_index(order, log_power) * d->process->channel_count * d->size;
}

static double *splitting_of(const derivation *d, int loop, int kind) {
    return d->splitting + (loop * SPLITTING_KINDS + kind) * d->size;
}

static void add_multiple(double *out, double factor, const double *in, size_t size) {
    for (size_t i = 0; i < size; i++)
        out[i] += factor * in[i];
}

static bool is_zero(const double *values, size_t size) {
    for (size_t i = 0; i < size; i++)
        if (values[i] != 0)
            return false;
    return true;
}

/* Adds `factor` times one splitting function acting on all channels of `in`. */
static bool add_splitting(const derivation *d, int loop, int kind, double factor, const double *in,
                          double *out, failure *why) {
    int channels = d->process->channel_count;
    const channel_mixture *mixture = d->mixing + kind * channels;
    bool present[MOST_CHANNELS];
    for (int from = 0; from < channels; from++) {
        present[from] = !is_zero(in + from * d->size, d->size);
        if (present[from] && mixture[from].residual > LARGEST_RESIDUAL)
            return FAIL(why, HF_ERROR_INPUT,
                        "a %d-loop splitting takes the channel %s to pairs of partons that no sum "
                        "of the channels gives; add a channel for them",
                        loop + 1, d->process->channels[from].name);
    }
    for (int to = 0; to < channels; to++) {
        bool reached = false;
        memset(d->mixed, 0, d->size * sizeof(double));
        for (int from = 0; from < channels; from++) {
            if (!present[from] || mixture[from].share[to] == 0)
                continue;
            add_multiple(d->mixed, factor * mixture[from].share[to], in + from * d->size, d->size);
            reached = true;
        }
        if (reached)
            d->algebra->add_convolution(d->algebra, d->mixed, splitting_of(d, loop, kind),
                                        out + to * d->size);
    }
    return true;
}

/* Adds what the L^k term of order m gives to the L^(k+1) term of order n. */
static bool add_derivative(const derivation *d, int n, int m, int k, failure *why) {
    const double *in = term_of(d, m, k);
    double *out = term_of(d, n, k + 1);
    int loop = n - m - 1;
    add_multiple(out, -scale_shift_rate(d->process->anomalous, n, m) / (k + 1), in,
                 d->process->channel_count * d->size);
    for (int kind = 0; kind < SPLITTING_KINDS; kind++)
        if (!distribution_is_zero(&SPLITTING[loop][kind]) &&
            !add_splitting(d, loop, kind, 1.0 / (k + 1), in, out, why))
            return false;
    return true;
}

static bool derive(const derivation *d, failure *why) {
    static const term UNIT[] = {DELTA_TERM(1), END_OF_TERMS};
    static const distribution BORN = {.part = {{1, UNIT}}};
    const algebra *a = d->algebra;
    a->represent(a, &BORN, d->born);
    for (int n = NLO; n <= d->process->highest_order; n++) {
        for (int kind = 0; kind < SPLITTING_KINDS; kind++)
            a->represent(a, &SPLITTING[n - 1][kind], splitting_of(d, n - 1, kind));
        for (int c = 0; c < d->process->channel_count; c++)
            a->represent(a, &d->process->channels[c].coefficient[n],
                         term_of(d, n, 0) + c * d->size);
        for (int m = LO; m < n; m++)
            for (int k = 0; k <= m; k++)
                if (!add_derivative(d, n, m, k, why))
                    return false;
    }
    return true;
}

double *scale_logs(const partonic_process *process, const algebra *a, failure *why) {
    size_t size = (size_t)a->size, all_channels = (size_t)process->channel_count * size;
    derivation d = {
        .process = process,
        .algebra = a,
        .size = size,
        .mixing = channel_mixing(process, why),
        .splitting = allocate(SPLITTING_LOOPS * SPLITTING_KINDS * size, sizeof(double), why),
        .born = allocate(all_channels, sizeof(double), why),
        .terms = allocate(MOST_LOG_TERMS * all_channels, sizeof(double), why),
        .mixed = allocate(size, sizeof(double), why),
    };
    bool allocated = d.mixing && d.splitting && d.born && d.terms && d.mixed;
    if (!allocated || !derive(&d, why)) {
        free(d.terms);
        d.terms = NULL;
    }
    free(d.mixing);
    free(d.splitting);
    free(d.born);
    free(d.mixed);
    return d.terms;
}
