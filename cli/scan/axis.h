/* The values that one option takes in a scan: a list of values and ranges. */
#pragma once

#include <stdint.h>

#include "base/error.h"

#define MOST_RANGE_POINTS 1e9

typedef struct {
    uint64_t start, count; /* its place among the axis's values */
    const char *word;      /* a value that is not a number, or else NULL */
    double first, last, step;
    double divisor; /* first and step are whole numbers over this, so that 0.1 + 2 * 0.1 is 0.3 */
    bool logarithmic, multiple;
} segment;

typedef struct {
    int option, segment_count;
    uint64_t count;
    segment *segments;
    char *words;
} axis;

bool option_is_numeric(int option);

/* Checks each value by setting it in `calc`. The result must be freed after a failure too. */
bool axis_parse(axis *a, hf_calc *calc, int option, const char *string, failure *why);
void axis_free(axis *a);

const segment *axis_segment(const axis *a, uint64_t index);
double segment_value(const segment *s, uint64_t index);
hf_status axis_set(const axis *a, uint64_t index, hf_calc *calc);
