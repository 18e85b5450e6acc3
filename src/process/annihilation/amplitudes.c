#include "process/process.h"

/* Dicus, Stelzer, Sullivan, Willenbrock, hep-ph/9811492, Eq. (6). */
bool annihilation_amplitudes(const model *m, const scheme *s, parity p, int order, double mur,
                             amplitude_set *out, failure *why) {
    (void)p;
    (void)order;
    out->sources = 1U << m->quark;
    out->exact[m->quark][LO] = out->born[m->quark][LO] = 1;
    if (!running_mass(s, m->quark, mur, out->a, &out->mass[m->quark], why))
        return false;
    out->norm = GEV2_IN_PB * PI / 6 * square(out->mass[m->quark] / (m->vev * m->mass));
    return true;
}
