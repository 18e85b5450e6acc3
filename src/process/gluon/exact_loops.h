/* The top, bottom and charm loops of gluon fusion through NLO, exact in their masses. */
#pragma once

#include "process/gluon/gluon_fusion.h"

/* Puts the quarks' amplitudes into part->exact. */
bool exact_loop_amplitudes(calculation *c, const gluon_inputs *g, gluon_part *part);

/* Adds the part's series with those amplitudes, and the real emission that goes with them. */
bool add_with_exact_loops(calculation *c, const gluon_inputs *g, gluon_part *part,
                          cross_section *out);

/* What the exact top loop adds to the heavy-top series at NLO, in pb for each channel of real
 * emission. It serves any treatment of the masses that has the Born factor. */
bool exact_top_excess(calculation *c, const gluon_inputs *g, const gluon_part *part,
                      double excess[EMISSION_CHANNELS], double *error);
