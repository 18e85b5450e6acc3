/* Constants of QCD, with a = alpha_s/pi as the expansion parameter throughout. */
#pragma once

#include "math/constants.h"

#define NF 5.0 /* massless flavours in every cross section */
#define CA 3.0
#define CF (4.0 / 3)
#define GEV2_IN_PB 3.893793656e8 /* (hbar c)^2 in GeV^2 pb */

enum { LO, NLO, NNLO, N3LO, ORDERS };
typedef enum { SCALAR, PSEUDOSCALAR, PARITIES } parity;

/* da/dln(mu^2) = -sum_n beta_n a^(n+2): van Ritbergen, Vermaseren, Larin, hep-ph/9701390. */
#define BETA0(nf) ((11 - 2. / 3 * (nf)) / 4)
#define BETA1(nf) ((102 - 38. / 3 * (nf)) / 16)
#define BETA2(nf) ((2857. / 2 + (nf) * (-5033. / 18 + 325. / 54 * (nf))) / 64)
#define BETA3(nf)                                                                                  \
    ((149753. / 6 + 3564 * ZETA3 +                                                                 \
      (nf) * (-1078361. / 162 - 6508. / 27 * ZETA3 +                                               \
              (nf) * (50065. / 162 + 6472. / 81 * ZETA3 + 1093. / 729 * (nf)))) /                  \
     256)

/* dln(m)/dln(mu^2) = -sum_n gamma_n a^(n+1): Chetyrkin, hep-ph/9703278. */
#define GAMMA0(nf) 1.0
#define GAMMA1(nf) ((202. / 3 - 20. / 9 * (nf)) / 16)
#define GAMMA2(nf) ((1249 - (nf) * (2216. / 27 + 160. / 3 * ZETA3 + 140. / 81 * (nf))) / 64)
#define GAMMA3(nf)                                                                                 \
    ((4603055. / 162 + 135680. / 27 * ZETA3 - 8800 * ZETA5 +                                       \
      (nf) * (-91723. / 27 - 34192. / 9 * ZETA3 + 880 * ZETA4 + 18400. / 9 * ZETA5 +               \
              (nf) * (5242. / 243 + 800. / 9 * ZETA3 - 160. / 3 * ZETA4 +                          \
                      (nf) * (-332. / 243 + 64. / 27 * ZETA3)))) /                                 \
     256)
