/* Running gnuplot, without letting a user's text become a command. */
#pragma once

#include "base/error.h"
#include "base/text.h"

/* For messages. */
#define PLOT_SCRATCH_FILE "a temporary file for the plot"

bool gnuplot_is_installed(void);

/* Adds a user's text as a string literal. */
void gnuplot_add_quoted(text *script, const char *string);

/* Adds a user's text to one in gnuplot's enhanced mode, in which _, ^ and braces are markup. */
void gnuplot_add_verbatim(text *enhanced, const char *string);

/* The number of characters that an enhanced text shows, or a few more. */
int gnuplot_width(const char *enhanced);

/* Runs a script that draws to standard output. */
bool gnuplot_run(const text *script, text *picture, failure *why);
