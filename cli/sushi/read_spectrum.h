/* Reads the boson's mass and, in the 2HDM, the type and the angles, in any of the card's bases. */
#pragma once

#include "sushi/card.h"

/* Needs the model, the boson and the Fermi constant. */
void read_spectrum(card *c, slha *s);
