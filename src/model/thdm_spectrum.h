/* The tree-level masses and the mixing angle of the two-Higgs-doublet model. */
#pragma once

#include "hfuse_thdm.h"

hf_thdm_spectrum thdm_spectrum_of_potential(const hf_thdm_potential *potential);
hf_thdm_spectrum thdm_spectrum_of_hybrid(const hf_thdm_hybrid *hybrid);
