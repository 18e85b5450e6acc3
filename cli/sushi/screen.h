/* The result lines that SusHi prints on standard output, which scripts split at blanks. */
#pragma once

#include "sushi/results.h"

void write_screen(const card *c, const card_results *results, const char *output_path, text *out);
