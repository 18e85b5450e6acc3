/* The tables that the build makes. Each function writes one C file. */
#pragma once

#include <stdio.h>

#include "base/error.h"

bool write_weights(FILE *out, failure *why);
bool write_soft_series(FILE *out, failure *why);
bool write_emission(FILE *out, failure *why);
bool write_builtin_pdf(FILE *out, failure *why);

/* Writes exact values with commas after them. */
void write_numbers(FILE *out, const double *values, size_t count);
