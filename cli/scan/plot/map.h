/* A colour map of the cross section over two options. */
#pragma once

#include "scan/plot/data.h"

/* Writes gnuplot's script: cells and contours for a grid, and else a dot for each point. */
bool map_write(const plot_data *data, text *script, failure *why);
