/* Running gnuplot, without letting a user's text become a command. */
#pragma once

#include "base/error.h"
#include "base/text.h"

/* For messages. */
#define PLOT_SCRATCH_FILE "a temporary file for the plot"

bool gnuplot_is_installed(void);

/* Adds a user's text as a string literal. */
void gnuplot_add_quoted(text *script, const char *string);

/* Runs a script that draws to standard output. */
bool gnuplot_run(const text *script, text *picture, failure *why);
