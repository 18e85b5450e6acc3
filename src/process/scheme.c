#include "process/scheme.h"

#include <math.h>

#include "qcd/running.h"

double scheme_coupling(const scheme *s, double mu) {
    if (!s->table)
        return run_coupling(s->a_mz, 2 * log(mu / s->mz), 5, s->loops);
    double a = s->factor * pdf_alphas_at(s->table, mu) / PI;
    return a <= LARGEST_COUPLING ? a : INFINITY;
}

/* Where the running of a quark's mass leaves five flavours on its way to mu. */
typedef struct {
    int flavours;
    double a5;     /* the five-flavour coupling at mu, or at the threshold */
    double a;      /* the coupling at mu with `flavours` */
    double factor; /* m(mu) over the five-flavour mass at a5 */
} leg;

static leg leg_to(const scheme *s, int quark, double mu, double a) {
    bool four = quark == CHARM && mu < s->quark[BOTTOM].value;
    bool six = s->six_flavours && quark != TOP && mu > s->quark[TOP].value;
    if (!four && !six)
        return (leg){5, a, a, 1};
    double threshold = s->quark[four ? BOTTOM : TOP].value;
    leg l = {four ? 4 : 6, scheme_coupling(s, threshold), a, 1};
    double step = coupling_step(l.a5, four ? 4 : 5, s->loops),
           start = four ? l.a5 * step : l.a5 / step;
    if (s->table)
        start = l.a5;
    else
        l.a = run_coupling(start, 2 * log(mu / threshold), l.flavours, s->loops);
    step = mass_step(l.a5, four ? 4 : 5, s->mass_loops);
    l.factor =
        (four ? step : 1 / step) * run_mass(start, l.a, l.flavours, s->mass_loops, s->series);
    return l;
}

static double run(const scheme *s, int quark, quark_mass from, double mu, double a) {
    if (mu == from.scale)
        return from.value;
    leg start = leg_to(s, quark, from.scale, scheme_coupling(s, from.scale)),
        end = leg_to(s, quark, mu, a);
    double mass = from.value / start.factor *
                  run_mass(start.a5, end.a5, 5, s->mass_loops, s->series) * end.factor;
    return mass > 0 ? mass : INFINITY;
}

static double own_coupling(const scheme *s, int quark, double mu) {
    return leg_to(s, quark, mu, scheme_coupling(s, mu)).a;
}

static double pole_ratio(const scheme *s, int quark, double mu) {
    return pole_over_msbar(own_coupling(s, quark, mu), 5 - quark, s->pole_loops);
}

/* At one loop the relation is M = m(M) (1 + 4a/3), as in Dicus et al., hep-ph/9811492, appendix.
 * With more loops it is the series in a(m(m)). */
static quark_mass as_msbar(const scheme *s, int quark) {
    quark_mass given = s->quark[quark];
    if (given.scale > 0)
        return given;
    if (s->pole_loops == 1)
        return (quark_mass){given.value / pole_ratio(s, quark, given.value), given.value};
    double mass = given.value;
    for (int pass = 0; pass < 200; pass++) {
        double next = given.value / pole_ratio(s, quark, mass);
        if (!(next > 0))
            break;
        if (fabs(next - mass) < 1e-13 * mass)
            return (quark_mass){next, next};
        mass = next;
    }
    return (quark_mass){INFINITY, given.value};
}

double scheme_msbar(const scheme *s, int quark, double mu, double a) {
    return run(s, quark, as_msbar(s, quark), mu, a);
}

/* Solves mu = m(mu), or mu = m(mu) (1 + 4a/3) for the one-loop pole mass. */
static double fixed_point(const scheme *s, int quark, bool pole) {
    quark_mass from = as_msbar(s, quark);
    double mu = from.scale;
    for (int pass = 0; pass < 200 && isfinite(mu); pass++) {
        double next =
            run(s, quark, from, mu, scheme_coupling(s, mu)) * (pole ? pole_ratio(s, quark, mu) : 1);
        if (fabs(next - mu) < 1e-13 * mu)
            return next;
        mu = pass == 0 ? fmax(next, 1.5)
                       : (mu + 2 * next) / 3; /* damped, and clear of the Landau pole */
    }
    return INFINITY;
}

double scheme_invariant(const scheme *s, int quark) {
    return fixed_point(s, quark, false);
}

double scheme_pole(const scheme *s, int quark) {
    if (s->quark[quark].scale == 0)
        return s->quark[quark].value;
    if (s->pole_loops == 1)
        return fixed_point(s, quark, true);
    double mass = scheme_invariant(s, quark),
           pole = isfinite(mass) ? mass * pole_ratio(s, quark, mass) : mass;
    return pole > 0 ? pole : INFINITY;
}
