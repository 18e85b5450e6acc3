/* Evolves the fitted starting distributions at NNLO and samples them as a PDF grid. */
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

/* Finer grids for larger x, each used up to its reach in y. */
static const struct {
    double step, reach;
} GRIDS[] = {{0.004, 0.4}, {0.02, 2.5}, {0.06, LARGEST_Y}};
enum { GRID_COUNT = COUNT_OF(GRIDS), MARGIN = 48 };

/* ln(x f) = c0 ln x + c1 ln(1-x) + a Chebyshev series in a power of x. */
static double shape(int which, double y) {
    const double *c = START_SHAPES[which];
    double angle = acos(2 * exp(-START_POWER * y) - 1), sum = c[1] * log(-expm1(-y)) - c[0] * y;
    for (int n = 2; n < COUNT_OF(START_SHAPES[0]); n++)
        sum += c[n] * cos((n - 2) * angle);
    return exp(sum);
}

static void start(evolution *e) {
    for (int parton = -FLAVOURS; parton <= FLAVOURS; parton++)
        for (int k = 1; k < e->count; k++) {
            double y = k * e->step, valence = parton == 1 || parton == 2 ? shape(parton, y) : 0;
            e->xf[(parton + FLAVOURS) * e->count + k] =
                shape(parton ? 2 + abs(parton) : 0, y) + valence;
        }
}

/* The knots are even in y + 14 (1 - x) + sqrt(y), so they are denser at large x. */
static double knot_y(int i) {
    double target =
        (LARGEST_Y + 14 + sqrt(LARGEST_Y)) * (BUILTIN_X_KNOTS - 1 - i) / (BUILTIN_X_KNOTS - 1);
    double low = 0, high = LARGEST_Y;
    for (int pass = 0; pass < 60; pass++) {
        double y = (low + high) / 2;
        *(y - 14 * expm1(-y) + sqrt(y) < target ? &low : &high) = y;
    }
    return low;
}

static void sample(const evolution *grids, double y, double row[WIDE]) {
    int g = 0;
    while (y > GRIDS[g].reach)
        g++;
    const evolution *e = &grids[g];
    int cell = (int)(y / e->step);
    double basis[STENCIL];
    lagrange_weights(y / e->step - cell, basis);
    for (int parton = 0; parton < PARTONS && y > 0; parton++)
        for (int i = 0, k = cell - STENCIL_BELOW; i < STENCIL; i++, k++)
            row[GLUON_SLOT - FLAVOURS + parton] +=
                k > 0 ? basis[i] * e->xf[parton * e->count + k] : 0;
}

bool write_builtin_pdf(FILE *out, failure *why) {
    evolution grids[GRID_COUNT] = {{0}};
    bool ok = true;
    for (int g = 0; g < GRID_COUNT && ok; g++) {
        ok = evolution_init(&grids[g], GRIDS[g].step,
                            (int)(GRIDS[g].reach / GRIDS[g].step) + MARGIN, 3, why);
        if (ok)
            start(&grids[g]);
    }
    double log_x[BUILTIN_X_KNOTS], log_q2[BUILTIN_Q_KNOTS], at = 2 * log(START_SCALE);
    double a = run_coupling(0.118 / PI, 2 * log(START_SCALE / 91.1876), FLAVOURS, 3);
    for (int i = 0; i < BUILTIN_X_KNOTS; i++)
        log_x[i] = -knot_y(i);
    fputs("#include \"pdf/builtin.h\"\n_Alignas(64) const double BUILTIN_VALUES[] = {\n", out);
    for (int knot = 0; knot < BUILTIN_Q_KNOTS && ok; knot++) {
        /* Even in ln ln Q, in which PDFs change evenly. */
        log_q2[knot] =
            2 * log(LOWEST_Q) * pow(log(HIGHEST_Q) / log(LOWEST_Q), knot / (BUILTIN_Q_KNOTS - 1.0));
        double next = a;
        for (int g = 0; g < GRID_COUNT; g++)
            next = evolution_advance(&grids[g], a, log_q2[knot] - at);
        a = next;
        at = log_q2[knot];
        for (int i = 0; i < BUILTIN_X_KNOTS; i++) {
            double row[WIDE] = {0};
            sample(grids, -log_x[i], row);
            write_numbers(out, row, WIDE);
        }
    }
    for (int g = 0; g < GRID_COUNT; g++)
        evolution_free(&grids[g]);
    if (!ok)
        return false;
    fputs("};\nconst double BUILTIN_LOG_X[] = {\n", out);
    write_numbers(out, log_x, BUILTIN_X_KNOTS);
    fputs("};\nconst double BUILTIN_LOG_Q2[] = {\n", out);
    write_numbers(out, log_q2, BUILTIN_Q_KNOTS);
    fputs("};\n", out);
    return true;
}
