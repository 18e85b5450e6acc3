#pragma once

#include "sushi/card.h"

/* Reads the boson's mass and, in the 2HDM, the type and the angles, in any of the card's bases. */
void spectrum_read(card *c, slha *s);
