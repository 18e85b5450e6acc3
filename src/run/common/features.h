/* The features that the run layer gives every process, or every one that has a cross section. */
#pragma once

#include "process/calculation.h"

extern const feature PROCESS_CHOICE, PDF_SETS, RUNNING_CHOICE;
extern const feature COLLISION, DERIVED_INPUTS, CENTRAL_RESULT;

/* The warning for a negative result, which holds for the points of an uncertainty too. */
extern const remark_spec *const NEGATIVE_CROSS_SECTION;

/* The member that the options "pdf" and "member" name. It needs no other part of the set-up. */
const pdf_member *open_main_member(calculation *c, inputs *in);
