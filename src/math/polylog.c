/* The polylogarithms. Identities move the argument to where a short series converges. */
#include "math/polylog.h"

#include <math.h>

#include "math/constants.h"

/* The terms of each series that reach the precision of a double in its range. */
enum { LI2_TERMS = 10, LI3_TERMS_NEAR_ZERO = 24, LI3_TERMS_NEAR_ONE = 13 };

double li2(double x) {
    if (x == 1)
        return ZETA2;
    if (x < -1) /* inversion */
        return -ZETA2 - square(log(-x)) / 2 - li2(1 / x);
    if (x > 0.5) /* reflection */
        return ZETA2 - log(x) * log1p(-x) - li2(1 - x);
    double a = -log1p(-x), sum = 0;
    for (int n = LI2_TERMS; n >= 1; n--)
        sum = (sum + DILOG_SERIES[n - 1]) * a * a;
    return a * (1 - a / 4 + sum);
}

/* sum_k x^k/k^3 */
static double li3_near_zero(double x) {
    double sum = 0;
    for (int k = LI3_TERMS_NEAR_ZERO; k >= 1; k--)
        sum = (sum + 1.0 / (k * k * k)) * x;
    return sum;
}

/* sum_k zeta(3-k) m^k/k! with m = ln x, where 3/2 - ln(-m) stands in for zeta(1). */
static double li3_near_one(double x) {
    double m = log(x), sum = 0;
    for (int n = LI3_TERMS_NEAR_ONE; n >= 1; n--)
        sum = (sum - DILOG_SERIES[n - 1] / (2 * n * (2 * n + 2))) * m * m;
    return ZETA3 + m * (ZETA2 + m * (0.75 - log(-m) / 2 - m / 12 + sum));
}

double li3(double x) {
    if (x == 1)
        return ZETA3;
    if (x < -1) /* inversion */
        return li3(1 / x) - ZETA2 * log(-x) - pow(log(-x), 3) / 6;
    if (x < -0.25) /* duplication */
        return li3(x * x) / 4 - li3(-x);
    return x <= 0.25 ? li3_near_zero(x) : li3_near_one(x);
}
