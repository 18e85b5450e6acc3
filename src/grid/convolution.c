/* Chooses a grid, convolves the weights with the luminosities on it, and estimates the error. */
#include "grid/convolution.h"

#include <math.h>

#include "grid/weights.h"

enum { MOST_ROWS = 1024 };

/* What the grid resolves errs by about 3e-3 of the result's eighth difference, and what it does not
 * by a part of the ripple's bound. Both factors are set so that their sum covers 99% of the true
 * errors; see docs/method.md. */
#define ERROR_PER_DIFFERENCE 0.0135
#define ERROR_PER_RIPPLE 0.45
#define ERROR_PER_JUMP 2e-3
#define ERROR_UNPROBED 2e-7
#define RIPPLE_LOG 4.0 /* ln of the frequency in y of a typical set's knots */
#define ROUNDING 1e-13

/* Across this share of a level, the result goes smoothly from the coarser grid to the finer. */
#define BLEND 0.04

/* The coupling with which the orders are added to judge a grid. A fixed one keeps the grid, and so
 * each order's value, the same whatever else is asked for. */
#define TYPICAL_COUPLING 0.036

/* log2 of the nodes per unit of y that usually meet a precision. Where they do not, the error
 * estimate asks for more. */
static double level_needed(double y, double precision) {
    return log2((36 / y + 0.5) * fmin(1.3, sqrt(sqrt(sqrt(1e-5 / precision)))));
}

/* The result at node m is in row m + 3 STENCIL_BELOW, and the interpolation reaches 4 nodes up. */
static int last_row(double y, int level) {
    return (int)(y / level_step(level)) + 3 * STENCIL_BELOW + STENCIL - STENCIL_BELOW - 1;
}

static int rows_needed(double y, int level) {
    return (last_row(y, level) / CONVOLVE_BLOCK + 1) * CONVOLVE_BLOCK;
}

/* Interpolates the window of results of one order and batch at Y, and adds its eighth differences
 * to the order's. */
static void read_window(const double *window, const double basis[STENCIL], double step, int order,
                        int batch, integrals *out) {
    static const double BINOMIAL[STENCIL + 1] = {1, -8, 28, -56, 70, -56, 28, -8, 1};
    double value[LANES] = {0}, total[WINDOW] = {0}, error[DIFFERENCES] = {0}, size = 0, sum = 0;
    for (int i = 0; i < STENCIL; i++)
        for (int c = 0; c < LANES; c++)
            value[c] += basis[i] * window[(DIFFERENCES + i) * LANES + c];
    for (int i = 0; i < WINDOW; i++) {
        const double *row = window + i * LANES;
        total[i] =
            ((row[0] + row[2]) + (row[4] + row[6])) + ((row[1] + row[3]) + (row[5] + row[7]));
    }
    for (int i = 0; i <= STENCIL; i++)
        for (int d = 0; d < DIFFERENCES; d++)
            error[d] += BINOMIAL[i] * total[d + i];
    for (int c = 0; c < LANES; c++) {
        out->value[order][batch * LANES + c] = step * value[c];
        sum += value[c];
        size += fabs(value[c]);
    }
    for (int d = 0; d < DIFFERENCES; d++)
        out->error[order][d] += ERROR_PER_DIFFERENCE * step * error[d];
    out->total[order] += step * sum;
    out->size[order] += step * size;
    out->noise[order] += ROUNDING * step * size;
}

/* The plus distributions magnify a ripple of frequency w as the Sudakov exponential of ln^2 w. */
static void add_ripple(integrals *out, const luminosity *l, const partonic_process *process,
                       double log_muf) {
    double colour = distribution_soft(&process->channels[0].coefficient[NLO]).plus[1] / 2;
    double log_frequency = fmax(RIPPLE_LOG, (l->level + 3) * LN2),
           noise = ERROR_PER_RIPPLE * l->ripple;
    for (int order = LO; order <= process->highest_order; order++) {
        out->noise[order] += noise;
        noise *= colour * log_frequency * (fabs(log_frequency - log_muf) + 1) / (order + 1);
    }
}

static bool integrate(integrals *out, engine *e, workspace *w, const luminosity *l,
                      const coefficients *c, double y, double log_muf, failure *why) {
    int count, first = last_row(y, l->level) + 1 - WINDOW;
    const double *table = engine_weights(e, c, l->level, l->rows, &count, why);
    if (!table)
        return false;
    double step = level_step(l->level), basis[STENCIL];
    double *weights = w->rows.data + WINDOW * WIDE; /* the rows before it stay zero */
    _Alignas(64) double window[WINDOW * LANES] = {0};
    lagrange_weights(y / step - floor(y / step), basis);
    memset(out, 0, sizeof *out);
    out->batches = batch_count(c->process);
    for (int i = 0; i < WINDOW; i++)
        window[i * LANES] = luminosity_rows(l, 0)[(first + i - STENCIL_BELOW) * LANES];
    read_window(window, basis, step, LO, 0, out);
    for (int order = NLO; order <= c->process->highest_order; order++)
        for (int batch = 0; batch < out->batches; batch++) {
            /* The kernel adds four terms; those with L^k above the order get the factor 0. */
            const double *terms[ORDERS];
            double powers[ORDERS] = {1};
            for (int k = 0; k < ORDERS; k++) {
                int term_number = term_index(order, k <= order ? k : 0);
                terms[k] = table + weights_offset(c->process, count, term_number, batch * LANES);
                if (k > 0 && k <= order)
                    powers[k] = powers[k - 1] * log_muf;
            }
            e->kernels->combine(weights, terms, powers, (first + WINDOW) * LANES);
            e->kernels->convolve_window(window, weights, luminosity_rows(l, batch), first);
            read_window(window, basis, step, order, batch, out);
        }
    add_ripple(out, l, c->process, log_muf);
    return true;
}

