/* The lines of SusHi's output, in the columns of its Fortran formats. */
#pragma once

#include "sushi/card.h"

#define RULE "#--------------------------------------------------#\n"

/* An entry of a block. The label is a printf format. */
__attribute__((format(printf, 4, 5))) void write_real(text *out, int key, double value,
                                                      const char *label, ...);
__attribute__((format(printf, 4, 5))) void write_whole(text *out, int key, int value,
                                                       const char *label, ...);

/* A positive number as Fortran's E16.8 writes it: 0.12500000E+03, after two blanks. */
void write_fortran(text *out, double value);

/* "1. CP-even" for h, and so on. */
const char *boson_label(const card *c);

/* "bbh", or "qqh" for a card with Block QQH. */
const char *annihilation_label(const card *c);
