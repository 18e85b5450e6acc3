/* Lagrange's interpolation on even nodes, and Hermite's on uneven knots. */
#include "math/interpolation.h"

/* weight[i] = prod_{j != i} (t - t_j)/(t_i - t_j). The nodes come in pairs i and 7 - i, which have
 * the same product over the other three pairs. */
void lagrange_weights(double t, double weight[STENCIL]) {
    enum { PAIRS = STENCIL / 2 };
    static const double INVERSE_DENOMINATOR[PAIRS] = {-1. / 5040, 1. / 720, -1. / 240, 1. / 144};
    double from_low[PAIRS], from_high[PAIRS], pair[PAIRS];
    for (int i = 0; i < PAIRS; i++) {
        from_low[i] = t - (i - STENCIL_BELOW);
        from_high[i] = t - (STENCIL - 1 - i - STENCIL_BELOW);
        pair[i] = from_low[i] * from_high[i];
    }
    double outer = pair[0] * pair[1], inner = pair[2] * pair[3];
    const double others[PAIRS] = {pair[1] * inner, pair[0] * inner, outer * pair[3],
                                  outer * pair[2]};
    for (int i = 0; i < PAIRS; i++) {
        double shared = INVERSE_DENOMINATOR[i] * others[i];
        weight[i] = shared * from_high[i];
        weight[STENCIL - 1 - i] = -shared * from_low[i];
    }
}

/* A bisection whose steps depend on the count alone, so that it has no branch to mispredict. */
int knot_interval(const double *knots, int count, double at) {
    int low = 0;
    for (int intervals = count - 1; intervals > 1; intervals -= intervals / 2) {
        int half = intervals / 2;
        low += knots[low + half] <= at ? half : 0;
    }
    return low;
}

/* The cubic is f_i + t^2 (3 - 2t) (f_{i+1} - f_i) + t (1-t)^2 s_i + t^2 (t-1) s_{i+1}, where s is
 * the slope times the width. Each slope is made of the differences of f in two intervals, or at an
 * end of the grid in one. */
void hermite_weights(const double *knots, int count, int i, double at,
                     double weight[HERMITE_KNOTS]) {
    double width = knots[i + 1] - knots[i];
    double t = (at - knots[i]) / width;
    double left = t * (1 - t) * (1 - t), right = t * t * (t - 1);
    double before = 0; /* the weight of f_i - f_{i-1} */
    double after = 0;  /* of f_{i+2} - f_{i+1} */
    if (i > 0) {
        left /= 2;
        before = left * width / (knots[i] - knots[i - 1]);
    }
    if (i + 2 < count) {
        right /= 2;
        after = right * width / (knots[i + 2] - knots[i + 1]);
    }
    double within = t * t * (3 - 2 * t) + left + right; /* of f_{i+1} - f_i */
    weight[0] = -before;
    weight[1] = 1 - within + before;
    weight[2] = within - after;
    weight[3] = after;
}
