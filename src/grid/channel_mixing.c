/* Channels are vectors in the space of pairs of partons. A split channel is projected on their span
 * by Gram and Schmidt's method. */
#include "grid/channel_mixing.h"

#include <math.h>

#include "base/memory.h"

#define ROUNDING 1e-12

/* Parton p has the index p + FLAVOURS. There is a layer for each linear parameter, or else one. */
typedef struct {
    int layers;
    double w[CHANNEL_PARAMETERS][PARTONS][PARTONS];
} pair_matrix;

/* A vector of the orthogonal basis, and how it is made of the channels. */
typedef struct {
    pair_matrix pairs;
    double norm, of_channel[MOST_CHANNELS];
} basis_vector;

static void find_pairs(pair_matrix *m, const partonic_process *process, pair_weight *weight) {
    m->layers = process->linear_parameters > 0 ? process->linear_parameters : 1;
    for (int layer = 0; layer < m->layers; layer++) {
        double unit[CHANNEL_PARAMETERS] = {0};
        unit[layer] = 1;
        const double *parameters = process->linear_parameters ? unit : process->generic_parameters;
        for (int i = 0; i < PARTONS; i++)
            for (int j = 0; j < PARTONS; j++)
                m->w[layer][i][j] = weight((parton_pair){i - FLAVOURS, j - FLAVOURS, parameters});
    }
}

static double overlap(const pair_matrix *a, const pair_matrix *b) {
    double of_column[PARTONS] = {0}, sum = 0;
    for (int layer = 0; layer < a->layers; layer++)
        for (int i = 0; i < PARTONS; i++)
            for (int j = 0; j < PARTONS; j++)
                of_column[j] += a->w[layer][i][j] * b->w[layer][i][j];
    for (int j = 0; j < PARTONS; j++)
        sum += of_column[j];
    return sum;
}

/* The pairs from which a splitting of either parton leads to those of m. */
static void split_pairs(pair_matrix *split, splitting_kind kind, const pair_matrix *m) {
    split->layers = m->layers;
    memset(split->w, 0, (size_t)m->layers * sizeof *split->w);
    for (int i = 0; i < PARTONS; i++)
        for (int from = 0; from < PARTONS; from++) {
            int weight = splitting_flavour(kind, i - FLAVOURS, from - FLAVOURS);
            for (int layer = 0; layer < m->layers && weight; layer++)
                for (int j = 0; j < PARTONS; j++) {
                    split->w[layer][from][j] += weight * m->w[layer][i][j];
                    split->w[layer][j][from] += weight * m->w[layer][j][i];
                }
        }
}

/* Takes from `rest` its part along the first `count` basis vectors, and adds that to `share`. */
static void project_out(const basis_vector *basis, int count, pair_matrix *rest, double *share) {
    for (const basis_vector *b = basis; b < basis + count; b++) {
        double along = overlap(&b->pairs, rest) / b->norm;
        if (along == 0)
            continue;
        for (int layer = 0; layer < rest->layers; layer++)
            for (int i = 0; i < PARTONS; i++)
                for (int j = 0; j < PARTONS; j++)
                    rest->w[layer][i][j] -= along * b->pairs.w[layer][i][j];
        for (int c = 0; c < count; c++)
            share[c] += along * b->of_channel[c];
    }
}

static bool make_basis(const partonic_process *process, basis_vector *basis, failure *why) {
    for (int c = 0; c < process->channel_count; c++) {
        basis_vector *b = &basis[c];
        find_pairs(&b->pairs, process, process->channels[c].weight);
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

/* It leaves of `pairs` the rest that no channel gives. */
static void find_mixture(const basis_vector *basis, int count, pair_matrix *pairs,
                         channel_mixture *mixture) {
    double whole = overlap(pairs, pairs);
    project_out(basis, count, pairs, mixture->share);
    mixture->residual = whole > 0 ? sqrt(overlap(pairs, pairs) / whole) : 0;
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
        pair_matrix pairs, split;
        find_pairs(&pairs, process, process->channels[c].weight);
        for (splitting_kind kind = 0; kind < SPLITTING_KINDS; kind++) {
            split_pairs(&split, kind, &pairs);
            find_mixture(basis, count, &split, &mixing[(int)kind * count + c]);
        }
    }
    free(basis);
    return mixing;
}

static bool regroup(const partonic_process *process, const basis_vector *basis,
                    channel_mixture *sums, failure *why) {
    for (int c = 0; c < process->regroups->channel_count; c++) {
        const parton_channel *channel = &process->regroups->channels[c];
        pair_matrix pairs;
        find_pairs(&pairs, process, channel->weight);
        find_mixture(basis, process->channel_count, &pairs, &sums[c]);
        if (sums[c].residual > LARGEST_RESIDUAL)
            return FAIL(why, HF_ERROR_INPUT,
                        "the channel %s is no sum of those that regroup it; add one for the rest",
                        channel->name);
    }
    return true;
}

channel_mixture *channel_regrouping(const partonic_process *process, failure *why) {
    basis_vector *basis = allocate((size_t)process->channel_count, sizeof *basis, why);
    channel_mixture *sums = allocate((size_t)process->regroups->channel_count, sizeof *sums, why);
    bool ok =
        basis && sums && make_basis(process, basis, why) && regroup(process, basis, sums, why);
    free(basis);
    if (ok)
        return sums;
    free(sums);
    return NULL;
}
