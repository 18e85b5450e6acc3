/* A picture of a scan, drawn by gnuplot: curves, or a map of two options with many values. */
#pragma once

#include "scan/request.h"

/* Refuses early what could not be drawn. */
bool plot_check(const request *r, failure *why);

/* Runs the scan again for its own numbers; r->calc must hold a point of it. */
bool plot_draw(request *r, failure *why);
