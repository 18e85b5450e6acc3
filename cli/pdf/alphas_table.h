/* A member's alpha_s as the table that LHAPDF interpolates. */
#pragma once

#include "base/error.h"
#include "base/text.h"

/* Adds the YAML lines AlphaS_Type, AlphaS_Qs and AlphaS_Vals of the calculation's PDF member. */
bool add_alphas_table(hf_calc *calc, text *yaml, failure *why);
