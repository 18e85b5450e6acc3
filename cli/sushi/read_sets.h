/* Reads the PDF set and the member of each order. */
#pragma once

#include "sushi/card.h"

/* Whether PDFSPEC(4) is a member, as before SusHi 1.6, and not the name of the N3LO set. */
bool has_old_member(const slha *s);

/* Needs the orders. */
void read_sets(card *c, slha *s);
