/* The moments of the first channel's luminosity, from its values on the grid.
 *
 * All lengths scale with Y, so one rule serves every point, and the result is smooth in Y:
 *   - the contour passes left of the saddle point of the integrand, so that little cancels;
 *   - the nodes are equally spaced in w, which makes F periodic in y, with a period longer than Y;
 *   - a smooth filter ends the contour at about the highest frequency that the grid holds;
 *   - a smooth window ends F above Y. The grid must reach that far, to x below M^2/s. */
#include "grid/mellin.h"

#include <math.h>
#include <stdlib.h>

#include "grid/scale_logs.h"

/* In units of 1/Y. */
#define CONTOUR 10.0 /* c - 1 */
#define CUTOFF 125.0 /* the w at which the filter is 1/2 */
#define FILTER_WIDTH 10.0

/* In units of Y. */
#define PERIOD 1.6
#define WINDOW_DISTANCE 0.29 /* from Y to where the window is 1/2; it ends twice as far */
#define WINDOW_WIDTH 0.065

enum { NODES = 40, NODE_BLOCK = 8 };

/* Across this share of a level, the moments go smoothly from the coarser grid to the finer. */
#define BLEND 0.04

/* The projection of two PDFs takes this times (h d/dy)^8 F from the luminosity. */
#define PROJECTION_ERROR (2 * 2497. / 3628800)

#define KNOT_FREQUENCY 55.0 /* in y, of a typical set */

double mellin_contour(double y) {
    return 1 + CONTOUR / y;
}

static double complex log_of(double real, double imaginary) {
    return log(square(real) + square(imaginary)) / 2 + I * atan(imaginary / real);
}

static double complex phase(double angle) {
    return cos(angle) + I * sin(angle);
}

static double smooth_step_down(double x) {
    const double no_effect_below = -6;
    return x < no_effect_below ? 1 : erfc(x) / 2;
}

/* The rule while it is made. Its nodes lie at w = (k + 1/2) spacing. */
typedef struct {
    mellin_rule *rule;
    mellin_node *node;
    double y, spacing, cutoff;
    double at_cutoff, ripple;
} rule_maker;

/* h F(y) exp[(c-1)(Y-y)] times the window, on the rows of `l`. The window is lowered so that it
 * reaches zero at its end. */
static void damp_and_cut(const rule_maker *m, const luminosity *l, int rows, double *samples) {
    double step = level_step(l->level), distance = WINDOW_DISTANCE * m->y;
    double width = m->rule->window_width, at_end = smooth_step_down(distance / width);
    double rate = mellin_contour(m->y) - 1, above_y = -m->y - LUMINOSITY_BELOW * step;
    double factor = square(step) * exp(-rate * above_y), ratio = exp(-rate * step);
    for (int row = 0; row < rows; row++, factor *= ratio) {
        double window = smooth_step_down((above_y + row * step - distance) / width);
        samples[row] =
            factor * (window - at_end) / (1 - at_end) * luminosity_rows(l, 0)[row * LANES];
    }
}

/* sum_j samples[j] turn^(rows-1-j) for each of a block of complex numbers of size 1, by Goertzel's
 * recurrence. */
static void fourier_sums(const double *samples, int rows, const double complex turn[NODE_BLOCK],
                         double complex sum[NODE_BLOCK]) {
    double twice_cosine[NODE_BLOCK], even[NODE_BLOCK] = {0}, odd[NODE_BLOCK] = {0};
    for (int k = 0; k < NODE_BLOCK; k++)
        twice_cosine[k] = 2 * creal(turn[k]);
    for (int k = 0; k < NODE_BLOCK && rows % 2; k++)
        odd[k] = samples[0];
    for (int j = rows % 2; j < rows; j += 2)
        for (int k = 0; k < NODE_BLOCK; k++) {
            even[k] = twice_cosine[k] * odd[k] + (samples[j] - even[k]);
            odd[k] = twice_cosine[k] * even[k] + (samples[j + 1] - odd[k]);
        }
    for (int k = 0; k < NODE_BLOCK; k++)
        sum[k] = odd[k] - conj(turn[k]) * even[k];
}

