/* The strong coupling and the quark masses at any scale, in the way that the user chose. A result
 * is infinite where the coupling is not perturbative. */
#pragma once

#include "model/quarks.h"
#include "pdf/alphas.h"

typedef struct {
    const pdf_alphas *table; /* the set's own coupling, or NULL to run from a_mz */
    double factor;           /* on the set's coupling */
    double mz, a_mz;
    int loops, mass_loops, pole_loops;
    bool series;       /* the series solution for the masses */
    bool six_flavours; /* in the running of the lighter masses above the top mass */
    quark_input quark[QUARKS];
} scheme;

/* a = alpha_s/pi */
double scheme_coupling(const scheme *s, double mu);

/* The MS-bar mass at mu, where the coupling is a. */
double scheme_msbar(const scheme *s, int quark, double mu, double a);

/* m(m), and the pole mass. */
double scheme_invariant(const scheme *s, int quark);
double scheme_pole(const scheme *s, int quark);
