#include "grid/projection.h"

#include <math.h>

#include "math/interpolation.h"
#include "math/quadrature.h"

/* PRODUCT_BLOCK nodes, and the knots that they depend on. */
typedef struct {
    int first, count;
    double *weights; /* [count][PRODUCT_BLOCK] */
} node_block;

/* A point in an interval between two knots, where the PDF is compared with the nodes. */
typedef struct {
    int cell, first_cell, last_cell; /* its own, and those that the interval spans */
    int knot;                        /* the first of the four that it depends on */
    double cubic[4], lagrange[STENCIL];
} probe;

struct projector {
    double step;
    int knots, probe_count;
    probe *probes; /* by rising y */
    node_block block[];
};

/* Visits the Gauss points of a range of y, cell by cell. Cell c feeds the rows c to c + 7. */
typedef struct {
    double from, to, step; /* what is left of the range, which is in units of the step */
    int rows, point;
    int cell;
    double log_x, weight[STENCIL];
} walk;

static walk walk_between(double log_x_high, double log_x_low, double step, int rows) {
    return (walk){.from = fmax(0, -log_x_high / step),
                  .to = fmin(rows, -log_x_low / step),
                  .step = step,
                  .rows = rows};
}

static bool walk_on(walk *w) {
    if (!(w->from < w->to))
        return false;
    w->cell = (int)w->from;
    double end = fmin(w->to, w->cell + 1), at = w->from + (end - w->from) * GAUSS6_NODE[w->point];
    w->log_x = -at * w->step;
    lagrange_weights(at - w->cell, w->weight);
    for (int i = 0; i < STENCIL; i++)
        w->weight[i] *= (end - w->from) * GAUSS6_WEIGHT[w->point];
    if (++w->point == GAUSS6) {
        w->point = 0;
        w->from = end;
    }
    return true;
}

static node_block knots_of_block(const pdf_axis *x, double step, int row) {
    int first = knot_interval(x->log_x, x->count, -(row + PRODUCT_BLOCK) * step) - 1;
    int last = knot_interval(x->log_x, x->count, -(row - STENCIL + 1) * step) + 2;
    first = first < 0 ? 0 : first;
    return (node_block){first, (last < x->count ? last + 1 : x->count) - first, NULL};
}

/* The error of a cubic with approximate slopes is largest about a fifth of the way along. */
static void place_probes(projector *p, const pdf_axis *x, int rows) {
    for (int i = x->count - 2; i >= 0 && x->count >= 4; i--) {
        double high = fmax(0, -x->log_x[i] / p->step), low = fmax(0, -x->log_x[i + 1] / p->step);
        double at = low + 0.22 * (high - low), cubic[4];
        if (at + STENCIL >= rows)
            break;
        probe *b = &p->probes[p->probe_count++];
        *b = (probe){
            (int)at, (int)low, (int)fmin(high, rows), i < 1 ? 0 : i + 2 < x->count ? i - 1 : i - 2,
            {0},     {0}};
        hermite_weights(x->log_x, x->count, i, -at * p->step, cubic);
        for (int j = 0, k = i - 1 - b->knot; j < 4; j++, k++)
            if (k >= 0 && k < 4)
                b->cubic[k] = cubic[j];
        lagrange_weights(at - b->cell, b->lagrange);
    }
}

