/* A scan's rows as CSV, JSON lines, a table or LaTeX. */
#pragma once

#include "scan/layout.h"
#include "scan/scan.h"

/* What stands above the rows. */
void rows_header(const row_layout *layout, text *out);

/* Takes the columns from the header of a file that was begun earlier, perhaps by another release.
 */
void rows_follow_header(row_layout *layout, const char *path);

/* Its layout is a row_layout. */
row_writer *rows_writer(format f);
