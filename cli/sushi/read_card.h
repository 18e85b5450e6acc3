/* From the entries of a card to what it asks for. */
#pragma once

#include "sushi/card.h"

/* Refuses what is wrong, and what would change the result but is not supported. */
bool read_card(card *c, slha *source, failure *why);
