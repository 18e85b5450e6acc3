/* The uncertainty from PDFs of too low an order, as in Report 4, arXiv:1610.07922: half the change
 * of the NNLO result when it takes the NLO set. */
#include "uncertainty/features.h"

static const key_spec KEYS[] = {BAND_KEYS("errors.pdf_order", "PDF order", "Errors")};

static bool plan(calculation *c, const inputs *in) {
    if (!(in->errors.asked & ERRORS_ALL))
        return true;
    if (is_given(c, &in->pdfs.name[SET_NLO]))
        keep_main_columns(c, 0, BAND);
    c->errors.has_pdf_order = in->order >= NNLO && member_for(in, NLO) != member_for(in, NNLO);
    if (c->errors.has_pdf_order) {
        give_keys(c, 0, BAND);
        add_variations(c, 1);
    }
    return true;
}

static bool vary(calculation *c, int row, inputs *in) {
    (void)c;
    (void)row;
    in->order = NNLO;
    in->member = member_for(in, NLO);
    return true;
}

static void report(calculation *c, const inputs *in) {
    (void)in;
    if (!c->errors.has_pdf_order)
        return;
    double nnlo = c->sigma_at_order[NNLO];
    double size = nnlo == 0 ? 0 : fabs((c->rows[0] / nnlo - 1) / 2 * c->sigma);
    c->errors.pdf_order = (band){size, size};
    put_band(c, 0, c->errors.pdf_order);
}

const feature PDF_ORDER_ERROR = {
    WITH_KEYS(KEYS), .plan = plan, .vary = vary, .varies_for_uncertainty = true, .report = report,
};
