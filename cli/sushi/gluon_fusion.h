/* Gluon fusion by SusHi's recipe. */
#pragma once

#include "sushi/calls.h"

/* Needs the quarks' pole masses in the results. */
void compute_gluon_fusion(card_run *run);
