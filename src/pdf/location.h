/* Finds the files of a set from what the user typed:
 *   CT18NNLO          a built-in set, or one along the search path
 *   sets/CT18NNLO     a folder
 *   CT18NNLO.LHgrid   either, with an ending of LHAPDF 5
 *   CT18NNLO/3        any of these, and a member
 *   14003             LHAPDF's id of a member */
#pragma once

#include <limits.h>

#include "base/error.h"
#include "base/text.h"

enum { NO_MEMBER = -1 };

typedef struct {
    char name[PATH_MAX];               /* with which the names of its files begin */
    const struct builtin_set *builtin; /* or NULL */
    text folders;                      /* a list of the folders that may hold its files */
    int member;                        /* or NO_MEMBER */
} set_location;

/* `folders` must be freed, after a failure too. */
bool set_locate(set_location *location, const text *search_path, const char *typed, failure *why);

/* Whether there is a set of this name or in this folder. */
bool set_exists(const text *search_path, const char *name);
