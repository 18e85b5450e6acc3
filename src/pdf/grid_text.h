/* A member's knots and values as text, in LHAPDF's format lhagrid1. */
#pragma once

#include "pdf/set.h"

/* Adds what follows the header of a member's file: each subgrid, and its closing "---". */
bool pdf_member_add_grid(const pdf_member *member, text *out, failure *why);
