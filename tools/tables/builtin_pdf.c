/* Makes the grid of the set "builtin": evolves the fitted starting distributions with five-flavour
 * NNLO DGLAP, and samples them at the knots. Throughout, y = ln(1/x) and a = alpha_s/pi. */
#include <math.h>

#include "base/memory.h"
#include "builtin_fit.h"
#include "grid/evolution.h"
#include "math/interpolation.h"
#include "pdf/builtin.h"
#include "qcd/running.h"
#include "tables.h"

#define LOWEST_Q 4.75
#define HIGHEST_Q 2e6
#define LARGEST_Y 21.0
#define ALPHAS_MZ 0.118
#define Z_MASS 91.1876

/* Finer grids for larger x, each used up to its reach in y. */
static const struct {
    double step, reach;
} GRIDS[] = {{0.004, 0.4}, {0.02, 2.5}, {0.06, LARGEST_Y}};

enum {
    GRID_COUNT = COUNT_OF(GRIDS),
    MARGIN = 48, /* points beyond a grid's reach, which keep its edge away from what is used */
    LOOPS = 3,
};

/* An evolution counts its partons from anti-bottom, a row of PDF values from anti-top. */
static int slot_of(int parton) {
    return GLUON_SLOT - FLAVOURS + parton;
}

static void set_starting_values(evolution *grid) {
    for (int k = 1; k < grid->count; k++) {
        double terms[SHAPE_TERMS], xf[SHAPES], row[WIDE];
        shape_terms(k * grid->step, terms);
        for (int shape = 0; shape < SHAPES; shape++)
            xf[shape] = shape_value(START_SHAPES[shape], terms);
        shapes_to_row(xf, row);
        for (int parton = 0; parton < PARTONS; parton++)
            grid->xf[parton * grid->count + k] = row[slot_of(parton)];
    }
}

/* The x knots are even in y + 14 (1 - x) + sqrt(y), so they are denser at large x. */
static double knot_y(int knot) {
    const double weight = 14;
    const int last = BUILTIN_X_KNOTS - 1;
    double target = (LARGEST_Y + weight + sqrt(LARGEST_Y)) * (last - knot) / last;
    double low = 0, high = LARGEST_Y;
    for (int halving = 0; halving < 60; halving++) {
        double y = (low + high) / 2;
        if (y - weight * expm1(-y) + sqrt(y) < target)
            low = y;
        else
            high = y;
    }
    return low;
}

/* The Q knots are even in ln ln Q, in which PDFs change evenly. */
static double knot_log_q2(int knot) {
    return 2 * log(LOWEST_Q) * pow(log(HIGHEST_Q) / log(LOWEST_Q), knot / (BUILTIN_Q_KNOTS - 1.0));
}

/* Adds to a row the values at y > 0, from the finest grid that reaches there. */
static void sample(const evolution grids[GRID_COUNT], double y, double row[WIDE]) {
    int finest = 0;
    while (y > GRIDS[finest].reach)
        finest++;
    const evolution *grid = &grids[finest];
    int cell = (int)(y / grid->step);
    double weights[STENCIL];
    lagrange_weights(y / grid->step - cell, weights);
    for (int i = 0; i < STENCIL; i++) {
        int k = cell - STENCIL_BELOW + i;
        if (k <= 0)
            continue; /* x >= 1 */
        for (int parton = 0; parton < PARTONS; parton++)
            row[slot_of(parton)] += weights[i] * grid->xf[parton * grid->count + k];
    }
}

static void write_knot(FILE *out, const evolution grids[GRID_COUNT], const double *log_x) {
    for (int i = 0; i < BUILTIN_X_KNOTS; i++) {
        double row[WIDE] = {0};
        if (log_x[i] < 0)
            sample(grids, -log_x[i], row);
        write_numbers(out, row, WIDE);
    }
}

static void evolve_and_write(FILE *out, evolution grids[GRID_COUNT]) {
    double log_x[BUILTIN_X_KNOTS], log_q2[BUILTIN_Q_KNOTS];
    for (int i = 0; i < BUILTIN_X_KNOTS; i++)
        log_x[i] = -knot_y(i);
    for (int knot = 0; knot < BUILTIN_Q_KNOTS; knot++)
        log_q2[knot] = knot_log_q2(knot);

    fputs("#include \"pdf/builtin.h\"\nconst double BUILTIN_LOG_X[] = {\n", out);
    write_numbers(out, log_x, BUILTIN_X_KNOTS);
    fputs("};\nconst double BUILTIN_LOG_Q2[] = {\n", out);
    write_numbers(out, log_q2, BUILTIN_Q_KNOTS);
    fputs("};\n_Alignas(64) const double BUILTIN_VALUES[] = {\n", out);
    double present_log_q2 = 2 * log(START_SCALE);
    double a = run_coupling(ALPHAS_MZ / PI, 2 * log(START_SCALE / Z_MASS), FLAVOURS, LOOPS);
    for (int knot = 0; knot < BUILTIN_Q_KNOTS; knot++) {
        double a_at_knot = a;
        for (int g = 0; g < GRID_COUNT; g++)
            a_at_knot = evolution_advance(&grids[g], a, log_q2[knot] - present_log_q2);
        a = a_at_knot;
        present_log_q2 = log_q2[knot];
        write_knot(out, grids, log_x);
    }
    fputs("};\n", out);
}

bool write_builtin_pdf(FILE *out, failure *why) {
    evolution grids[GRID_COUNT] = {{0}};
    bool ok = true;
    for (int g = 0; g < GRID_COUNT && ok; g++) {
        int points = (int)(GRIDS[g].reach / GRIDS[g].step) + MARGIN;
        ok = evolution_init(&grids[g], GRIDS[g].step, points, LOOPS, why);
        if (ok)
            set_starting_values(&grids[g]);
    }
    if (ok)
        evolve_and_write(out, grids);
    for (int g = 0; g < GRID_COUNT; g++)
        evolution_free(&grids[g]);
    return ok;
}
