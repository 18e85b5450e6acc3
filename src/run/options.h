/* The values of the options: reading them from text, and keeping track of what they make stale. */
#pragma once

#include "base/text.h"
#include "run/option_table.h"

enum { LONGEST_SET_NAME = 1023 };

typedef struct {
    double value[OPTION_COUNT];
    bool multiple[OPTION_COUNT]; /* of the mass */
    bool given[OPTION_COUNT];    /* by the user, not by default or by a preset */
    stage stale;
    char set_name[SET_OPTIONS][LONGEST_SET_NAME + 1];
} options;

void options_reset(options *o);

/* Copies, and makes stale only what differs. */
void options_copy(options *o, const options *from);

/* A NULL text unsets the option. */
bool options_set(options *o, option_id id, const char *string, failure *why);
bool options_set_number(options *o, option_id id, double value, bool multiple, failure *why);

bool option_is_default(const options *o, option_id id);

/* -1 if there is none. */
int option_find(const char *name);
const char *option_suggest(const char *name);

bool option_read_number(option_id id, const char *string, double *value, bool *multiple,
                        failure *why);

/* Writes a value that is not NaN as options_set reads it. */
void option_write(text *out, option_id id, double value);
