/* Looking at sets: `hfuse pdf list`, `show` and `eval`. Each prints on standard output. */
#pragma once

#include "values.h"

bool list_sets(const library *l, failure *why);

/* These are about the member that the calculation's options name. */
bool show_member(hf_calc *calc, failure *why);

typedef struct {
    double *values;
    size_t count;
} number_list;

/* Adds a row for each pair of x and Q. */
bool evaluate_member(hf_calc *calc, number_list x, number_list q, small_table *table, failure *why);
