/* The fields of a line, as Fortran's list-directed input takes them: that is how SusHi reads. */
#pragma once

#include <stdbool.h>

/* Blanks and what else parts two fields. */
extern const char FIELD_SEPARATORS[];

/* Terminates the next field in place and moves *rest past it; NULL if there is none. A field in
 * single or double quotes loses them, and may hold separators and, doubled, the quote. */
char *next_field(char **rest);

/* "3*0.5" stands for three fields 0.5. Moves *field past such a count and returns it; else 1. */
int take_repeat_count(char **field);

/* Reads 125, 125., .125E3, 1.25D+2, 1.25Q2 or 1.25+2. A slash may end it, as it ends a line. */
bool read_fortran_number(const char *field, double *value);
