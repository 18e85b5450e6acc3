/* The nodes of a Gauss rule are the roots of a Legendre polynomial, found by Newton's method. */
#include "math/quadrature.h"

#include <math.h>

#include "math/constants.h"

enum { NEWTON_STEPS = 4 };

/* P_n(x) by Bonnet's recurrence; *slope gets its derivative. */
static double legendre(int n, double x, double *slope) {
    double value = x, lower = 1;
    for (int k = 2; k <= n; k++) {
        double next = ((2 * k - 1) * x * value - (k - 1) * lower) * (1.0 / k);
        lower = value;
        value = next;
    }
    *slope = n * (lower - x * value) / (1 - x * x);
    return value;
}

void gauss_rule_make(gauss_rule *rule, int count) {
    rule->count = count;
    for (int i = 0; i < (count + 1) / 2; i++) {
        /* Tricomi's estimate of the root. */
        double x = cos(PI * (i + 0.75) / (count + 0.5)) * (1 - 1 / (8.0 * count * count));
        double slope = 1;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double value = legendre(count, x, &slope);
            x -= value / slope;
        }
        int mirror = count - 1 - i;
        rule->node[i] = (1 - x) / 2;
        rule->node[mirror] = (1 + x) / 2;
        rule->weight[i] = rule->weight[mirror] = 1 / ((1 - x * x) * slope * slope);
    }
}