projector *projector_make(const pdf_axis *x, double step, int rows, failure *why) {
    int blocks = rows / PRODUCT_BLOCK;
    size_t weights = 0;
    for (int b = 0; b < blocks; b++)
        weights += (size_t)knots_of_block(x, step, b * PRODUCT_BLOCK).count * PRODUCT_BLOCK;
    projector *p = allocate(1,
                            sizeof *p + (size_t)blocks * sizeof(node_block) +
                                (size_t)x->count * sizeof(probe) + weights * sizeof(double),
                            why);
    if (!p)
        return NULL;
    p->step = step;
    p->knots = x->count;
    p->probes = (probe *)(p->block + blocks);
    place_probes(p, x, rows);
    double *space = (double *)(p->probes + x->count);
    for (int b = 0; b < blocks; b++) {
        p->block[b] = knots_of_block(x, step, b * PRODUCT_BLOCK);
        p->block[b].weights = space;
        space += p->block[b].count * PRODUCT_BLOCK;
    }
    for (int i = 0; i + 1 < x->count; i++)
        for (walk w = walk_between(x->log_x[i + 1], x->log_x[i], step, rows); walk_on(&w);) {
            double cubic[4];
            hermite_weights(x->log_x, x->count, i, w.log_x, cubic);
            for (int row = w.cell; row < w.cell + STENCIL && row < rows; row++) {
                const node_block *block = &p->block[row / PRODUCT_BLOCK];
                for (int j = 0, knot = i - 1 - block->first; j < 4; j++, knot++)
                    if (knot >= 0 && knot < block->count)
                        block->weights[knot * PRODUCT_BLOCK + row % PRODUCT_BLOCK] +=
                            w.weight[row - w.cell] * cubic[j];
            }
        }
    return p;
}

static void deposit(const walk *w, const double xf[WIDE], double *nodes) {
    for (int i = 0; i < STENCIL && w->cell + i < w->rows; i++)
        for (int slot = 0; slot < PDF_SLOTS; slot++)
            nodes[(w->cell + i) * WIDE + slot] += w->weight[i] * xf[slot];
}

/* A cubic stays above the least of its four Bezier points. */
static bool may_be_clipped(const pdf_slice *slice, const double *values, int i) {
    const double *knots = slice->x->log_x, *left = values + i * WIDE, *right = left + WIDE;
    bool first = i == 0, last = i + 2 == slice->x->count, clipped = false;
    const double *before = first ? left : left - WIDE, *after = last ? right : right + WIDE;
    double width = knots[i + 1] - knots[i];
    double ratio_before = first ? 0 : width / (knots[i] - knots[i - 1]);
    double ratio_after = last ? 0 : width / (knots[i + 2] - knots[i + 1]);
    for (int slot = 0; slot < PHOTON_SLOT; slot++) {
        double rise = right[slot] - left[slot], floor = slice->member->floor;
        double slope_left = first ? rise : (rise + (left[slot] - before[slot]) * ratio_before) / 2;
        double slope_right = last ? rise : (rise + (after[slot] - right[slot]) * ratio_after) / 2;
        clipped |= (slice->member->present >> slot & 1) &&
                   (left[slot] < floor || right[slot] < floor ||
                    left[slot] + slope_left / 3 < floor || right[slot] - slope_right / 3 < floor);
    }
    return clipped;
}

/* Adds what ForcePositive changes in interval i. The Gauss rule needs short pieces at its kinks. */
static void add_clipping(const pdf_slice *slice, const double *values, int i, double step, int rows,
                         double *nodes) {
    enum { PIECES = 4 };
    const pdf_axis *x = slice->x;
    double width = (x->log_x[i + 1] - x->log_x[i]) / PIECES;
    for (int piece = 0; piece < PIECES; piece++) {
        double low = x->log_x[i] + piece * width;
        for (walk w = walk_between(low + width, low, step, rows); walk_on(&w);) {
            double cubic[4], raised[WIDE] = {0};
            hermite_weights(x->log_x, x->count, i, w.log_x, cubic);
            for (int j = i == 0; j < 4 && i - 1 + j < x->count; j++)
                for (int slot = 0; slot < PDF_SLOTS; slot++)
                    raised[slot] -= cubic[j] * values[(i - 1 + j) * WIDE + slot];
            for (int slot = 0; slot < PDF_SLOTS; slot++) {
                double gap = raised[slot] + slice->member->floor;
                raised[slot] = gap > 0 && (slice->member->present >> slot & 1) ? gap : 0;
            }
            deposit(&w, raised, nodes);
        }
    }
}

