/* A few distinct strings, in the order in which they came: notes, or the keys of papers. */
#pragma once

#include "base/text.h"

/* Starts as zeros. */
typedef struct {
    text strings; /* each is terminated */
} string_set;

/* False if the string was there already, or if there is no room for it. */
bool string_set_add(string_set *set, const char *string);

/* These return NULL past the last. */
const char *string_set_first(const string_set *set);
const char *string_set_next(const string_set *set, const char *string);

void string_set_free(string_set *set);
