/* A cubic on 0 <= t <= 1 in Bezier's form, which shows at a glance whether it can be negative. */
#pragma once

#include <stdbool.h>

/* The values at the ends, and between them the points a third of the way along each tangent. */
typedef struct {
    double point[4];
} bezier;

static inline bezier bezier_from_slopes(double left, double left_slope, double right,
                                        double right_slope) {
    return (bezier){{left, left + left_slope / 3, right - right_slope / 3, right}};
}

/* A cubic stays above the least of its points. */
static inline bool bezier_may_be_negative(const bezier *b) {
    return b->point[0] < 0 || b->point[1] < 0 || b->point[2] < 0 || b->point[3] < 0;
}

double bezier_at(const bezier *b, double t);

typedef struct {
    double from, to;
} bezier_range;

enum { MOST_NEGATIVE_RANGES = 2 };

/* Finds the ranges of t in which the cubic is negative, and returns their number. */
int bezier_negative_ranges(const bezier *b, bezier_range ranges[MOST_NEGATIVE_RANGES]);
