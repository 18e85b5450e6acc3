/* The combination of Report 4, arXiv:1610.07922: PDF and alpha_s in quadrature, and the theory
 * errors added to that. */
#include "uncertainty/features.h"

enum { KEY_PDF_ALPHAS = 0, KEY_TOTAL = BAND };

static const key_spec KEYS[] = {
    [KEY_PDF_ALPHAS] = BAND_KEYS("errors.pdf_alphas", "PDF and alpha_s", "Errors"),
    [KEY_TOTAL] = BAND_KEYS("errors.total", "total", "Errors"),
};

static const remark_spec TOTAL_LACKS = NOTE("total_lacks", NULL);

static void note_missing_parts(calculation *c, const inputs *in) {
    const struct {
        bool is_missing;
        const char *name;
    } parts[] = {
        {!c->errors.has_pdf, "the PDF error (it needs a set with error members)"},
        {in->order >= NNLO && !c->errors.has_pdf_order,
         "the PDF-order error (it needs an NLO set in --pdf-nlo)"},
        {c->total_lacks != NULL, c->total_lacks},
    };
    char names[400] = "";
    int length = 0;
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (parts[i].is_missing)
            length += text_format(names + length, sizeof names - (size_t)length, "%s%s",
                                  length > 0 ? "; " : "", parts[i].name);
    if (length > 0)
        note_with(&c->remarks, &TOTAL_LACKS, "The total uncertainty lacks %s.", names);
}

static bool plan(calculation *c, const inputs *in) {
    if (!(in->errors.asked & ERRORS_ALL))
        return true;
    if (c->errors.has_pdf)
        give_keys(c, KEY_PDF_ALPHAS, BAND);
    give_main_keys(c, KEY_TOTAL, BAND);
    note_missing_parts(c, in);
    return true;
}

static void report(calculation *c, const inputs *in) {
    const uncertainties *errors = &c->errors;
    if (!(in->errors.asked & ERRORS_ALL))
        return;
    band pdf_alphas = in_quadrature(errors->pdf, errors->alphas);
    band theory = added_linearly(errors->scale, errors->pdf_order);
    put_band(c, KEY_PDF_ALPHAS, pdf_alphas);
    put_band(c, KEY_TOTAL, added_linearly(theory, pdf_alphas));
}

const feature TOTAL_ERROR = {WITH_KEYS(KEYS), .errors = ERRORS_ALL, .plan = plan, .report = report};
