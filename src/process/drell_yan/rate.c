/* The rate of any process of this folder: at Q = M, or integrated over Q. */
#include "process/drell_yan/correction.h"
#include "process/drell_yan/q_integral.h"
#include "process/fixed_order.h"
#include "process/prebuilt.h"

static const paper HAMBERG = {
    .key = "Hamberg:1990np",
    .authors = "Hamberg, R. and van Neerven, W. L. and Matsuura, T.",
    .title =
        "A complete calculation of the order $\\alpha_s^2$ correction to the Drell-Yan $K$ factor",
    .journal = "Nucl. Phys. B",
    .volume = "359",
    .pages = "343--405",
    .year = "1991",
    .doi = "10.1016/0550-3213(91)90064-5",
};

static bool plan(calculation *c, const inputs *in) {
    add_couplings(&c->couplings, 1);
    c->couplings.value[0] = 1;
    cite(&c->remarks, &HAMBERG);
    if (in->order >= NNLO) {
        cite(&c->remarks, &HARLANDER_KILGORE_SCALAR);
        cite(&c->remarks, &N3LOXS);
    }
    return true;
}

static bool terms(calculation *c, const inputs *in, cross_section *out) {
    const vector_inputs *v = vector_of(in);
    coefficients functions = v->version == CORRECTED ? coefficients_of(partonic_of(c->process, in))
                                                     : uncorrected_drell_yan_coefficients();
    if (in->integrates_q)
        return add_q_integral(c, v, &functions, out);
    inputs at_q = *in;
    double born = move_to_q(&at_q, v, &functions, in->mass);
    fixed_order series;
    if (!fixed_order_start(&series, c, &at_q, c->couplings.first_group, &functions))
        return false;
    series.norm = born;
    series.amplitude[0][LO] = 1;
    fixed_order_add(&series, out);
    return true;
}

const feature VECTOR_RATE = {.plan = plan, .terms = terms};
