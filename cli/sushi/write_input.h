/* The end of SusHi's output: the card with its defaults filled in, which is a card again. */
#pragma once

#include "sushi/card.h"

void write_input(const card *c, text *out);
