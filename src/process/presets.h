/* Bundles of options. An entry counts for the processes that have its option. */
#pragma once

#include "process/papers.h"

typedef struct {
    const char *option, *text; /* NULL at the end of a preset */
} preset_entry;

enum { MOST_PRESET_PAPERS = 2 };

typedef struct {
    const preset_entry *entries;
    const paper *papers[MOST_PRESET_PAPERS]; /* whose set-up it is; NULL for the rest */
} preset_spec;

#define PRESET_NAMES "none|yr4|hk2002|dssw1998"

/* In the order of the names. */
extern const preset_spec PRESETS[];