static double complex eighth_power(double complex z) {
    z *= z;
    z *= z;
    return z * z;
}

/* Adds a share of the moments of the samples to the nodes' weights. */
static void add_moments(rule_maker *m, const double *samples, int rows, double step, double share) {
    double to_last_row = m->y - (rows - 1 - LUMINOSITY_BELOW) * step;
    double complex turn = phase(m->spacing * step / 2), next_turn = turn * turn;
    double complex shift = phase(m->spacing * to_last_row / 2), next_shift = shift * shift;
    shift *= share * m->spacing / PI;
    double rate = mellin_contour(m->y) - 1;
    for (int first = 0; first < m->rule->count; first += NODE_BLOCK) {
        double complex turns[NODE_BLOCK], sums[NODE_BLOCK];
        for (int k = 0; k < NODE_BLOCK; k++, turn *= next_turn)
            turns[k] = turn;
        fourier_sums(samples, rows, turns, sums);
        for (int k = 0; k < NODE_BLOCK; k++, shift *= next_shift) {
            mellin_node *node = &m->node[first + k];
            double complex derivative = step * (rate + I * (m->spacing * (first + k + 0.5)));
            node->weight += shift * sums[k];
            node->weight_of_error += PROJECTION_ERROR * eighth_power(derivative) * shift * sums[k];
        }
    }
}

static bool add_level(rule_maker *m, engine *e, workspace *w, luminosity *l,
                      const convolution_input *in, const pdf_slice *pdfs, int level, double share,
                      failure *why) {
    double step = level_step(level);
    int rows = (int)(m->y * (1 + 2 * WINDOW_DISTANCE) / step) + LUMINOSITY_BELOW + 1;
    int whole_blocks = (rows + CONVOLVE_BLOCK - 1) / CONVOLVE_BLOCK * CONVOLVE_BLOCK;
    if (!luminosity_make(l, e, w, pdfs, in->beams, true, m->y, level, whole_blocks, why))
        return false;
    double *samples = workspace_rows(w), at_window[LANES];
    damp_and_cut(m, l, rows, samples);
    add_moments(m, samples, rows, step, share);
    luminosity_at(l, m->y * (1 + WINDOW_DISTANCE), at_window);
    m->rule->at_window += share * fabs(at_window[0]);
    m->rule->miss[MISS_AT_KNOTS].size += share * l->ripple;
    return true;
}

/* Ends the contour smoothly. The amplitude with which F oscillates about Y at the cutoff's
 * frequency tells how much that leaves out. */
static void apply_filter(rule_maker *m, double width) {
    double complex at_cutoff = 0;
    for (int k = 0; k < m->rule->count; k++) {
        double filter = smooth_step_down((m->spacing * (k + 0.5) - m->cutoff) / width);
        at_cutoff += 4 * filter * (1 - filter) * m->node[k].weight;
        m->node[k].weight *= filter;
        m->node[k].weight_of_error *= filter;
    }
    m->rule->miss[MISS_AT_CUTOFF].size = cabs(at_cutoff);
}

static void sum_log_powers(mellin_rule *rule) {
    for (const mellin_node *node = rule->node; node < rule->node + rule->count; node++) {
        double complex power = 1;
        for (int p = 0; p < RULE_LOGS; p++, power *= node->log_n) {
            rule->of_log_power[p].value += real_of_product(node->weight, power);
            rule->of_log_power[p].error += real_of_product(node->weight_of_error, power);
        }
    }
}

