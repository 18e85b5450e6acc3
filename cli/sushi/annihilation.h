/* Quark annihilation by SusHi's recipe: each order is a calculation of its own. */
#pragma once

#include "sushi/calls.h"

void compute_annihilation(card_run *run);
