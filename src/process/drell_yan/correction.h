/* Drell-Yan as Hamberg, van Neerven and Matsuura printed it, before the correction of Harlander and
 * Kilgore. */
#pragma once

#include "grid/engine.h"
#include "process/drell_yan/channels.h"

/* It points into itself and must not be copied. */
typedef struct {
    partonic_process process;
    parton_channel channels[DY_CHANNELS];
} uncorrected_drell_yan;

void uncorrected_drell_yan_make(uncorrected_drell_yan *out);

/* The same for the engine. */
coefficients uncorrected_drell_yan_coefficients(void);
