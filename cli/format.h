/* The formats of results. */
#pragma once

#include "base/error.h"

/* The numbers enter the fingerprints that scans store, so they must stay. */
typedef enum {
    FORMAT_TABLE = 0,
    FORMAT_JSON = 1,
    FORMAT_CSV = 2,
    FORMAT_LATEX = 3,
    FORMAT_BIBTEX = 4,
} format;

/* Read the value of --format. Only a process has the formats for papers. */
bool read_format(const char *string, format *f, failure *why);
bool read_process_format(const char *string, format *f, failure *why);

/* The format that the ending of a file's name asks for; a table for any other, and for NULL. */
format format_of_file(const char *path);
