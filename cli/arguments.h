/* Walks through the command line: "--name value", "--name=value" and plain arguments. */
#pragma once

#include "base/error.h"

typedef struct {
    int count, next;
    char **list;
    char name[64];     /* without dashes; empty for a plain argument */
    const char *value; /* the plain argument, or what follows '=' */
} arguments;

/* Steps to the next argument; false if there is none. */
bool arguments_next(arguments *a);

/* Makes sure that `value` is set, from the next argument if need be. */
bool arguments_value(arguments *a, failure *why);

bool arguments_whole_number(arguments *a, long least, long most, long *number, failure *why);

bool is_help(const char *argument);

/* Whether a subcommand has no arguments, or --help as its first or last. */
bool wants_usage(int count, char **list);
