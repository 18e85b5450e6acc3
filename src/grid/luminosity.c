#include "grid/luminosity.h"

#include <math.h>

/* Gives each parton the root of its weight with its antiparticle in the first channel. */
static void find_born_partons(beams *b, bool antiproton) {
    double weight[PHOTON_SLOT][PHOTON_SLOT] = {{0}};
    for (int l = 0; l < WIDE; l++)
        for (int i = 0; i < PHOTON_SLOT && b->channel[l][0] != 0; i++)
            for (int j = 0; j < PHOTON_SLOT; j++)
                weight[i][j] += b->channel[l][0] * b->first[i][l] * b->second[j][l];
    for (int i = 0; i < PHOTON_SLOT; i++)
        for (int j = 0; j < PHOTON_SLOT; j++)
            for (int beam = 0; beam < 2 && weight[i][j] > 1e-9; beam++) {
                slot_sum *sum = &b->born[i < GLUON_SLOT][beam];
                sum->slot[sum->count] = beam ? j : i;
                sum->weight[sum->count++] = sqrt(weight[i][j]);
            }
    b->born_sums = antiproton && b->born[1][0].count ? 2 : 1;
}

void beams_make(beams *b, const channel_set *set, bool antiproton, int quark, int antiquark) {
    memset(b, 0, sizeof *b);
    b->first_slot = quark > FLAVOURS ? 0 : 1;
    b->slots = PHOTON_SLOT - 2 * b->first_slot;
    for (int l = 0; l < WIDE; l++) {
        const lane *from = &set->lane[l];
        memcpy(b->channel[l], from->channel, sizeof b->channel[l]);
        for (int parton = -FLAVOURS; parton <= FLAVOURS; parton++) {
            int heavy = parton < 0 ? antiquark : quark;
            int flavour = abs(parton) == FLAVOURS ? heavy
                          : abs(parton) == heavy  ? FLAVOURS
                                                  : abs(parton);
            int code = parton < 0 ? -flavour : flavour;
            b->first[GLUON_SLOT + code][l] = parton_weight(&from->first, parton);
            b->second[GLUON_SLOT + (antiproton ? -code : code)][l] =
                parton_weight(&from->second, parton);
        }
    }
    find_born_partons(b, antiproton);
}

void workspace_free(workspace *w) {
    free(w->knots.data);
    free(w->rows.data);
}

/* By Cauchy and Schwarz, the convolution of two residuals is at most that of their sizes. */
static double ripple(const projector *p, workspace *w, const beams *b, const double *nodes,
                     int cells, double *space) {
    double sum = 0;
    for (int i = 0; i < b->born_sums; i++) {
        const slot_sum *partons = b->born[i];
        bool same = partons[0].slot[0] == partons[1].slot[0];
        double *first = space, *second = same ? space : space + cells;
        projection_residual(p, &partons[0], &w->knots, nodes, cells, first);
        if (!same)
            projection_residual(p, &partons[1], &w->knots, nodes, cells, second);
        for (int k = 0; k < cells; k++)
            sum += first[k] * second[cells - 1 - k];
    }
    return b->born_sums == 1 && b->born[1][0].count ? 2 * sum : sum;
}

bool luminosity_make(luminosity *l, engine *e, workspace *w, const pdf_slice *slice, const beams *b,
                     bool continued, double y, int level, int rows, failure *why) {
    const kernels *k = e->kernels;
    const projector *p = engine_projector(e, slice->x, level, rows, why);
    double *space = scratch_get(&w->rows, (size_t)(3 * rows + WINDOW) * WIDE, why);
    double *result = scratch_get(&l->space, (size_t)(rows + WINDOW) * LANES, why);
    if (!p || !space || !result)
        return false;
    double *second = space + WINDOW * WIDE, *first = second + rows * WIDE,
           *nodes = first + rows * WIDE;
    if (!project(p, k, slice, continued, rows, &w->knots, nodes, why))
        return false;
    double step = level_step(level),
           missed = step * ripple(p, w, b, nodes, (int)(y / step) + 1, first);
    const double *partons = nodes + b->first_slot;
    k->product(first, partons, WIDE, 1, b->first[b->first_slot], rows, b->slots, WIDE);
    k->product(second, partons, WIDE, 1, b->second[b->first_slot], rows, b->slots, WIDE);
    k->convolve(nodes, first, second, rows);
    *l = (luminosity){level, rows, result + WINDOW * LANES, missed, l->space};
    k->product(l->f, nodes, WIDE, 1, b->channel[0], rows, WIDE, LANES);
    return true;
}

void luminosity_at(const luminosity *l, double y, double f[LANES]) {
    double step = level_step(l->level), cell = floor(y / step), basis[STENCIL];
    lagrange_weights(y / step - cell, basis);
    const double *row = l->f + ((int)cell + LUMINOSITY_BELOW - STENCIL_BELOW) * LANES;
    memset(f, 0, LANES * sizeof *f);
    for (int i = 0; i < STENCIL; i++)
        for (int c = 0; c < LANES; c++)
            f[c] += step * basis[i] * row[i * LANES + c];
}
