/* A table as people and programs save it: finding its header and delimiter, and reading its rows.
 */
#pragma once

#include "csv.h"
#include "lines.h"

enum { MOST_TABLE_COLUMNS = 1000 };

typedef struct {
    lines lines;
    char delimiter;   /* of the rows */
    long header_line; /* 0 if the columns go by their numbers */
    int column_count;
    const char *names[MOST_TABLE_COLUMNS];
    bool row_names;    /* each row has a first cell that the header lacks, as in R */
    bool ids_first;    /* the first column feeds no option */
    text header;       /* without a comment mark */
    text name_text;    /* holds the names */
    text record;       /* the row read last, as the file has it */
    text split;        /* holds its cells */
    const char *cells; /* the first of them after any row name; next_cell gives the others */
    int cell_count;    /* 0 at the end of the file */
} input_table;

/* Finds the header, which names an option or a column of `map`, and stands before the first row.
 * `t->lines` must be open, and the rest zero. The table must be closed after a failure too. */
bool input_table_start(input_table *t, const char *map, failure *why);
void input_table_close(input_table *t);
bool input_table_rewind(input_table *t, failure *why);

/* Reads the next row, passing over empty ones and comments. */
bool input_table_next(input_table *t, failure *why);
