/* SusHi's recipe as calculations of the public API. */
#pragma once

#include "sushi/results.h"

/* `explanation`, unless it is NULL, gets the commands. The results must be freed after a failure
 * too. */
bool recipe_run(const card *c, hf_calc *calc, card_results *results, text *explanation,
                failure *why);
void card_results_free(card_results *results);
