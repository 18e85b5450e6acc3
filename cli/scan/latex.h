/* Cross sections with their errors, rounded and set in LaTeX. It needs no package. */
#pragma once

#include "scan/layout.h"
#include "scan/scan.h"

/* The result that the request's calculation holds, as a formula. */
void latex_of_point(const row_layout *layout, text *out);

/* A scan as a tabular. The rows' layout is a row_layout. */
void latex_header(const row_layout *layout, text *out);
row_writer latex_row;
void latex_footer(text *out);
