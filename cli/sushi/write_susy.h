/* What SusHi's output has in the MSSM and NMSSM alone. */
#pragma once

#include "sushi/results.h"

/* The entries of Block HGGSUSY from first_key + 11 on. `name` is "st" or "sb". */
void write_squark_couplings(const squark_results *squarks, int first_key, const char *name,
                            text *out);

/* The end of Block MASSOUT, and the blocks of the squarks' mixing. */
void write_superpartners(const card *c, const susy_results *susy, text *out);

/* The parameters of the model, as a card has them. */
void write_susy_input(const card *c, const susy_results *susy, text *out);
