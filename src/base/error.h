/* How the library reports a failure: a status and a message, passed up to the caller. */
#pragma once

#include <stdbool.h>

#include "hfuse.h"

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

typedef struct {
    hf_status status;
    char text[2048];
} failure;

__attribute__((format(printf, 3, 4))) void record_failure(failure *why, hf_status status,
                                                          const char *format, ...);

/* Records a failure and is false, so that `return FAIL(...)` ends a function. */
#define FAIL(why, status, ...) (record_failure(why, status, __VA_ARGS__), false)
#define FAIL_MEMORY(why) FAIL(why, HF_ERROR_MEMORY, "out of memory")
