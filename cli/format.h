/* The formats of results. */
#pragma once

#include "base/error.h"

/* The numbers enter the fingerprints that scans store, so they must stay. */
typedef enum { FORMAT_TABLE = 0, FORMAT_JSON = 1, FORMAT_CSV = 2 } format;

/* Reads the value of --format. */
bool read_format(const char *string, format *f, failure *why);

/* The format that the ending of a file's name asks for; a table for any other, and for NULL. */
format format_of_file(const char *path);
