/* A set's own strong coupling, of LHAPDF's three types. */
#pragma once

#include "pdf/metadata.h"

typedef struct {
    enum { ALPHAS_IPOL, ALPHAS_ODE, ALPHAS_ANALYTIC } type;
    int count; /* ipol: the table, in which a repeated scale starts a new subgrid */
    double *log_q2, *values;
    int loops; /* ode and analytic */
    int fewest_flavours, most_flavours;
    double threshold[7], lambda[7]; /* by number of flavours */
    double reference_q, reference_value;
} pdf_alphas;

/* The result must be freed after a failure too. */
bool pdf_alphas_read(pdf_alphas *alphas, const metadata *m, failure *why);
void pdf_alphas_free(pdf_alphas *alphas);

/* alpha_s(Q); infinite at and below the Landau pole. */
double pdf_alphas_at(const pdf_alphas *alphas, double q);
