/* Numbers as spreadsheets write them: with a decimal comma, digit groups or a typeset minus. */
#pragma once

#include "base/text.h"

/* What the numbers of a file show about its decimal mark. */
typedef struct {
    bool point, comma;
    bool semicolons; /* the delimiter of places that write a decimal comma */
    bool doubtful;   /* some number, such as 1,234, may be read in two ways */
} decimal_evidence;

void decimal_observe(decimal_evidence *e, const char *cell);

/* Adds a cell with a decimal point and no digit groups. False if the evidence leaves open whether
 * its mark is a decimal one. */
bool decimal_normalise(const decimal_evidence *e, const char *cell, text *out);
