#include <math.h>

#include "process/gluon/form_factors.h"
#include "process/process.h"
#include "qcd/wilson.h"

static void heavy_top(const model *m, const scheme *s, parity p, double mur, amplitude_set *out) {
    double mass = out->mass[TOP], wilson[ORDERS];
    if (p == SCALAR)
        wilson_scalar(2 * log(mur / mass), s->quark[TOP].scale > 0, wilson);
    else
        wilson_pseudoscalar(2 * log(m->mass / mass), wilson);
    double complex born =
        m->masses == MASSES_HEAVY ? 1 : one_loop(p, square(m->mass / (2 * mass)), NULL);
    for (int n = LO; n < ORDERS; n++)
        out->born[TOP][n] = wilson[n] * born;
}

static void pointlike(const model *m, const scheme *s, parity p, double mur, amplitude_set *out) {
    double series[ORDERS];
    for (int n = LO; n < ORDERS; n++)
        series[n] = m->pointlike_series[n];
    if (p == SCALAR && m->pointlike_running == CG_FIXED_ORDER)
        wilson_run(2 * log(mur / m->mass), series);
    if (p == SCALAR && m->pointlike_running == CG_RESUMMED) {
        scheme best = *s;
        best.loops = 4;
        double a = scheme_coupling(&best, m->mass);
        series[0] = (series[0] + a * (series[1] + a * (series[2] + a * series[3]))) *
                    wilson_invariant(scheme_coupling(&best, mur)) / wilson_invariant(a);
        series[1] = series[2] = series[3] = 0;
    }
    for (int n = LO; n < ORDERS; n++)
        out->born[POINTLIKE][n] = series[n];
}

/* Spira, Djouadi, Graudenz, Zerwas, hep-ph/9504378: the amplitude is F + (a/2) B for a pole mass.
 * An MS-bar mass, in the loop or only in the Yukawa coupling, re-expands it. */
static bool quark_loop(const model *m, const scheme *s, parity p, int order, double mur, int quark,
                       amplitude_set *out, failure *why) {
    double mass = out->mass[quark], tau = square(m->mass / (2 * mass)), yukawa = 1;
    double complex slope, f = one_loop(p, tau, &slope), b = 0;
    if (order > LO) {
        if (p == PSEUDOSCALAR && tau == 1)
            return FAIL(why, HF_ERROR_POINT,
                        "--mass %g is exactly twice --m%c, where the pseudoscalar's NLO term has a "
                        "Coulomb singularity; move it off the threshold, or use --masses born",
                        m->mass, "tbc"[quark]);
        b = two_loop(p, tau) -
            (p == PSEUDOSCALAR ? 6 * f : 0); /* that table holds the heavy limit */
        if (s->quark[quark].scale > 0)
            b -= 4 * (CF + 2 * log(mur / mass)) * slope;
    }
    if (quark == BOTTOM && m->yukawa_mass > 0) {
        yukawa = m->yukawa_mass / mass;
        b += 2 * (CF + m->yukawa_log) * f;
    }
    out->exact[quark][LO] = yukawa * f;
    out->exact[quark][NLO] = yukawa * b / 2;
    out->emission_factor[quark] = yukawa;
    return true;
}

/* The normalisation is that of Harlander and Kilgore, hep-ph/0208096, section 4. */
bool gluon_amplitudes(const model *m, const scheme *s, parity p, int order, double mur,
                      amplitude_set *out, failure *why) {
    bool exact = m->masses == MASSES_EXACT;
    int quarks = exact ? QUARKS : 1;
    out->norm = GEV2_IN_PB * PI * square(out->a / m->vev) / (p == SCALAR ? 576 : 256);
    out->sources = ((1U << quarks) - 1) | (unsigned)m->pointlike << POINTLIKE;
    out->emission = exact && order > LO;
    for (int q = 0; q < quarks; q++) {
        out->mass[q] = s->quark[q].value;
        if (s->quark[q].scale > 0 && !running_mass(s, q, mur, out->a, &out->mass[q], why))
            return false;
    }
    heavy_top(m, s, p, mur, out);
    if (m->pointlike)
        pointlike(m, s, p, mur, out);
    for (int n = LO; n <= NLO; n++) {
        out->exact[TOP][n] = out->born[TOP][n];
        out->exact[POINTLIKE][n] = out->born[POINTLIKE][n];
    }
    out->emission_factor[POINTLIKE] = creal(out->born[POINTLIKE][LO]);
    for (int q = 0; exact && q < QUARKS; q++)
        if (!quark_loop(m, s, p, order, mur, q, out, why))
            return false;
    return true;
}
