/* The options that put an expansion about z = 1 in the place of the coefficient functions. */
#pragma once

#include "process/gluon/gluon_fusion.h"

/* Where the options ask for it, fills part->expanded and points the part's series at it. */
bool take_expanded_integrals(calculation *c, const gluon_inputs *g, gluon_part *part);

/* For hf_coefficient. */
int highest_expanded_order(const inputs *in);
bool expanded_regular_part(const process *p, const inputs *in, coefficient_term t, double u,
                           double *value, failure *why);
