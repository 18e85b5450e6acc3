/* The flags of a process's command line: those of the command itself, and the library's options. */
#pragma once

#include "arguments.h"
#include "axis.h"

typedef enum {
    FLAG_POINTS,
    FLAG_MAP,
    FLAG_THREADS,
    FLAG_SHARD,
    FLAG_FORMAT,
    FLAG_COLUMNS,
    FLAG_OUTPUT,
    FLAG_RESUME,
    FLAG_PLOT,
    FLAG_TITLE,
    COMMAND_FLAG_COUNT
} command_flag;

typedef struct {
    const char *name;
    const char *value; /* what it takes; empty if nothing */
    const char *help;
} flag_description;

extern const flag_description COMMAND_FLAGS[COMMAND_FLAG_COUNT];

/* Whether a name is that of one of the command's own flags, and of which. */
bool find_command_flag(const char *name, command_flag *flag);

/* Reads the current argument as one of the library's options; a single value is also left set in
 * `calc`. The axis must be freed after a failure too. */
bool read_option(arguments *a, hf_calc *calc, axis *values, failure *why);