bool convolve_again(integrals *out, engine *e, workspace *w, const convolution *done,
                    const coefficients *c, failure *why) {
    return integrate(out, e, w, &done->luminosity, c, done->y, done->log_muf, why);
}

double integrals_error(const integrals *in, const double weight[ORDERS]) {
    double worst = 0, noise = 0;
    for (int d = 0; d < DIFFERENCES; d++) {
        double sum = 0;
        for (int n = 0; n < ORDERS; n++)
            sum += weight[n] * in->error[n][d];
        worst = fabs(sum) > worst ? fabs(sum) : worst;
    }
    for (int n = 0; n < ORDERS; n++)
        noise += fabs(weight[n]) * in->noise[n];
    return worst + noise;
}

/* The order through which the partial sums meet the precision, with room for other couplings. */
static int precise_through(const integrals *in, double precision) {
    double weight[ORDERS] = {0}, power = 1, sum = 0, size = 0;
    for (int n = 0; n < ORDERS; n++, power *= TYPICAL_COUPLING) {
        weight[n] = power;
        size += power * in->size[n];
        sum += power * in->total[n];
        if (integrals_error(in, weight) > precision / 2 * (fabs(sum) + 1e-3 * size))
            return n - 1;
    }
    return N3LO;
}

static double typical_sum(const integrals *in) {
    double sum = 0;
    for (int n = N3LO; n >= LO; n--)
        sum = sum * TYPICAL_COUPLING + in->total[n];
    return sum;
}

typedef struct {
    convolution *out;
    engine *e;
    workspace *w;
    const convolution_input *in;
    pdf_slice slice;
} job;

static bool on_level(job *j, int level, bool continued, integrals *result, failure *why) {
    const convolution_input *in = j->in;
    return luminosity_make(&j->out->luminosity, j->e, j->w, &j->slice, in->beams, continued, in->y,
                           level, rows_needed(in->y, level), why) &&
           integrate(result, j->e, j->w, &j->out->luminosity, &in->coefficients, in->y,
                     j->out->log_muf, why);
}

static void blend(integrals *fine, const integrals *coarse, double t) {
    double share = 1 - t * t * (3 - 2 * t);
    for (int n = 0; n < ORDERS; n++) {
        fine->total[n] += share * (coarse->total[n] - fine->total[n]);
        for (int c = 0; c < fine->batches * LANES; c++)
            fine->value[n][c] += share * (coarse->value[n][c] - fine->value[n][c]);
        for (int d = 0; d < DIFFERENCES; d++)
            fine->error[n][d] += share * (coarse->error[n][d] - fine->error[n][d]);
        fine->noise[n] += share * (coarse->noise[n] - fine->noise[n]);
    }
}

/* Adds the roughness that the ripple does not see. Above its grid a PDF jumps at x f = 1e-3, where
 * the continuation changes from logarithmic to linear; that error grows with tau and with the
 * distance from the grid. Below the grid it has kinks, and with no Born term nothing is probed. */
static void add_unprobed(integrals *out, const pdf_slice *slice, const convolution_input *in) {
    double share = slice->where == Q_BELOW || out->size[LO] == 0 ? ERROR_UNPROBED : 0;
    if (slice->where == Q_ABOVE) {
        const pdf_subgrid *top = &in->member->subgrids[in->member->subgrid_count - 1];
        share += ERROR_PER_JUMP * exp(-in->y) * (log(in->muf) - top->log_q2[top->q_count - 1] / 2);
    }
    for (int n = 0; n < ORDERS; n++)
        out->noise[n] += share * out->size[n];
}

bool convolve(convolution *out, engine *e, workspace *w, const convolution_input *in,
              failure *why) {
    job j = {.out = out, .e = e, .w = w, .in = in};
    if (!pdf_slice_make(&j.slice, in->member, in->muf, why))
        return false;
    if (!pdf_slice_check_x(&j.slice, -in->y, why))
        return false;
    out->y = in->y;
    out->log_muf = 2 * log(in->mass / in->muf);
    double needed = level_needed(in->y, in->precision), past = needed - floor(needed);
    int level = (int)floor(needed) + 1;
    bool blended = past < BLEND;
    bool below_x = in->y > -j.slice.x->log_x[0];
    integrals coarse, cut;
    if ((blended && !on_level(&j, level - 1, true, &coarse, why)) ||
        (below_x && !on_level(&j, level, false, &cut, why)) ||
        !on_level(&j, level, true, &out->integrals, why))
        return false;
    if (blended && precise_through(&coarse, in->precision) == N3LO &&
        precise_through(&out->integrals, in->precision) == N3LO)
        blend(&out->integrals, &coarse, past / BLEND);
    for (out->first_order = LO;;) {
        bool finest = rows_needed(in->y, level + 1) > MOST_ROWS;
        out->last_order = finest ? N3LO : precise_through(&out->integrals, in->precision);
        if (out->last_order >= in->order)
            break;
        out->first_order =
            out->last_order >= out->first_order ? out->last_order + 1 : out->first_order;
        if (!on_level(&j, ++level, true, &out->integrals, why))
            return false;
    }
    add_unprobed(&out->integrals, &j.slice, in);
    double total = typical_sum(&out->integrals);
    out->below_x = !below_x ? -1 : total == 0 ? 0 : fabs(1 - typical_sum(&cut) / total);
    out->q_outside = j.slice.where != Q_INSIDE;
    return true;
}
