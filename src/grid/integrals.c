/* Convolves the weights with the luminosities in a window of nodes around Y, and reads the value
 * and its error from that window. */
#include "grid/integrals.h"

#include <math.h>

#include "grid/weights.h"

/* What the grid resolves errs by about 3e-3 of the result's eighth difference. */
#define ERROR_PER_DIFFERENCE 0.0135

/* What it does not resolve is likely to err by this share of the ripple. That is made of the peaks
 * of two residuals, and a residual's mean square is about half the square of its peak. */
#define ERROR_PER_RIPPLE 0.45
#define RIPPLE_LOG 4.0 /* ln of the frequency in y of a typical set's knots */

#define ROUNDING 1e-13

/* The two PDFs and the weights each start STENCIL_BELOW nodes below zero, and the interpolation at
 * Y reaches the rest of a stencil above. */
static int last_row(double y, int level) {
    enum { ROW_OF_ZERO = LUMINOSITY_BELOW + STENCIL_BELOW, ABOVE = STENCIL - STENCIL_BELOW - 1 };
    return (int)(y / level_step(level)) + ROW_OF_ZERO + ABOVE;
}

int rows_needed(double y, int level) {
    return (last_row(y, level) / CONVOLVE_BLOCK + 1) * CONVOLVE_BLOCK;
}

/* Interpolates the window of results of one order and batch at Y, and adds its eighth differences
 * to the order's. The stencil is the end of the window. */
static void read_window(const double *window, const double basis[STENCIL], double step, int order,
                        int batch, integrals *out) {
    static const double BINOMIAL[STENCIL + 1] = {1, -8, 28, -56, 70, -56, 28, -8, 1};
    double value[LANES] = {0};
    for (int i = 0; i < STENCIL; i++)
        for (int c = 0; c < LANES; c++)
            value[c] += basis[i] * window[(DIFFERENCES + i) * LANES + c];

    double of_all_channels[WINDOW], difference[DIFFERENCES] = {0};
    for (int i = 0; i < WINDOW; i++)
        of_all_channels[i] = sum_of_lanes(window + i * LANES);
    for (int i = 0; i <= STENCIL; i++)
        for (int d = 0; d < DIFFERENCES; d++)
            difference[d] += BINOMIAL[i] * of_all_channels[d + i];

    double sum = 0, size = 0;
    for (int c = 0; c < LANES; c++) {
        out->value[order][batch * LANES + c] = step * value[c];
        sum += value[c];
        size += fabs(value[c]);
    }
    for (int d = 0; d < DIFFERENCES; d++)
        out->error[order][d] += ERROR_PER_DIFFERENCE * step * difference[d];
    out->total[order] += step * sum;
    out->size[order] += step * size;
    out->noise[order] += ROUNDING * step * size;
}

/* The plus distributions magnify a ripple of frequency w as the Sudakov exponential of ln^2 w. A
 * fine grid misses only frequencies of about 8/h. */
static void add_ripple(integrals *out, const luminosity *l, const partonic_process *process,
                       double log_muf) {
    double colour = 2 * colour_factor(process);
    double log_frequency = fmax(RIPPLE_LOG, (l->level + 3) * LN2);
    double noise = ERROR_PER_RIPPLE * l->ripple;
    for (int order = LO; order <= process->highest_order; order++) {
        out->noise[order] += noise;
        noise *= colour * log_frequency * (fabs(log_frequency - log_muf) + 1) / (order + 1);
    }
}

/* A table of weights, and the rows that it has for each term. */
typedef struct {
    const partonic_process *process;
    const double *weights;
    int rows;
} weight_table;

/* The first rows of the weights of sum_k L^k C_(order,k). The kernel always adds COMBINED terms, so
 * those with k above the order get the factor 0. */
static void sum_scale_logs(const kernels *k, const weight_table *table, int order, int batch,
                           double log_muf, int rows, double *weights) {
    const double *terms[COMBINED];
    double factor[COMBINED] = {1};
    for (int power = 0; power < COMBINED; power++) {
        int term_number = term_index(order, power <= order ? power : 0);
        terms[power] = table->weights +
                       weights_offset(table->process, table->rows, term_number, batch * LANES);
        if (power > 0 && power <= order)
            factor[power] = factor[power - 1] * log_muf;
    }
    k->combine(weights, terms, factor, rows * LANES);
}

bool integrals_make(integrals *out, engine *e, workspace *w, const luminosity *l,
                    const coefficients *c, double y, double log_muf, failure *why) {
    weight_table table = {.process = c->process};
    table.weights = engine_weights(e, c, l->level, l->rows, &table.rows, why);
    if (!table.weights)
        return false;
    int first = last_row(y, l->level) + 1 - WINDOW; /* the row at which the window starts */
    double step = level_step(l->level), basis[STENCIL];
    lagrange_weights(y / step - floor(y / step), basis);
    memset(out, 0, sizeof *out);
    out->batches = batch_count(c->process);

    /* At LO the result is the luminosity of the first channel. */
    _Alignas(VECTOR_ALIGNMENT) double window[WINDOW * LANES] = {0};
    for (int i = 0; i < WINDOW; i++)
        window[i * LANES] = luminosity_rows(l, 0)[(first + i - STENCIL_BELOW) * LANES];
    read_window(window, basis, step, LO, 0, out);

    double *weights = workspace_rows(w);
    for (int order = NLO; order <= c->process->highest_order; order++)
        for (int batch = 0; batch < out->batches; batch++) {
            sum_scale_logs(e->kernels, &table, order, batch, log_muf, first + WINDOW, weights);
            e->kernels->convolve_window(window, weights, luminosity_rows(l, batch), first);
            read_window(window, basis, step, order, batch, out);
        }
    add_ripple(out, l, c->process, log_muf);
    return true;
}

static double worst_difference(const integrals *in, const double weight[ORDERS]) {
    double worst = 0;
    for (int d = 0; d < DIFFERENCES; d++) {
        double sum = 0;
        for (int n = 0; n < ORDERS; n++)
            sum += weight[n] * in->error[n][d];
        worst = fabs(sum) > worst ? fabs(sum) : worst;
    }
    return worst;
}

static double total_noise(const integrals *in, const double weight[ORDERS]) {
    double noise = 0;
    for (int n = 0; n < ORDERS; n++)
        noise += fabs(weight[n]) * in->noise[n];
    return noise;
}

double integrals_error(const integrals *in, const double weight[ORDERS]) {
    return sqrt(square(worst_difference(in, weight)) + square(total_noise(in, weight)));
}

double integrals_error_linear(const integrals *in, const double weight[ORDERS]) {
    return worst_difference(in, weight) + total_noise(in, weight);
}
