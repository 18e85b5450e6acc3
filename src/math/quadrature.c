#include "math/quadrature.h"

#include <math.h>

#include "math/constants.h"

void gauss_rule_make(gauss_rule *rule, int count) {
    rule->count = count;
    for (int i = 0; i < (count + 1) / 2; i++) {
        /* Newton's method on the Legendre polynomial, from Tricomi's estimate of its root. */
        double x = cos(PI * (i + 0.75) / (count + 0.5)) * (1 - 1 / (8.0 * count * count));
        double slope = 1;
        for (int pass = 0; pass < 4; pass++) {
            double value = x, lower = 1;
            for (int k = 2; k <= count; k++) {
                double next = ((2 * k - 1) * x * value - (k - 1) * lower) * (1.0 / k);
                lower = value;
                value = next;
            }
            slope = count * (lower - x * value) / (1 - x * x);
            x -= value / slope;
        }
        rule->node[i] = (1 - x) / 2;
        rule->node[count - 1 - i] = (1 + x) / 2;
        rule->weight[i] = rule->weight[count - 1 - i] = 1 / ((1 - x * x) * slope * slope);
    }
}
