/* A points file: a table whose columns feed options or are carried through to the results. */
#pragma once

#include <stdint.h>

#include "hfuse_columns.h"
#include "scan/decimal.h"
#include "scan/input_table.h"

/* A column that gives an option its values. */
typedef struct {
    int option, column;
    bool numeric, has_choices;
    bool leaves_zero; /* some row has another number than 0 */
    const char *unit; /* from a header such as "mass [TeV]", or empty */
} column_feed;

typedef struct {
    input_table table;
    hf_columns *match;
    column_feed *feeds;
    int carried[MOST_TABLE_COLUMNS]; /* columns */
    int feed_count, carried_count;
    decimal_evidence decimal;
    uint64_t rows, fingerprint;
    text word_rows; /* each combination of words at least once, as a row with no other cells */
} points_file;

/* What decides which column feeds which option; see hf_columns_new. */
typedef struct {
    hf_calc *calc;
    const char *map;
    size_t varied_count;
    const int *varied;
} column_rules;

/* Reads the whole file once, to check it and count its rows, and then stands before the first.
 * `p->table.lines` must be open, and the rest zero. It must be closed after a failure too. */
bool points_start(points_file *p, const column_rules *rules, failure *why);
void points_close(points_file *p);
bool points_rewind(points_file *p, failure *why);

/* Adds the next row to `out` as terminated strings, for points_row_at. */
bool points_next(points_file *p, text *out, failure *why);

/* next_cell leads from each value or cell to the following one. */
typedef struct {
    const char *fault;   /* what is wrong with the row; mostly empty */
    const char *values;  /* one for each feed, ready for hf_set */
    const char *carried; /* a cell for each carried column */
    const char *end;     /* where the next row would start */
} points_row;

points_row points_row_at(const points_file *p, const char *start);

static inline const char *points_carried_name(const points_file *p, int index) {
    return p->table.names[p->carried[index]];
}
