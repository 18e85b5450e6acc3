/* Between an option's value and the field of the inputs that its declaration names. */
#pragma once

#include "process/inputs.h"
#include "run/option_text.h"

/* For any kind but KIND_TEXT. */
void field_set(inputs *in, const option_spec *spec, option_value value);

/* NaN if the field has no value. A scale is in GeV, and a text is 0. */
double field_number(const inputs *in, const option_spec *spec);

void field_set_text(inputs *in, const option_spec *spec, const char *string);
const char *field_text(const inputs *in, const option_spec *spec);

/* As hf_set takes it, written into `space` if need be; NULL if it has no value. */
const char *field_as_text(const inputs *in, const option_spec *spec, text *space);

/* A scale that follows Q through an integral has no one number, and is written as "0.5Q". */
bool field_follows_q(const inputs *in, const option_spec *spec);
void field_write_multiple_of_q(text *out, const inputs *in, const option_spec *spec);
