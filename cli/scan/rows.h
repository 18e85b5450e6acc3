/* A scan's rows as CSV, JSON lines or a table. The columns follow from the request alone, so that
 * every shard has the same. */
#pragma once

#include "scan/scan.h"

enum { MOST_KEYS = 256 };

typedef struct {
    const request *request;
    int count, key[MOST_KEYS];
    char name[MOST_KEYS][40];
    bool variations;
} row_layout;

bool row_layout_make(row_layout *layout, const request *r, failure *why);

/* Takes the columns from the header of a file that was begun earlier, perhaps by another release.
 */
void row_layout_follow(row_layout *layout, const char *path);

/* What stands above the rows. */
void rows_header(const row_layout *layout, text *out);

row_writer *rows_writer(format f);
