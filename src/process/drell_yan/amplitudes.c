#include "process/process.h"

#define FINE_STRUCTURE (1 / 137.035999084)

/* Q^2 dsigma/dQ^2. The photon stands as one point-like source. */
bool drell_yan_amplitudes(const model *m, const scheme *s, parity p, int order, double mur,
                          amplitude_set *out, failure *why) {
    (void)s;
    (void)p;
    (void)order;
    (void)mur;
    (void)why;
    out->sources = 1U << POINTLIKE;
    out->exact[POINTLIKE][LO] = out->born[POINTLIKE][LO] = 1;
    out->norm = GEV2_IN_PB * 4 * PI / 9 * square(FINE_STRUCTURE / m->mass);
    return true;
}
