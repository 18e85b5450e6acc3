/* Between its turning points a cubic is monotonic, and bisection finds where it crosses zero. */
#include "math/bezier.h"

#include <math.h>

/* A secant after these finds a root to about 1e-6, and the integral up to it to the square. */
enum { BISECTIONS = 10 };

enum { MOST_EDGES = 4 }; /* the two ends and two turning points */

double bezier_at(const bezier *b, double t) {
    double s = 1 - t;
    return s * s * (s * b->point[0] + 3 * t * b->point[1]) +
           t * t * (3 * s * b->point[2] + t * b->point[3]);
}

/* Lists 0, the turning points and 1 in rising order, and returns their number. */
static int monotonic_edges(const bezier *cubic, double edges[MOST_EDGES]) {
    const double *p = cubic->point;
    /* The slope is 3 (a t^2 + 2 b t + c). */
    double a = p[3] - 3 * p[2] + 3 * p[1] - p[0], b = p[2] - 2 * p[1] + p[0], c = p[1] - p[0];
    double discriminant = b * b - a * c;
    int count = 0;
    edges[count++] = 0;
    if (discriminant > 0) {
        double q = -(b + copysign(sqrt(discriminant), b));
        double one = c / q, other = a != 0 ? q / a : INFINITY;
        const double turns[] = {fmin(one, other), fmax(one, other)};
        for (int i = 0; i < 2; i++)
            if (turns[i] > 0 && turns[i] < 1)
                edges[count++] = turns[i];
    }
    edges[count++] = 1;
    return count;
}

static double root_between(const bezier *b, double negative, double positive) {
    for (int i = 0; i < BISECTIONS; i++) {
        double middle = (negative + positive) / 2;
        if (bezier_at(b, middle) < 0)
            negative = middle;
        else
            positive = middle;
    }
    double below = bezier_at(b, negative), above = bezier_at(b, positive);
    return negative + (positive - negative) * below / (below - above);
}

int bezier_negative_ranges(const bezier *b, bezier_range ranges[MOST_NEGATIVE_RANGES]) {
    double edges[MOST_EDGES];
    int edge_count = monotonic_edges(b, edges), count = 0;
    for (int i = 0; i + 1 < edge_count; i++) {
        bezier_range range = {edges[i], edges[i + 1]};
        double at_from = bezier_at(b, range.from), at_to = bezier_at(b, range.to);
        if (!(at_from < 0 || at_to < 0))
            continue;
        if (at_from > 0)
            range.from = root_between(b, range.to, range.from);
        else if (at_to > 0)
            range.to = root_between(b, range.from, range.to);
        if (count > 0 && ranges[count - 1].to == range.from)
            ranges[count - 1].to = range.to;
        else
            ranges[count++] = range;
    }
    return count;
}
