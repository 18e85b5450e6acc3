/* Interpolates each quark's modes, first in the mass and then in the energy, and pairs them. */
#include "process/gluon/emission_modes.h"

#include "process/gluon/channels.h"
#include "process/gluon/form_factors.h"

const mode_kernels *mode_kernels_for(isa which) {
    static const mode_kernels *const KERNELS[ISA_COUNT] = {FOR_EACH_ISA(mode_kernels)};
    return KERNELS[which];
}

/* The nodes of an axis around a distance. The first and last may lie in its mirror images. */
typedef struct {
    int first_node;
    double weight[STENCIL];
} stencil;

/* False if the distance is beyond the axis. */
static bool stencil_at(stencil *s, const mode_axis *axis, double distance) {
    double coordinate = axis_coordinate(axis, distance);
    if (axis->step > 0 && !(coordinate < axis->nodes - MIRRORED_ROWS))
        return false;
    int cell = (int)(coordinate + 1) - 1; /* the coordinate starts at -1/2 */
    s->first_node = cell - STENCIL_BELOW;
    lagrange_weights(coordinate - cell, s->weight);
    return true;
}

static int mirrored(const mode_axis *axis, int node) {
    if (node < 0)
        return -1 - node;
    return node < axis->nodes ? node : 2 * axis->nodes - 1 - node;
}

static bool line_start(mode_line *line, parity p, mode_region region, double tau) {
    const region_axes *axes = &REGION_AXES[region];
    stencil s;
    if (!stencil_at(&s, &axes->mass, region == BOTH_ABOVE ? tau - 1 : (1 - tau) / tau))
        return false;
    double scale = table_scale(tau);
    for (int i = 0; i < STENCIL; i++) {
        int node = mirrored(&axes->mass, s.first_node + i);
        line->table[i] = MODE_TABLES[p][region] + node * axes->energy.nodes * MODE_ROW;
        line->weight[i] = s.weight[i] / scale;
    }
    line->energy = &axes->energy;
    line->next_node = -MIRRORED_ROWS;
    return true;
}

/* Below this the excess is smaller than the tables' error, and would not go to 0 with tau. */
#define LEAST_TAU 1e-4

bool emission_modes_start(emission_modes *m, parity p, const double tau[QUARKS], isa which) {
    m->kernels = mode_kernels_for(which);
    for (int q = 0; q < QUARKS; q++) {
        if (tau[q] < LEAST_TAU)
            return false;
        quark_modes *quark = &m->quark[q];
        quark->tau = tau[q];
        m->born[q] = one_loop(p, tau[q], NULL);
        bool heavy = tau[q] < 1;
        if (heavy && !line_start(&quark->below, p, BOTH_BELOW, tau[q]))
            return false;
        if (!line_start(&quark->above, p, heavy ? ENERGY_ABOVE : BOTH_ABOVE, tau[q]))
            return false;
    }
    return true;
}

static void line_at(mode_line *line, const mode_kernels *k, const stencil *s, double *out) {
    int node = line->next_node > s->first_node ? line->next_node : s->first_node;
    for (; node < s->first_node + STENCIL; node++)
        k->blend_floats(line->row[MIRRORED_ROWS + node], line->table,
                        (size_t)mirrored(line->energy, node) * MODE_ROW, line->weight);
    line->next_node = node;
    k->blend(out, line->row[MIRRORED_ROWS + s->first_node], s->weight);
}

static bool heavy_quark_at(quark_modes *q, const mode_kernels *k, double excess, double *out) {
    double past_threshold = q->tau * excess - (1 - q->tau); /* sigma - 1 */
    mode_line *line = past_threshold < 0 ? &q->below : &q->above;
    double distance = past_threshold < 0 ? q->tau * excess / -past_threshold : past_threshold;
    stencil s;
    if (!stencil_at(&s, line->energy, distance))
        return false;
    line_at(line, k, &s, out);
    return true;
}

bool emission_modes_at(emission_modes *m, double excess, emission_values *out) {
    _Alignas(32) double rows[QUARKS * MODE_ROW];
    stencil of_light_quarks;
    if (!stencil_at(&of_light_quarks, &REGION_AXES[BOTH_ABOVE].energy, excess))
        return false;
    for (int q = 0; q < QUARKS; q++) {
        quark_modes *quark = &m->quark[q];
        if (quark->tau >= 1)
            line_at(&quark->above, m->kernels, &of_light_quarks, rows + q * MODE_ROW);
        else if (!heavy_quark_at(quark, m->kernels, excess, rows + q * MODE_ROW))
            return false;
    }
    double rest = excess / (1 + excess);
    const double factor[CHANNEL_LANES] = {
        [GG] = 3 / rest, [GQ] = 2. / 3, [QQBAR] = heavy_quark_annihilation(rest)};
    m->kernels->pair_up(rows, m->born, factor, out);
    return true;
}
