/* SusHi's output, in its blocks, columns and order. */
#pragma once

#include "sushi/recipe.h"

void write_output(const card *c, const outcome *o, text *out);

/* OUTPUT_murdep */
void write_mur_table(const card *c, const outcome *o, text *out);

/* The card with its defaults filled in. */
void write_input(const card *c, text *out);

/* Lines of a block. */
void write_real(text *out, int key, double value, const char *comment);
void write_whole(text *out, int key, int value, const char *comment);

/* A number as Fortran's E format writes it: 0.12500000E+03. */
void write_fortran(text *out, int width, double value);

#define RULE "#--------------------------------------------------#\n"
