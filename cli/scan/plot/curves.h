/* A figure of curves, with panels for their ratios and their uncertainties. */
#pragma once

#include "scan/plot/data.h"

enum { NO_FAMILY = -1 };

/* Writes gnuplot's script. There is a curve for each value of the varied option `family`, or with
 * NO_FAMILY for each order. */
bool curves_write(const plot_data *data, int family, text *script, failure *why);
