/* The superpartners' part of the amplitude of gluon fusion. */
#pragma once

#include "process/gluon/gluon_fusion.h"

/* Whether the result has this loop among its couplings. */
bool has_superpartner_loop(const calculation *c, const inputs *in, superpartner_loop loop);

/* Fills in the amplitudes of the part's coupling `i`, which is of such a loop. */
void superpartner_amplitude(const gluon_inputs *g, superpartner_loop loop, int i, gluon_part *part);

/* Turns the heavy top's amplitude F (1 + c1 a + ...) into SusHi's F + c1 a + ..., where the options
 * ask for that. `wilson` is the series of the c_n. */
void apply_mssm_series(const gluon_inputs *g, const double wilson[ORDERS], gluon_part *part);
