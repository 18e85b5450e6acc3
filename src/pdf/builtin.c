/* The table of the built-in PDF sets, and the values of those that are fits in x and Q. */
#include "pdf/builtin.h"

#include <string.h>

#include "base/error.h"

static const char CT18_INFO[] = "SetDesc: an approximation of CT18NNLO's central member\n"
                                "Approximates: CT18NNLO\n"
                                "Reference: Hou et al., arXiv:1912.10053\n"
                                "NumMembers: 1\n"
                                "OrderQCD: 2\n"
                                "FlavorScheme: fixed\n"
                                "NumFlavors: 5\n"
                                "MCharm: 1.3\n"
                                "MBottom: 4.75\n"
                                "AlphaS_Type: ode\n"
                                "AlphaS_OrderQCD: 3\n"
                                "AlphaS_MZ: 0.118\n";

static const builtin_set CT18_FIT = {.name = "builtin",
                                     .info = CT18_INFO,
                                     .x_count = BUILTIN_X_KNOTS,
                                     .q_count = BUILTIN_Q_KNOTS,
                                     .log_x = BUILTIN_LOG_X,
                                     .log_q2 = BUILTIN_LOG_Q2,
                                     .values = BUILTIN_VALUES};

static const builtin_set *const SETS[] = {&CT18_FIT,       &CTEQ4M_FIT,      &CTEQ4L_FIT,
                                          &MRST2001LO_FIT, &MRST2001NLO_FIT, &MRST2001NNLO_FIT};

const builtin_set *builtin_at(int index) {
    return index >= 0 && index < COUNT_OF(SETS) ? SETS[index] : NULL;
}

const builtin_set *builtin_find(const char *name) {
    for (int i = 0; i < COUNT_OF(SETS); i++)
        if (strcmp(name, SETS[i]->name) == 0)
            return SETS[i];
    return NULL;
}

/* The coefficients of all shapes at one scale. */
static void coefficients_at(const builtin_set *set, double t, double c[SHAPES][SHAPE_TERMS]) {
    double chebyshev[SCALE_TERMS] = {1, 2 * t - 1};
    for (int k = 2; k < SCALE_TERMS; k++)
        chebyshev[k] = 2 * chebyshev[1] * chebyshev[k - 1] - chebyshev[k - 2];
    for (int shape = 0; shape < SHAPES; shape++)
        for (int n = 0; n < SHAPE_TERMS; n++) {
            c[shape][n] = 0;
            for (int k = 0; k < SCALE_TERMS; k++)
                c[shape][n] += set->shapes[shape][n][k] * chebyshev[k];
        }
}

void builtin_fill_knot(const builtin_set *set, int knot, double *rows) {
    double t = knot / (set->q_count - 1.0), c[SHAPES][SHAPE_TERMS];
    coefficients_at(set, t, c);
    memset(rows, 0, (size_t)set->x_count * WIDE * sizeof *rows);
    for (int i = 0; i < set->x_count - 1; i++) { /* the last knot is x = 1, where all vanish */
        double terms[SHAPE_TERMS], xf[SHAPES];
        shape_terms(-set->log_x[i], terms);
        for (int shape = 0; shape < SHAPES; shape++)
            xf[shape] = shape_value(c[shape], terms);
        xf[SHAPE_ANTI_B] *= set->bottom_factors[knot];
        shapes_to_row(xf, rows + i * WIDE);
    }
}
