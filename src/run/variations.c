#include "run/variations.h"

#include "run/form.h"

double form_ew_delta(const form *f, const couplings *k) {
    if (k->ew_light == 0)
        return k->ew_sm;
    double complex amplitude = 0;
    for (int i = 0; i < SOURCES; i++)
        amplitude += k->k[OWN_PART][i] * f->loop[i];
    double size = square(creal(amplitude)) + square(cimag(amplitude));
    return size > 0 ? creal(k->ew_light * conj(amplitude)) / size : 0;
}

double form_value(const form *f, const couplings *k) {
    double sum[PARTS] = {0};
    for (int part = 0; part < k->parts; part++)
        for (int pair = 0; pair < PAIRS; pair++)
            sum[part] += k->product[part][pair] * f->value[part][pair];
    return sum[OWN_PART] * (1 + form_ew_delta(f, k)) + sum[ODD_PART];
}

/* The points come by mu_F, so that those with the same luminosities follow each other. */
static bool vary_scales(hf_calc *c, failure *why) {
    static const int MUF_STEPS[3] = {0, -1, 1};
    point *p = &c->point;
    int widest =
        (int)option(c, OPT_SCALE_POINTS); /* steps between mu_R and mu_F: 3, 7 or 9 points */
    double factor = option(c, OPT_SCALE_FACTOR);
    for (int f = 0; f < 3; f++)
        for (int r = 0; r < 3; r++) {
            if (abs(MUF_STEPS[r] - MUF_STEPS[f]) > widest)
                continue;
            int i = p->scale_count++;
            p->scale_mur[i] = r == 0 ? p->mur : r == 1 ? p->mur / factor : p->mur * factor;
            p->scale_muf[i] = f == 0 ? p->muf : f == 1 ? p->muf / factor : p->muf * factor;
            for (int order = LO; order <= c->setup.order; order++) {
                variation v = central_variation(c, order);
                v.mur = p->scale_mur[i];
                v.muf = p->scale_muf[i];
                if (i == 0)
                    p->scale[i][order] = p->central[order];
                else if (!form_make(c, &v, &p->scale[i][order], NULL, why))
                    return false;
            }
        }
    return true;
}

static bool vary_members(hf_calc *c, failure *why) {
    point *p = &c->point;
    variation v = central_variation(c, c->setup.order);
    pdf_set *set = v.member->set;
    if (p->member_count != set->member_count) {
        free(p->members);
        p->members = allocate((size_t)set->member_count, sizeof *p->members, why);
        p->member_count = p->members ? set->member_count : 0;
        if (!p->members)
            return false;
    }
    for (int i = 0; i < set->member_count; i++) {
        v.member = pdf_set_member(set, i, why);
        if (!v.member || !form_make(c, &v, &p->members[i], NULL, why))
            return false;
    }
    return true;
}

/* A given --alphas-mz moves with the alpha_s of the members that vary it. */
static bool vary_alphas(hf_calc *c, failure *why) {
    const setup *s = &c->setup;
    for (int side = 0; side < 2; side++) {
        variation v = central_variation(c, s->order);
        const pdf_member *centre = v.member;
        if (s->alphas_source == ALPHAS_ALONE)
            v.alphas_shift = (side ? 1 : -1) * option(c, OPT_ALPHAS_SHIFT);
        else if (s->alphas_source == ALPHAS_BY_SETS)
            v.member = s->member[SET_ALPHAS_DOWN + side];
        else
            v.member = pdf_set_member(centre->set, s->error_model.first_alphas + side, why);
        if (v.member && c->options.given[OPT_ALPHAS_MZ])
            v.alphas_shift += pdf_alphas_at(&v.member->alphas, option(c, OPT_MZ)) -
                              pdf_alphas_at(&centre->alphas, option(c, OPT_MZ));
        if (!v.member || !form_make(c, &v, &c->point.alphas[side], NULL, why))
            return false;
    }
    if (s->alphas_source != ALPHAS_BY_MEMBERS)
        return true;
    variation v = central_variation(c, s->order);
    v.member = pdf_set_member(v.member->set, 0, why);
    return v.member && form_make(c, &v, &c->point.alphas[2], NULL, why);
}

/* Dicus et al., hep-ph/9811492, section 5: each scale by 2 alone, and m_b = 4.25 +- 0.15 GeV. */
static bool vary_as_dssw(hf_calc *c, failure *why) {
    for (int i = 0; i < DSSW_POINTS; i++) {
        variation v = central_variation(c, c->setup.order);
        double factor = i % 2 ? 2 : 0.5;
        v.muf *= i / 2 == 0 ? factor : 1;
        v.mur *= i / 2 == 1 ? factor : 1;
        v.mass_shift = i / 2 == 2 ? (i % 2 ? 0.15 : -0.15) / 4.25 : 0;
        if (!form_make(c, &v, &c->point.dssw[i], NULL, why))
            return false;
    }
    return true;
}

