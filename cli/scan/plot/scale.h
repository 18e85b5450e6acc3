/* The scale of an axis: its range, whether it is logarithmic, and its round numbers. */
#pragma once

#include <math.h>

#include "scan/plot/data.h"

typedef struct {
    double low, high;
    bool logarithmic;
} scale;

#define EMPTY_SCALE ((scale){INFINITY, -INFINITY, false})

/* Widens the range to hold the value, if that is finite and, on a logarithmic scale, positive. */
void scale_include(scale *s, double value);

/* Makes the scale logarithmic if its cross sections span enough for that. */
void scale_choose_for_results(scale *s);

scale scale_of_option(const plot_data *data, int varied);

/* Widened on both sides by a fraction of its length, and never of length 0. */
scale scale_padded(scale s, double fraction);

/* Between a value and its position, which runs from 0 to 1 along the scale. */
double scale_position(scale s, double value);
double scale_value(scale s, double position);

enum { MOST_ROUND_VALUES = 16 };

/* Up to `most` round values in the range, and their count. */
int scale_round_values(scale s, int most, double values[MOST_ROUND_VALUES]);

/* As enhanced text. */
void scale_label(scale s, double value, char label[NAME_SIZE]);

/* Sets up gnuplot's axis "x", "y" or "cb". */
void scale_write(scale s, const char *axis_name, int most_tics, bool labelled, text *script);
