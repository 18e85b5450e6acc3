/* The library reads a supersymmetric card as its spectrum file. One that came through a pipe cannot
 * be read again, and so gets a temporary copy. */
#pragma once

#include <limits.h>

#include "sushi/card.h"

/* Starts as zeros. */
typedef struct {
    char path[PATH_MAX];
} spectrum_copy;

/* Points the card at the copy, if it needs one. `source` holds what was read from `path`. */
bool copy_spectrum_unless_file(spectrum_copy *copy, card *c, const char *path, lines *source,
                               failure *why);
void spectrum_copy_remove(const spectrum_copy *copy);
