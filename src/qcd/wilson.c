/* The Wilson coefficients of the heavy-top theory, as series in a. */
#include "qcd/wilson.h"

#include "qcd/running.h"

/* Harlander and Kilgore, hep-ph/0201206, Eq. (3); the a^3 term is that of Schroeder and
 * Steinhauser, hep-ph/0512058, and Chetyrkin, Kuehn and Sturm, hep-ph/0512060. */
void wilson_scalar(double l, bool msbar, double series[ORDERS]) {
    series[LO] = 1;
    series[NLO] = 11. / 4;
    series[NNLO] = 2777. / 288 + 19. / 16 * l + NF * (l / 3 - 67. / 96);
    series[N3LO] =
        -2761331. / 41472 + 897943. / 9216 * ZETA3 + 2417. / 288 * l + 209. / 64 * l * l +
        NF * (58723. / 20736 - 110779. / 13824 * ZETA3 + 91. / 54 * l + 23. / 32 * l * l) +
        NF * NF * (-6865. / 31104 + 77. / 1728 * l - l * l / 18);
    if (msbar) /* the pole mass in the a^2 term is m(mu) [1 + a (4/3 + l)] */
        series[N3LO] -= 2 * (19. / 16 + NF / 3) * (CF + l);
}

/* Harlander and Kilgore, hep-ph/0208096, Eq. (4.7): the cross section has 2 nf delta_2 a^2, with
 * delta_2 = l/2 - 1/4, and so the amplitude has half of that. */
void wilson_pseudoscalar(double l, double series[ORDERS]) {
    series[LO] = 1;
    series[NLO] = series[N3LO] = 0;
    series[NNLO] = NF * (l / 2 - 0.25);
}

/* The coefficient over its first term runs as beta(a)/a^2, so that their ratio is a constant. */
void wilson_run(double log_ratio, double series[ORDERS]) {
    static const double ANOMALOUS[N3LO] = {0, -BETA1(NF), -2 * BETA2(NF)}; /* of a^2/beta(a) */
    double shift[ORDERS][ORDERS];
    scale_shift(ANOMALOUS, log_ratio, shift);
    for (int n = N3LO; n > LO; n--)
        for (int m = 0; m < n; m++)
            series[n] += shift[n][m] * series[m];
}

double wilson_invariant(double a) {
    return BETA0(NF) + a * (BETA1(NF) + a * (BETA2(NF) + a * BETA3(NF)));
}
