/* The top, bottom and charm loops of gluon fusion through NLO, exact in their masses. */
#pragma once

#include "process/gluon/gluon_fusion.h"

/* Puts the quarks' amplitudes into part->exact. */
bool exact_loop_amplitudes(calculation *c, const gluon_inputs *g, gluon_part *part);

/* Adds the part's series with those amplitudes, and the real emission that goes with them. */
bool add_with_exact_loops(calculation *c, const gluon_inputs *g, gluon_part *part,
                          cross_section *out);

/* That real emission alone, for each pair of sources, before the factor norm a. */
typedef struct {
    double value[PAIRS][EMISSION_CHANNELS], error[PAIRS];
} emission_integrals;

bool integrate_emission(calculation *c, const gluon_inputs *g, const gluon_part *part,
                        emission_integrals *out);
