/* The labelled contours of a map. */
#pragma once

#include "scan/plot/scale.h"

/* Values on a grid, with NaN where there is none. */
typedef struct {
    const place_list *x, *y;
    double *value; /* [ix * y->count + iy] */
    scale x_scale, y_scale, value_scale;
} map_grid;

/* Adds the data block $contours and the labels; *any tells whether the block holds a line. */
bool contours_write(const map_grid *grid, bool *any, text *script, failure *why);
