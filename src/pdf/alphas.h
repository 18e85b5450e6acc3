/* A set's own strong coupling, of LHAPDF's three types. */
#pragma once

#include "pdf/metadata.h"
#include "pdf/partons.h"

typedef struct {
    enum { ALPHAS_IPOL, ALPHAS_ODE, ALPHAS_ANALYTIC } type;
    double mz;
    double reference_q, reference_value; /* where an ode coupling starts */

    /* ipol: the table, in which a repeated scale starts a new subgrid */
    int count;
    double *log_q2, *values;

    /* ode and analytic; the arrays are by the number of flavours, or the quark that makes it up */
    int loops;
    int fewest_flavours, most_flavours;
    double mass[PDG_TOP + 1], threshold[PDG_TOP + 1], lambda[PDG_TOP + 1];
} pdf_alphas;

/* The result must be freed after a failure too. */
bool pdf_alphas_read(pdf_alphas *alphas, const metadata *m, failure *why);
void pdf_alphas_free(pdf_alphas *alphas);

/* alpha_s(Q); infinite at and below the Landau pole. */
double pdf_alphas_at(const pdf_alphas *alphas, double q);
