/* Reading a whole file. */
#pragma once

#include <stdint.h>

#include "base/error.h"
#include "base/text.h"

/* Replaces the contents of `into`. A file larger than `limit` bytes is refused. *stamp, unless it
 * is NULL, gets a number that changes when the file does. */
bool file_read(const char *path, size_t limit, text *into, uint64_t *stamp, failure *why);

/* Fails with "path: cause" for an errno value. */
bool fail_errno(failure *why, const char *path, int number);

/* The line, from 1, that holds the byte at `position`. */
int line_number(const char *start, const char *position);

/* Skips a UTF-8 byte-order mark. */
const char *skip_bom(const char *start);
