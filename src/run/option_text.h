/* An option's value, and how it is read from text and written as text. */
#pragma once

#include "base/error.h"
#include "base/text.h"
#include "process/option.h"

/* A choice is its place in the list, and several choices are bits. NaN is no value. */
typedef struct {
    double number;
    scale_unit unit;
} option_value;

/* For any kind but KIND_TEXT. It checks the range too. */
bool option_read(const option_spec *spec, const char *string, option_value *value, failure *why);

/* A number, an energy or a scale, whatever its range. */
bool option_read_number(const option_spec *spec, const char *string, option_value *value,
                        failure *why);

bool option_check_range(const option_spec *spec, option_value value, failure *why);

/* Writes a number that is not NaN as option_read reads it. */
void option_write(text *out, const option_spec *spec, double number);
