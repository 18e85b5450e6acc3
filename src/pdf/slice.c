/* The rules are those of LHAPDF 6.5's log-bicubic interpolator and continuation extrapolator
 * (Buckley et al., arXiv:1412.7420). */
#include "pdf/slice.h"

#include <math.h>
#include <string.h>

#include "math/interpolation.h"

/* Interpolation weights of the knots i-1 to i+2; returns i. */
static int weights_at(const double *knots, int count, bool linear, double at, double weight[4]) {
    int i = knot_interval(knots, count, at);
    if (linear) {
        weight[0] = weight[3] = 0;
        weight[2] = (at - knots[i]) / (knots[i + 1] - knots[i]);
        weight[1] = 1 - weight[2];
    } else {
        hermite_weights(knots, count, i, at, weight);
    }
    return i;
}

static int clamp(int i, int count) {
    return i < 0 ? 0 : i < count ? i : count - 1;
}

static bool blend_at(pdf_blend *blend, const pdf_slice *slice, const pdf_subgrid *subgrid,
                     double log_q2, failure *why) {
    int i = weights_at(subgrid->log_q2, subgrid->q_count, slice->bilinear, log_q2, blend->weight);
    for (int k = 0; k < 4; k++) {
        blend->rows[k] =
            pdf_member_knot(slice->member, subgrid, clamp(i - 1 + k, subgrid->q_count), why);
        if (!blend->rows[k])
            return false;
    }
    return true;
}

bool pdf_slice_make(pdf_slice *slice, const pdf_member *member, double q, failure *why) {
    double log_q2 = 2 * log(q);
    const pdf_subgrid *subgrid = &member->subgrids[member->subgrid_count - 1];
    const double *top = &subgrid->log_q2[subgrid->q_count - 1];
    while (subgrid > member->subgrids && log_q2 < subgrid->log_q2[0])
        subgrid--;
    double bottom = subgrid->log_q2[0];
    *slice = (pdf_slice){
        .member = member, .x = subgrid->x, .bilinear = member->bilinear || subgrid->q_count == 2};
    if (log_q2 > *top) {
        slice->where = Q_ABOVE;
        slice->beyond = (log_q2 - *top) / (top[-1] - *top);
        return blend_at(&slice->blend[0], slice, subgrid, *top, why) &&
               blend_at(&slice->blend[1], slice, subgrid, top[-1], why);
    }
    if (log_q2 < bottom) {
        slice->where = Q_BELOW;
        slice->beyond = exp(log_q2 - bottom);
        return blend_at(&slice->blend[0], slice, subgrid, bottom, why) &&
               blend_at(&slice->blend[1], slice, subgrid, bottom + log(1.01), why);
    }
    return blend_at(&slice->blend[0], slice, subgrid, log_q2, why);
}

static void interpolate(const pdf_slice *slice, int which, double log_x, double xf[WIDE]) {
    const pdf_blend *blend = &slice->blend[which];
    double weight[4];
    int i = weights_at(slice->x->log_x, slice->x->count, slice->bilinear, log_x, weight);
    memset(xf, 0, WIDE * sizeof *xf);
    for (int j = 0; j < 4; j++)
        for (int k = 0; k < 4; k++) {
            const double *row = blend->rows[k] + clamp(i - 1 + j, slice->x->count) * WIDE;
            double factor = weight[j] * blend->weight[k];
            for (int slot = 0; slot < PDF_SLOTS; slot++)
                xf[slot] += factor * row[slot];
        }
}

/* The line through two values at 0 and 1, in their logarithms if both are well above zero. */
static struct pdf_line line_through(double at_0, double at_1) {
    bool logarithmic = at_0 > 1e-3 && at_1 > 1e-3;
    return (struct pdf_line){at_0, logarithmic ? log(at_1 / at_0) : at_1 - at_0, logarithmic};
}

static double line_at(struct pdf_line line, double t) {
    return line.logarithmic ? line.start * exp(line.slope * t) : line.start + line.slope * t;
}

/* Below the grid x f falls as a power of Q^2 that goes from its value at the edge to 1. */
static void continue_below(const pdf_slice *slice, const double within[WIDE], double xf[WIDE]) {
    for (int slot = 0; slot < PDF_SLOTS; slot++) {
        double edge = xf[slot];
        double power = fabs(edge) >= 1e-5 ? fmax(-2.5, (within[slot] - edge) / edge / 0.01) : 1;
        xf[slot] = edge * pow(slice->beyond, (power - 1) * slice->beyond + 1);
    }
}

/* The values at an x within the grid that the continuation to small x starts from. */
static void within_x(const pdf_slice *slice, int which, double log_x, double xf[WIDE]) {
    interpolate(slice, which, log_x, xf);
    if (slice->where == Q_ABOVE) {
        double within[WIDE];
        interpolate(slice, 1, log_x, within);
        for (int slot = 0; slot < PDF_SLOTS; slot++)
            xf[slot] = line_at(line_through(xf[slot], within[slot]), slice->beyond);
    }
}

static void force_positive(const pdf_member *member, double xf[WIDE]) {
    for (int slot = 0; slot < PDF_SLOTS; slot++)
        if (xf[slot] < member->floor && (member->present >> slot & 1))
            xf[slot] = member->floor;
}

void pdf_small_x_prepare(const pdf_slice *slice, pdf_small_x *small) {
    for (int which = 0; which <= (slice->where == Q_BELOW); which++) {
        double first[WIDE], second[WIDE];
        within_x(slice, which, slice->x->log_x[0], first);
        within_x(slice, which, slice->x->log_x[1], second);
        for (int slot = 0; slot < PDF_SLOTS; slot++)
            small->line[which][slot] = line_through(first[slot], second[slot]);
    }
}

void pdf_small_x_xf(const pdf_slice *slice, const pdf_small_x *small, double log_x,
                    double xf[WIDE]) {
    const double *knots = slice->x->log_x;
    double t = (log_x - knots[0]) / (knots[1] - knots[0]), within[WIDE];
    for (int slot = 0; slot < WIDE; slot++)
        xf[slot] = slot < PDF_SLOTS ? line_at(small->line[0][slot], t) : 0;
    if (slice->where == Q_BELOW) {
        for (int slot = 0; slot < PDF_SLOTS; slot++)
            within[slot] = line_at(small->line[1][slot], t);
        continue_below(slice, within, xf);
    }
    force_positive(slice->member, xf);
}

void pdf_slice_xf(const pdf_slice *slice, double log_x, double xf[WIDE]) {
    if (log_x > slice->x->log_x[slice->x->count - 1]) {
        memset(xf, 0, WIDE * sizeof *xf);
    } else if (log_x < slice->x->log_x[0]) {
        pdf_small_x small;
        pdf_small_x_prepare(slice, &small);
        pdf_small_x_xf(slice, &small, log_x, xf);
    } else {
        within_x(slice, 0, log_x, xf);
        if (slice->where == Q_BELOW) {
            double within[WIDE];
            within_x(slice, 1, log_x, within);
            continue_below(slice, within, xf);
        }
        force_positive(slice->member, xf);
    }
}
