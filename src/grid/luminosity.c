/* Projects the PDFs on the grid, convolves the products of beams.h, and sums them to channels. */
#include "grid/luminosity.h"

#include <math.h>

void workspace_free(workspace *w) {
    free(w->knots.data);
    free(w->rows.data);
    free(w->shifted.space.data);
}

/* Blocks of `rows` WIDE rows in the work space. */
typedef struct {
    double *second, *first; /* the two factors of a batch of products */
    double *convolved;
    double *partons, *parton_errors; /* as project() leaves them */
} row_blocks;

enum { ROW_BLOCKS = sizeof(row_blocks) / sizeof(double *) };

static row_blocks blocks_of(const workspace *w, int rows) {
    row_blocks blocks = {.second = workspace_rows(w)}; /* it needs the zeros before it */
    blocks.first = blocks.second + rows * WIDE;
    blocks.convolved = blocks.first + rows * WIDE;
    blocks.partons = blocks.convolved + rows * WIDE;
    blocks.parton_errors = blocks.partons + rows * WIDE;
    return blocks;
}

/* By Cauchy and Schwarz, the convolution of two residuals is at most that of their sizes. */
static double born_ripple(const projector *p, workspace *w, const slot_sum partons[HADRONS],
                          const row_blocks *blocks, int cells) {
    if (partons[0].count == 0)
        return 0;
    const double *first = blocks->first, *second = first;
    projection_residual(p, &partons[0], &w->knots, blocks->partons, cells, blocks->first);
    if (partons[0].slot[0] != partons[1].slot[0]) {
        projection_residual(p, &partons[1], &w->knots, blocks->partons, cells, blocks->second);
        second = blocks->second;
    }
    double sum = 0;
    for (int k = 0; k < cells; k++)
        sum += first[k] * second[cells - 1 - k];
    return sum;
}

static double ripple(const projector *p, workspace *w, const beams *b, const row_blocks *blocks,
                     int cells) {
    double quarks = born_ripple(p, w, b->born[BORN_QUARKS], blocks, cells);
    if (b->born[BORN_ANTIQUARKS][0].count == 0)
        return quarks;
    if (!b->choice.antiproton) /* the other sum is the mirror image */
        return 2 * quarks;
    return quarks + born_ripple(p, w, b->born[BORN_ANTIQUARKS], blocks, cells);
}

static void add_products(luminosity *l, const kernels *k, const beams *b, int index,
                         const row_blocks *blocks) {
    const product_batch *batch = &b->batch[index];
    const double *partons = blocks->partons + b->first_slot;
    int rows = l->rows;
    k->product(blocks->first, partons, WIDE, 1, batch->first[b->first_slot], rows, b->slots, WIDE);
    k->product(blocks->second, partons, WIDE, 1, batch->second[b->first_slot], rows, b->slots,
               WIDE);
    k->convolve(blocks->convolved, blocks->first, blocks->second, rows);
    for (int channels = 0; channels < batch_count(b->choice.process); channels++) {
        double *sum = luminosity_rows(l, channels);
        double *part = index == 0 ? sum : blocks->first;
        k->product(part, blocks->convolved, WIDE, 1, batch->share[channels][0], rows, WIDE, LANES);
        for (int i = 0; index > 0 && i < rows * LANES; i++)
            sum[i] += part[i];
    }
}

/* Fills the rows of `l`, whose number is set, from the partons in the work space. */
static bool convolve_partons(luminosity *l, const kernels *k, const beams *b,
                             const row_blocks *blocks, failure *why) {
    int batches = batch_count(b->choice.process);
    if (!scratch_get(&l->space, (size_t)batches * (size_t)(WINDOW + l->rows) * LANES, why))
        return false;
    for (int batch = 1; batch < batches; batch++)
        memset(luminosity_rows(l, batch) - WINDOW * LANES, 0, WINDOW * LANES * sizeof(double));
    for (int index = 0; index < b->product_batches; index++)
        add_products(l, k, b, index, blocks);
    return true;
}

bool luminosity_make(luminosity *l, engine *e, workspace *w, const pdf_slice *slice, const beams *b,
                     bool continued, double y, int level, int rows, failure *why) {
    const projector *p = engine_projector(e, slice->x, level, rows, why);
    if (!p || !scratch_get(&w->rows, (size_t)(WINDOW + ROW_BLOCKS * rows) * WIDE, why))
        return false;
    const row_blocks blocks = blocks_of(w, rows);
    if (!project(p, e->kernels, slice, continued, rows, b->first_slot + b->slots, &w->knots,
                 blocks.partons, blocks.parton_errors, why))
        return false;
    double step = level_step(level);
    l->level = level;
    l->rows = rows;
    l->ripple = step * ripple(p, w, b, &blocks, (int)(y / step) + 1);
    return convolve_partons(l, e->kernels, b, &blocks, why);
}

const luminosity *luminosity_shifted(const luminosity *latest, engine *e, workspace *w,
                                     const beams *b, failure *why) {
    const row_blocks blocks = blocks_of(w, latest->rows);
    for (int i = 0; i < latest->rows * WIDE; i++)
        blocks.partons[i] += copysign(blocks.parton_errors[i], blocks.partons[i]);
    w->shifted.level = latest->level;
    w->shifted.rows = latest->rows;
    return convolve_partons(&w->shifted, e->kernels, b, &blocks, why) ? &w->shifted : NULL;
}

void luminosity_at(const luminosity *l, double y, double f[LANES]) {
    double step = level_step(l->level), basis[STENCIL], sum[LANES] = {0};
    const double *row = luminosity_stencil(l, y / step, basis);
    for (int i = 0; i < STENCIL; i++, row += LANES)
#pragma GCC unroll 8
        for (int c = 0; c < LANES; c++)
            sum[c] += basis[i] * row[c];
    for (int c = 0; c < LANES; c++)
        f[c] = step * sum[c];
}
