/* What tools/tables makes for the channels of each process in list.h, when the library is built. */
#pragma once

#include "grid/engine.h"

typedef struct {
    const partonic_process *partonic; /* NULL at the end of a list */
    const double *table;
} prebuilt_weights;

typedef struct {
    const partonic_process *partonic;
    const soft_terms *of_term; /* [channel][MOST_LOG_TERMS] */
} prebuilt_soft_terms;

extern const prebuilt_weights PREBUILT_WEIGHTS[];
extern const prebuilt_soft_terms PREBUILT_SOFT_TERMS[];

/* For the engine, which makes the weights when they are first needed if none were built. */
static inline coefficients coefficients_of(const partonic_process *partonic) {
    const prebuilt_weights *built = PREBUILT_WEIGHTS;
    while (built->partonic && built->partonic != partonic)
        built++;
    return (coefficients){.process = partonic, .prebuilt = built->table};
}

/* The delta function and plus distributions of the channels of functions_of(), each by
 * term_index(); NULL if none were built. */
static inline const soft_terms *soft_terms_of(const partonic_process *partonic) {
    for (const prebuilt_soft_terms *built = PREBUILT_SOFT_TERMS; built->partonic; built++)
        if (functions_of(built->partonic) == functions_of(partonic))
            return built->of_term;
    return NULL;
}
