/* Where hfuse does not do what SusHi 1.6.1 would do with a card. docs/sushi.md lists the cases. */
#pragma once

#include "sushi/card.h"

/* Refuses, by block and entry, what would change SusHi's result and has no counterpart here. */
void refuse_unsupported(const card *c, slha *s);

/* Notes where the result will differ from SusHi's. */
void note_differences(const card *c, slha *s);
