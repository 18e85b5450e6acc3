#include "grid/luminosity.h"

#include <math.h>

void beams_make(beams *b, const channel_set *set, bool antiproton, int quark, int antiquark) {
    memset(b, 0, sizeof *b);
    b->first_slot = quark > FLAVOURS ? 0 : 1;
    b->slots = PHOTON_SLOT - 2 * b->first_slot;
    for (int l = 0; l < WIDE; l++) {
        const lane *from = &set->lane[l];
        memcpy(b->channel[l], from->channel, sizeof b->channel[l]);
        for (int parton = -FLAVOURS; parton <= FLAVOURS; parton++) {
            int heavy = parton < 0 ? antiquark : quark;
            int flavour = abs(parton) == FLAVOURS ? heavy : abs(parton) == heavy ? FLAVOURS : abs(parton);
            int code = parton < 0 ? -flavour : flavour;
            b->first[GLUON_SLOT + code][l] = parton_weight(&from->first, parton);
            b->second[GLUON_SLOT + (antiproton ? -code : code)][l] = parton_weight(&from->second, parton);
        }
    }
}

void workspace_free(workspace *w) {
    free(w->knots.data);
    free(w->rows.data);
}

bool luminosity_make(luminosity *l, engine *e, workspace *w, const pdf_slice *slice, const beams *b,
                     bool continued, int level, int rows, failure *why) {
    const kernels *k = e->kernels;
    const projector *p = engine_projector(e, slice->x, level, rows, why);
    double *space = scratch_get(&w->rows, (size_t)(3 * rows + WINDOW) * WIDE, why);
    double *result = scratch_get(&l->space, (size_t)(rows + WINDOW) * LANES, why);
    if (!p || !space || !result)
        return false;
    double *second = space + WINDOW * WIDE, *first = second + rows * WIDE, *nodes = first + rows * WIDE;
    if (!project(p, k, slice, continued, rows, &w->knots, nodes, why))
        return false;
    const double *partons = nodes + b->first_slot;
    k->product(first, partons, WIDE, 1, b->first[b->first_slot], rows, b->slots, WIDE);
    k->product(second, partons, WIDE, 1, b->second[b->first_slot], rows, b->slots, WIDE);
    k->convolve(nodes, first, second, rows);
    *l = (luminosity){level, rows, result + WINDOW * LANES, l->space};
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
