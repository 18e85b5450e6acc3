/* A set's error formulas, as in LHAPDF (Buckley et al., arXiv:1412.7420, section 6). */
#pragma once

#include "pdf/set.h"

typedef struct {
    double up, down;
} band;

/* A parameter of the fit, such as a quark mass, that members after the core ones vary. */
typedef struct {
    int first, count;    /* its members: two, or one */
    bool mirrored;       /* its one member counts in both directions */
    bool joins_previous; /* it shares an envelope with the parameter before it */
} pdf_parameter;

enum { MOST_PDF_PARAMETERS = 32 };

typedef struct {
    enum { HESSIAN, SYMMETRIC_HESSIAN, REPLICAS } type;
    int core;                       /* the members 1 to core carry the PDF error */
    int first_alphas, alphas_count; /* the members that vary alpha_s, if any */
    bool alphas_mirrored;
    int parameter_count;
    pdf_parameter parameter[MOST_PDF_PARAMETERS]; /* alpha_s included */
    char parameters[256];                         /* the names of all but alpha_s, as in "mb, mc" */
    double set_confidence_level;                  /* in per cent: that of the set's members */
    double confidence_level; /* and that of the bands, one standard deviation */
    double rescale;          /* from the first to the second */
} pdf_error_model;

bool pdf_error_model_read(pdf_error_model *model, const pdf_set *set, failure *why);

/* The band of a quantity from its values for all members. With pdf_alphas_band in quadrature it
 * makes LHAPDF's total. */
band pdf_error_band(const pdf_error_model *model, const double *values);

/* The band from the values for the central member and for the alphas_count that vary alpha_s. */
band pdf_alphas_band(const pdf_error_model *model, double centre, const double *varied);

/* Add a sentence on where each band comes from. */
void pdf_error_describe(const pdf_error_model *model, text *out);
bool pdf_alphas_error_describe(const pdf_error_model *model, pdf_set *set, text *out, failure *why);
