/* Where a PDF set is described. */
#pragma once

#include "base/text.h"
#include "pdf/set.h"
#include "run/pdf_families.h"

/* Finds the set's papers, by its name or else by its Reference key. Returns their number, which is
 * 0 unless all are known. */
int papers_of_set(const pdf_set *set, const paper *papers[MOST_SET_PAPERS]);

/* The set's Reference key without its placeholders, on one line. It may add nothing. */
void add_own_reference(text *out, const pdf_set *set);
