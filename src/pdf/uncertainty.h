/* A set's error formulas, as in LHAPDF (Buckley et al., arXiv:1412.7420, section 6). */
#pragma once

#include "pdf/set.h"

typedef struct {
    double up, down;
} band;

typedef struct {
    enum { HESSIAN, SYMMETRIC_HESSIAN, REPLICAS } type;
    int core;                       /* the members 1 to core carry the PDF error */
    int first_alphas, alphas_count; /* the members that vary alpha_s, if any */
    double rescale;                 /* from the set's confidence level to one standard deviation */
} pdf_error_model;

bool pdf_error_model_read(pdf_error_model *model, const pdf_set *set, failure *why);

/* The band of a quantity from its values for the members 0 to core. */
band pdf_error_band(const pdf_error_model *model, const double *values);
