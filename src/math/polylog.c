#include "math/polylog.h"

#include <math.h>

#include "math/constants.h"

double li2(double x) {
    if (x < -1)
        return -ZETA2 - square(log(-x)) / 2 - li2(1 / x);
    if (x > 0.5)
        return x == 1 ? ZETA2 : ZETA2 - log(x) * log1p(-x) - li2(1 - x);
    double a = -log1p(-x), sum = 0;
    for (int n = 9; n >= 0; n--)
        sum = (sum + DILOG_SERIES[n]) * a * a;
    return a * (1 - a / 4 + sum);
}

double li3(double x) {
    if (x < -1)
        return li3(1 / x) - ZETA2 * log(-x) - pow(log(-x), 3) / 6;
    if (x < -0.25)
        return li3(x * x) / 4 - li3(-x);
    if (x == 1)
        return ZETA3;
    double sum = 0;
    if (x <= 0.25) {
        for (int k = 24; k >= 1; k--)
            sum = (sum + 1.0 / (k * k * k)) * x;
        return sum;
    }
    /* The series in m = ln x, whose coefficients are zeta(3-k)/k!. */
    double m = log(x);
    for (int n = 13; n >= 1; n--)
        sum = (sum - DILOG_SERIES[n - 1] / (2 * n * (2 * n + 2))) * m * m;
    return ZETA3 + m * (ZETA2 + m * (0.75 - log(-m) / 2 - m / 12 + sum));
}
