/* The end of SusHi's output: the card with its defaults filled in, which is a card again. */
#pragma once

#include "sushi/results.h"

void write_input(const card *c, const susy_results *susy, text *out);
