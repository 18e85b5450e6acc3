#include "qcd/running.h"

#include <math.h>
#include <string.h>

#include "base/error.h"
#include "math/quadrature.h"

/* The beta function over its first term, cut after `loops` terms. */
static void reduced_beta(int nf, int loops, double b[4]) {
    double scale = 1 / BETA0(nf);
    b[0] = 1;
    b[1] = loops > 1 ? BETA1(nf) * scale : 0;
    b[2] = loops > 2 ? BETA2(nf) * scale : 0;
    b[3] = loops > 3 ? BETA3(nf) * scale : 0;
}

static double cubic(const double c[4], double a) {
    return c[0] + a * (c[1] + a * (c[2] + a * c[3]));
}

static double rational_integral(const double top[4], const double bottom[4], double a0, double a1) {
    double terms[GAUSS6], sum = 0;
    for (int i = 0; i < GAUSS6; i++) {
        double a = a0 + (a1 - a0) * GAUSS6_NODE[i];
        terms[i] = GAUSS6_WEIGHT[i] * cubic(top, a) / cubic(bottom, a);
    }
    for (int i = 0; i < GAUSS6; i++)
        sum += terms[i];
    return sum * (a1 - a0);
}

/* With x = 1/a the solution is x - x0 - b1 ln(x/x0) - (a smooth integral) = beta0 ln(mu^2/mu0^2),
 * which Newton's method with a second-order term solves in a step or two. */
double run_coupling(double a0, double log_ratio, int flavours, int loops) {
    double b[4];
    reduced_beta(flavours, loops, b);
    const double smooth[4] = {b[1] * b[1] - b[2], b[1] * b[2] - b[3], b[1] * b[3], 0};
    double one_loop = 1 / a0 + BETA0(flavours) * log_ratio, x = one_loop;
    if (loops > 1 && x > 1 / LARGEST_COUPLING)
        x += b[1] * log(x * a0);
    for (int pass = 0; loops > 1 && pass < 20 && x >= 1 / LARGEST_COUPLING; pass++) {
        double a = 1 / x;
        double miss = one_loop - x + b[1] * log(x * a0) + rational_integral(smooth, b, a0, a);
        double step = miss * cubic(b, a);
        x += step * (1 - miss * a * a * (b[1] + a * (2 * b[2] + 3 * a * b[3])) / 2);
        if (fabs(step) < 1e-4 * x)
            break;
    }
    return x >= 1 / LARGEST_COUPLING ? 1 / x : INFINITY;
}

/* dln(m)/da = gamma/beta is 1/(beta0 a) and a smooth rest. The series is that of Dicus et al.,
 * hep-ph/9811492, appendix, carried to four loops. */
double run_mass(double a0, double a, int flavours, int loops, bool series) {
    double b[4], power = 1 / BETA0(flavours);
    reduced_beta(flavours, loops, b);
    const double gamma[3] = {GAMMA1(flavours), GAMMA2(flavours), GAMMA3(flavours)};
    double rest[4] = {0};
    for (int n = 0; n + 1 < loops && n < COUNT_OF(gamma); n++)
        rest[n] = (gamma[n] - b[n + 1]) * power;
    if (!series)
        return exp(power * log(a / a0) + rational_integral(rest, b, a0, a));
    double slope[4] = {0}, c[4] = {1};
    for (int n = 0; n + 1 < loops; n++) {
        slope[n] = rest[n];
        for (int k = 1; k <= n; k++)
            slope[n] -= b[k] * slope[n - k];
        for (int k = 0; k <= n; k++)
            c[n + 1] += slope[k] * c[n - k] / (n + 1);
    }
    return pow(a / a0, power) * cubic(c, a) / cubic(c, a0);
}

/* Chetyrkin, Kniehl, Steinhauser, hep-ph/9708255, as are the steps of the mass. */
double coupling_step(double a, int light, int loops) {
    double third = 564731. / 124416 - 82043. / 27648 * ZETA3 - 2633. / 31104 * light;
    return 1 + a * a * ((loops > 2) * 11. / 72 + (loops > 3) * third * a);
}

double mass_step(double a, int light, int loops) {
    return 1 + a * a * ((loops > 2) * 89. / 432 + (loops > 3) * (1.8476 + 0.0247 * light) * a);
}

/* Melnikov and van Ritbergen, hep-ph/9912391. Whether a counts the quark itself moves the last
 * coefficient by 0.2, far less than the series is uncertain. */
double pole_over_msbar(double a, int light, int loops) {
    const double c[4] = {1, CF, (loops > 1) * (13.4433963 - 1.0413669 * light),
                         (loops > 2) * (190.595 + light * (-26.655 + 0.6527 * light))};
    return cubic(c, a);
}

double scale_shift_rate(const double anomalous[N3LO], int n, int m) {
    static const double BETA[N3LO] = {BETA0(NF), BETA1(NF), BETA2(NF)};
    return m * BETA[n - m - 1] + anomalous[n - m - 1];
}

void scale_shift(const double anomalous[N3LO], double log_ratio, double shift[ORDERS][ORDERS]) {
    /* The exponential of a strictly triangular matrix. */
    double r[ORDERS][ORDERS];
    memset(shift, 0, sizeof r);
    for (int n = 0; n < ORDERS; n++) {
        shift[n][n] = 1;
        for (int m = 0; m < n; m++)
            shift[n][m] = r[n][m] = log_ratio * scale_shift_rate(anomalous, n, m);
    }
    shift[2][0] += r[2][1] * r[1][0] / 2;
    shift[3][1] += r[3][2] * r[2][1] / 2;
    shift[3][0] += (r[3][1] * r[1][0] + r[3][2] * r[2][0]) / 2 + r[3][2] * r[2][1] * r[1][0] / 6;
}
