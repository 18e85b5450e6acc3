#pragma once

#include "grid/channels.h"

/* Drell-Yan as Hamberg, van Neerven and Matsuura printed it, before the correction of Harlander and
 * Kilgore. */
void drell_yan_uncorrected(partonic_process *process);
