/* Uncertainties: the forms that they need, and the bands that come of those. */
#pragma once

#include "run/calc.h"

/* A choice of couplings, ready to evaluate forms. */
typedef struct {
    int parts;
    double k[PARTS][SOURCES], product[PARTS][PAIRS];
    double ew_sm;
    double complex ew_light; /* 2 alpha k_V E */
} couplings;

/* The electroweak factor on a form's own part, less 1. */
double form_ew_delta(const form *f, const couplings *k);
double form_value(const form *f, const couplings *k);

bool variations_make(hf_calc *c, failure *why);
bool variations_evaluate(hf_calc *c, const couplings *k, failure *why);
