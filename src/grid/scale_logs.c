/* The cross section N(mu) sum_n a^n C_n(L) (x) f (x) f does not depend on mu. So
 *     dC_n/dL = sum_{m<n} [P_(n-m-1) on either parton - rate(n, m)] C_m,
 * where the rate holds the running of a^m and of N. */
#include "grid/scale_logs.h"

#include <math.h>

#include "base/memory.h"
#include "qcd/running.h"
#include "qcd/splitting.h"

typedef double pair_weights[PARTONS][PARTONS];

/* mixing[kind][to][from]: how much of channel `to` a splitting makes of channel `from`. */
typedef double channel_mixing[SPLITTING_KINDS][LANES][LANES];

static void channel_pairs(const channel_set *set, int channel, pair_weights w) {
    memset(w, 0, sizeof(pair_weights));
    for (const lane *l = set->lane; l < set->lane + WIDE; l++)
        for (int i = 0; i < PARTONS && l->channel[channel] != 0; i++)
            for (int j = 0; j < PARTONS; j++) {
                double half = l->channel[channel] / 2 * parton_weight(&l->first, i - FLAVOURS) *
                              parton_weight(&l->second, j - FLAVOURS);
                w[i][j] += half;
                w[j][i] += half;
            }
}

static double overlap(pair_weights a, pair_weights b) {
    double sum = 0;
    for (int i = 0; i < PARTONS; i++)
        for (int j = 0; j < PARTONS; j++)
            sum += a[i][j] * b[i][j];
    return sum;
}

static void split_pairs(splitting_kind kind, pair_weights w, pair_weights split) {
    memset(split, 0, sizeof(pair_weights));
    for (int i = 0; i < PARTONS; i++)
        for (int from = 0; from < PARTONS; from++) {
            int weight = splitting_flavour(kind, i - FLAVOURS, from - FLAVOURS);
            for (int j = 0; j < PARTONS && weight; j++) {
                split[from][j] += weight * w[i][j];
                split[j][from] += weight * w[j][i];
            }
        }
}

/* Writes each channel after a splitting as a sum of channels, by least squares. */
static void find_mixing(const channel_set *set, channel_mixing mixing) {
    enum { COLUMNS = LANES * (1 + SPLITTING_KINDS) };
    pair_weights w[LANES], split;
    double system[LANES][COLUMNS] = {{0}};
    for (int c = 0; c < set->count; c++)
        channel_pairs(set, c, w[c]);
    for (int from = 0; from < set->count; from++)
        for (int kind = -1; kind < SPLITTING_KINDS; kind++) {
            if (kind >= 0)
                split_pairs((splitting_kind)kind, w[from], split);
            for (int c = 0; c < set->count; c++)
                system[c][LANES * (1 + kind) + from] = overlap(w[c], kind < 0 ? w[from] : split);
        }
    for (int pivot = 0; pivot < set->count; pivot++)
        for (int c = 0; c < set->count; c++) {
            double factor = c == pivot ? 0 : system[c][pivot] / system[pivot][pivot];
            for (int k = 0; k < COLUMNS; k++)
                system[c][k] -= factor * system[pivot][k];
        }
    for (int kind = 0; kind < SPLITTING_KINDS; kind++)
        for (int to = 0; to < set->count; to++)
            for (int from = 0; from < set->count; from++) {
                double share = system[to][LANES * (1 + kind) + from] / system[to][to];
                mixing[kind][to][from] = fabs(share) < 1e-12 ? 0 : share;
            }
}

static void add_multiple(double *out, double factor, const double *in, size_t size) {
    for (size_t i = 0; i < size; i++)
        out[i] += factor * in[i];
}

typedef struct {
    const partonic_process *process;
    const algebra *algebra;
    channel_mixing mixing;
    double *splitting; /* [loop][kind][size] */
    double *mixed;     /* [size] */
} derivation;

/* Adds what the L^k term of order m, `in`, gives to the L^(k+1) term of order n. */
static void add_derivative(const derivation *d, int n, int m, int k, const double *in,
                           double *out) {
    size_t size = (size_t)d->algebra->size;
    int channels = d->process->channels->count, loop = n - m - 1;
    add_multiple(out, -scale_shift_rate(d->process->anomalous, n, m) / (k + 1), in, LANES * size);
    for (int kind = 0; kind < SPLITTING_KINDS; kind++)
        for (int to = 0; to < channels && !distribution_is_zero(&SPLITTING[loop][kind]); to++) {
            bool any = false;
            memset(d->mixed, 0, size * sizeof(double));
            for (int from = 0; from < (m == LO ? 1 : channels); from++) {
                add_multiple(d->mixed, d->mixing[kind][to][from] / (k + 1), in + from * size, size);
                any |= d->mixing[kind][to][from] != 0;
            }
            if (any)
                d->algebra->add_convolution(d->algebra, d->mixed,
                                            d->splitting + (loop * SPLITTING_KINDS + kind) * size,
                                            out + to * size);
        }
}

double *scale_logs(const partonic_process *process, const algebra *a, failure *why) {
    static const term UNIT[] = {DELTA_TERM(1), END_OF_TERMS};
    static const distribution BORN = {.part = {{1, UNIT}}};
    size_t size = (size_t)a->size, block = LANES * size;
    double *terms = allocate(MOST_TERMS * block, sizeof(double), why);
    double *born =
        allocate(block + (SPLITTING_LOOPS * SPLITTING_KINDS + 1) * size, sizeof(double), why);
    if (!terms || !born) {
        free(terms);
        free(born);
        return NULL;
    }
    derivation d = {
        .process = process, .algebra = a, .mixed = born + block, .splitting = born + block + size};
    find_mixing(process->channels, d.mixing);
    a->represent(a, &BORN, born);
    for (int n = NLO; n <= process->highest_order; n++) {
        for (int kind = 0; kind < SPLITTING_KINDS; kind++)
            a->represent(a, &SPLITTING[n - 1][kind],
                         d.splitting + ((n - 1) * SPLITTING_KINDS + kind) * size);
        for (int c = 0; c < process->channels->count; c++)
            a->represent(a, &process->coefficient[n][c],
                         terms + term_index(n, 0) * block + c * size);
        for (int m = LO; m < n; m++)
            for (int k = 0; k <= m; k++)
                add_derivative(&d, n, m, k, m == LO ? born : terms + term_index(m, k) * block,
                               terms + term_index(n, k + 1) * block);
    }
    free(born);
    return terms;
}
