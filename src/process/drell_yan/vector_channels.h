/* The channels of the photon and the Z, and of the W, through N3LO. */
#pragma once

#include "process/drell_yan/vector_weights.h"

extern const partonic_process NEUTRAL_PARTONIC, CHARGED_PARTONIC;
