/* A member's .dat file, in LHAPDF's format lhagrid1. */
#pragma once

#include "base/text.h"
#include "pdf/member.h"

/* What the members of a set have in common. */
typedef struct {
    const metadata *info; /* for the keys that a member's header lacks */
    shared_cache *axes;
    const kernels *kernels;
} grid_file_context;

/* Reads the header and the knots, checks the shape and the characters of the table, and notes where
 * each row starts. */
bool grid_file_index(pdf_member *member, const text *file, const grid_file_context *set,
                     failure *why);

/* Converts the numbers of one Q knot into zeroed WIDE rows. */
bool grid_file_read_knot(const pdf_member *member, const pdf_subgrid *subgrid, int knot,
                         const text *file, double *rows, failure *why);
