/* Lists and ranges of plain numbers, and small tables of results, for the lesser commands. */
#pragma once

#include "console.h"
#include "format.h"

/* Reads the value of the current argument as numbers, with units if `energy`. */
bool read_numbers(arguments *a, bool energy, hf_context *context, double **values, size_t *count,
                  failure *why);

/* Reads one of the library's options, which must have a single value. */
bool read_single_option(arguments *a, hf_calc *calc, failure *why);

/* Rows of named cells, in any format. The first row's names make the header. */
typedef struct {
    format format;
    text header, body;
    int cells, rows; /* in the present row; that are whole */
} small_table;

void table_word(small_table *t, const char *name, const char *word);
void table_number(small_table *t, const char *name, double number);
void table_end_row(small_table *t);

/* Prints the table if `ok`, and frees it. */
bool table_finish(small_table *t, bool ok, failure *why);
