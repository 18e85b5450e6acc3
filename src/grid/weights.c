/* Integrates a distribution against the interpolation basis, cell by cell. */
#include "grid/weights.h"

#include <math.h>

#include "base/memory.h"
#include "grid/channel_mixing.h"
#include "grid/scale_logs.h"
#include "math/quadrature.h"

typedef struct {
    const distribution *d;
    soft_terms soft;
    gauss_rule rule;
    double step;
} integrand;

/* The Gauss rule for the cells next to z = 1, where the integrand is far from a polynomial. */
enum { STEEP_CELLS = 6, STEEP_NODES = 10 };

/* sum_m plus[m] ln^m(1-z) */
static double plus_polynomial(const soft_terms *soft, double ln_1mz) {
    double sum = 0;
    for (int m = PLUS_TERMS - 1; m >= 0; m--)
        sum = sum * ln_1mz + soft->plus[m];
    return sum;
}

/* The integral of the plus distributions from z to 1: sum_m plus[m] ln^(m+1)(1-z)/(m+1). */
static double plus_integral(const soft_terms *soft, double ln_1mz) {
    double sum = 0;
    for (int m = PLUS_TERMS - 1; m >= 0; m--)
        sum = sum * ln_1mz + soft->plus[m] / (m + 1);
    return sum * ln_1mz;
}

/* Adds the point t of a cell. In the first cell the plus distributions act on F less F at z = 1. */
static void add_point(const integrand *f, int cell, double t, double weight, double sum[STENCIL]) {
    double u = (cell + t) * f->step, z = exp(-u), rest = -expm1(-u), basis[STENCIL];
    double regular = weight * f->step * z * distribution_regular(f->d, u);
    double singular = weight * f->step * z * plus_polynomial(&f->soft, log(rest)) / rest;
    lagrange_weights(t, basis);
    for (int i = 0; i < STENCIL; i++) {
        sum[i] += regular * basis[i];
        if (cell > 0 || i != STENCIL_BELOW)
            sum[i] += singular * basis[i];
        if (cell == 0 && i != STENCIL_BELOW)
            sum[STENCIL_BELOW] -= singular * basis[i];
    }
}

/* The logarithms at z = 1 are smooth in ln t, so the cell is cut into panels of -ln t. */
static void add_first_cell(const integrand *f, double sum[STENCIL]) {
    static const double EDGES[] = {0, 0.5, 1.2, 2.2, 4, 7, 11, 16, 23, 32, 44};
    for (int panel = 0; panel + 1 < COUNT_OF(EDGES); panel++)
        for (int i = 0; i < f->rule.count; i++) {
            double width = EDGES[panel + 1] - EDGES[panel];
            double t = exp(-EDGES[panel] - width * f->rule.node[i]);
            add_point(f, 0, t, t * width * f->rule.weight[i], sum);
        }
    sum[STENCIL_BELOW] += f->soft.delta + plus_integral(&f->soft, log(-expm1(-f->step)));
}

void weights_add(const distribution *d, double step, int count, int stride, double *w) {
    if (distribution_is_zero(d))
        return;
    integrand f = {.d = d, .soft = distribution_soft(d), .step = step};
    gauss_rule_make(&f.rule, STEEP_NODES);
    for (int cell = 0; cell < count; cell++) {
        double sum[STENCIL] = {0};
        if (cell == 0)
            add_first_cell(&f, sum);
        else if (cell < STEEP_CELLS)
            for (int i = 0; i < f.rule.count; i++)
                add_point(&f, cell, f.rule.node[i], f.rule.weight[i], sum);
        else
            for (int i = 0; i < GAUSS6; i++)
                add_point(&f, cell, GAUSS6_NODE[i], GAUSS6_WEIGHT[i], sum);
        for (int i = 0; i < STENCIL && cell + i < count; i++)
            w[(ptrdiff_t)(cell + i) * stride] += sum[i];
    }
}

/* Weights as an algebra. Each convolution reaches STENCIL_BELOW nodes further below j = 0 and
 * spoils as many at the top, and a term is a convolution of up to four distributions. */
enum { MARGIN = 4 * STENCIL_BELOW };

static void represent(const algebra *self, const distribution *d, double *out) {
    int first = MARGIN - STENCIL_BELOW;
    weights_add(d, self->step, self->size - first, 1, out + first);
}

static void add_convolution(const algebra *self, const double *a, const double *b, double *out) {
    for (int k = 0; k < self->size; k++) {
        if (a[k] == 0)
            continue;
        int shift = k - MARGIN; /* the node of a[k] */
        int first = shift > 0 ? shift : 0;
        int end = shift < 0 ? self->size + shift : self->size;
        for (int n = first; n < end; n++)
            out[n] += a[k] * b[n - shift];
    }
}

/* From the terms of the process that is regrouped, which it frees, to those of the new channels. */
static double *regrouped_terms(const partonic_process *process, double *terms, int size,
                               failure *why) {
    int old_count = process->regroups->channel_count, count = process->channel_count;
    channel_mixture *sums = channel_regrouping(process, why);
    double *regrouped =
        sums ? allocate(MOST_LOG_TERMS * (size_t)count * (size_t)size, sizeof(double), why) : NULL;
    for (int t = 0; regrouped && t < term_count(process); t++)
        for (int from = 0; from < old_count; from++)
            for (int to = 0; to < count; to++) {
                double share = sums[from].share[to];
                for (int j = 0; j < size && share != 0; j++)
                    regrouped[(t * count + to) * size + j] +=
                        share * terms[(t * old_count + from) * size + j];
            }
    free(sums);
    free(terms);
    return regrouped;
}

static double *fine_terms(const partonic_process *process, double step, int nodes, int *size,
                          failure *why) {
    *size = nodes + 2 * MARGIN;
    const algebra of_weights = {*size, step, represent, add_convolution};
    double *terms = scale_logs(functions_of(process), &of_weights, why);
    return terms && process->regroups ? regrouped_terms(process, terms, *size, why) : terms;
}

/* The terms are derived on a grid twice as fine, whose nodes are then interpolated. */
bool weights_of_process(const partonic_process *process, double step, int count, double *table,
                        failure *why) {
    int size;
    double *fine = fine_terms(process, step / 2, 2 * count, &size, why);
    if (!fine)
        return false;
    for (int j = -MARGIN; j < 2 * count; j++) {
        int cell = j < 0 ? 0 : j / 2;
        double basis[STENCIL];
        lagrange_weights(j / 2.0 - cell, basis);
        for (int t = 0; t < term_count(process); t++)
            for (int c = 0; c < process->channel_count; c++) {
                double *weights = table + weights_offset(process, count, t, c);
                double weight = fine[(t * process->channel_count + c) * size + j + MARGIN];
                for (int i = 0; i < STENCIL && cell + i < count; i++)
                    weights[(cell + i) * LANES] += basis[i] * weight;
            }
    }
    free(fine);
    return true;
}

/* Away from z = 1 a weight is h z C(z), up to h^8. */
bool weights_value_at(const partonic_process *process, int channel, int order, int log_power,
                      double u, double *value, failure *why) {
    partonic_process lower = *process;
    lower.highest_order = order;
    enum { LEAST_NODES = 64, NODES_PER_UNIT = 8 };
    int size, node = LEAST_NODES + (int)(NODES_PER_UNIT * u); /* u is on this node */
    double *fine = fine_terms(&lower, u / node, node + 1, &size, why);
    if (!fine)
        return false;
    const double *weights =
        fine + (term_index(order, log_power) * process->channel_count + channel) * size;
    *value = weights[node + MARGIN] / (u / node * exp(-u));
    free(fine);
    return true;
}
