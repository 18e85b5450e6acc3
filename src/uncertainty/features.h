/* The uncertainties that every cross section has. Each is a table of variations of the inputs, and
 * a rule that combines their results into a band in c->errors. They take their steps in this order.
 */
#pragma once

#include "process/calculation.h"

extern const feature ERROR_CHOICE, SCALE_ERROR, PDF_ERROR, ALPHAS_ERROR, PDF_ORDER_ERROR,
    TOTAL_ERROR;
