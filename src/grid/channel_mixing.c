/* Channels are vectors in the space of pairs of partons. A split channel is projected on their span
 * by Gram and Schmidt's method. */
#include "grid/channel_mixing.h"

#include <math.h>

#include "base/memory.h"

#define ROUNDING 1e-12

/* Parton p has the index p + FLAVOURS. */
typedef struct {
    double w[PARTONS][PARTONS];
} pair_matrix;

/* A vector of the orthogonal basis, and how it is made of the channels. */
typedef struct {
    pair_matrix pairs;
    double norm, of_channel[MOST_CHANNELS];
} basis_vector;

static pair_matrix pairs_of(const partonic_process *process, int channel) {
    pair_matrix m;
    for (int i = 0; i < PARTONS; i++)
        for (int j = 0; j < PARTONS; j++)
            m.w[i][j] = process->channels[channel].weight(
                (parton_pair){i - FLAVOURS, j - FLAVOURS, process->generic_parameters});
    return m;
}

static double overlap(const pair_matrix *a, const pair_matrix *b) {
    double sum = 0;
    for (int i = 0; i < PARTONS; i++)
        for (int j = 0; j < PARTONS; j++)
            sum += a->w[i][j] * b->w[i][j];
    return sum;
}

/* The pairs from which a splitting of either parton leads to those of m. */
static pair_matrix split_pairs(splitting_kind kind, const pair_matrix *m) {
    pair_matrix split = {0};
    for (int i = 0; i < PARTONS; i++)
        for (int from = 0; from < PARTONS; from++) {
            int weight = splitting_flavour(kind, i - FLAVOURS, from - FLAVOURS);
            for (int j = 0; j < PARTONS && weight; j++) {
                split.w[from][j] += weight * m->w[i][j];
                split.w[j][from] += weight * m->w[j][i];
            }
        }
    return split;
}

/* Takes from `rest` its part along the first `count` basis vectors, and adds that to `share`. */
static void project_out(const basis_vector *basis, int count, pair_matrix *rest, double *share) {
    for (const basis_vector *b = basis; b < basis + count; b++) {
        double along = overlap(&b->pairs, rest) / b->norm;
        for (int i = 0; i < PARTONS; i++)
            for (int j = 0; j < PARTONS; j++)
                rest->w[i][j] -= along * b->pairs.w[i][j];
        for (int c = 0; c < count; c++)
            share[c] += along * b->of_channel[c];
    }
}

static bool make_basis(const partonic_process *process, basis_vector *basis, failure *why) {
    for (int c = 0; c < process->channel_count; c++) {
        basis_vector *b = &basis[c];
        b->pairs = pairs_of(process, c);
        double whole = overlap(&b->pairs, &b->pairs);
        project_out(basis, c, &b->pairs, b->of_channel);
        for (int earlier = 0; earlier < c; earlier++)
            b->of_channel[earlier] *= -1;
        b->of_channel[c] = 1;
        b->norm = overlap(&b->pairs, &b->pairs);
        if (!(b->norm > ROUNDING * whole))
            return FAIL(why, HF_ERROR_INPUT,
                        "the channel %s is a sum of those before it; merge it with them",
                        process->channels[c].name);
    }
    return true;
}

static void find_mixture(const basis_vector *basis, int count, pair_matrix split,
                         channel_mixture *mixture) {
    double whole = overlap(&split, &split);
    project_out(basis, count, &split, mixture->share);
    mixture->residual = whole > 0 ? sqrt(overlap(&split, &split) / whole) : 0;
    for (int c = 0; c < count; c++)
        if (fabs(mixture->share[c]) < ROUNDING)
            mixture->share[c] = 0;
}

channel_mixture *channel_mixing(const partonic_process *process, failure *why) {
    int count = process->channel_count;
    basis_vector *basis = allocate((size_t)count, sizeof *basis, why);
    channel_mixture *mixing = NULL;
    if (basis && make_basis(process, basis, why))
        mixing = allocate(SPLITTING_KINDS * (size_t)count, sizeof *mixing, why);
    for (int c = 0; mixing && c < count; c++) {
        pair_matrix pairs = pairs_of(process, c);
        for (splitting_kind kind = 0; kind < SPLITTING_KINDS; kind++)
            find_mixture(basis, count, split_pairs(kind, &pairs), &mixing[(int)kind * count + c]);
    }
    free(basis);
    return mixing;
}
