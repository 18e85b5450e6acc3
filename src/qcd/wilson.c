#include "qcd/wilson.h"

#include "qcd/running.h"

/* Harlander and Kilgore, hep-ph/0201206, Eq. (3); the a^3 term is that of Schroeder and
 * Steinhauser, hep-ph/0512058, and Chetyrkin, Kuehn and Sturm, hep-ph/0512060. */
void wilson_scalar(double l, bool msbar, double series[ORDERS]) {
    series[0] = 1;
    series[1] = 11. / 4;
    series[2] = 2777. / 288 + 19. / 16 * l + NF * (l / 3 - 67. / 96);
    series[3] = -2761331. / 41472 + 897943. / 9216 * ZETA3 + 2417. / 288 * l + 209. / 64 * l * l +
                NF * (58723. / 20736 - 110779. / 13824 * ZETA3 + 91. / 54 * l + 23. / 32 * l * l) +
                NF * NF * (-6865. / 31104 + 77. / 1728 * l - l * l / 18);
    if (msbar) /* the pole mass in the a^2 term is m(mu) [1 + a (4/3 + l)] */
        series[3] -= 2 * (19. / 16 + NF / 3) * (CF + l);
}

/* Harlander and Kilgore, hep-ph/0208096: the cross section has 2 nf delta_2 a^2. */
void wilson_pseudoscalar(double l, double series[ORDERS]) {
    series[0] = 1;
    series[1] = series[3] = 0;
    series[2] = NF * (l / 2 - 0.25);
}

void wilson_run(double log_ratio, double series[ORDERS]) {
    static const double INVERSE[N3LO] = {0, -BETA1(NF), -2 * BETA2(NF)}; /* of a^2/beta(a) */
    double shift[ORDERS][ORDERS];
    scale_shift(INVERSE, log_ratio, shift);
    for (int n = N3LO; n > LO; n--)
        for (int m = 0; m < n; m++)
            series[n] += shift[n][m] * series[m];
}

double wilson_invariant(double a) {
    return BETA0(NF) + a * (BETA1(NF) + a * (BETA2(NF) + a * BETA3(NF)));
}
