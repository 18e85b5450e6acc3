/* The syntax of CSV. */
#pragma once

#include <string.h>

#include "base/text.h"

#define NO_BREAK_SPACE "\xC2\xA0"

/* As a delimiter, this stands for any run of spaces and tabs. */
enum { BLANKS = ' ' };

/* Splits a record at `delimiter` and adds its cells to `cells`, each trimmed and terminated.
 * Returns their number, or -1 if a quote is still open. */
int csv_split(const char *record, char delimiter, text *cells);

/* The cell that follows one of those. */
static inline const char *next_cell(const char *cell) {
    return cell + strlen(cell) + 1;
}

/* Adds a cell, quoted if need be. Text that a spreadsheet would run gets a leading apostrophe. */
void csv_add(text *out, const char *cell);

/* Adds text within a quoted cell. */
void csv_add_escaped(text *out, const char *cell);
