#include "math/interpolation.h"

void lagrange_weights(double t, double weight[STENCIL]) {
    static const double SCALE[STENCIL] = {-1. / 5040, 1. / 720, -1. / 240, 1. / 144,
                                          -1. / 144,  1. / 240, -1. / 720, 1. / 5040};
    double below = 1, above = 1;
    for (int i = 0; i < STENCIL; i++) {
        weight[i] = SCALE[i] * below;
        below *= t - (i - STENCIL_BELOW);
    }
    for (int i = STENCIL - 1; i >= 0; i--) {
        weight[i] *= above;
        above *= t - (i - STENCIL_BELOW);
    }
}

int knot_interval(const double *knots, int count, double at) {
    int low = 0;
    for (int size = count - 1; size > 1; size -= size / 2)
        low += knots[low + size / 2] <= at ? size / 2 : 0;
    return low;
}

void hermite_weights(const double *knots, int count, int i, double at, double weight[4]) {
    double width = knots[i + 1] - knots[i], t = (at - knots[i]) / width;
    double left = t * (1 - t) * (1 - t), right = t * t * (t - 1); /* weights of the two slopes */
    double before = 0, after = 0;
    if (i > 0) {
        left /= 2;
        before = left * width / (knots[i] - knots[i - 1]);
    }
    if (i + 2 < count) {
        right /= 2;
        after = right * width / (knots[i + 2] - knots[i + 1]);
    }
    double rise = t * t * (3 - 2 * t) + left + right;
    weight[0] = -before;
    weight[1] = 1 - rise + before;
    weight[2] = rise - after;
    weight[3] = after;
}
