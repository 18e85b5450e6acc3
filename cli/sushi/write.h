/* SusHi's output files, in their blocks, columns and order. */
#pragma once

#include "sushi/results.h"

void write_output(const card *c, const card_results *results, text *out);

/* OUTPUT_murdep */
void write_mur_table(const card *c, const mur_dependence *table, text *out);