bool variations_make(hf_calc *c, failure *why) {
    const setup *s = &c->setup;
    variation with_nlo_set = central_variation(c, NNLO);
    with_nlo_set.member = s->member[SET_NLO];
    c->point.scale_count = 0;
    return (!(s->errors & ERRORS_SCALE) || vary_scales(c, why)) &&
           (!(s->errors & ERRORS_DSSW) || vary_as_dssw(c, why)) &&
           (!s->pdf_order_error || form_make(c, &with_nlo_set, &c->point.pdf_order, NULL, why)) &&
           (!(s->errors & ERRORS_PDF) || vary_members(c, why)) &&
           (!(s->errors & ERRORS_ALPHAS) || vary_alphas(c, why));
}

static void widen(band *b, double shift) {
    b->up = fmax(b->up, shift);
    b->down = fmax(b->down, -shift);
}

static band put(hf_calc *c, int key, band b) {
    c->result.value[key] = b.up;
    c->result.value[key + 1] = b.down;
    return b;
}

static band scale_band(hf_calc *c, const couplings *k) {
    band b = {0};
    for (int order = LO; order <= c->setup.order; order++) {
        b = (band){0};
        for (int i = 0; i < c->point.scale_count; i++) {
            c->result.scale_values[i] = form_value(&c->point.scale[i][order], k);
            widen(&b, c->result.scale_values[i] - c->result.scale_values[0]);
        }
        put(c, KEY_SCALE_BY_ORDER + BAND * order, b);
    }
    return b;
}

/* LHAPDF rescales the parameter members' band to one standard deviation like the others. */
static band alphas_band(const hf_calc *c, const couplings *k) {
    bool members = c->setup.alphas_source == ALPHAS_BY_MEMBERS;
    double centre = members ? form_value(&c->point.alphas[2], k) : c->result.value[KEY_SIGMA];
    band b = {0};
    for (int side = 0; side < 2; side++)
        widen(&b, (members ? c->setup.error_model.rescale : 1) *
                      (form_value(&c->point.alphas[side], k) - centre));
    return b;
}

static void dssw_errors(hf_calc *c, const couplings *k) {
    double *errors = c->result.value + KEY_DSSW, x = c->point.mass / option(c, OPT_SQRTS), sum = 0;
    for (int i = 0; i < 3; i++)
        errors[i] =
            fabs(form_value(&c->point.dssw[2 * i], k) - form_value(&c->point.dssw[2 * i + 1], k)) /
            2;
    errors[3] = fabs(c->result.value[KEY_SIGMA]) * (x <= 0.1   ? 0.1
                                                    : x <= 0.2 ? 0.2
                                                    : x <= 0.3 ? 0.3
                                                               : 0.6);
    for (int i = 0; i < 4; i++)
        sum += square(errors[i]);
    errors[4] = sqrt(sum);
}

/* The combination is that of Report 4, arXiv:1610.07922: PDF and alpha_s in quadrature, and the
 * theory errors added to that. The PDF-order error is half the change at NNLO with NLO PDFs. */
bool variations_evaluate(hf_calc *c, const couplings *k, failure *why) {
    const setup *s = &c->setup;
    band scale = {0}, pdf = {0}, alphas = {0}, pdf_order = {0};
    if (s->errors & ERRORS_SCALE)
        scale = put(c, KEY_SCALE_ERROR, scale_band(c, k));
    if (s->errors & ERRORS_PDF) {
        double *values = scratch_get(&c->result.member_values, (size_t)c->point.member_count, why);
        if (!values)
            return false;
        for (int i = 0; i < c->point.member_count; i++)
            values[i] = form_value(&c->point.members[i], k);
        pdf = put(c, KEY_PDF_ERROR, pdf_error_band(&s->error_model, values));
    }
    if (s->errors & ERRORS_ALPHAS)
        alphas = put(c, KEY_ALPHAS_ERROR, alphas_band(c, k));
    if (s->errors & ERRORS_DSSW)
        dssw_errors(c, k);
    if (s->pdf_order_error) {
        double nnlo = c->result.value[KEY_ORDERS + NNLO];
        double size = nnlo == 0 ? 0
                                : fabs((form_value(&c->point.pdf_order, k) / nnlo - 1) / 2 *
                                       c->result.value[KEY_SIGMA]);
        pdf_order = put(c, KEY_PDF_ORDER_ERROR, (band){size, size});
    }
    if (!(s->errors & ERRORS_ALL))
        return true;
    band both = {hypot(pdf.up, alphas.up), hypot(pdf.down, alphas.down)};
    if (s->errors & ERRORS_PDF)
        put(c, KEY_PDF_ALPHAS_ERROR, both);
    put(c, KEY_TOTAL_ERROR,
        (band){scale.up + pdf_order.up + both.up, scale.down + pdf_order.down + both.down});
    return true;
}
