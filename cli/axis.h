/* The values that one option takes in a scan: a list of values and ranges. */
#pragma once

#include <stdint.h>

#include "base/error.h"
#include "catalog.h"

#define MOST_RANGE_POINTS 1e9

/* One item of the list: a word, a number or a range. */
typedef struct {
    uint64_t start, count;    /* its place among the axis's values */
    const char *word;         /* a value that is not a number, or else NULL */
    double first, last, step; /* the step of a logarithmic range is that of the logarithm */
    double divisor; /* first and step are whole numbers over this, so that 0.1 + 2 * 0.1 is 0.3 */
    bool logarithmic;
    char multiple; /* 'M' or 'Q' if the values are multiples of that, and else 0 */
} axis_item;

typedef struct {
    int option, item_count;
    uint64_t count; /* of values */
    axis_item *items;
    char *words; /* the text, cut into its items */
    bool has_range;
} axis;

/* Checks each item by setting it in `calc`. The result must be freed after a failure too. */
bool axis_parse(axis *a, hf_calc *calc, int option, const char *string, failure *why);

/* The same for a list of arguments, which must outlive the axis. */
bool axis_of_words(axis *a, hf_calc *calc, int option, const char *first, char *const *others,
                   int other_count, failure *why);

void axis_free(axis *a);

/* These take an index among all values of the axis. */
const axis_item *axis_item_at(const axis *a, uint64_t index);
double axis_number(const axis_item *item, uint64_t index);
hf_status axis_set(const axis *a, uint64_t index, hf_calc *calc);