static void project_cubic(const projector *p, const kernels *k, const pdf_slice *slice, int rows,
                          double *values, double *nodes) {
    int blocks = rows / PRODUCT_BLOCK, first = p->block[blocks - 1].first, count = slice->x->count;
    const double *sources[4];
    for (int j = 0; j < 4; j++)
        sources[j] = slice->blend[0].rows[j] + first * WIDE;
    k->combine(values + first * WIDE, sources, slice->blend[0].weight, (count - first) * WIDE);
    for (const node_block *b = p->block; b < p->block + blocks; b++)
        k->product(nodes + (b - p->block) * PRODUCT_BLOCK * WIDE, b->weights, 1, PRODUCT_BLOCK,
                   values + b->first * WIDE, PRODUCT_BLOCK, b->count, WIDE);
    for (int i = first + (first > 0); i + 1 < count && slice->member->floor >= 0; i++)
        if (may_be_clipped(slice, values, i))
            add_clipping(slice, values, i, p->step, rows, nodes);
}

bool project(const projector *p, const kernels *k, const pdf_slice *slice, bool continued, int rows,
             scratch *space, double *nodes, failure *why) {
    const double *knots = slice->x->log_x;
    double xf[WIDE],
        *values = scratch_get(space, (size_t)p->knots * (WIDE + 1) + (size_t)rows, why);
    if (!values)
        return false;
    if (pdf_slice_is_cubic(slice)) {
        project_cubic(p, k, slice, rows, values, nodes);
    } else {
        for (int i = 0; i < p->knots; i++)
            pdf_slice_xf(slice, knots[i], values + i * WIDE);
        memset(nodes, 0, (size_t)rows * WIDE * sizeof *nodes);
        for (int i = 0; i + 1 < slice->x->count; i++)
            for (walk w = walk_between(knots[i + 1], knots[i], p->step, rows); walk_on(&w);) {
                pdf_slice_xf(slice, w.log_x, xf);
                deposit(&w, xf, nodes);
            }
    }
    if (continued && rows * p->step > -knots[0]) {
        pdf_small_x small;
        pdf_small_x_prepare(slice, &small);
        for (walk w = walk_between(knots[0], -INFINITY, p->step, rows); walk_on(&w);) {
            pdf_small_x_xf(slice, &small, w.log_x, xf);
            deposit(&w, xf, nodes);
        }
    }
    return true;
}

static void sum_slots(const slot_sum *sum, const double *rows, int count, double *out) {
    for (int i = 0; i < count; i++)
        out[i] = sum->weight[0] * rows[i * WIDE + sum->slot[0]];
    for (int s = 1; s < sum->count; s++)
        for (int i = 0; i < count; i++)
            out[i] += sum->weight[s] * rows[i * WIDE + sum->slot[s]];
}

void projection_residual(const projector *p, const slot_sum *sum, scratch *space,
                         const double *nodes, int cells, double *residual) {
    memset(residual, 0, (size_t)cells * sizeof *residual);
    int probes = 0;
    while (probes < p->probe_count && p->probes[probes].cell < cells)
        probes++;
    if (probes == 0)
        return;
    int first = p->probes[probes - 1].knot;
    double *at_knots = space->data + p->knots * WIDE, *at_nodes = at_knots + p->knots;
    sum_slots(sum, space->data + first * WIDE, p->knots - first, at_knots + first);
    sum_slots(sum, nodes, cells + STENCIL - 1, at_nodes);
    for (const probe *b = p->probes; b < p->probes + probes; b++) {
        double miss[2] = {0};
        for (int j = 0; j < 4; j += 2)
            for (int half = 0; half < 2; half++)
                miss[half] += b->cubic[j + half] * at_knots[b->knot + j + half] -
                              (b->lagrange[j + half] * at_nodes[b->cell + j + half] +
                               b->lagrange[4 + j + half] * at_nodes[b->cell + 4 + j + half]);
        double size = fabs(miss[0] + miss[1]);
        for (int cell = b->first_cell; cell <= b->last_cell && cell < cells; cell++)
            residual[cell] = size > residual[cell] ? size : residual[cell];
    }
}
