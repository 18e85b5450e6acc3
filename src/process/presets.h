/* Bundles of options. An entry counts for the processes that have its option. */
#pragma once

typedef struct {
    const char *option, *text; /* NULL at the end of a preset */
} preset_entry;

#define PRESET_NAMES "none|yr4|hk2002|dssw1998"

/* In the order of the names. */
extern const preset_entry *const PRESETS[];
