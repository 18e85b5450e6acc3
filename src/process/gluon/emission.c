#include "process/gluon/emission.h"

#include <math.h>

#include "process/gluon/channels.h"

/* The quadrature's error over the integral of the integrand's size, for each pair at the usual
 * effort. It is the largest that was seen against four times the nodes, from 10 GeV to 10 TeV. */
static const double QUADRATURE_ERROR[PAIRS] = {1e-5,   5e-5, 8e-5, 1e-4, 1e-4,
                                               1.2e-4, 1e-5, 5e-5, 1e-4, 0};

double emission_effort(double precision) {
    return precision < 1e-6 ? 3 : precision < 1e-5 ? 2 : 1;
}

static const gauss_rule *rule_of(emission_rules *rules, double nodes, int multiple) {
    int count = multiple * (int)ceil(fmin(nodes, GAUSS_MOST) / multiple);
    gauss_rule *rule = &rules->rule[count / 2];
    if (rule->count == 0)
        gauss_rule_make(rule, count);
    return rule;
}

/* The nodes in t/u are even in its logarithm down to t = -m^2 of the lightest quark, and even in
 * t/u below that, where the integrand is smooth. */
static void add_node(emission *e, double u, double weight, isa which, emission_rules *rules) {
    static emission_kernel *const KERNELS[ISA_COUNT] = {FOR_EACH_ISA(emission_over_angle)};
    const emission_input *in = &e->input;
    double ratio[GAUSS_MOST] = {0}, angle_weight[GAUSS_MOST], lightest = INFINITY;
    emission_point p = {.parity = in->parity,
                        .sources = in->sources,
                        .z = exp(-u),
                        .rest = -expm1(-u),
                        .ratio = ratio,
                        .weight = angle_weight};
    for (int q = 0; q < QUARKS; q++) {
        p.loop_mass2[q] = p.z * square(in->loop_mass[q] / in->mass);
        lightest = fmin(lightest, p.loop_mass2[q]);
    }
    double turn = fmin(1, 2 * lightest / p.rest), range = log1p(1 / turn);
    const gauss_rule *rule = rule_of(rules, in->effort * (4 + 0.8 * range), LANES);
    p.count = rule->count;
    for (int i = 0, j = p.count - 1; i < j; i++, j--) {
        double grown = exp(range * rule->node[i]); /* the nodes i and j mirror each other */
        ratio[i] = turn * (grown - 1);
        ratio[j] = (1 + turn) / grown - turn;
    }
    for (int i = 0; i < p.count; i++)
        angle_weight[i] = weight * range * rule->weight[i] * (1 + turn / ratio[i]);
    e->node[e->count].u = u;
    KERNELS[which](&p, e->node[e->count].value);
    for (int pair = 0; pair < PAIRS; pair++)
        e->node[e->count].value[QQBAR][pair] *= weight;
    e->count++;
}

/* The range of u is cut at each threshold s = 4 m^2 and near u = 1. The nodes crowd at z = 1, where
 * there are logarithms, and at the thresholds, where there are square roots. */
void emission_make(emission *e, const emission_input *input, isa which, emission_rules *rules) {
    e->input = *input;
    e->count = 0;
    double middle = fmin(1, input->y / 3);
    bool from_threshold = true;
    for (double from = 0; from < input->y;) {
        double threshold = INFINITY;
        for (int q = 0; q < QUARKS; q++) {
            double at = 2 * log(2 * input->loop_mass[q] / input->mass);
            threshold = at > from + 1e-6 && at < threshold ? at : threshold;
        }
        bool cut = from < middle / 2 && threshold > 2 * middle;
        double to = cut ? middle : fmin(threshold, input->y);
        bool to_threshold = to == threshold;
        bool wide = to - from > (from == 0 ? 1.3 : 6);
        const gauss_rule *rule = rule_of(rules, input->effort * (wide ? 12 : 10), 2);
        for (int i = 0; i < rule->count; i++) {
            double s = rule->node[i], t = s, slope = 1;
            if (from_threshold && to_threshold) {
                t = s * s * (3 - 2 * s);
                slope = 6 * s * (1 - s);
            } else if (from_threshold) {
                t = s * s;
                slope = 2 * s;
            } else if (to_threshold) {
                t = s * (2 - s);
                slope = 2 * (1 - s);
            }
            add_node(e, from + (to - from) * t, (to - from) * slope * rule->weight[i], which,
                     rules);
        }
        from = to;
        from_threshold = to_threshold;
    }
}

void emission_integrate(const emission *e, const luminosity *l,
                        double value[PAIRS][EMISSION_CHANNELS], double error[PAIRS]) {
    double sum[EMISSION_CHANNELS][PAIRS] = {{0}}, size[PAIRS] = {0};
    for (int i = 0; i < e->count; i++) {
        double f[LANES];
        luminosity_at(l, e->input.y - e->node[i].u, f);
        for (int c = 0; c < EMISSION_CHANNELS; c++)
            for (int pair = 0; pair < PAIRS; pair++) {
                double part = f[c] * e->node[i].value[c][pair];
                sum[c][pair] += part;
                size[pair] += fabs(part);
            }
    }
    double share = 1 / square(square(e->input.effort));
    for (int pair = 0; pair < PAIRS; pair++) {
        error[pair] = share * QUADRATURE_ERROR[pair] * size[pair];
        for (int c = 0; c < EMISSION_CHANNELS; c++)
            value[pair][c] = sum[c][pair];
    }
}
