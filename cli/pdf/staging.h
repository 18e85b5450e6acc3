/* A set is made in a hidden folder beside its place, and moves there only when it is whole. */
#pragma once

#include <limits.h>

#include "base/error.h"

typedef struct {
    const char *destination; /* the folder that holds sets */
    char folder[PATH_MAX];   /* the hidden one, within it */
} staging_area;

/* Makes both folders, and puts off Ctrl-C until staging_close. */
bool staging_open(staging_area *stage, const char *destination, failure *why);

/* Moves the folder `name` to the destination. It replaces an older copy of the set, and nothing
 * else. */
bool staging_deliver(const staging_area *stage, const char *name, failure *why);

/* Deletes the hidden folder with all that is left in it. */
void staging_close(const staging_area *stage);
