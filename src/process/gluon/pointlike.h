/* A point-like coupling of the boson to two gluons, as heavy new particles give it. */
#pragma once

#include "process/gluon/gluon_fusion.h"

/* The amplitude at mu_R, by power of a(mu_R), of a coupling that is a(M)^power at mu = M. */
void pointlike_amplitude(const gluon_inputs *g, const gluon_part *part, int power,
                         double complex amplitude[ORDERS]);
