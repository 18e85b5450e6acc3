/* One order of the cross section, with one PDF member and one choice of scales. */
#pragma once

#include "run/calc.h"

typedef struct {
    const pdf_member *member;
    int order;
    double mur, muf;
    double alphas_shift; /* added to alpha_s(MZ) */
    double mass_shift;   /* relative, of the quark that annihilates */
    bool central;        /* it is the result, not part of an uncertainty */
    bool soft_virtual;   /* only the delta and plus terms of a heavy top */
} variation;

static inline variation central_variation(const hf_calc *c, int order) {
    return (variation){
        .member = member_for(c, order), .order = order, .mur = c->point.mur, .muf = c->point.muf};
}

/* `detail` may be NULL. */
bool form_make(hf_calc *c, const variation *v, form *out, form_detail *detail, failure *why);

/* The running of a variation, and a at `mu`, whose option a failure names. */
bool variation_scheme(hf_calc *c, const variation *v, option_id named, double mu, scheme *s,
                      double *a, failure *why);

/* The convolution of a variation; it stays valid until the next is asked for. */
const convolution *variation_convolution(hf_calc *c, const variation *v, parity p, failure *why);

void memo_free(memo *m);