bool mellin_rule_make(mellin_rule *rule, engine *e, workspace *w, luminosity *l,
                      const convolution_input *in, int halvings, failure *why) {
    double y = in->y, gain = 1 << halvings, c = mellin_contour(y);
    int count = NODES << halvings;
    *rule =
        (mellin_rule){.y = y, .window_width = WINDOW_WIDTH * y / sqrt(gain), .space = rule->space};
    pdf_slice pdfs;
    size_t doubles = (size_t)count * sizeof(mellin_node) / sizeof(double);
    mellin_node *node = (mellin_node *)scratch_get(&rule->space, doubles, why);
    if (!node || !pdf_slice_make(&pdfs, in->member, in->muf, why))
        return false;
    rule_maker m = {.rule = rule,
                    .node = node,
                    .y = y,
                    .spacing = 2 * PI / (PERIOD * y),
                    .cutoff = gain * CUTOFF / y};
    for (int k = 0; k < count; k++)
        node[k] = (mellin_node){.log_n = log_of(c, m.spacing * (k + 0.5))};
    rule->node = node;
    rule->count = count;

    /* The grid is the first that holds the cutoff, with a share of the one below if that nearly
     * does. */
    double needed = log2(m.cutoff / PI), past = (needed - floor(needed)) / BLEND;
    int level = (int)floor(needed) + 1;
    double share = past < 1 ? past * past * (3 - 2 * past) : 1;
    bool made = past >= 1 || add_level(&m, e, w, l, in, &pdfs, level - 1, 1 - share, why);
    if (!made || !add_level(&m, e, w, l, in, &pdfs, level, share, why)) {
        rule->count = 0;
        return false;
    }
    apply_filter(&m, gain * FILTER_WIDTH / y);
    sum_log_powers(rule);
    rule->miss[MISS_AT_CUTOFF].log_n = log_of(c, m.cutoff);
    rule->miss[MISS_AT_KNOTS].log_n = log_of(c, fmax(KNOT_FREQUENCY, 2 * m.cutoff));
    return true;
}

/* What the window takes away has moments exp(-N distance + N^2 width^2/4), and their contour can
 * move right until they are least or it meets the cut. */
double mellin_tail_error(const mellin_rule *rule, double start_of_cut) {
    double distance = WINDOW_DISTANCE * rule->y, width = rule->window_width;
    double n = fmin(start_of_cut - 1, 2 * distance / square(width));
    return rule->at_window * exp(-n * distance + square(n * width) / 4);
}

/* ---- The limit of large N ---- */

/* The constants of the moments of [ln^m(1-z)/(1-z)]_+: the (m+1)-th derivative of the gamma
 * function at 1, over m + 1. */
static const double CONSTANT_OF_PLUS[PLUS_TERMS] = {-EULER_GAMMA,      0.989055995327973,
                                                    -1.81495815216177, 5.89036852100640,
                                                    -23.5678816536755, 119.177893754553};

static void represent(const algebra *self, const distribution *d, double *out) {
    (void)self;
    soft_terms soft = distribution_soft(d);
    *out += soft.delta;
    for (int m = 0; m < PLUS_TERMS; m++)
        *out += CONSTANT_OF_PLUS[m] * soft.plus[m];
}

static void add_product(const algebra *self, const double *a, const double *b, double *out) {
    (void)self;
    *out += *a * *b;
}

static void *make_large_n_limit(const void *key, const void *process_to_take, failure *why) {
    (void)key;
    const partonic_process *process = process_to_take;
    double *terms = scale_logs(process, &(algebra){1, 0, represent, add_product}, why);
    large_n_limit *limit = terms ? allocate(1, sizeof *limit, why) : NULL;
    if (limit) {
        limit->constant[LO][0] = 1;
        for (int n = NLO; n <= process->highest_order; n++)
            for (int k = 0; k <= n; k++)
                limit->constant[n][k] = terms[term_index(n, k) * process->channel_count];
    }
    free(terms);
    return limit;
}

const large_n_limit *mellin_large_n_limit(engine *e, const partonic_process *process,
                                          failure *why) {
    uintptr_t key = (uintptr_t)process;
    return shared_cache_get(&e->large_n_limits, &key, sizeof key, make_large_n_limit, process, why);
}
