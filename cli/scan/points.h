/* A points file: a table whose columns are options, and other columns to carry through. */
#pragma once

#include <stdint.h>

#include "csv.h"
#include "lines.h"
#include "scan/decimal.h"

enum { MOST_POINT_COLUMNS = 1000 };

typedef struct {
    const char *name; /* empty for a column without one, which is left out */
    int option;       /* -1 for a column that is carried through */
    bool numeric;
    char unit[4]; /* from a header such as "mass [TeV]" */
} point_column;

typedef struct {
    lines lines;
    char delimiter;
    long header_line;
    int column_count;
    point_column *columns;
    text names, record, cells;
    decimal_evidence decimal;
    uint64_t rows, fingerprint;
} points_file;

/* Reads the whole file once, to check it and count its rows, and then stands before the first.
 * `p->lines` must be open, and the rest zero. The result must be closed after a failure too. */
bool points_start(points_file *p, failure *why);
void points_close(points_file *p);
bool points_rewind(points_file *p, failure *why);

/* Adds the next row to `row` as terminated strings: what is wrong with it, which is mostly empty,
 * and then a cell for each column, ready for hf_set. */
bool points_next(points_file *p, text *row, failure *why);
