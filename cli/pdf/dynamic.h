/* Shared libraries that are loaded only when needed, so that no other command waits for them. */
#pragma once

#include <stddef.h>

#include "base/error.h"

/* A function, and the offset of its pointer in a struct of such pointers. */
typedef struct {
    const char *name;
    size_t offset;
} function_slot;

typedef struct {
    const char *files[4]; /* its names on Linux and macOS, until NULL */
    const char *debian_package;
    const function_slot *functions;
    int function_count;
} shared_library;

/* Loads the first of the library's files that is there, and fills the struct `pointers`. */
bool load_library(const shared_library *wanted, void *pointers, failure *why);
