/* The syntax of CSV, and numbers as spreadsheets write them. */
#pragma once

#include "base/text.h"

/* Splits a record at `delimiter`, which is ' ' for any run of blanks, and adds its cells to
 * `cells`, each trimmed and terminated. Returns their number, or -1 if a quote is still open. */
int csv_split(const char *record, char delimiter, text *cells);

/* Adds a cell, quoted if need be. Text that a spreadsheet would run gets a leading apostrophe. */
void csv_add(text *out, const char *cell);

/* Adds text within a quoted cell. */
void csv_add_escaped(text *out, const char *cell);

/* What the numbers of a file show about its decimal mark. */
typedef struct {
    bool point, comma;
    bool semicolons; /* the delimiter of places that write a decimal comma */
} decimal_evidence;

void decimal_observe(decimal_evidence *e, const char *cell);

/* Writes a cell with a decimal point and no digit groups. False if 1,234 or 1.234 may mean either.
 */
bool decimal_normalise(const decimal_evidence *e, const char *cell, text *out);
